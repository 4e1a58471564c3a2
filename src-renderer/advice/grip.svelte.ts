// Turns the pointer and the keys into a move.
import type { Box, Drawing, Point } from '../../src-shared/drawing.ts'
import type { View } from '../diagram/framing.ts'
import type { Advisor } from './advisor.svelte.ts'
import { isHeldAt, SIDES, targetAfter, targetAt } from './places.ts'

/** A shorter drag is a click. */
const LEAST_DRAG = 5

/** A press on a box. Its points are in the pane. */
export interface Hold {
  box: Box
  /** The view at the press, in which the pointer goes on aiming. */
  view: View
  from: Point
  /** Null until it has gone far enough to be a drag. */
  at: Point | null
}

type SurfaceEvent = PointerEvent & { currentTarget: HTMLElement }

export class Grip {
  hold = $state.raw<Hold | null>(null)
  /** Whether the last press was a drag, whose click is to be passed over. */
  hasDragged = false
  readonly #advisor: Advisor

  constructor(advisor: Advisor) {
    this.#advisor = advisor
  }

  /** A finger always pans. */
  down(event: SurfaceEvent, drawing: Drawing, box: Box | undefined, view: View): void {
    this.hasDragged = false
    this.cancel()
    if (!box || event.button !== 0 || event.ctrlKey || event.pointerType === 'touch') return
    const from = pointOf(event)
    const { source, preview } = this.#advisor
    if (source && !preview && isHeldAt(drawing, box, inPicture(from, view))) this.hold = { box, view, from, at: null }
  }

  travel(event: SurfaceEvent): void {
    const { hold } = this
    if (!hold) return
    if (event.buttons === 0) return this.cancel()
    const at = pointOf(event)
    if (!hold.at) {
      if (Math.hypot(at.x - hold.from.x, at.y - hold.from.y) < LEAST_DRAG) return
      this.hasDragged = true
      event.currentTarget.setPointerCapture(event.pointerId)
      this.#advisor.pickUp(hold.box, 'pointer')
    }
    this.hold = { ...hold, at }
    const { move } = this.#advisor
    const { clientWidth, clientHeight } = event.currentTarget
    const isInPane = at.x >= 0 && at.y >= 0 && at.x <= clientWidth && at.y <= clientHeight
    move?.aim(isInPane ? targetAt(move.drawing, move.box, inPicture(at, hold.view)) : null)
  }

  up(): void {
    if (this.hold?.at) void this.#advisor.drop()
    this.hold = null
  }

  cancel(): void {
    this.hold = null
    this.#advisor.cancel()
  }

  /** Says whether the key was for it. `chosen` is the box that the keys are on. */
  press(event: KeyboardEvent, chosen: Box | undefined): boolean {
    const advisor = this.#advisor
    const { move } = advisor
    const key = event.key.toLowerCase()
    const isArrow = event.key in SIDES
    if (event.ctrlKey || event.metaKey) {
      if (event.altKey || (key !== 'z' && key !== 'y')) return false
      this.cancel()
      if (key === 'y' || event.shiftKey) advisor.redo()
      else advisor.undo()
    } else if (move) {
      if (key === 'escape') this.cancel()
      else if (move.by === 'keys' && (key === 'enter' || key === ' ')) void advisor.drop()
      else if (move.by === 'keys') {
        const target = targetAfter(move.drawing, move.box, move.target, event)
        if (target !== undefined) move.aim(target)
      }
      // Any other key would change the picture under the box.
      return event.key.length === 1 || isArrow || /^(Escape|Enter|Home|End|Page)/.test(event.key)
    } else if (chosen && event.altKey && isArrow) advisor.step(chosen.id, event.key)
    else if (chosen && !event.altKey && key === 'm') advisor.pickUp(chosen, 'keys')
    else return false
    return true
  }
}

function pointOf({ clientX, clientY, currentTarget }: SurfaceEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect()
  return { x: clientX - left, y: clientY - top }
}

function inPicture({ x, y }: Point, view: View): Point {
  return { x: (x - view.x) / view.k, y: (y - view.y) / view.k }
}
