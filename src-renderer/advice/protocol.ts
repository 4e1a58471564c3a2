// What crosses between the page and the worker that tries edits.
import type { OriginalOptions, Proposal } from '../../src-shared/advice/index.ts'
import type { Drawing, Id, Point } from '../../src-shared/drawing.ts'
import type { Place, Refusal } from '../../src-shared/result.ts'

/** The text that advice is asked about, and how it is drawn. */
export interface Source extends OriginalOptions {
  text: string
  onShow: Drawing
}

/** A box or an arrow, the crossing nearest to a point, or with null the whole picture. */
export type Topic = Id | Point | null

export interface Offer extends Proposal {
  /** Those of its drawing. */
  crossings: Point[]
}

/** Those of a topic. */
export interface Crossings {
  count: number
  /** For a single crossing, its two arrows in words. */
  arrows?: string[]
}

export interface Questions {
  crossings(topic: Topic): Crossings
  suggest(topic: Topic): Offer[]
  move(id: Id, place: Place): Offer | Refusal
  tidy(): Offer
  keep(): Offer | Refusal
}

export type Question = keyof Questions

export const isOffer = (outcome: Offer | Refusal): outcome is Offer => 'text' in outcome

/** Whether it would change the text or the picture. */
export const isChange = (outcome: Offer | Refusal): outcome is Offer & { cost: string } =>
  'cost' in outcome && outcome.cost !== undefined

/** No other change leaves the text as it is. */
export const isTidy = (outcome: Offer | Refusal): boolean => isChange(outcome) && outcome.edits.length === 0
