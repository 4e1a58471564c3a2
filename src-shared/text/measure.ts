import { type Font, fontOf, type Role } from './font.ts'
import { plainWidth, widthOf } from './width.ts'
import { type Line, wrap } from './wrap.ts'

/** Text as wrapped, and its size in whole pixels. */
export interface Measured {
  lines: string[]
  width: number
  height: number
}

const WRAP_WIDTH: Record<Role, number> = { box: 180, title: 240, label: 140 }
/** Whoever types line breaks, or a long name with no spaces, has chosen the lines. They are kept up to this width. */
const TYPED_WIDTH: Record<Role, number> = { box: 400, title: 480, label: 320 }

/** Square pixels for each code point of a label, so that stacked marks and the like have room to be told apart. */
const LEAST_LABEL_AREA = 30

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/
/** SVG drops these, so every format must. */
const SPARE_SPACE = /^ | $| {2}/
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu

/**
 * Wraps `text` and gives the room that it needs. `limit` is the width to wrap at, unless the text has line breaks of
 * its own. Characters that cannot be shown become U+FFFD in `lines`.
 */
export function measure(text: string, role: Role, bold: boolean, limit = WRAP_WIDTH[role]): Measured {
  const font = fontOf(role, bold)
  const width = plainWidth(text, font)
  const isReady = width <= limit && !SPARE_SPACE.test(text)
  return sized(isReady ? [{ text, width }] : wrapped(text, role, bold, limit), text, role, font)
}

/** The lines of a paragraph that has only so much room, even if its words must be broken for that. */
export function measureWithin(paragraph: string, role: Role, bold: boolean, room: number): string[] {
  const lines = paragraphsOf(paragraph, ' ').flatMap((line) => wrap(line, fontOf(role, bold), room, 0))
  return lines.map(({ text }) => text)
}

/** The same as `measure` for a listing, which keeps its lines and its indents. */
export function measureListing(text: string, role: Role, bold: boolean): Measured {
  const font = fontOf(role, bold)
  const lines = paragraphsOf(text, '    ').map((line) => line.trimEnd())
  return sized(
    lines.map((line) => ({ text: line, width: widthOf(line, font) })),
    text,
    role,
    font,
  )
}

function sized(lines: readonly Line[], text: string, role: Role, font: Font): Measured {
  const height = lines.length * font.lineHeight
  const least = role === 'label' ? (LEAST_LABEL_AREA * codePointCount(text)) / height : 0
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), least)
  return { lines: lines.map((line) => line.text), width: Math.ceil(width), height }
}

/** Wrapping is slow, and each keystroke lays out nearly the same texts again. */
const REMEMBERED = 2000
const remembered = new Map<string, Line[]>()

function wrapped(text: string, role: Role, bold: boolean, limit: number): Line[] {
  const key = `${role} ${bold} ${limit} ${text}`
  const known = remembered.get(key)
  if (known) return known
  const paragraphs = paragraphsOf(text, ' ')
  const width = paragraphs.length > 1 ? Math.max(limit, TYPED_WIDTH[role]) : limit
  const lines = paragraphs.flatMap((paragraph) => wrap(paragraph, fontOf(role, bold), width, TYPED_WIDTH[role]))
  if (remembered.size > REMEMBERED) remembered.clear()
  remembered.set(key, lines)
  return lines
}

function paragraphsOf(text: string, tab: string): string[] {
  return text.split(LINE_BREAK).map((paragraph) => paragraph.replaceAll('\t', tab).replace(UNPRINTABLE, '\ufffd'))
}

function codePointCount(text: string): number {
  let count = 0
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++
  return count
}
