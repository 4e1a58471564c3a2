// What the statements of a flow chart or a state diagram say, before names are joined into boxes.
import type { Diagnostic, Range } from '../../diagnostic.ts'
import type { Align, ArrowEnd, Lines, Shape } from '../../drawing.ts'
import type { Direction } from '../../model/model.ts'
import type { Extent } from '../edits.ts'

export type Dialect = 'flowchart' | 'state'

/** A state diagram's start or end, by the side of the arrow that it stands on. */
export const MARK = '[*]'

export interface Word extends Range {
  readonly text: string
}

/** A box as one statement speaks of it. */
export interface Mention {
  readonly name: Word
  /** Replaces a node's text, and adds to a state's. */
  texts?: string[]
  /** Where those are typed. A node's includes its quotes. */
  typed?: Extent[]
  /** Where a node ends, with its brackets and its `@{ }`. */
  to?: number
  shape?: Shape
  classes?: string[]
}

export interface Edge {
  readonly name?: string
  readonly label: string
  readonly head: ArrowEnd
  readonly tail: ArrowEnd
  readonly stroke: 'solid' | 'dotted' | 'thick' | 'invisible'
  readonly span: number
  /** What holds its label in the text, the `sign` that stands there if it has none, and the label itself. */
  readonly written?: Extent & { readonly sign: string; readonly label: Extent }
}

/** Holds only what was set, so that a later one can be spread over an earlier. A colour is `#rrggbb` or `clear`. */
export interface Look {
  fill?: string
  line?: string
  text?: string
  width?: number
  dashed?: boolean
  bold?: boolean
  italic?: boolean
  struck?: boolean
  underlined?: boolean
  align?: Align
  hidden?: boolean
  /** It has no width or no height. */
  isPoint?: boolean
}

/** The first line of a subgraph or of a composite state. */
export interface Opener {
  readonly form: 'open'
  readonly mention: Mention
  /** A subgraph that has only a title, or nothing, is a new one each time. */
  readonly isNameless: boolean
  /** Whether `--` divides it. */
  hasRegions: boolean
}

export type Content =
  /** Each edge joins every box of one group to every box of the next. */
  | { readonly form: 'chain'; readonly groups: Mention[][]; readonly edges: Edge[] }
  | Opener
  | { readonly form: 'close' | 'divider' }
  | { readonly form: 'direction'; readonly direction: Direction }
  | {
      readonly form: 'note'
      readonly mention: Mention
      readonly side: 'left' | 'right'
      readonly text: string
      readonly typed: Extent
    }
  | { readonly form: 'classDef'; readonly classes: string[]; readonly look: Look }
  | { readonly form: 'class'; readonly names: Word[]; readonly classes: string[] }
  | { readonly form: 'style'; readonly names: Word[]; readonly look: Look }
  /** Each is the number of an edge, or `default`. */
  | { readonly form: 'linkStyle'; readonly positions: Word[]; readonly look: Look }
  /** Names boxes, and says nothing that is drawn. */
  | { readonly form: 'reference'; readonly names: Word[] }

export type Statement = Content & { readonly range: Range }

export interface Syntax {
  readonly dialect: Dialect
  readonly direction: Direction
  readonly title: Word | null
  /** Flat: `open` and `close` stand for nesting. Only a text with an error leaves one open. */
  readonly statements: readonly Statement[]
  readonly diagnostics: readonly Diagnostic[]
  /** In `swimlane-beta`, the outermost subgraphs are lanes. */
  readonly hasLanes?: true
  /** What the setting `curve` asks for. */
  readonly lines?: Lines
}

export function namesIn(statement: Statement): Word[] {
  if (statement.form === 'chain') {
    const names: Word[] = []
    for (const group of statement.groups) for (const { name } of group) names.push(name)
    return names
  }
  if ('mention' in statement) return [statement.mention.name]
  return 'names' in statement ? statement.names : []
}

export function mentionsIn(statement: Statement): Mention[] {
  return statement.form === 'chain' ? statement.groups.flat() : 'mention' in statement ? [statement.mention] : []
}
