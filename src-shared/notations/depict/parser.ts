// Tokens to statements: splits them at line breaks and `;`, and matches brackets.
import { applyEdits } from '../edits.ts'
import { foreignNotation } from '../recognise.ts'
import type { Advice } from '../notation.ts'
import { LabelBrackets } from './arrows.ts'
import { type Item, trimmed } from './items.ts'
import { joinNames } from './joined-names.ts'
import { isList } from './lists.ts'
import { checkTextSize, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import { Problems } from '../problems.ts'
import { warnOfSigns } from './slips/signs.ts'
import { withSlips } from './slips/with-slips.ts'
import { readStatement } from './statement.ts'
import type { Body, Statement, Syntax } from './syntax.ts'
import { Scanner, type Token } from './tokens.ts'

export function readSyntax(text: string): Syntax {
  try {
    checkTextSize(text)
    const foreign = foreignNotation(text)
    if (foreign) return { text, statements: [], diagnostics: [foreign], hasMistakes: true }
    const [problems, slips] = [new Problems(), new Problems()]
    const statements = joinNames(new Parser(text, problems, slips).block(0).statements)
    const mistakes = problems.list()
    return {
      text,
      statements,
      diagnostics: withSlips(
        mistakes,
        slips.list().map((slip) => withSoundFix(text, slip)),
      ),
      hasMistakes: mistakes.length > 0,
    }
  } catch (error) {
    if (error instanceof OverLimit) return { text, statements: [], diagnostics: [error.diagnostic], hasMistakes: true }
    throw error
  }
}

/** Throws OverLimit. */
export function readStatements(text: string, problems: Problems): Statement[] {
  return new Parser(text, problems, null).block(0).statements
}

/** How far from a fix its line may start and end, for it to be tried. */
const REACH = 500

/** Tries a fix on its line, and withdraws it if that would then have more mistakes. */
export function withSoundFix<Found extends Advice>(text: string, found: Found): Found {
  const edits = found.fix?.edits ?? []
  if (edits.length === 0) return found
  const [from, to] = [found.from - found.column + 1, edits[edits.length - 1].to]
  const rest = text.slice(to, to + REACH).search(/[\r\n]|$/)
  if (edits[0].from < from || to - from > REACH || rest === REACH) return found
  const line = text.slice(from, to + rest)
  const fixed = applyEdits(
    line,
    edits.map((edit) => ({ ...edit, from: edit.from - from, to: edit.to - from })),
  )
  const [before, after] = [mistakesIn(line), mistakesIn(fixed)]
  return after.all > before.all || after.errors > before.errors ? { ...found, fix: undefined } : found
}

function mistakesIn(line: string): { all: number; errors: number } {
  try {
    const problems = new Problems()
    readStatements(line, problems)
    const all = problems.list()
    return { all: all.length, errors: all.filter(({ severity }) => severity === 'error').length }
  } catch (error) {
    if (error instanceof OverLimit) return { all: Infinity, errors: Infinity }
    throw error
  }
}

/** A text within the limits can hold a million statements. Past this many, those that say nothing new are skipped. */
const MOST_WITH_REPEATS = 50_000

class Parser {
  readonly #scanner: Scanner
  readonly #problems: Problems
  readonly #slips: Problems | null
  readonly #text: string
  #count = 0

  constructor(text: string, problems: Problems, slips: Problems | null) {
    this.#scanner = new Scanner(text, problems)
    this.#problems = problems
    this.#slips = slips
    this.#text = text
  }

  /** Reads up to a closing bracket or the end of the text. It recurses no deeper than containers may nest. */
  block(depth: number): { statements: Statement[]; close: Token | null } {
    const statements: Statement[] = []
    let items: Item[] = []
    let seen: Set<string> | undefined
    let followsComma = false
    let label = new LabelBrackets()
    for (;;) {
      const token = this.#scanner.next()
      const isText = token !== null && label.takes(token, items)
      const closes = !isText && (token?.kind === ']' || token?.kind === '}')
      if (token && !closes && token.kind !== ';') {
        if (!isText && (token.kind === '[' || token.kind === '{')) items.push(this.#body(token, depth + 1))
        else if (token.kind !== 'comment') items.push(token)
        continue
      }
      if (items.length > 0) {
        const isMany = ++this.#count > MOST_WITH_REPEATS && statements.length > 0
        const lists: boolean = depth > 0 && isList(items, followsComma)
        if (!isMany || this.#isNew(items, (seen ??= new Set()))) statements.push(this.#statement(items, lists))
        followsComma = lists && items[items.length - 1].kind === ','
        items = []
        label = new LabelBrackets()
      }
      if (!token || (closes && depth > 0)) return { statements, close: token }
      if (closes) this.#problems.error(STRAY_BRACKET[token.kind], token)
    }
  }

  #statement(items: readonly Item[], lists: boolean): Statement {
    const statement = readStatement(items, lists, this.#problems)
    if (this.#slips) warnOfSigns({ text: this.#text, items, statement }, this.#slips)
    return statement
  }

  /** A repeated style is new, since the last colour wins. */
  #isNew(items: readonly Item[], seen: Set<string>): boolean {
    const source = this.#text.slice(items[0].from, items[items.length - 1].to)
    return source.includes('@') || seen.size < seen.add(source).size
  }

  #body(open: Token, depth: number): Body {
    if (depth > MAX_DEPTH) throw new OverLimit('depth', open)
    const alternatives = open.kind === '{'
    const wanted = alternatives ? '}' : ']'
    const { statements, close } = this.block(depth)
    if (!close) {
      this.#problems.error(`This \`${open.text}\` is not closed. Type \`${wanted}\` after the last thing in it.`, open)
    } else if (close.kind !== wanted) {
      this.#problems.error(`Type \`${wanted}\` here, to match the \`${open.text}\` on line ${open.line}.`, close)
    }
    const { from, line, column } = open
    return {
      kind: 'body',
      alternatives,
      statements: trimmed(statements),
      from,
      to: close?.to ?? this.#text.length,
      line,
      column,
    }
  }
}

const STRAY_BRACKET = {
  ']': "This `]` closes nothing. Remove it, or type `[` after the container's name.",
  '}': "This `}` closes nothing. Remove it, or type `{` after the container's name.",
}
