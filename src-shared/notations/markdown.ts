// Finds the diagrams of a Markdown page. It brings a Markdown parser along, so import it only when there is a page.
import { type Line, parser } from '@lezer/markdown'
import type { Notation } from '../result.ts'
import type { Extent } from './edits.ts'
import { blanked, notationOfFence, openingsIn } from './fence.ts'
import { endOfLine, lineFinder, startOfLine } from './line-breaks.ts'
import { undrawnKindOf } from './mermaid/recognise.ts'
import { type PageDiagram, unquoted } from './page-diagram.ts'

export interface Page {
  /** In the order of the page, those in lists and quotations too. */
  readonly diagrams: readonly PageDiagram[]
  /** Its blocks, without what is inline in them. */
  readonly tree: ReturnType<typeof parser.parse>
}

/** The parser reads the rest of a line again at each level, so what is nested deeper is passed over. */
const MOST_DEPTH = 100
/** MkDocs indents what follows `!!! note`, `??? tip` or `=== "Tab"`, which CommonMark would take for code. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) *\w|===[+!]* +")/
const ADMONITION_INDENT = 4

const startsAdmonition = ({ text, pos }: Line): boolean => ADMONITION.test(text.slice(pos))

const blockParser = parser.configure({
  remove: [
    'LinkReference',
    'Escape',
    'Entity',
    'InlineCode',
    'HTMLTag',
    'Emphasis',
    'HardBreak',
    'Link',
    'Image',
    'LinkEnd',
  ],
  defineNodes: [
    {
      name: 'Admonition',
      block: true,
      composite(_page, line) {
        const goesOn = line.pos === line.text.length || line.indent >= line.baseIndent + ADMONITION_INDENT
        if (goesOn) line.moveBaseColumn(line.baseIndent + ADMONITION_INDENT)
        return goesOn
      },
    },
  ],
  parseBlock: [
    {
      name: 'PassedOver',
      before: 'FencedCode',
      parse(page, { text, pos }) {
        // In a quotation, the parser would not end HTML at an empty line, and so miss the fences after it.
        const isQuotedHtml = /^<\/?\w/.test(text.slice(pos)) && text.lastIndexOf('>', pos) >= 0
        if (page.depth <= MOST_DEPTH && !isQuotedHtml) return false
        page.nextLine()
        return true
      },
    },
    {
      name: 'Admonition',
      endLeaf: (_page, line) => startsAdmonition(line),
      parse(page, line) {
        if (!startsAdmonition(line)) return false
        page.startComposite('Admonition', line.pos)
        line.moveBase(line.text.length)
        return null
      },
    },
  ],
})

/** A diagram with its marks, from `start` to `end`. What it holds runs from `from` to `to`. */
interface Block extends Pick<PageDiagram, 'start' | 'end' | 'from' | 'to'> {
  readonly notation: Notation
  readonly isHtml?: true
}

let last: { text: string; page: Page } | undefined

/** Lines must end in LF. The editor and the picture both ask at each key, so the last page is remembered. */
export function readPage(text: string): Page {
  if (last?.text === text) return last.page
  const tree = blockParser.parse(text)
  const blocks: Block[] = []
  const headings: { from: number; title: string }[] = []
  const literal: Extent[] = []
  tree.iterate({
    enter({ name, node, from, to }) {
      if (name.includes('Heading')) headings.push({ from, title: titleOf(text.slice(from, to)) })
      if (name === 'FencedCode' || name === 'CodeBlock' || name === 'CommentBlock') literal.push({ from, to })
      const info = name === 'FencedCode' && node.getChild('CodeInfo')
      const notation = info && notationOfFence(text.slice(info.from, info.to))
      if (!notation) return
      const isClosed = node.getChildren('CodeMark').length > 1
      const lastLineEnd = isClosed ? text.lastIndexOf('\n', to - 1) : to
      blocks.push({ notation, start: from, end: to, from: endOfLine(text, from), to: lastLineEnd })
    },
  })

  const lineAt = lineFinder(text)
  const diagrams: PageDiagram[] = []
  let passed = 0
  for (const block of [...blocks, ...otherBlocks(text, literal)].sort((a, b) => a.start - b.start)) {
    if (block.start < (diagrams.at(-1)?.end ?? 0)) continue
    while (headings[passed]?.from < block.start) passed++
    diagrams.push(diagramOf(text, block, lineAt, headings[passed - 1]?.title ?? ''))
  }
  last = { text, page: { diagrams, tree } }
  return last.page
}

