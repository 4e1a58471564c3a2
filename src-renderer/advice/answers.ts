// What the worker can be asked about a text that it has drawn.
import {
  crossingsAbout,
  move,
  type Original,
  type Proposal,
  stepFrom,
  suggestInSteps,
} from '../../src-shared/advice/index.ts'
import { nameOf } from '../../src-shared/advice/words.ts'
import type { Id, Point } from '../../src-shared/drawing.ts'
import { type Crossing, findCrossings } from '../../src-shared/layout/check/crossings.ts'
import type { Direction } from '../../src-shared/model/model.ts'
import type { Place, Refusal } from '../../src-shared/result.ts'
import type { Offer, Tangle, Topic } from './protocol.ts'

/** More circles than this would hide the picture. */
const MOST_CIRCLED = 2000

/** Lets other calls in, and says whether the answer is still wanted. */
export type Pause = () => Promise<boolean>

export class Answers {
  readonly #original: Original
  readonly #pause: Pause

  constructor(original: Original, pause: Pause) {
    this.#original = original
    this.#pause = pause
  }

  tangle(topic: Topic): Tangle {
    const { drawn } = this.#original
    if (topic === null || typeof topic === 'string')
      return { crossings: crossingsAbout(drawn, topic ?? undefined).length }
    const ids = this.#crossingAt(topic)?.arrows
    if (!ids) return { crossings: 0 }
    const arrows = drawn.drawing.arrows.filter(({ id }) => ids.includes(id))
    return { crossings: 1, arrows: arrows.map(({ from, to }) => `${nameOf(drawn, from)} → ${nameOf(drawn, to)}`) }
  }

  async suggest(topic: Topic): Promise<Offer[]> {
    if (topic === null || typeof topic === 'string') return (await this.#search(topic ?? undefined)).map(offerOf)
    // An edit may free an arrow of other crossings, and leave this one.
    const pair = this.#crossingAt(topic)?.arrows ?? []
    const partsThem = ({ drawing }: Proposal): boolean =>
      findCrossings({ ...drawing, arrows: drawing.arrows.filter(({ id }) => pair.some((own) => own === id)) }, 1)
        .length === 0
    for (const arrow of pair) {
      const cures = (await this.#search(arrow)).filter(partsThem)
      if (cures.length > 0) return cures.map(offerOf)
    }
    return []
  }

  async move(id: Id, place: Place): Promise<Offer | Refusal> {
    const outcome = await move(this.#original, id, place)
    return 'text' in outcome ? offerOf(outcome) : outcome
  }

  async step(id: Id, direction: Direction): Promise<Offer | Refusal> {
    const place = stepFrom(this.#original, id, direction)
    return place
      ? this.move(id, place)
      : { says: `${nameOf(this.#original.drawn, id)} has no box to pass that way.`, lines: [] }
  }

  async #search(about: Id | undefined): Promise<Proposal[]> {
    let best: Proposal[] = []
    for await (best of suggestInSteps(this.#original, about)) if (!(await this.#pause())) return []
    return best
  }

  #crossingAt({ x, y }: Point): Crossing | undefined {
    const distance = (crossing: Crossing): number => Math.hypot(crossing.x - x, crossing.y - y)
    return this.#original.drawn.crossings.toSorted((a, b) => distance(a) - distance(b)).at(0)
  }
}

function offerOf(proposal: Proposal): Offer {
  return { ...proposal, crossings: findCrossings(proposal.drawing, MOST_CIRCLED) }
}
