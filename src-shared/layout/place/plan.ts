import { mapped } from '../../arrays.ts'
import type { Course } from '../order/courses.ts'
import type { Ordering } from '../order/index.ts'
import { measurePair, measureTitles, type Pair, type TextSize } from '../sizes.ts'
import { findDetours, type Detour } from './detours.ts'
import { Strips } from './strips.ts'

/** All that is settled before anything gets an x coordinate. */
export interface Plan {
  readonly ordering: Ordering
  readonly strips: Strips
  /** One for each box. */
  readonly titles: readonly TextSize[]
  /** One for each link. */
  readonly detours: readonly (Detour | null)[]
  /** Each link's arrows, as seen from its upper or left end. */
  readonly pairs: readonly Pair[]
  /** Loops go on a box's right, unless only its left side is free of arrows. */
  readonly loopsOnLeft: ReadonlySet<number>
}

export function planFor(ordering: Ordering): Plan {
  const { rows, courses } = ordering
  const strips = new Strips(rows)
  const detours = findDetours(ordering, strips)
  const pairs = mapped(rows.model.links, (link, i) => measurePair(link, detours[i]?.left.box ?? courses[i].start))
  const titles = measureTitles(rows.model, rows.nesting)
  return { ordering, strips, titles, detours, pairs, loopsOnLeft: freeOnlyOnLeft(courses, detours) }
}

function freeOnlyOnLeft(courses: readonly Course[], detours: readonly (Detour | null)[]): Set<number> {
  if (!courses.some(({ kind }) => kind === 'loop')) return new Set()
  const sideways = courses.flatMap(({ kind, start, end }, i) => {
    const detour = detours[i]
    return detour ? [[detour.left.box, detour.right.box]] : kind === 'across' ? [[start, end]] : []
  })
  const boxes = new Set(sideways.map(([left]) => left))
  for (const [, right] of sideways) boxes.delete(right)
  return boxes
}
