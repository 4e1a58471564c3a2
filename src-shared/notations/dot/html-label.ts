// Graphviz's HTML-like labels: tables become fields, and other markup becomes runs of text.
import type { Align } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { MAX_DEPTH } from '../../model/limits.ts'
import type { Field, TextField } from '../../model/model.ts'
import { endOf, startOf, TAG_STYLES, withBlanks } from '../marked-text.ts'
import { coloursOf } from './colours.ts'
import { decodeEntities, group, type Line, textOf, withPort } from './text.ts'
import { UNSUPPORTED } from './unsupported.ts'

export interface Element {
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: (Element | string)[]
}

type Warn = (message: string) => void

/** What a label needs of the reading around it. */
export interface Surroundings {
  readonly warn: Warn
  /** The size of its text where no tag sets another. */
  readonly points: number
  readonly colourOf: (name: string) => string | undefined
}

const PIECES = /<!--[^]*?(?:-->|$)|<(\/?)([a-z]+)\b([^<>]*)>|[^<]+|</gi
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g
const EMPTY_TAGS = new Set(['br', 'hr', 'vr', 'img'])
const OTHER_TAGS = new Set(['table', 'tr', 'td', 'font', ...TAG_STYLES.keys()])
/** Text of this share of the usual size, or less, is set small. */
const SMALL_PRINT = 0.86
/** A table within a table is three tags deeper. */
const DEEPEST = 3 * MAX_DEPTH

/** Its text or its fields, and its outer table if it has one. */
export function readHtml(label: string, around: Surroundings): { field: Field; table: Element | undefined } {
  const root = parseHtml(label, around.warn)
  return { field: contentOf(root, around), table: find(root, 'table')[0] }
}

function parseHtml(label: string, warn: Warn): Element {
  const open: Element[] = [{ tag: '', attributes: new Map(), children: [] }]
  for (const [piece, slash, name, rest] of label.matchAll(PIECES)) {
    const { children, tag: innermost } = open[open.length - 1]
    const tag = name?.toLowerCase()
    if (!tag) {
      if (!piece.startsWith('<!--')) children.push(piece)
    } else if (!slash) {
      const element = { tag, attributes: attributesIn(rest), children: [] }
      check(element, warn)
      children.push(element)
      if (EMPTY_TAGS.has(tag) || rest.endsWith('/')) continue
      if (open.length <= DEEPEST) open.push(element)
      else warn('Tags that are nested this deep are not read.')
    } else if (!EMPTY_TAGS.has(tag)) {
      const index = open.findLastIndex((element) => element.tag === tag)
      if (index < 0) warn(`${cite(`</${tag}>`)} closes nothing in this label.`)
      else if (tag !== innermost) warn(notClosed(innermost))
      if (index > 0) open.length = index
    }
  }
  if (open.length > 1) warn(notClosed(open[open.length - 1].tag))
  return open[0]
}

const notClosed = (tag: string): string => `${cite(`<${tag}>`)} is not closed in this label.`

function attributesIn(text: string): Map<string, string> {
  const attributes = new Map<string, string>()
  for (const [, name, double, single] of text.matchAll(ATTRIBUTE))
    attributes.set(name.toLowerCase(), double ?? single ?? '')
  return attributes
}

function check({ tag, attributes }: Element, warn: Warn): void {
  if (tag === 'img') warn(UNSUPPORTED.images)
  else if (tag === 'o') warn(UNSUPPORTED.markup)
  else if (!EMPTY_TAGS.has(tag) && !OTHER_TAGS.has(tag)) warn(`${cite(`<${tag}>`)} is not a tag of DOT's labels.`)
  if (attributes.has('face') || attributes.has('point-size')) warn(UNSUPPORTED.fonts)
  if (Number(attributes.get('rowspan')) > 1) warn(UNSUPPORTED.spans)
}

/** The outermost elements of a kind. */
function find({ children }: Element, tag: string): Element[] {
  return children.flatMap((child) => (typeof child === 'string' ? [] : child.tag === tag ? [child] : find(child, tag)))
}

/** `ground` is the colour of the cell or the inner table that it stands in. */
function contentOf(element: Element, around: Surroundings, ground?: string): Field {
  ground = element.attributes.get('bgcolor') ?? ground
  const rows = find(element, 'tr')
  if (rows.length === 0) return withPort(styledText(element, around, ground), element.attributes.get('port'))
  const table = find(element, 'table').at(0)
  // The outer table's colour is that of the whole box.
  if (element.tag === 'td') ground = table?.attributes.get('bgcolor') ?? ground
  const fields = rows.map((row) =>
    group(
      'h',
      find(row, 'td').map((cell) => contentOf(cell, around, ground)),
    ),
  )
  return group('v', table && hasNoCellBorders(table) ? runTogether(fields, rows, table) : fields)
}

