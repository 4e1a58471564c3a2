// What crosses between the page and the worker that tries edits.
import type { AdviceOptions, Proposal } from '../../src-shared/advice/index.ts'
import type { Id, Point } from '../../src-shared/drawing.ts'
import type { Direction } from '../../src-shared/model/model.ts'
import type { Place, Refusal } from '../../src-shared/result.ts'

/** The text that advice is asked about, and how it is drawn. */
export interface Source extends AdviceOptions {
  text: string
}

/** A box or an arrow, the crossing nearest to a point, or with null the whole picture. */
export type Topic = Id | Point | null

export interface Offer extends Proposal {
  /** Those of its drawing. */
  crossings: Point[]
}

export interface Tangle {
  crossings: number
  /** For a single crossing, its two arrows in words. */
  arrows?: string[]
}

export interface Questions {
  tangle(topic: Topic): Tangle
  suggest(topic: Topic): Offer[]
  move(id: Id, place: Place): Offer | Refusal
  step(id: Id, direction: Direction): Offer | Refusal
}

export type Question = keyof Questions

export type Call = { id: number; source: Source; question: Question; args: unknown[] } | { withdrawn: number }

export type Reply = { id: number; value: unknown } | { id: number; error: string }

export const isOffer = (outcome: Offer | Refusal): outcome is Offer => 'text' in outcome
