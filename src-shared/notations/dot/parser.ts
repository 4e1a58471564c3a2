// DOT's whole grammar, by recursive descent. A mistake is reported where it stands, and costs at most its line.
//
// The Lezer grammar of @viz-js/lang-dot would not do: it is exported only inside a CodeMirror language, which brings
// the editor's view into the library; it takes `constructor` for a keyword; and its errors say nothing but a place.
import type { Range } from '../../diagnostic.ts'
import { cite } from '../../model/cite.ts'
import { checkTextSize, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import { Problems } from '../problems.ts'
import { type Attribute, type Block, type End, type NodeName, START, type Statement, type Syntax } from './syntax.ts'
import { isId, isKeyword, type Kind, scan, type Token } from './tokens.ts'

const NOTHING: Syntax = {
  isStrict: false,
  isDirected: true,
  root: { ...START, name: null, statements: [], close: null },
  tokens: [],
  diagnostics: [],
}

/** A list of attributes that meets one of these was never closed. */
const ENDS_A_LIST = new Set<Kind>([']', '[', '{', '}', '->', '--', 'end'])
const RESUMES_A_LINE = new Set<Kind>([';', '{', '}', 'subgraph', 'end'])

/** Past a limit, there are no statements. */
export function parse(text: string): Syntax {
  try {
    checkTextSize(text)
    const syntax = new Parser(text, false).graph()
    return syntax.diagnostics.some(({ severity }) => severity === 'error') ? new Parser(text, true).graph() : syntax
  } catch (error) {
    if (error instanceof OverLimit) return { ...NOTHING, diagnostics: [error.diagnostic] }
    throw error
  }
}

class Parser {
  readonly #problems = new Problems()
  readonly #withComments: readonly Token[]
  readonly #tokens: readonly Token[]
  #at = 0
  #isDirected = true
  #faultyLine = 0
  /** The first `{` whose `}` is indented as if it closed something else. */
  #suspect: Token | null = null

  constructor(text: string, wary: boolean) {
    this.#withComments = scan(text, this.#problems, wary)
    this.#tokens = this.#withComments.filter(({ kind }) => kind !== 'comment')
  }

  graph(): Syntax {
    const first = this.#peek()
    const isStrict = this.#accept('strict') !== null
    const keyword = this.#accept('digraph') ?? this.#accept('graph')
    this.#isDirected = keyword ? keyword.kind === 'digraph' : !this.#tokens.some(({ kind }) => kind === '--')
    if (!keyword && first.kind !== 'end') this.#error('A graph starts with `digraph {` or `graph {`.', first)
    const name = keyword && this.#id()
    if (keyword && this.#peek().kind !== '{') this.#expected('`{` to open the graph')
    const open = this.#skipToBrace()

    const statements: Statement[] = []
    let close = this.#body(statements, open, 0)
    while (close && this.#goesOn()) {
      this.#error('This `}` closes the graph before its end. Remove it, or add a `{`.', close)
      close = this.#body(statements, null, 0)
    }
    this.#warnOfRest()
    const root = { ...START, to: this.#last.to, name, statements, close }
    const diagnostics = this.#problems.list()
    return { isStrict, isDirected: this.#isDirected, root, tokens: this.#withComments, diagnostics }
  }

  /** Takes the `{` of a header, past whatever else stands on its line. */
  #skipToBrace(): Token | null {
    let ahead = 0
    while (this.#peek(ahead).line === this.#last.line && !RESUMES_A_LINE.has(this.#peek(ahead).kind)) ahead++
    if (this.#peek(ahead).kind === '{') this.#at += ahead
    return this.#accept('{')
  }

  /** Whether more of this graph follows what seemed to be its end. */
  #goesOn(): boolean {
    while (this.#peek().kind === ';') this.#at++
    if (this.#startsGraph() || this.#peek().kind === '}' || this.#peek().kind === 'end') return false
    return this.#tokens.at(-2)?.kind === '}'
  }

  #startsGraph(): boolean {
    const { kind } = this.#peek()
    return kind === 'strict' || kind === 'digraph' || (kind === 'graph' && this.#peek(1).kind !== '[')
  }

  #warnOfRest(): void {
    if (this.#peek().kind === 'end') return
    const message = this.#startsGraph() ? 'Only the first graph is drawn.' : 'What follows the graph is not read.'
    this.#problems.warn(message, this.#peek())
  }

  /** Adds the statements up to a `}`, and returns that. */
  #body(statements: Statement[], open: Token | null, depth: number): Token | null {
    while (this.#peek().kind !== '}' && this.#peek().kind !== 'end') {
      const statement = this.#statement(depth)
      if (statement) statements.push(statement)
      else this.#skipMistake()
      this.#accept(';')
    }
    const close = this.#accept('}')
    if (open && !close) {
      this.#problems.error('This `{` is not closed. Add `}`.', this.#suspect ?? open)
      this.#suspect = null
    }
    return close
  }

  #skipMistake(): void {
    const token = this.#peek()
    const advice = token.kind === 'stray' ? ' Put a name with such signs in quotes.' : ''
    this.#error(`${cite(token.text)} cannot stand here.${advice}`, token)
    this.#at++
    if (token.kind === ';') return
    while (this.#peek().line === token.line && !RESUMES_A_LINE.has(this.#peek().kind)) this.#at++
  }

  /** Null, with nothing taken, if none starts here. */
  #statement(depth: number): Statement | null {
    const first = this.#peek()
    const { from, line, column } = first
    if (first.kind === 'graph' || first.kind === 'node' || first.kind === 'edge') {
      this.#at++
      // Graphviz passes over the name in `node name = [ … ]`.
      if (this.#startsAttribute() && this.#peek(2).kind === '[') this.#at += 2
      if (this.#peek().kind !== '[') this.#error(`${keywordAdvice(first)} Or add \`[ … ]\` to set defaults.`, first)
      const attributes = this.#attributeLists()
      return { kind: first.kind, attributes, from, to: this.#last.to, line, column }
    }
    if (this.#startsAttribute()) {
      const attribute = this.#attribute()
      return { kind: 'graph', attributes: attribute ? [attribute] : [], from, to: this.#last.to, line, column }
    }
    const ends: End[] = []
    for (let end = this.#end(depth); end; end = this.#nextEnd(depth)) ends.push(end)
    if (ends.length === 0) return null
    const attributes = this.#attributeLists()
    return { kind: 'chain', ends, attributes, from, to: this.#last.to, line, column }
  }

  #nextEnd(depth: number): End | null {
    const sign = this.#accept('->') ?? this.#accept('--')
    if (!sign) return null
    if (this.#isDirected && sign.kind === '--') this.#error('An edge of a `digraph` is written `->`.', sign)
    if (!this.#isDirected && sign.kind === '->')
      this.#error('An edge of a `graph` is written `--`. For arrows, start with `digraph`.', sign)
    const end = this.#startsAttribute() ? null : this.#end(depth)
    if (!end) this.#expected(`a node after ${cite(sign.text)}`)
    return end
  }

  #end(depth: number): End | null {
    const { kind } = this.#peek()
    if (kind === 'subgraph' || kind === '{') return this.#block(depth + 1)
    const nodes: NodeName[] = []
    for (let name = this.#id(); name; name = this.#idAfter(',', 'a node')) {
      const port = this.#idAfter(':', 'a port')
      nodes.push({ name, port, compass: port && this.#idAfter(':', 'a compass point') })
    }
    return nodes.length > 0 ? nodes : null
  }

  #block(depth: number): Block {
    const first = this.#peek()
    if (depth > MAX_DEPTH) throw new OverLimit('depth', first)
    const startsLine = this.#last.line < first.line
    const isNamed = this.#accept('subgraph') && (this.#peek().line === first.line || this.#peek(1).kind === '{')
    const name = isNamed ? this.#id() : null
    if (this.#peek().kind !== '{') this.#expected('`{` to open the subgraph')
    const open = this.#skipToBrace()
    const statements: Statement[] = []
    const close = open && this.#body(statements, open, depth)
    if (startsLine && close && close.column < first.column) this.#suspect ??= open
    return { name, statements, close, from: first.from, to: this.#last.to, line: first.line, column: first.column }
  }

  #attributeLists(): Attribute[] {
    const attributes: Attribute[] = []
    for (let open = this.#accept('['); open; open = this.#accept('[')) {
      let ahead = 0
      while (!ENDS_A_LIST.has(this.#peek(ahead).kind)) ahead++
      const isClosed = this.#peek(ahead).kind === ']'
      const stop = this.#at + ahead
      // Without its `]`, a list ends before the first line that does not start with an attribute.
      while (this.#at < stop && (isClosed || this.#peek().line === this.#last.line || this.#startsAttribute())) {
        const attribute = this.#attribute()
        if (attribute) attributes.push(attribute)
        if (!this.#accept(',')) this.#accept(';')
      }
      if (!this.#accept(']')) this.#error('This `[` is not closed. Add `]`.', open)
    }
    return attributes
  }

  #startsAttribute(): boolean {
    return isId(this.#peek()) && this.#peek(1).kind === '='
  }

  /** Takes at least one token. */
  #attribute(): Attribute | null {
    const name = this.#id()
    if (!name) {
      const token = this.#tokens[this.#at++]
      this.#error(`${cite(token.text)} cannot stand here. Put a value with such signs in quotes.`, token)
      return null
    }
    if (!this.#accept('=')) {
      this.#error(`${cite(name.text)} has no value. Write \`name=value\`, with quotes round several words.`, name)
      return null
    }
    const { kind: following } = this.#peek(1)
    const startsNextLine = this.#peek().line > this.#last.line && ['->', '--', '['].includes(following)
    const value = startsNextLine || following === '=' ? null : this.#id()
    if (!value) this.#expected(`a value for ${cite(name.text)}`)
    return value && { name, value }
  }

  #idAfter(sign: Kind, wanted: string): Token | null {
    if (!this.#accept(sign)) return null
    const id = this.#id()
    if (!id) this.#expected(`${wanted} after ${cite(sign)}`)
    return id
  }

  /** Strings joined by `+` are one. */
  #id(): Token | null {
    let id = this.#peek()
    if (!isId(id)) return null
    this.#at++
    const isString = (token: Token): boolean => token.kind === 'quoted' || token.kind === 'html'
    while (isString(id) && this.#peek().kind === '+' && isString(this.#peek(1))) {
      id = { ...id, kind: 'quoted', text: id.text + this.#peek(1).text, to: this.#peek(1).to }
      this.#at += 2
    }
    // The scanner has reported it, and whatever else the line lacks follows from it.
    if (this.#last.isOpen) this.#faultyLine = this.#last.line
    return id
  }

  #expected(wanted: string): void {
    const found = this.#peek()
    if (found.line === this.#last.line && isKeyword(found)) this.#error(keywordAdvice(found), found)
    else this.#error(`Add ${wanted}.`, this.#last)
  }

  /** One to a line, since the others mostly follow from the first. */
  #error(message: string, range: Range): void {
    if (range.line !== this.#faultyLine) this.#problems.error(message, range)
    this.#faultyLine = range.line
  }

  #peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)]
  }

  get #last(): Token {
    return this.#tokens[Math.max(this.#at - 1, 0)]
  }

  #accept(kind: Kind): Token | null {
    return this.#peek().kind === kind ? this.#tokens[this.#at++] : null
  }
}

const keywordAdvice = ({ text }: Token): string => `${cite(text)} is a keyword. To use it as a name, put it in quotes.`
