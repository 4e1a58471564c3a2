// Recognises what is no description, though it is being read as one, and would give an error on every line.
import { type Diagnostic, diagnostic } from '../diagnostic.ts'
import { LINE_BREAK } from './line-breaks.ts'

/** Enough for any licence header. */
const HEAD_LENGTH = 8_000

const QUICK_TEST = /graph|flowchart|diagram|mermaid|gantt|pie\s+title|@startuml|<svg|"(?:boxes|arrows)"/i
/** What may stand before the line that tells: blank lines, comments and Mermaid's front matter. */
const PREAMBLE = /^(?:\s|(?:#|%%|\/\/|```(?!mermaid)).*|\/\*[^]*?\*\/|---\r?\n[^]*?\n---)*/

const OTHER_MERMAID = 'a kind of Mermaid diagram'
/** These get here only if the file's ending, or the caller, says that they are descriptions. */
const ENDINGS = new Map([
  ['Mermaid', '.mmd'],
  ['Graphviz DOT', '.dot'],
])

const NOTATIONS: [name: string, start: RegExp][] = [
  ['Mermaid', /^(?:graph|flowchart)[ \t]+(?:TB|TD|BT|LR|RL)[ \t]*(?:;|%%|[\r\n]|$|[^\r\n]*-->)/],
  ['Mermaid', /^(?:graph|flowchart)[ \t]*[\r\n][^]*-->/],
  ['Mermaid', /^(?:stateDiagram(?:-v2)?[ \t]*(?:[\r\n]|$)|```mermaid)/],
  [OTHER_MERMAID, /^(?:(?:sequence|class|er|requirement)Diagram(?:-v2)?|gitGraph)[ \t]*(?:[\r\n]|$)/],
  [OTHER_MERMAID, /^(?:pie\s+title\s|gantt\s+(?:title|dateFormat)\s)/],
  ['Graphviz DOT', /^(?:strict\s+(?:di)?graph|digraph)(?:\s+[\p{L}\p{N}_]+|\s*"[^"]*")?\s*\{/iu],
  // `graph { a; b }` is also a container of alternatives, so an undirected graph needs more evidence.
  ['Graphviz DOT', /^graph(?:\s+[\p{L}\p{N}_]+|\s*"[^"]*")?\s*\{[^]*(?:--|=)/iu],
  ['PlantUML', /^@startuml/],
]

const OUTPUTS: [name: string, start: RegExp][] = [
  ['a drawing in JSON', /^\{\s*"\w+"\s*:(?:\s*\[|[^]*"(?:boxes|arrows)"\s*:\s*\[)/],
  ['a picture in SVG', /^(?:<\?xml[^>]*>\s*)?<svg\s[^>]*xmlns=[^>]*>\s*</],
]

export function foreignNotation(text: string): Diagnostic | null {
  const head = text.slice(0, HEAD_LENGTH)
  if (!QUICK_TEST.test(head)) return null
  const preamble = PREAMBLE.exec(head)?.[0] ?? ''
  const rest = head.slice(preamble.length)
  const message = messageFor(rest)
  if (!message) return null

  const lines = preamble.split(LINE_BREAK)
  const from = preamble.length
  const to = from + rest.search(/[\r\n]|$/)
  return diagnostic('error', message, { from, to, line: lines.length, column: lines[lines.length - 1].length + 1 })
}

function messageFor(text: string): string | null {
  const [notation, output] = [NOTATIONS, OUTPUTS].map((kinds) => kinds.find(([, start]) => start.test(text))?.[0])
  if (output) return `This is ${output}, not a description. Open the \`.depict\` file that it was drawn from.`
  if (!notation) return null
  const ending = ENDINGS.get(notation)
  if (ending) return `This is ${notation}, not a description. To draw it, save it in a file that ends in \`${ending}\`.`
  return `This is ${notation}, which Limner does not read. Write an arrow as \`crew -> pump: start\` and a container as \`plant [ pump ]\`.`
}
