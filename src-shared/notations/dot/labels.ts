// Reads a label of any kind, with the names that its escapes stand for.
import { diagnostic } from '../../diagnostic.ts'
import { checkWordLength, MAX_TEXT_BYTES, MAX_WORD, OverLimit } from '../../model/limits.ts'
import type { Axis, Field, TextField } from '../../model/model.ts'
import { DEFAULT_POINTS } from './font-sizes.ts'
import { type Element, readHtml } from './html-label.ts'
import { readRecord } from './record-label.ts'
import { plainText, textsOf } from './text.ts'
import type { Token } from './tokens.ts'
import type { Warnings } from './unsupported.ts'

/** What `\G`, `\N`, `\E`, `\T`, `\H` and `\L` stand for. */
export type Escapes = Readonly<Record<string, string | undefined>>

export interface Label extends TextField {
  readonly fields?: Field
  readonly table?: Element
}

/** Reads the name of a colour that stands within a label. */
type ColourReader = (label: Token, name: string) => string | undefined

/** A label with none of these is shown as it is. */
const SPECIAL = /[\\&\r\n]/

/** A default label is repeated for every node or edge, so a short text can ask for any amount. */
class TooMuchText extends OverLimit {
  override readonly diagnostic

  constructor(label: Token) {
    super('text', label)
    this.diagnostic = diagnostic('error', 'The labels add up to more than the limit of 2 MB. Shorten them.', label)
  }
}

export class Labels {
  readonly #warnings: Warnings
  readonly #colourIn: ColourReader
  #room = MAX_TEXT_BYTES

  constructor(warnings: Warnings, colourIn: ColourReader) {
    this.#colourIn = colourIn
    this.#warnings = warnings
  }

  read(label: Token | undefined, escapes: Escapes, points?: number): Label {
    if (!label) return { text: '' }
    this.#spend(label.text.length, label)
    const { field, table } = this.#content(label.text, label, escapes, points)
    return labelOf(field, label, table)
  }

  /** Undefined, with a warning, if it is not well formed. */
  readRecord(label: Token, escapes: Escapes, axis: Axis): Label | undefined {
    this.#spend(label.text.length, label)
    const isHtml = label.kind === 'html'
    // A table is drawn whole, whatever signs its cells hold.
    if (isHtml && /^\s*<table\b/i.test(label.text)) return this.read(label, escapes)
    const field = readRecord(label.text, isHtml, axis, (text) => this.#content(text, label, escapes).field)
    if (typeof field !== 'string') return labelOf(field, label)
    this.#warnings.once(field, label)
    return undefined
  }

  #content(source: string, label: Token, escapes: Escapes, points = DEFAULT_POINTS): { field: Field; table?: Element } {
    const isHtml = label.kind === 'html'
    if (!isHtml && !SPECIAL.test(source)) return { field: { text: source.trim() } }
    const text = source.replace(/\\([^])/g, (escape, letter: string) => {
      const name = escapes[letter]
      if (name === undefined) return escape
      this.#spend(name.length, label)
      return isHtml ? name.replace(/[<>]/g, (sign) => `&#${sign.charCodeAt(0)};`) : name
    })
    if (!isHtml) return { field: plainText(text) }
    return readHtml(text, {
      points,
      warn: (message) => this.#warnings.once(message, label),
      colourOf: (name) => this.#colourIn(label, name),
    })
  }

  #spend(length: number, label: Token): void {
    this.#room -= length
    if (this.#room < 0) throw new TooMuchText(label)
  }
}

/** The limit on a label holds for each of its lines, since a compiler's listing is one label. */
function labelOf(field: Field, source: Token, table?: Element): Label {
  const text = 'text' in field ? field.text : textsOf(field).filter(Boolean).join('\n')
  if (text.length > MAX_WORD) for (const line of text.split('\n')) checkWordLength(line, source)
  return 'text' in field
    ? { text, runs: field.runs, align: field.align, styles: field.styles, colours: field.colours, table }
    : { text, fields: field, table }
}
