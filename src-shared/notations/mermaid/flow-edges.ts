// A flow chart's edge: `-->`, `-.->|text|`, `== text ==>` and their kin.
import type { ArrowEnd } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { QUOTED, readEnclosed, readText } from './enclosed.ts'
import type { Scanner } from './scanner.ts'
import type { Edge } from './syntax.ts'

const EDGE_NAME = /[\w-]+@(?=[ \t]*[xo<]?[-=.~])/y
const WHOLE = /[xo<]?(?:-{2,}[-xo>]|={2,}[=xo>]|-?\.+-[xo>]?)|~{3,}/y
const FIRST_HALF = /[xo<]?(?:--|==|-\.)/y
/** At the start of a line, `x-->y` is a node and its edge. */
const CONTINUATION = /<?(?:--|==|-\.)|~~~|x[-=.]+x[\s|]|o[-=.]+o[\s|]|[\w-]+@[-=<]/y
const BAR = /\s*\|/y
const BLANK = /\s*/y

/** By the last character of the first half: the text between the halves, and the second half. */
const HALVES: Record<string, { text: RegExp; second: RegExp; example: string }> = {
  '-': { text: /(?:[^-]+|-(?!-))*/y, second: /-{2,}[-xo>]/y, example: '-->' },
  '=': { text: /(?:[^=]+|=(?!=))*/y, second: /={2,}[=xo>]/y, example: '==>' },
  '.': { text: /(?:[^.-]+|-(?!\.)|\.+(?![.-]))*/y, second: /-?\.+-[xo>]?/y, example: '.->' },
}
/** A last line that is a node with its brackets belongs to the next statement. */
const NEXT_STATEMENT = /^\s*\w+[[({].*[\])}]\s*$/
/** A text of several lines that is not in quotes. */
const OVER_LINES = /^[^"\r\n]*[\r\n]/

const ENDS: Record<string, ArrowEnd | undefined> = { '>': 'arrow', '<': 'arrow', x: 'cross', o: 'dot' }
/** As in Mermaid. */
const LONGEST_SPAN = 10

export function seesEdge(scanner: Scanner): boolean {
  return scanner.sees(WHOLE) || scanner.sees(FIRST_HALF) || scanner.sees(EDGE_NAME)
}

/** Whether a line starts with an edge, and so goes on with the statement before it. */
export function seesContinuation(scanner: Scanner): boolean {
  return scanner.sees(CONTINUATION)
}

/** Null after an error. `known` holds the names of the nodes so far. */
export function readEdge(scanner: Scanner, known: ReadonlySet<string>): Edge | null {
  const name = scanner.take(EDGE_NAME, 'chain').slice(0, -1) || undefined
  scanner.skipSpaces()
  const from = scanner.at
  let label = ''
  let last = scanner.take(WHOLE, 'sign')
  const first = last || scanner.take(FIRST_HALF, 'sign')
  if (!first) return scanner.expected('an arrow such as `-->`', from)

  let sign = last
  let swallowsLine = false
  let typed = { from: scanner.at, to: scanner.at }
  if (!last) {
    const { text, second, example } = HALVES[first.slice(-1)]
    const end = scanner.endOf(text, scanner.endOf(QUOTED, scanner.endOf(BLANK)))
    if (!scanner.sees(second, end) || runsIntoNextStatement(scanner.text.slice(scanner.at, end), known)) {
      return scanner.fail(`${cite(first)} starts an arrow with a text. ${remedy(first, example)}`, from)
    }
    swallowsLine = first.startsWith('<') && OVER_LINES.test(scanner.text.slice(scanner.at, end).trim())
    if (swallowsLine) {
      const trap = `Mermaid takes all from ${cite(first)} to the arrow on a later line for the text of one arrow.`
      scanner.warn(`${trap} ${remedy(first, example)}`, from)
    }
    typed = { from: scanner.endOf(BLANK), to: scanner.trimmed(scanner.at, end) }
    label = readText(scanner, end, 'label')
    last = scanner.take(second, 'sign')
    sign = first.slice(0, -2) + last.replace(/^\./, '-.')
  } else if (scanner.sees(BAR)) {
    scanner.take(BLANK)
    const inBars = readEnclosed(scanner, '|', ['|'], 'label')
    if (!inBars.closer) return null
    label = inBars.text
    typed = inBars.typed
  }

  const head = ENDS[last.slice(-1)] ?? 'none'
  const tail = ENDS[first[0]] ?? 'none'
  if (tail !== 'none' && tail !== head && !swallowsLine) {
    scanner.warn(`Mermaid draws ${cite(first[0])} only if the other end matches it.`, from, from + first.length)
  }
  const written = { from, to: scanner.at, sign, label: typed }
  return { name, label, head, tail: tail === head ? tail : 'none', stroke: strokeOf(last), span: spanOf(last), written }
}

/** A text may run over lines, but a half-typed arrow must not swallow the line below it. */
function runsIntoNextStatement(text: string, known: ReadonlySet<string>): boolean {
  const newline = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'))
  if (newline < 0) return false
  const lastLine = text.slice(newline + 1)
  return known.has(lastLine.trim()) || NEXT_STATEMENT.test(lastLine)
}

function remedy(first: string, example: string): string {
  const ending = `End it with ${cite(example)}`
  return first.startsWith('<') ? `${ending}, or swap the nodes: no arrow points only to the left.` : `${ending}.`
}

function strokeOf(sign: string): Edge['stroke'] {
  if (sign.includes('.')) return 'dotted'
  if (sign.includes('=')) return 'thick'
  return sign.includes('~') ? 'invisible' : 'solid'
}

function spanOf(sign: string): number {
  const dots = sign.lastIndexOf('.') - sign.indexOf('.') + 1
  return Math.min(LONGEST_SPAN, sign.includes('.') ? dots : sign.length - (ENDS[sign[0]] ? 3 : 2))
}
