// What the worker can be asked about a text that it has drawn.
import {
  crossingsAbout,
  keep,
  move,
  type Original,
  type Proposal,
  suggestInSteps,
  tidy,
} from '../../src-shared/advice/index.ts'
import { nameOf } from '../../src-shared/advice/words.ts'
import type { Id, Point } from '../../src-shared/drawing.ts'
import { type Crossing, findCrossings } from '../../src-shared/layout/check/crossings.ts'
import type { Place, Refusal } from '../../src-shared/result.ts'
import type { Offer, Crossings, Topic } from './protocol.ts'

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

  crossings(topic: Topic): Crossings {
    const { drawn } = this.#original
    if (topic === null || typeof topic === 'string') return { count: crossingsAbout(drawn, topic ?? undefined).length }
    const ids = this.#crossingAt(topic)?.arrows
    if (!ids) return { count: 0 }
    const arrows = drawn.drawing.arrows.filter(({ id }) => ids.includes(id))
    return { count: 1, arrows: arrows.map(({ from, to }) => `${nameOf(drawn, from)} → ${nameOf(drawn, to)}`) }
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
    const outcome = await move(this.#original, id, place, { isCarried: true })
    return 'text' in outcome ? offerOf(outcome) : outcome
  }

  async tidy(): Promise<Offer> {
    return offerOf(await tidy(this.#original))
  }

  async keep(): Promise<Offer | Refusal> {
    const outcome = await keep(this.#original)
    return 'text' in outcome ? offerOf(outcome) : outcome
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
