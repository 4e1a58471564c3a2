// Reads a label of any kind, with the names that its escapes stand for.
import { diagnostic } from '../../diagnostic.ts'
import { checkWordLength, MAX_TEXT_BYTES, MAX_WORD, OverLimit } from '../../model/limits.ts'
import type { Axis, Field } from '../../model/model.ts'
import { type Element, readHtml } from './html-label.ts'
import { readRecord } from './record-label.ts'
import { plainText, type Text, textsOf } from './text.ts'
import type { Token } from './tokens.ts'
import type { Warnings } from './unsupported.ts'

/** What `\G`, `\N`, `\E`, `\T`, `\H` and `\L` stand for. */
export type Escapes = Readonly<Record<string, string | undefined>>

export interface Label extends Text {
  readonly fields?: Field
  readonly table?: Element
}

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
  #room = MAX_TEXT_BYTES

  constructor(warnings: Warnings) {
    this.#warnings = warnings
  }

  read(label: Token | undefined, escapes: Escapes): Label {
    if (!label) return { text: '' }
    this.#spend(label.text.length, label)
    const { field, table } = this.#content(label.text, label, escapes)
    return labelOf(field, label, table)
  }

  /** Undefined, with a warning, if it is not well formed. */
  readRecord(label: Token, escapes: Escapes, axis: Axis): Label | undefined {
    this.#spend(label.text.length, label)
    const isHtml = label.kind === 'html'
    // A table is drawn whole, whatever signs its cells hold.
    if (isHtml && /^\s*<table\b/i.test(label.text)) return this.read(label, escapes)
    const field = readRecord(label.text, isHtml, axis, (text) => this.#content(text, label, escapes).field)
    if (field) return labelOf(field, label)
    this.#warnings.once(
      'The braces or ports of this record do not match. To show one of `{ } | < >`, put `\\` before it.',
      label,
    )
    return undefined
  }

  #content(source: string, label: Token, escapes: Escapes): { field: Field; table?: Element } {
    const isHtml = label.kind === 'html'
    if (!isHtml && !SPECIAL.test(source)) return { field: { text: source.trim() } }
    const text = source.replace(/\\([^])/g, (escape, letter: string) => {
      const name = escapes[letter]
      if (name === undefined) return escape
      this.#spend(name.length, label)
      return isHtml ? name.replace(/[<>]/g, (sign) => `&#${sign.charCodeAt(0)};`) : name
    })
    return isHtml ? readHtml(text, (message) => this.#warnings.once(message, label)) : { field: plainText(text) }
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
  return 'text' in field ? { text, align: field.align, table } : { text, fields: field, table }
}
