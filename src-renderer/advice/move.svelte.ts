import type { Box, Drawing } from '../../src-shared/drawing.ts'
import type { Place, Refusal } from '../../src-shared/result.ts'
import { landsNear, placeOf, type Target } from './places.ts'
import { isChange, type Offer, type Source } from './protocol.ts'

/** The pointer must stay this long at a place, so that the picture keeps still for those that it only passes. */
const DWELL_MS = 140

type Try = (place: Place, signal: AbortSignal) => Promise<Offer | Refusal>

/** A box that has been picked up, and what would come of putting it down. */
export class Move {
  readonly box: Box
  readonly source: Source
  /** The picture when it was picked up. */
  readonly drawing: Drawing
  readonly by: 'pointer' | 'keys'
  target = $state.raw<Target | null>(null)
  outcome = $state.raw<Offer | Refusal | null>(null)

  readonly #try: Try
  readonly #tried = new Map<string, Promise<Offer | Refusal>>()
  readonly #ending = new AbortController()
  #dwell: ReturnType<typeof setTimeout> | undefined

  constructor(box: Box, source: Source, drawing: Drawing, by: Move['by'], attempt: Try) {
    this.box = box
    this.source = source
    this.drawing = drawing
    this.by = by
    this.#try = attempt
  }

  aim(target: Target | null): void {
    if (target?.side === this.target?.side && target?.box === this.target?.box) return
    clearTimeout(this.#dwell)
    this.target = target
    // The pointer aims at the first picture, so that is shown while it travels.
    if (!target || this.by === 'pointer') this.outcome = null
    if (target) this.#dwell = setTimeout(() => void this.settle(), this.by === 'pointer' ? DWELL_MS : 0)
  }

  /** What comes of the present target, as soon as that is known. */
  async settle(): Promise<Offer | Refusal | null> {
    const { target } = this
    if (!target) return null
    const place = placeOf(target)
    const key = JSON.stringify(place)
    const tried = this.#tried.get(key) ?? this.#try(place, this.#ending.signal)
    this.#tried.set(key, tried)
    const outcome = this.#checked(await tried, target)
    if (target === this.target) this.outcome = outcome
    return outcome
  }

  end(): void {
    clearTimeout(this.#dwell)
    this.#ending.abort()
  }

  /** An edit may state the order and leave the box where it was, far from the pointer. That is not what a drag asks for. */
  #checked(outcome: Offer | Refusal, target: Target): Offer | Refusal {
    if (this.by === 'keys' || !isChange(outcome)) return outcome
    if (landsNear(outcome.drawing, this.box.id, target)) return outcome
    return { says: `${this.box.label || this.box.id} would not land near here, so nothing is changed.`, lines: [] }
  }
}
