// Finds the word that names a Mermaid diagram's kind. Every text passes through here, so it is small.
import type { Likeness } from '../notation.ts'

/** What may stand before that word. */
export interface Opening {
  readonly kind: 'frontMatter' | 'directive' | 'comment'
  readonly from: number
  readonly to: number
}

export const DIRECTIVE = /%%\{(?:[^%]|%(?!%))*?\}%%/y
export const COMMENT = /%%[^\r\n]*/y

const OPENINGS: [Opening['kind'], RegExp][] = [
  ['directive', DIRECTIVE],
  ['comment', COMMENT],
  ['frontMatter', /---[ \t]*(?=[\r\n])[^]*?[\r\n][ \t]*---(?=\s|$)/y],
]
const BLANK = /\s*/y

export function openingsOf(text: string): { openings: Opening[]; header: number } {
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from
    return pattern.test(text) ? pattern.lastIndex : from
  }
  const openings: Opening[] = []
  for (let from = endOf(BLANK, 0); ;) {
    const found = OPENINGS.find(([, pattern]) => endOf(pattern, from) > from)
    if (!found) return { openings, header: from }
    const to = endOf(found[1], from)
    openings.push({ kind: found[0], from, to })
    from = endOf(BLANK, to)
  }
}

/** Enough to see the header and the lines after it. */
const HEAD_LENGTH = 4_000

/** No description starts like these. */
const SURE = [
  /^(?:graph|flowchart)[ \t]+(?:TB|TD|BT|LR|RL)[ \t]*(?:;|%%|[\r\n]|$|[^\r\n]*-->)/,
  /^(?:graph|flowchart)[ \t]*[\r\n](?!\s*\{)[^]*-->/,
  /^(?:(?:sequence|class|state|er|requirement)Diagram(?:-v2)?|gitGraph)[ \t]*(?:[\r\n]|$)/,
  /^(?:pie\s+title|gantt\s+(?:title|dateFormat))\s/,
]

const POSSIBLE = [
  /^(?:graph|flowchart(?:-elk)?)[ \t]+(?:TB|TD|BT|BR|LR|RL|[<>^v])(?:[\s;]|$)(?!\s*\{)/i,
  /^(?:graph[ \t]*[\r\n;](?!\s*\{)[^]*(?:---|==>|\.->|\bsubgraph\b)|flowchart(?:-elk)?[ \t]*(?:[\r\n;]|$))/,
  /^(?:[a-z]+Diagram|gitGraph|quadrantChart|C4[A-Z][a-z]+|[a-zA-Z-]+-beta|xychart|zenuml|mindmap)\b/,
  // These are everyday words too, so the next line must look the part.
  /^(?:pie|gantt|journey|timeline|kanban|sankey|packet|block|architecture|treemap|ishikawa|eventmodeling)(?: showData\b|[ \t]*[\r\n]+(?:[ \t]|title\s|section\s|columns\s|"))/,
]

export function likenessToMermaid(text: string): Likeness {
  const { header } = openingsOf(text)
  const head = text.slice(header, header + HEAD_LENGTH)
  if (SURE.some((start) => start.test(head))) return 'surely'
  return POSSIBLE.some((start) => start.test(head)) ? 'perhaps' : 'no'
}
