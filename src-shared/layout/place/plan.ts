import { mapped } from '../../arrays.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Part } from '../parts/part.ts'
import { type BoxSize, measurePair } from '../sizes.ts'
import { columnsOf } from '../rank/columns.ts'
import { findDetours } from './detours.ts'
import { equalsOf } from './equals.ts'
import { fittingsOf } from './fittings.ts'
import { placeLabels } from './labels.ts'
import { limitsOf } from './limits.ts'
import type { Groundwork, Plan } from './places.ts'
import { portsOf } from './ports.ts'
import { Strips } from './strips.ts'
import type { LabelPlace } from './terms.ts'

/** The plan in which every row has one tier. */
export function firstPlan(part: Part, ordering: Ordering, sizes: readonly BoxSize[]): Plan {
  const { rows, courses } = ordering
  const detours = findDetours(ordering)
  const pairs = mapped(rows.model.links, (link, i) =>
    measurePair(link, detours[i]?.left.box ?? courses[i].start, part.isTurned),
  )
  const fittings = fittingsOf(ordering, detours)
  const ports = portsOf({ part, ordering, sizes, pairs, detours, fittings })
  const equals = equalsOf({ ordering, ports, sizes, fittings })
  const groundwork = { part, ordering, sizes, ports, pairs, detours, fittings, columns: columnsOf(rows), equals }
  return planWith(
    groundwork,
    placeLabels(groundwork),
    mapped(sizes, () => 0),
  )
}

export function planWith(groundwork: Groundwork, labels: readonly LabelPlace[], tier: readonly number[]): Plan {
  const { part, ordering, sizes, ports, pairs, detours, fittings, columns, equals } = groundwork
  const strips = new Strips(ordering.rows, tier)
  const limits = limitsOf(groundwork, labels, strips)
  return { part, ordering, sizes, ports, pairs, detours, fittings, columns, equals, labels, tier, strips, limits }
}
