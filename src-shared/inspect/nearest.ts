import { fold } from './pattern.ts'

/** No slip of the fingers explains a longer word, and comparing it would be slow. */
const LONGEST = 60

/** The first of the names that are fewest slips away from a folded word: one for a short word, and up to three. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  if (word.length < 3 || word.length > LONGEST) return undefined
  let allowed = word.length < 6 ? 1 : word.length < 12 ? 2 : 3
  let best: string | undefined
  for (const name of names) {
    if (Math.abs(name.length - word.length) > allowed) continue
    const count = slips(word, fold(name), allowed)
    if (count === 0 || count > allowed) continue
    if (count === 1) return name
    best = name
    allowed = count - 1
  }
  return best
}

/** Letters added, dropped, changed or swapped with a neighbour (optimal string alignment). It gives up past `most`. */
function slips(a: string, b: string, most: number): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1)
    }
    if (Math.min(...row) > most) return Infinity
    older = previous
    previous = row
  }
  return previous[b.length]
}
