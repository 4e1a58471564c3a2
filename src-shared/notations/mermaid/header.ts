// What stands before the statements: front matter, comments, and the line that names the kind of diagram.
import type { Lines } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import type { Direction } from '../../model/model.ts'
import { A_DIRECTION, DIRECTIONS } from './common-statements.ts'
import { DRAWN_KINDS, openingsOf, undrawnKindOf } from './recognise.ts'
import type { Scanner } from './scanner.ts'
import type { Dialect, Word } from './syntax.ts'

export interface Header {
  readonly dialect: Dialect
  readonly direction: Direction
  readonly title: Word | null
  readonly hasLanes?: true
  readonly lines?: Lines
}

const FLOWCHART = /(?:flowchart(?:-elk)?|graph)(?![\w-])/y
const SWIMLANES = /swimlane-beta(?![\w-])/y
const STATE_DIAGRAM = /stateDiagram(?:-v2)?(?![\w-])/y
const DIRECTION = /(?:TB|TD|BT|BR|LR|RL|v)\b|[<>^]/iy
const OLD_DIRECTIONS: Record<string, Direction | undefined> = { '>': 'right', '<': 'left', '^': 'up' }

/** Null if there are no statements to read. */
export function readHeader(scanner: Scanner): Header | null {
  let title: Word | null = null
  let lines: Lines | undefined
  for (const { kind, from, to } of openingsOf(scanner.text).openings) {
    scanner.takeTo(from)
    if (kind === 'frontMatter') title = readFrontMatter(scanner, to)
    if (kind !== 'comment') lines = linesIn(scanner.text.slice(from, to)) ?? lines
    if (kind === 'directive' && !setsOnlyCurve(scanner.text.slice(from, to))) scanner.unsupported('settings', from, to)
    scanner.takeTo(to, 'comment')
  }
  scanner.skipBlank()
  if (scanner.isDone) return null

  const from = scanner.at
  if (scanner.take(STATE_DIAGRAM, 'keyword')) return { dialect: 'state', direction: 'down', title, lines }
  if (scanner.take(FLOWCHART, 'keyword'))
    return { dialect: 'flowchart', direction: readDirection(scanner), title, lines }
  if (scanner.take(SWIMLANES, 'keyword'))
    return { dialect: 'flowchart', direction: readDirection(scanner), title, lines, hasLanes: true }
  if (scanner.take(/---/y)) return scanner.fail('This front matter is never closed. End it with `---`.', from)

  const word = scanner.text.slice(from, scanner.endOf(/[\w-]{1,40}/y))
  const other = undrawnKindOf(word)
  if (other) {
    const message = `${cite(word)} starts ${other}. ${DRAWN_KINDS}`
    return scanner.fail(message, from, from + word.length)
  }
  const message = 'A Mermaid diagram starts with its kind, such as `flowchart TD` or `stateDiagram-v2`.'
  scanner.problems.error(message, scanner.range(from, scanner.lineEnd()))
  // The rest still draws, and so does this line if it is no misspelt header.
  if (!/--|==|[[({]/.test(scanner.text.slice(from, scanner.lineEnd()))) scanner.takeTo(scanner.lineEnd())
  const isState = /^state/i.test(word) || scanner.text.includes('[*]')
  return { dialect: isState ? 'state' : 'flowchart', direction: 'down', title }
}

const CURVE = /\bcurve["']?[ \t]*:[ \t]*["']?(\w+)/

/** Mermaid names its curves as D3 does. */
function linesIn(settings: string): Lines | undefined {
  const curve = CURVE.exec(settings)?.[1]
  return curve === undefined
    ? undefined
    : curve === 'linear'
      ? 'straight'
      : /^(?:step|rounded)/.test(curve)
        ? 'square'
        : 'curved'
}

const setsOnlyCurve = (settings: string): boolean =>
  CURVE.test(settings) &&
  !/\w/.test(settings.replace(CURVE, '').replace(/\b(?:init(?:ialize)?|config|flowchart)\b/g, ''))

function readDirection(scanner: Scanner): Direction {
  scanner.skipSpaces()
  const from = scanner.at
  const typed = scanner.take(DIRECTION, 'keyword')
  if (!typed && !scanner.atStatementEnd()) scanner.expected(A_DIRECTION, from)
  if (typed.length === 2 && typed !== typed.toUpperCase()) scanner.warn('Mermaid takes directions in capitals.', from)
  return DIRECTIONS.get(typed.toUpperCase()) ?? OLD_DIRECTIONS[typed] ?? 'down'
}

const INDENT = /[\r\n]+[ \t]*/y
const TITLE_KEY = /title[ \t]*:[ \t]*(?:[|>][-+]?(?=\s))?/y
const QUOTED_TITLE = /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\r\n]|'')*'/y

/** Reads the keys that stand furthest left, and returns the title. */
function readFrontMatter(scanner: Scanner, end: number): Word | null {
  const lines: { from: number; to: number; depth: number }[] = []
  for (let at = scanner.lineEnd(); at < end; at = scanner.lineEnd(scanner.endOf(INDENT, at))) {
    const from = scanner.endOf(INDENT, at)
    const to = scanner.lineEnd(from)
    if (from < to) lines.push({ from, to, depth: scanner.range(from, to).column })
  }
  lines.pop()
  const margin = lines.reduce((least, { depth }) => Math.min(least, depth), Infinity)
  let title: Word | null = null
  lines.forEach(({ from, to, depth }, index) => {
    if (depth > margin) return
    const endOfKey = (): number => lines.slice(index + 1).find((line) => line.depth <= margin)?.from ?? end
    if (scanner.sees(/config[ \t]*:/y, from) && !setsOnlyCurve(scanner.text.slice(from, endOfKey())))
      scanner.unsupported('settings', from, to)
    if (title || !scanner.sees(TITLE_KEY, from)) return
    scanner.takeTo(scanner.endOf(TITLE_KEY, from), 'comment')
    let last = index
    while (lines[last + 1]?.depth > margin) last++
    const quotes = scanner.sees(QUOTED_TITLE) ? 1 : 0
    const valueEnd = quotes ? scanner.endOf(QUOTED_TITLE) - 1 : lines[last].to
    scanner.takeTo(scanner.at + quotes, 'comment')
    const text = scanner.label(valueEnd, 'text', 'literal')
    if (text) title = scanner.wordAt(from, lines[last].to, quotes ? text.replace(/\\(["\\])|'(')/g, '$1$2') : text)
  })
  return title
}
