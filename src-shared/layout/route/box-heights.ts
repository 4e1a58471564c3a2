// How tall each box that holds nothing is. All are measured by halves, from the centre line of their tier.
import { leftOf, rightOf } from '../place/constraints.ts'
import { append, mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Places } from '../place/places.ts'
import { SPACE } from '../spacing.ts'
import type { Offsets } from './strokes.ts'

/** A description's plain boxes in one tier are made equally tall up to this. Turned, it is their width, and text is wide. */
const EVEN_UP_TO = { downward: 72, turned: 230 }
/** A box that does not stretch is made as wide as the widest in its column if it has this share of that already. From
 * three boxes on, a column reads as a list, whose ragged edges would show. */
const NEARLY_EVEN = { few: 0.75, list: 0.3 }
/** How many times as long across the flow as along it these get, at the most, when arrows make them grow. */
const FLATTEST: Readonly<Record<string, number>> = { diamond: 2, ellipse: 3 }
const TALLEST: Readonly<Record<string, number>> = { ellipse: 2.5 }

/** By box, and 0 for a container: what it would need alone, what it gets, and how far its middle is below that line. */
export function halfHeights(places: Places, offsets: Offsets): Record<'own' | 'evened' | 'drop', number[]> {
  const { sizes, strips, tier, ordering, component } = places
  const { nesting, top } = ordering.rows
  const own = mapped(sizes, (_, box) => (nesting.isContainer(box) ? 0 : Math.ceil(leastHeight(places, box) / 2)))
  const drop = dropsOf(places, offsets)
  for (const [{ boxes, spread }, offset] of offsets)
    for (const box of boxes) {
      if (box === NONE || nesting.isContainer(box)) continue
      const margin = (sizes[box].kind === 'plain' ? SPACE.aboveText : 1) + (places.rings.margins.get(box) ?? 0)
      own[box] = Math.max(own[box], Math.abs(offset - drop[box]) + spread + margin)
    }

  const limit = (component.isTurned ? EVEN_UP_TO.turned : EVEN_UP_TO.downward) / 2
  const isEvened = (box: number): boolean => sizes[box].kind === 'plain' && own[box] > 0 && own[box] <= limit
  const stripOf = (box: number): number => strips.row(top[box]) + tier[box]
  const tallest = new Array<number>(strips.count).fill(0)
  const counts = [...tallest]
  for (const box of own.keys()) {
    if (!isEvened(box)) continue
    tallest[stripOf(box)] = Math.max(tallest[stripOf(box)], own[box])
    counts[stripOf(box)]++
  }
  const evened = mapped(own, (half, box) => {
    const isNear =
      component.isTurned && half >= NEARLY_EVEN[counts[stripOf(box)] > 2 ? 'list' : 'few'] * tallest[stripOf(box)]
    return isEvened(box) && (sizes[box].stretches || isNear) ? tallest[stripOf(box)] : half
  })
  return { own, drop, evened }
}

/** A rigid shape that had to grow for its arrows grows both ways. */
function leastHeight({ sizes, x, component }: Places, box: number): number {
  const { kind, least } = sizes[box]
  const width = x[rightOf(box)] - x[leftOf(box)]
  if (kind !== 'rigid' || width === least.width) return least.height
  const flattest = (component.isTurned ? TALLEST : FLATTEST)[component.contents[box].shape ?? ''] ?? 1
  return Math.max(least.height, width / Math.max(flattest, least.width / least.height))
}

/** A rigid shape cannot grow to reach the strokes at its sides, so it moves to their middle. */
function dropsOf({ sizes }: Places, offsets: Offsets): number[] {
  const met = new Map<number, number[]>()
  for (const [{ boxes }, offset] of offsets)
    for (const box of boxes) if (box !== NONE && sizes[box].kind === 'rigid') append(met, box, offset)
  const drop = mapped(sizes, () => 0)
  for (const [box, own] of met) drop[box] = (Math.min(...own) + Math.max(...own)) >> 1
  return drop
}
