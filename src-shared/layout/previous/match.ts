// Finds each box of a model in the previous drawing: by its id, or else as one that has been renamed.
import { append } from '../../arrays.ts'
import type { Arrow, Box, Id } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'

/** With more pairs of a lost box and a new one than this, the edit was no renaming. */
const MOST_PAIRS = 2500

/** By box. No two get the same. */
export function matchBoxes(model: Model, boxes: readonly Box[], arrows: readonly Arrow[]): (Box | undefined)[] {
  const byId = new Map(boxes.map((box) => [box.id, box]))
  const matches = model.boxes.map(({ id }) => byId.get(id))
  const ids = new Set(model.boxes.map(({ id }) => id))
  const lost = [...byId.values()].filter(({ id }) => !ids.has(id))
  const added = [...matches.keys()].filter((box) => !matches[box])
  if (lost.length * added.length === 0 || lost.length * added.length > MOST_PAIRS) return matches

  const idOf = (box: number): Id | null => (box === NONE ? null : model.boxes[box].id)
  const then = relativesIn([
    ...arrows.map(({ from, to }) => [from, to] as const),
    ...boxes.map(({ id, parent }) => [id, parent] as const),
  ])
  const now = relativesIn([
    ...model.links.map(({ from, to }) => [idOf(from), idOf(to)] as const),
    ...model.boxes.map(({ id, parent }) => [id, idOf(parent)] as const),
  ])
  const candidates = added.flatMap((box) => {
    const { id } = model.boxes[box]
    const own = new Set(now.get(id))
    return lost.flatMap((old) => {
      const former = new Set(then.get(old.id))
      const shared = [...former].filter((other) => own.has(other)).length
      // A box with no relatives can be known only by its name, of which a key changes little.
      const isLikely = own.size + former.size === 0 || 2 * shared >= Math.max(own.size, former.size)
      return isLikely ? [{ box, old, score: shared + likeness(id, old.id) }] : []
    })
  })
  const taken = new Set<Box>()
  for (const { box, old, score } of candidates.sort((a, b) => b.score - a.score))
    if (score > 0 && !matches[box] && !taken.has(old)) taken.add((matches[box] = old))
  return matches
}

/** For each box, those that it is joined to, holds or stands in. */
function relativesIn(pairs: readonly (readonly [Id | null, Id | null])[]): Map<Id, Id[]> {
  const relatives = new Map<Id, Id[]>()
  for (const [a, b] of pairs) {
    if (a === null || b === null || a === b) continue
    append(relatives, a, b)
    append(relatives, b, a)
  }
  return relatives
}

/** The share of two names that is a common start or end, from 0 to 1. */
function likeness(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length)
  let [start, end] = [0, 0]
  while (start < shortest && a[start] === b[start]) start++
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++
  return (start + end) / Math.max(a.length, b.length, 1)
}
