// What every notation provides. Its index.ts exports `read`, and its editing.ts exports `editing`.
import type { Diagnostic, Range } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import type { Model } from '../model/model.ts'
import type { Edit } from './edits.ts'

export interface Read {
  readonly model: Model
  readonly diagnostics: readonly Diagnostic[]
}

export interface Reader {
  /** Writes the stages `parse` and `model`. It never throws because of what the text says. */
  read(text: string, log: Logger): Read
}

/** How far the start of a text speaks for a notation. `perhaps` gives way to a clean reading as a description. */
export type Likeness = 'surely' | 'perhaps' | 'no'

export type Role = 'box' | 'container' | 'chain' | 'text' | 'label' | 'style' | 'sign' | 'keyword' | 'comment'

export interface Span {
  readonly from: number
  readonly to: number
  readonly role: Role
}

export type Renaming = { edits: Edit[] } | { refusal: string }

/** Joins a text to its picture. Both lists are in the order of the text. */
export interface Outline {
  readonly model: Model
  /** A container's statement spans its contents, and comes before theirs. */
  readonly statements: readonly { readonly range: Range; readonly elements: readonly Id[] }[]
  /** Every word that names a box. */
  readonly mentions: readonly { readonly range: Range; readonly id: Id }[]
}

/** What an editor needs of a notation. */
export interface Editing {
  /** What starts a comment that runs to the end of its line. */
  readonly comment: string
  /** The notation's own words, for completion. */
  readonly keywords: readonly string[]
  /** In order, and not overlapping. */
  highlight(text: string): Span[]
  outline(text: string): Outline
  /** A name as it must be typed. */
  spell(name: string): string
  rename(text: string, id: Id, name: string): Renaming
  /** The smallest edit that puts a box in a container, or in none, and changes nothing else; null if there is none. */
  moveInto(text: string, id: Id, container: Id | null): Edit[] | null
}
