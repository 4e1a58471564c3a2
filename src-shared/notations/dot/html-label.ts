// Graphviz's HTML-like labels: tables become fields, and all other markup becomes plain text.
import type { Align } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { MAX_DEPTH } from '../../model/limits.ts'
import type { Field } from '../../model/model.ts'
import { decodeEntities, group, type Text, tidy, withPort } from './text.ts'
import { UNSUPPORTED } from './unsupported.ts'

export interface Element {
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: (Element | string)[]
}

type Warn = (message: string) => void

const PIECES = /<!--[^]*?(?:-->|$)|<(\/?)([a-z]+)\b([^<>]*)>|[^<]+|</gi
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g
const EMPTY_TAGS = new Set(['br', 'hr', 'vr', 'img'])
const MARKUP_TAGS = new Set(['b', 'i', 'u', 'o', 's', 'sub', 'sup'])
const OTHER_TAGS = new Set(['table', 'tr', 'td', 'font'])
/** A table within a table is three tags deeper. */
const DEEPEST = 3 * MAX_DEPTH

/** Its text or its fields, and its outer table if it has one. */
export function readHtml(label: string, warn: Warn): { field: Field; table: Element | undefined } {
  const root = parseHtml(label, warn)
  return { field: contentOf(root), table: find(root, 'table')[0] }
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
  else if (MARKUP_TAGS.has(tag) || (tag === 'font' && attributes.has('color'))) warn(UNSUPPORTED.markup)
  else if (!EMPTY_TAGS.has(tag) && !OTHER_TAGS.has(tag)) warn(`${cite(`<${tag}>`)} is not a tag of DOT's labels.`)
  if (attributes.has('face') || attributes.has('point-size')) warn(UNSUPPORTED.fonts)
  if (tag === 'td' && attributes.has('bgcolor')) warn(UNSUPPORTED.cellColours)
  if (Number(attributes.get('rowspan')) > 1) warn(UNSUPPORTED.spans)
}

/** The outermost elements of a kind. */
function find({ children }: Element, tag: string): Element[] {
  return children.flatMap((child) => (typeof child === 'string' ? [] : child.tag === tag ? [child] : find(child, tag)))
}

function contentOf(element: Element): Field {
  const rows = find(element, 'tr').map((row) => group('h', find(row, 'td').map(contentOf)))
  return rows.length > 0 ? group('v', rows) : withPort(textOf(element), element.attributes.get('port'))
}

function textOf(element: Element): Text {
  const sides = new Set([element.attributes.get('balign') ?? element.attributes.get('align')])
  const flatten = (child: Element | string): string => {
    // Graphviz drops the source's own line breaks and tabs.
    if (typeof child === 'string') return decodeEntities(child.replace(/[\t\r\n]/g, ''))
    if (child.tag !== 'br') return child.children.map(flatten).join('')
    sides.add(child.attributes.get('align'))
    return '\n'
  }
  const text = flatten(element).replace(/ +/g, ' ').replace(/^ /gm, '')
  const named = [...sides].map((side) => side?.toLowerCase())
  const align = (['left', 'right'] satisfies Align[]).find((side) => named.includes(side))
  return tidy(text, align)
}
