// Finds names that are one slip of a finger apart, as `hydralics` is from `hydraulics`, or that differ only by
// an article or a plural.

const [SHORTEST_WORD, SHORTEST, LONGEST] = [3, 5, 60]
/** What tells the members of a series apart: `pump 2`, `valve B`, `sensorX`. */
const SERIAL = /\p{N}+|(?<!\p{L})\p{L}(?!\p{L})|(?<=\p{Ll})\p{Lu}(?!\p{Ll})/gu

/** For each name that has one, a like name that comes before it in `names`. */
export function nearMisses(names: readonly string[]): Map<string, string> {
  const found = new Map<string, string>()
  const firstWith = new Map<string, string>()
  for (const name of names) {
    for (const key of keysOf(name)) {
      const other = firstWith.get(key) ?? name
      if (other === name) firstWith.set(key, name)
      else if (!found.has(name)) found.set(name, other)
    }
  }
  return found
}

/** Two names share a key if they are the same but for their joints, or once each has lost a letter at most. */
function keysOf(name: string): string[] {
  const letters = [...name.toLowerCase().replace(/^the |[-_\s]/g, '')]
  if (name.startsWith('_') || letters.length > LONGEST) return []
  const singular = letters.length < SHORTEST_WORD ? [] : [letters.join('').replace(/(?<=..[^s])s$/, '')]
  if (letters.length < SHORTEST) return singular
  const serial = name.match(SERIAL)?.join(' ') ?? ''
  // People seldom miss the first letter, and `lower` is no slip for `power`.
  const shorter = letters.slice(1).map((_, at) => letters.toSpliced(at + 1, 1))
  return [...singular, ...[letters, ...shorter].map((key) => `${key.join('')} ${serial}`)]
}
