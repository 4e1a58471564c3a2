// The statements of `flowchart` and `graph`.
import { checkWordLength } from '../../model/limits.ts'
import { readCommonStatement, readList, seesCommonStatement } from './common-statements.ts'
import { QUOTED, readEnclosed, readText } from './enclosed.ts'
import { readEdge, seesContinuation, seesEdge } from './flow-edges.ts'
import { readNode } from './flow-nodes.ts'
import { readLook } from './looks.ts'
import type { Scanner } from './scanner.ts'
import type { Content, Edge, Mention } from './syntax.ts'

const SUBGRAPH = /subgraph(?=[\s;"]|$)/y
const END = /end(?=[\s;]|%%|$)/y
const LINK_STYLE = /linkStyle(?=\s|$)/y
const INTERPOLATE = /interpolate[ \t]+\w+/y
const AMPERSAND = /[ \t]*&/y
const SUBGRAPH_NAME = /(?:[^[;%\r\n]|%(?!%))*/y
const REPEATED_HEADER = /(?:flowchart|graph)[ \t]+(?:TB|TD|BT|LR|RL)\b/y

export class FlowchartParser {
  readonly #scanner: Scanner
  readonly #known = new Set<string>()

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  /** Null if it says nothing, or is all in error. */
  statement(): Content | null {
    const scanner = this.#scanner
    const from = scanner.at
    // Mermaid lets a statement follow `end` on its line.
    if (scanner.take(END, 'keyword')) return { form: 'close' }
    if (scanner.take(REPEATED_HEADER, 'keyword'))
      return scanner.fail('A text holds one diagram. Remove this line.', from)
    if (scanner.take(SUBGRAPH, 'keyword')) return this.#ended(this.#subgraph(), 'the end of the line')
    if (scanner.take(LINK_STYLE, 'keyword')) return this.#linkStyle(from)
    if (seesCommonStatement(scanner)) return this.#ended(readCommonStatement(scanner), 'the end of the line')
    return this.#ended(this.#chain(), 'an arrow such as `-->`')
  }

  #ended(content: Content | null, wanted: string): Content | null {
    if (content && !this.#scanner.atStatementEnd()) this.#scanner.expected(wanted, this.#scanner.at)
    return content
  }

  #subgraph(): Content {
    const scanner = this.#scanner
    scanner.skipSpaces()
    const from = scanner.at
    const afterQuote = scanner.endOf(QUOTED)
    const isQuoted = afterQuote > from && scanner.sees(/[ \t]*(?:[[;\r\n]|%%|$)/y, afterQuote)
    const to = isQuoted ? afterQuote : scanner.trimmed(from, scanner.endOf(SUBGRAPH_NAME))
    const [typed, ...classes] = isQuoted
      ? [scanner.text.slice(from + 1, to - 1)]
      : scanner.text.slice(from, to).split(':::')
    const title = readText(scanner, isQuoted ? to : from + typed.length, 'container')
    scanner.takeTo(to, 'style')
    scanner.skipSpaces()

    const hasBrackets = scanner.text[scanner.at] === '['
    const isNameless = typed === '' || /\p{Cc}/u.test(typed) || (!hasBrackets && /\s/.test(typed))
    const start = isQuoted ? from + 1 : from
    const id = isNameless ? title.replace(/\s+/g, ' ') : typed.replace(/^`(.+)`$/, '$1')
    const mention: Mention = { name: scanner.wordAt(start, start + typed.length, id), classes }
    checkWordLength(id, mention.name)
    if (hasBrackets) mention.texts = [readEnclosed(scanner, '[', [']'], 'text').text]
    else if (isNameless || title !== id) mention.texts = [title]
    if (scanner.take(/:::/y, 'sign')) for (const { text } of readList(scanner, 'style')) classes.push(text)
    return { form: 'open', mention, isNameless, hasRegions: false }
  }

  #linkStyle(from: number): Content | null {
    const scanner = this.#scanner
    scanner.skipSpaces()
    const positions = readList(scanner, 'chain')
    if (positions.length === 0) return scanner.expected('the number of an edge', from)
    if (scanner.atStatementEnd()) return scanner.expected('a style such as `stroke:red`', from)
    const curve = scanner.at
    if (scanner.take(INTERPOLATE, 'style')) scanner.unsupported('curve', curve)
    scanner.skipSpaces()
    return { form: 'linkStyle', positions, look: readLook(scanner) }
  }

  #chain(): Content | null {
    const scanner = this.#scanner
    const groups = [this.#group()]
    if (groups[0].length === 0) return scanner.expected('the name of a node', scanner.at)
    const edges: Edge[] = []
    while (this.#reachesEdge()) {
      const from = scanner.at
      const edge = readEdge(scanner, this.#known)
      if (!edge) break
      const afterEdge = scanner.at
      // Mermaid lets a line break follow an arrow, but not a text in bars.
      if (scanner.text[afterEdge - 1] === '|') scanner.skipSpaces()
      else scanner.skipBlank()
      const start = scanner.at
      const isKeyword =
        [END, SUBGRAPH, LINK_STYLE].some((word) => scanner.sees(word)) || this.#seesStyleOnNewLine(afterEdge)
      const group = isKeyword ? [] : this.#group()
      if (group.length === 0) {
        scanner.backTo(afterEdge)
        if (scanner.atStatementEnd() || !scanner.sees(END, start)) scanner.expected('the name of a node', from)
        else scanner.fail('`end` closes a subgraph, so it cannot name a node. Write `End`.', start, start + 3)
        break
      }
      edges.push(edge)
      groups.push(group)
    }
    return { form: 'chain', groups, edges }
  }

  #seesStyleOnNewLine(afterEdge: number): boolean {
    const scanner = this.#scanner
    return seesCommonStatement(scanner) && /[\r\n]/.test(scanner.text.slice(afterEdge, scanner.at))
  }

  /** Moves to the next edge of this statement, if it has one. */
  #reachesEdge(): boolean {
    const scanner = this.#scanner
    const from = scanner.at
    scanner.skipSpaces()
    if (seesEdge(scanner)) return true
    scanner.skipBlank()
    if (seesContinuation(scanner)) return true
    scanner.backTo(from)
    return false
  }

  /** Nodes joined by `&`. */
  #group(): Mention[] {
    const scanner = this.#scanner
    const group: Mention[] = []
    for (let node = readNode(scanner); node;) {
      group.push(node)
      this.#known.add(node.name.text)
      if (!scanner.take(AMPERSAND, 'sign')) break
      const sign = scanner.at - 1
      scanner.skipSpaces()
      node = readNode(scanner) ?? scanner.expected('the name of a node', sign)
    }
    return group
  }
}
