// The statements of `stateDiagram`. Several may stand on a line, with only spaces between them.
import type { Extent } from '../edits.ts'
import { readCommonStatement, seesCommonStatementInAnyCase } from './common-statements.ts'
import type { Scanner } from './scanner.ts'
import { type Content, type Edge, MARK, type Mention } from './syntax.ts'

const STATE_NAME = /\[\*\]|(?:[^\s\p{Cc}:{}%-]+|%(?!%))+/uy
/** After `state`, a name may hold hyphens. */
const DECLARED_NAME = /(?:[^\s\p{Cc}:{}%<["]+|%(?!%))+/uy
/** After `as`, spaces too. */
const ALIAS = /[^\s\p{Cc}:{}%<[]+(?:[ \t]+[^\s\p{Cc}:{}%<[]+)*/uy
const STATE = /state(?=[ \t]+(?![ \t:]|--)|[ \t]*(?:[\r\n]|$))/iy
const NOTE = /note(?=[ \t]+(?![ \t:]|--)|[ \t]*(?:[\r\n]|$))/iy
const SIDE = /(?:left|right)[ \t]+of\b/iy
/** It stops at another note, so that one left open does not swallow the next. */
const NOTE_BODY = /(?:[^\r\n]+|[\r\n](?![ \t]*end note\b|[^\r\n]*?note[ \t]+(?:left|right)[ \t]+of\b))*/iy
const NOTE_END = /\s*end note\b/iy
const KIND = /<<(?:fork|join|choice)>>|\[\[(?:fork|join|choice)\]\]/iy
const QUOTED = /"[^"]*"/y
const AS = /\s*as\s/iy
const BRACE = /\s*\{/y
const ARROW = /[ \t]*-->/y
const COLON = /[ \t]*:/y
const CLASS_SIGN = /[ \t]*:::[ \t]*/y
const DIVIDER = /(?:--)+(?![->])/y
const IGNORED = /hide empty description\b|#[^\r\n]*/iy
const SCALE = /scale[ \t]+\d+[^\r\n]*/iy

export class StateDiagramParser {
  readonly #scanner: Scanner

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  /** Null if it says nothing, or is all in error. */
  statement(): Content | null {
    const scanner = this.#scanner
    const from = scanner.at
    if (scanner.take(/\}/y, 'sign')) return { form: 'close' }
    if (scanner.take(DIVIDER, 'sign')) return { form: 'divider' }
    if (scanner.take(IGNORED, 'comment')) return null
    if (scanner.take(STATE, 'keyword')) return this.#declaration(from)
    if (scanner.take(NOTE, 'keyword')) return this.#note(from)
    if (seesCommonStatementInAnyCase(scanner)) return readCommonStatement(scanner)
    if (!scanner.take(SCALE, 'keyword')) return this.#transition()
    scanner.unsupported('scale', from)
    return null
  }

  #transition(): Content | null {
    const scanner = this.#scanner
    const source = this.#state(STATE_NAME)
    if (!source) return scanner.expected('the name of a state', scanner.at)
    const alone: Content = { form: 'chain', groups: [[source]], edges: [] }
    if (!scanner.take(ARROW, 'sign')) {
      if (scanner.sees(/[ \t]*-/y)) scanner.expected('the arrow `-->`', scanner.at)
      this.#describe(source)
      return alone
    }
    const arrow = scanner.at - 3
    scanner.skipSpaces()
    const target = this.#state(STATE_NAME)
    if (!target) return scanner.expected('the name of a state', arrow) ?? alone
    const from = scanner.at
    const { text: label, typed } = this.#textAfterColon('label')
    const written = { from, to: typed.to, sign: '', label: typed }
    const edge: Edge = { label, head: 'arrow', tail: 'none', stroke: 'solid', span: 1, written }
    if (scanner.sees(ARROW)) scanner.expected('a new line for the next transition', scanner.at)
    return { form: 'chain', groups: [[source], [target]], edges: [edge] }
  }

  #state(pattern: RegExp): Mention | null {
    const scanner = this.#scanner
    const word = scanner.word(pattern, scanner.text.startsWith(MARK, scanner.at) ? 'keyword' : 'box')
    if (!word) return null
    const name = { ...word, text: word.text.replaceAll('\t', ' ') }
    if (name.text.endsWith(';')) scanner.warn('In a state diagram, Mermaid takes `;` as part of the name.', name.from)
    if (!scanner.take(CLASS_SIGN, 'sign')) return { name }
    const className = scanner.take(STATE_NAME, 'style')
    if (!className) scanner.expected('the name of a class', name.from)
    return { name, classes: [className] }
  }

  #describe(state: Mention): void {
    const { text, typed } = this.#textAfterColon('text')
    if (text === '') return
    state.texts = [...(state.texts ?? []), text]
    state.typed = [...(state.typed ?? []), typed]
  }

  #textAfterColon(role: 'text' | 'label'): { text: string; typed: Extent } {
    const scanner = this.#scanner
    if (!scanner.take(COLON, 'sign')) return { text: '', typed: { from: scanner.at, to: scanner.at } }
    scanner.skipSpaces()
    const to = scanner.lineEnd()
    const semicolon = scanner.text.slice(scanner.at, to).search(/;(?<!#\w{1,10};)/)
    if (semicolon >= 0) {
      const at = scanner.at + semicolon
      scanner.warn('Mermaid ends a text at `;`, and takes the rest for states. Write `#59;`.', at, at + 1)
    }
    const typed = { from: scanner.at, to }
    return { text: scanner.label(to, role, 'markdown'), typed }
  }

  #declaration(from: number): Content | null {
    const scanner = this.#scanner
    scanner.skipSpaces()
    const texts: string[] = []
    const typed: Extent[] = []
    if (scanner.text[scanner.at] === '"') {
      const to = scanner.endOf(QUOTED)
      if (to === scanner.at || !scanner.sees(AS, to)) {
        return scanner.fail('A state with a text is written `state "Its text" as Name`.', from, scanner.lineEnd())
      }
      scanner.takeTo(scanner.at + 1, 'text')
      typed.push({ from: scanner.at, to: to - 1 })
      texts.push(scanner.label(to - 1, 'text', 'markdown'))
      scanner.takeTo(to, 'text')
      scanner.take(AS, 'keyword')
      scanner.skipSpaces()
    }
    const mention = this.#state(texts.length > 0 ? ALIAS : DECLARED_NAME)
    if (!mention) return scanner.expected('the name of a state', from)
    Object.assign(mention, { texts, typed })

    scanner.skipSpaces()
    const kind = scanner.take(KIND, 'keyword')
    if (kind) mention.shape = /choice/i.test(kind) ? 'diamond' : 'bar'
    else if (scanner.take(BRACE, 'sign')) return { form: 'open', mention, isNameless: false, hasRegions: false }
    else if (texts.length === 0) return this.#bareDeclaration(mention)
    this.#describe(mention)
    return { form: 'chain', groups: [[mention]], edges: [] }
  }

  /** Mermaid draws nothing for `state Name`, whatever follows it. */
  #bareDeclaration({ name }: Mention): Content {
    const scanner = this.#scanner
    if (!scanner.atStatementEnd()) {
      const from = scanner.at
      const rest = scanner.takeTo(scanner.lineEnd()).trimEnd()
      if (rest.endsWith('{')) {
        scanner.fail('The name of a state is one word. Write `state "Its text" as Name {`.', name.from)
        return { form: 'open', mention: { name }, isNameless: false, hasRegions: false }
      }
      scanner.warn('Mermaid ignores this. It takes `{`, `<<choice>>`, `<<fork>>` or `<<join>>` here.', from)
    }
    return { form: 'reference', names: [name] }
  }

  #note(from: number): Content | null {
    const scanner = this.#scanner
    scanner.skipSpaces()
    if (scanner.text[scanner.at] === '"') {
      scanner.takeTo(scanner.lineEnd(), 'text')
      scanner.unsupported('floatingNote', from)
      return null
    }
    const place = scanner.take(SIDE, 'keyword')
    if (!place) return scanner.expected('`left of` or `right of`', from)
    scanner.skipSpaces()
    const mention = this.#state(STATE_NAME)
    if (!mention) return scanner.expected('the name of a state', from)

    const side = /^left/i.test(place) ? 'left' : 'right'
    if (scanner.sees(COLON)) return { form: 'note', mention, side, ...this.#textAfterColon('text') }
    const to = scanner.endOf(NOTE_BODY)
    if (!scanner.sees(NOTE_END, to)) return scanner.fail('This note needs `: its text`, or lines and `end note`.', from)
    const end = scanner.trimmed(scanner.at, to)
    const typed = { from: Math.min(end, scanner.endOf(/\s*/y)), to: end }
    const text = scanner.label(to, 'text', 'note')
    scanner.take(NOTE_END, 'keyword')
    return { form: 'note', mention, side, text, typed }
  }
}
