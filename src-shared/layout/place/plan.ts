import { mapped } from '../../arrays.ts'
import type { Ordering } from '../order/ordering.ts'
import type { Part } from '../parts/part.ts'
import { type BoxSize, measurePair } from '../sizes.ts'
import { columnsOf } from '../rank/columns.ts'
import { type Detour, findDetours } from './detours.ts'
import { equalsOf } from './equals.ts'
import { fittingsOf } from './fittings.ts'
import { placeLabels } from './labels.ts'
import { limitsOf } from './limits.ts'
import type { Groundwork, Plan } from './places.ts'
import { portsOf } from './ports.ts'
import { Strips } from './strips.ts'
import type { LabelPlace, LinkWire } from './terms.ts'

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
  const upright = uprightWires(ordering, detours)
  const columns = columnsOf(rows)
  const groundwork = { part, ordering, sizes, ports, pairs, detours, upright, fittings, columns, equals }
  return planWith(
    groundwork,
    placeLabels(groundwork),
    mapped(sizes, () => 0),
  )
}

export function planWith(groundwork: Groundwork, labels: readonly LabelPlace[], tier: readonly number[]): Plan {
  const { part, ordering, sizes, ports, pairs, detours, upright, fittings, columns, equals } = groundwork
  const strips = new Strips(ordering.rows, tier)
  const limits = limitsOf(groundwork, labels, strips)
  return {
    part,
    ordering,
    sizes,
    ports,
    pairs,
    detours,
    upright,
    fittings,
    columns,
    equals,
    labels,
    tier,
    strips,
    limits,
  }
}

function uprightWires({ courses }: Ordering, detours: readonly (Detour | null)[]): LinkWire[] {
  const found: LinkWire[] = []
  courses.forEach(({ kind, wires }, link) => {
    if (kind !== 'down' || detours[link]) return
    for (let stop = 0; stop < wires.length; stop++) found.push({ wire: wires[stop], link, stop })
  })
  return found
}
