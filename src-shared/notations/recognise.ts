// Tells from its start what kind of text this is. Every text passes through here, so it imports no reader.
import { type Diagnostic, diagnostic } from '../diagnostic.ts'
import { LINE_BREAK } from './line-breaks.ts'
import { openingsOf } from './mermaid/recognise.ts'
import type { Likeness } from './notation.ts'

/** Enough for any licence header. */
const HEAD_LENGTH = 8_000

/** DOT's blanks and comments. The alternatives do not overlap, so the pattern cannot backtrack for long. */
const DOT_GAP = /(?:\s|(?:#|\/\/)[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source
const DOT_NAME = /(?:[^\s{/#"<]+|"(?:[^"\\]|\\[^])*"|<[^<>]*>)/.source
const DOT_PREAMBLE = new RegExp(`^${DOT_GAP}`)

interface Kind {
  /** No description starts like these. */
  readonly surely: readonly RegExp[]
  readonly perhaps?: readonly RegExp[]
  /** The error for such a text, when it is read as a description. */
  readonly refusal: string
}

const misnamed = (name: string, ending: string): string =>
  `This is ${name}, not a description. To draw it, save it in a file that ends in \`${ending}\`.`
const unread = (name: string): string =>
  `This is ${name}, which Limner does not read. Write an arrow as \`crew -> pump: start\` and a container as \`plant [ pump ]\`.`
const output = (name: string): string =>
  `This is ${name}, not a description. Open the \`.depict\` file that it was drawn from.`

const MERMAID: Kind = {
  surely: [
    /^(?:graph|flowchart)[ \t]+(?:TB|TD|BT|LR|RL)[ \t]*(?:;|%%|[\r\n]|$|[^\r\n]*-->)/,
    /^(?:graph|flowchart)[ \t]*[\r\n](?!\s*\{)[^]*-->/,
    /^(?:stateDiagram(?:-v2)?[ \t]*(?:[\r\n]|$)|```mermaid)/,
  ],
  perhaps: [
    /^(?:graph|flowchart(?:-elk)?)[ \t]+(?:TB|TD|BT|BR|LR|RL|[<>^v])(?:[\s;]|$)(?!\s*\{)/i,
    /^(?:graph[ \t]*[\r\n;](?!\s*\{)[^]*(?:---|==>|\.->|\bsubgraph\b)|flowchart(?:-elk)?[ \t]*(?:[\r\n;]|$))/,
  ],
  refusal: misnamed('Mermaid', '.mmd'),
}

const OTHER_MERMAID: Kind = {
  surely: [
    /^(?:(?:sequence|class|er|requirement)Diagram(?:-v2)?|gitGraph)[ \t]*(?:[\r\n]|$)/,
    /^(?:pie\s+title|gantt\s+(?:title|dateFormat))\s/,
  ],
  perhaps: [
    /^(?:[a-z]+Diagram|gitGraph|quadrantChart|C4[A-Z][a-z]+|[a-zA-Z-]+-beta|xychart|zenuml|mindmap)\b/,
    // These are everyday words too, so the next line must look the part.
    /^(?:pie|gantt|journey|timeline|kanban|sankey|packet|block|architecture|treemap|ishikawa|eventmodeling)(?: showData\b|[ \t]*[\r\n]+(?:[ \t]|title\s|section\s|columns\s|"))/,
  ],
  refusal: unread('a kind of Mermaid diagram'),
}

const DOT: Kind = {
  surely: [
    /^(?:strict\s+(?:di)?graph|digraph)(?:\s+[\p{L}\p{N}_]+|\s*"[^"]*")?\s*\{/iu,
    // `graph { a; b }` is also a container of alternatives, so an undirected graph needs more evidence.
    /^graph(?:\s+[\p{L}\p{N}_]+|\s*"[^"]*")?\s*\{[^]*(?:--|=)/iu,
  ],
  perhaps: [new RegExp(String.raw`^(?:strict\s${DOT_GAP})?(?:di)?graph\b${DOT_GAP}(?:${DOT_NAME}${DOT_GAP})?\{`, 'i')],
  refusal: misnamed('Graphviz DOT', '.dot'),
}

const KINDS: readonly Kind[] = [
  MERMAID,
  OTHER_MERMAID,
  DOT,
  { surely: [/^@startuml/], refusal: unread('PlantUML') },
  { surely: [/^\{\s*(?:"\w+"\s*:[^]*)?"(?:boxes|arrows)"\s*:\s*\[/], refusal: output('a drawing in JSON') },
  { surely: [/^(?:<\?xml[^>]*>\s*)?<svg\s[^>]*xmlns=[^>]*>\s*</], refusal: output('a picture in SVG') },
]

export function likenessTo(notation: 'mermaid' | 'dot', text: string): Likeness {
  const isDot = notation === 'dot'
  const head = text.slice(isDot ? text.search(/\S|$/) : openingsOf(text).header).slice(0, HEAD_LENGTH)
  const start = isDot ? head.replace(DOT_PREAMBLE, '') : head
  const kinds = isDot ? [DOT] : [MERMAID, OTHER_MERMAID]
  const likenesses = ['surely', 'perhaps'] as const
  return likenesses.find((likeness) => kinds.some((kind) => kind[likeness]?.some((sign) => sign.test(start)))) ?? 'no'
}

/** What may stand before the line that tells, in any of the kinds: blank lines, comments and front matter. */
const PREAMBLE = /^(?:\s|(?:#|%%|\/\/|```(?!mermaid)).*|\/\*[^]*?\*\/|---\r?\n[^]*?\n---)*/

/** One error for a text that is read as a description but is none, in place of an error on every line. */
export function foreignNotation(text: string): Diagnostic | null {
  const head = text.slice(0, HEAD_LENGTH)
  const preamble = PREAMBLE.exec(head)?.[0] ?? ''
  const start = head.slice(preamble.length)
  const kind = KINDS.find(({ surely }) => surely.some((sign) => sign.test(start)))
  if (!kind) return null

  const lines = preamble.split(LINE_BREAK)
  const from = preamble.length
  const to = from + start.search(/[\r\n]|$/)
  const column = lines[lines.length - 1].length + 1
  return diagnostic('error', kind.refusal, { from, to, line: lines.length, column })
}
