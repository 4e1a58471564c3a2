// Tokens to statements: splits them at line breaks and `;`, and matches brackets.
import { foreignNotation } from '../recognise.ts'
import { LabelBrackets } from './arrows.ts'
import { type Item, trimmed } from './items.ts'
import { joinNames } from './joined-names.ts'
import { isList } from './lists.ts'
import { checkTextSize, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import { Problems } from '../problems.ts'
import { readStatement } from './statement.ts'
import type { Body, Statement, Syntax } from './syntax.ts'
import { Scanner, type Token } from './tokens.ts'

export function readSyntax(text: string): Syntax {
  try {
    checkTextSize(text)
    const foreign = foreignNotation(text)
    if (foreign) return { text, statements: [], diagnostics: [foreign] }
    const problems = new Problems()
    return { text, statements: joinNames(readStatements(text, problems)), diagnostics: problems.list() }
  } catch (error) {
    if (error instanceof OverLimit) return { text, statements: [], diagnostics: [error.diagnostic] }
    throw error
  }
}

/** Throws OverLimit. */
export function readStatements(text: string, problems: Problems): Statement[] {
  return new Parser(text, problems).block(0).statements
}

/** A text within the limits can hold a million statements. Past this many, those that say nothing new are skipped. */
const MOST_WITH_REPEATS = 50_000

class Parser {
  readonly #scanner: Scanner
  readonly #problems: Problems
  readonly #text: string
  #count = 0

  constructor(text: string, problems: Problems) {
    this.#scanner = new Scanner(text, problems)
    this.#problems = problems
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
        if (!isMany || this.#isNew(items, (seen ??= new Set())))
          statements.push(readStatement(items, lists, this.#problems))
        followsComma = lists && items[items.length - 1].kind === ','
        items = []
        label = new LabelBrackets()
      }
      if (!token || (closes && depth > 0)) return { statements, close: token }
      if (closes) this.#problems.error(STRAY_BRACKET[token.kind], token)
    }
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
