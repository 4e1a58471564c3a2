// What every notation provides. Its index.ts exports `read`, and its editing.ts exports `editing`.
import type { Diagnostic, Fix, Range } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'
import type { Logger } from '../log/index.ts'
import type { Axis, Model } from '../model/model.ts'
import type { Edit } from './edits.ts'

export interface Read {
  readonly model: Model
  readonly diagnostics: readonly Diagnostic[]
}

/** A comment of Mermaid or DOT that states an order. */
export interface Hint {
  /** The whole comment. */
  readonly range: Range
  readonly axis: Axis
  readonly names: readonly { readonly range: Range; readonly id: Id }[]
}

export interface Reader {
  /** Writes the stages `parse` and `model`. It never throws because of what the text says. */
  read(text: string, log: Logger, hints?: readonly Hint[]): Read
}

/** How much the start of a text looks like a notation. `notationOf` weighs that against reading it as a description. */
export type Likeness = 'surely' | 'perhaps' | 'no'

export type Role = 'box' | 'container' | 'chain' | 'text' | 'label' | 'style' | 'sign' | 'keyword' | 'comment'

export interface Span {
  readonly from: number
  readonly to: number
  readonly role: Role
}

export type EditOutcome = { edits: Edit[] } | { refusal: string }

/** Joins a text to its picture. Both lists are in the order of the text. */
export interface Outline {
  readonly model: Model
  /** A container's statement spans its contents, and comes before theirs. */
  readonly statements: readonly { readonly range: Range; readonly elements: readonly Id[] }[]
  /** Every word that names a box. */
  readonly mentions: readonly { readonly range: Range; readonly id: Id }[]
  /** The boxes that are declared apart from their mentions, with the name that they are declared by. */
  readonly declared?: ReadonlyMap<Id, { readonly name: string; readonly line: number }>
}

/** A diagnostic, or a guess at a slip, which only an editor shows. `hint` is CodeMirror's name for that severity. */
export interface Remark extends Range {
  readonly severity: Diagnostic['severity'] | 'hint'
  readonly message: string
  readonly fix?: Fix
}

/** What may be typed at a cursor. */
export interface Completing {
  readonly wants: 'box' | 'style'
  /** Where the half-typed name may start, in order. There is at least one. */
  readonly starts: readonly number[]
  /** A name as it must be typed at one of those places. */
  spell(name: string, from: number): string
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
  rename(text: string, id: Id, name: string): EditOutcome
  /**
   * Changes the text that a box shows, or one label of an arrow; a `label` past the last is added, and an empty one is
   * removed. A box that is known only by its text is renamed, and keeps its index in the model.
   */
  relabel(text: string, id: Id, shown: string, label?: number): EditOutcome
  /** The smallest edit that puts a box in a container, or in none, and changes nothing else. A refusal is a clause. */
  moveInto(text: string, id: Id, container: Id | null): EditOutcome

  /** Whether `highlight` can be given one line at a time. */
  readonly linesStandAlone?: true
  /** The words for the role `style`, if they are not among `keywords`. */
  readonly styles?: readonly string[]
  /** The diagnostics and the guesses. */
  advise?(text: string): Remark[]
  /** For a notation whose names may hold spaces. Otherwise the word at the cursor is completed. */
  completing?(text: string, cursor: number): Completing | null
  /** Makes one box of two, where that takes more than to name the one as the other. */
  merge?(text: string, id: Id, into: Id): Edit[]
}