const hasNoCellBorders = ({ attributes }: Element): boolean =>
  (attributes.get('cellborder') ?? attributes.get('border')) === '0' && attributes.get('rows') !== '*'

/** Rows of plain text that no rule parts, and that look alike, are lines of one field. */
function runTogether(fields: readonly Field[], rows: readonly Element[], { children }: Element): Field[] {
  const elements = children.filter((child) => typeof child !== 'string')
  const ruled = new Set(elements.filter((_, at) => elements[at - 1]?.tag === 'hr'))
  const lookOf = ({ align, styles, colours }: TextField): string => JSON.stringify([align, styles, colours])
  const isLine = (field: Field | undefined): field is TextField => field !== undefined && 'text' in field && !field.port
  const joined: Field[] = []
  fields.forEach((field, at) => {
    const last = joined.at(-1)
    if (isLine(last) && isLine(field) && !ruled.has(rows[at]) && lookOf(last) === lookOf(field))
      joined[joined.length - 1] = stacked(last, field)
    else joined.push(field)
  })
  return joined
}

function stacked(upper: TextField, lower: TextField): TextField {
  const text = [upper.text, lower.text].filter(Boolean).join('\n')
  if (!lower.runs) return { ...upper, text }
  const offset = text.length - lower.text.length
  const moved = lower.runs.map(({ from, to, styles }) => ({ from: from + offset, to: to + offset, styles }))
  return { ...upper, text, runs: [...(upper.runs ?? []), ...moved] }
}

interface Piece {
  readonly isBold: boolean
  readonly colour: string | undefined
}

/** How each piece of an element's text is set. */
function piecesOf({ tag, attributes, children }: Element, outer: Piece): Piece[] {
  const own = {
    isBold: outer.isBold || tag === 'b',
    colour: (tag === 'font' && attributes.get('color')) || outer.colour,
  }
  return children.flatMap((child) => (typeof child !== 'string' ? piecesOf(child, own) : child.trim() ? own : []))
}

/** A text is coloured if all of it is. If all of it is bold, that is its style and needs no run. */
function styledText(element: Element, { warn, colourOf, points }: Surroundings, ground: string | undefined): TextField {
  const pieces = piecesOf(element, { isBold: false, colour: undefined })
  const isBold = pieces.length > 0 && pieces.every((piece) => piece.isBold)
  const isOneColour = pieces.every(({ colour }) => colour === pieces[0].colour)
  if (!isOneColour) warn(UNSUPPORTED.markup)
  const colour = isOneColour ? pieces.at(0)?.colour : undefined
  const colours = coloursOf(ground && colourOf(ground), undefined, colour && colourOf(colour))
  return {
    ...textOf(linesIn(element, isBold, points)),
    ...(isBold && { styles: ['bold'] }),
    ...(colours && { colours }),
  }
}

/** Spaces count as one, but those that do not break are how authors indent. */
const collapsed = (blanks: string, isAtEnd: boolean): string =>
  blanks.replace(/ +/g, ' ').replace(/^ /, isAtEnd ? '' : ' ')

function linesIn(element: Element, isBold: boolean, points: number): Line[] {
  const usual = sideOf(element.attributes.get('balign') ?? element.attributes.get('align')) ?? 'center'
  const lines: Line[] = []
  let text = ''
  const endLine = (side = usual): void => {
    lines.push({ text: withBlanks(text, collapsed), side })
    text = ''
  }
  const add = (child: Element | string): void => {
    // Graphviz drops the source's own line breaks and tabs.
    if (typeof child === 'string') text += decodeEntities(child.replace(/[\t\r\n]/g, ''))
    else if (child.tag === 'br') endLine(sideOf(child.attributes.get('align')))
    else {
      const isSmall = Number(child.attributes.get('point-size')) <= SMALL_PRINT * points
      const style = isSmall ? 'small' : isBold && child.tag === 'b' ? undefined : TAG_STYLES.get(child.tag)
      if (style) text += startOf(style)
      child.children.forEach(add)
      if (style) text += endOf(style)
    }
  }
  add(element)
  endLine()
  return lines
}

const sideOf = (word: string | undefined): Align | undefined =>
  (['left', 'center', 'right'] as const).find((side) => side === word?.toLowerCase())