const titleOf = (heading: string): string =>
  heading
    .split('\n')[0]
    .replace(/^#+|[*`]|\s#+$/g, '')
    .trim()

/** The diagrams between `:::` or in HTML, which CommonMark does not know. `literal` is the code and comments, to skip. */
function* otherBlocks(page: string, literal: readonly Extent[]): Generator<Block> {
  let [passed, taken] = [0, 0]
  for (const { notation, start, from, marks } of openingsIn(page)) {
    while (literal[passed]?.to <= start) passed++
    if (start < taken || literal[passed]?.from <= start || /^[`~]/.test(marks)) continue
    const isHtml = marks[0] !== ':'
    const [to, end] = isHtml ? closingTag(page, from, marks) : closingColons(page, from)
    taken = end
    if (!isHtml) yield { notation, start, end, from, to }
    // The element may hold a fence, a finished picture or a template's variable instead.
    else if (!/^[\s>]*[`~<{]/.test(page.slice(from, to))) yield { notation, start, end, from, to, isHtml }
  }
}

function closingColons(page: string, from: number): [number, number] {
  const closing = /\n[ \t>]*:{3,}[ \t]*$/m.exec(page.slice(from))
  return closing ? [from + closing.index, from + closing.index + closing[0].length] : [page.length, page.length]
}

/** A label may hold an element of the same name. */
function closingTag(page: string, from: number, name: string): [number, number] {
  let depth = 1
  for (const { 0: tag, 1: slash, index } of page.slice(from).matchAll(new RegExp(`<(/?)${name}\\b[^<>]*>`, 'gi'))) {
    depth += slash ? -1 : 1
    if (depth > 0) continue
    const at = from + index
    const lineEnd = page.lastIndexOf('\n', at)
    return [lineEnd >= from && /^[\s>]*$/.test(page.slice(lineEnd, at)) ? lineEnd : at, at + tag.length]
  }
  return [page.length, page.length]
}

/** MyST's options, such as `:caption: Flow`. Those between two `---` Mermaid reads as its own front matter. */
const OPTIONS = {
  mermaid: /^(?:\n[ \t]*:[\w-]+:.*)*/,
  other: /^(?:\n[ \t]*---\n[^]*?\n[ \t]*---|(?:\n[ \t]*:[\w-]+:.*)*)/,
}

function diagramOf(page: string, block: Block, lineAt: (offset: number) => number, heading: string): PageDiagram {
  const { notation, start, end, to, isHtml } = block
  const margin = page.slice(startOfLine(page, start), start).replace(/[^>\t]/g, ' ')
  const held = unquoted(page.slice(block.from, to), margin)
  const isDirective = !isHtml && page.slice(start, block.from).includes('{')
  const options = isDirective ? (OPTIONS[notation === 'mermaid' ? notation : 'other'].exec(held)?.[0].length ?? 0) : 0
  const from = block.from + options
  const before = '\n'.repeat(lineAt(from) - 1) + ' '.repeat(from - startOfLine(page, from))
  const body = isHtml ? unescaped(held) : held.slice(options)
  return {
    notation,
    undrawnKind: notation === 'mermaid' ? undrawnKindOf(body) : undefined,
    line: lineAt(start),
    heading,
    start,
    end,
    from,
    to,
    margin,
    text: before + body,
    shift: from - before.length,
  }
}

/** Reads HTML's escapes as Mermaid does. Spaces keep the columns, on the side where they change nothing. */
function unescaped(html: string): string {
  let isQuoted = false
  return html.replace(/(?:&lt;)+|(?:&gt;)+|(?<= )&amp;(?= )|&quot;/g, (escapes) => {
    const signs = escapes.replace(/&(\w+);/g, (_, name: string) => ESCAPES[name])
    if (signs === '"') isQuoted = !isQuoted
    const spaces = blanked(escapes.slice(signs.length))
    return signs[0] === '<' || (signs === '"' && !isQuoted) ? spaces + signs : signs + spaces
  })
}

const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' }
