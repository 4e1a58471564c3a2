// A container's title stands in a stretch of its band that no arrow crosses: the left corner if it can, else the
// right one, else between two arrows. Which stretch is chosen from a solution that ignores the titles.
import type { Constraint } from '../solver/system.ts'
import { SPACE } from '../spacing.ts'
import type { Plan } from './places.ts'
import type { Centred } from './solve.ts'
import type { Coordinates, Passing } from './terms.ts'

/** The stretch between two variables that holds a title. */
export interface TitleSlot {
  readonly from: number
  readonly to: number
  /** From each variable to the title, at the least. */
  readonly before: number
  readonly after: number
  readonly align: 'left' | 'center' | 'right'
  /** The links on either side of it. */
  readonly links: readonly number[]
}

/** How much wider a container may get to keep its title in the left corner, or at least in a corner. */
const WORTH = { left: 48, right: 12, center: 0 }

/** A slot for each container that has a title, and the constraints that give them room. */
export function reserveTitles(
  plan: Plan,
  x: Coordinates,
  passing: readonly Passing[][],
  { value, play }: Centred,
): { slots: TitleSlot[]; room: Constraint[] } {
  const slots: TitleSlot[] = []
  const room: Constraint[] = []
  // In a turned part titles run along the left wall, where `separate` leaves room for them.
  if (plan.part.isTurned) return { slots, room }
  passing.forEach((lines, container) => {
    const { width } = plan.sizes[container].title
    if (width === 0) return
    const shortfall = (slot: TitleSlot): number => -spareAround(slot, width, value)
    const price = (slot: TitleSlot): number =>
      Math.max(0, shortfall(slot) - Math.abs(play[slot.to] - play[slot.from]) / 2) - WORTH[slot.align]
    const [left, right] = [x.left[container], x.right[container]]
    const slot = slotsBetween(plan, left, lines, right).reduce((best, other) =>
      price(other) < price(best) ? other : best,
    )
    const length = slot.before + width + slot.after
    room.push([slot.from, slot.to, length])
    slots[container] = slot

    // A lone arrow down the middle stays in the middle.
    const isMiddle = lines.length === 1 && Math.abs(value[left] + value[right] - 2 * value[slot.to]) <= 2
    if (isMiddle && shortfall(slot) <= WORTH.left) room.push([slot.to, right, length])
  })
  return { slots, room }
}

function slotsBetween({ pairs }: Plan, leftWall: number, lines: readonly Passing[], rightWall: number): TitleSlot[] {
  const clearOf = (line?: Passing): number => (line ? pairs[line.link].spread + SPACE.besideTitle : SPACE.padding)
  return [...lines, null].map((_, i) => {
    const previous = i > 0 ? lines[i - 1] : undefined
    const next = lines.at(i)
    return {
      from: previous?.variable ?? leftWall,
      to: next?.variable ?? rightWall,
      before: clearOf(previous),
      after: clearOf(next),
      align: !previous ? 'left' : next ? 'center' : 'right',
      links: lines.slice(Math.max(0, i - 1), i + 1).map(({ link }) => link),
    }
  })
}

/** How much more room than it needs a title has; below 0 if it does not fit. */
export function spareAround({ from, to, before, after }: TitleSlot, width: number, value: Int32Array): number {
  return value[to] - value[from] - before - width - after
}

export function leftOfTitle(slot: TitleSlot, width: number, value: Int32Array): number {
  const share = { left: 0, center: 0.5, right: 1 }[slot.align]
  return value[slot.from] + slot.before + Math.floor(share * spareAround(slot, width, value))
}
