// Finds the word that names a Mermaid diagram's kind. Every text passes through here, so it is small.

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

const OTHER_KINDS: [start: RegExp, name: string][] = [
  [/^(?:sequenceDiagram|zenuml)/, 'a sequence diagram'],
  [/^classDiagram/, 'a class diagram'],
  [/^erDiagram/, 'an entity relationship diagram'],
  [/^requirement/, 'a requirement diagram'],
  [/^gitGraph/, 'a Git graph'],
  [/^gantt/, 'a Gantt chart'],
  [/^pie$/, 'a pie chart'],
  [/^journey/, 'a user journey'],
  [/^timeline/, 'a timeline'],
  [/^mindmap/, 'a mind map'],
  [/^quadrantChart/, 'a quadrant chart'],
  [/^xychart/, 'an XY chart'],
  [/^C4/, 'a C4 diagram'],
  [/^kanban/, 'a Kanban board'],
  [/^sankey/, 'a Sankey diagram'],
  [/^packet/, 'a packet diagram'],
  [/^block/, 'a block diagram'],
  [/^architecture/, 'an architecture diagram'],
  [/^treemap/, 'a treemap'],
  [/-beta$|.Diagram$|^(?:info|ishikawa|eventmodeling)$/, 'another kind of diagram'],
]

export const DRAWN_KINDS = "Of Mermaid's diagrams, Limner draws flow charts and state diagrams."

/** The name of the kind of diagram that a text is, such as "a pie chart", if Limner does not draw that kind. */
export function undrawnKindOf(text: string): string | undefined {
  const { header } = openingsOf(text)
  const word = /^[\w-]*/.exec(text.slice(header, header + 40))?.[0] ?? ''
  return word.startsWith('stateDiagram') || word === 'swimlane-beta'
    ? undefined
    : OTHER_KINDS.find(([start]) => start.test(word))?.[1]
}
