import { fontOf, type Role } from './font.ts'
import { plainWidth } from './width.ts'
import { type Line, wrap } from './wrap.ts'

/** Text as wrapped, and its size in whole pixels. */
export interface Measured {
  lines: string[]
  width: number
  height: number
}

const WRAP_WIDTH: Record<Role, number> = { box: 180, title: 240, label: 140 }

/** Square pixels for each code point of a label, so that stacked marks and the like have room to be told apart. */
const LEAST_LABEL_AREA = 30

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/
/** SVG drops these, so every format must. */
const SPARE_SPACE = /^ | $| {2}/
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu

/** Wraps `text` and gives the room that it needs. Characters that cannot be shown become U+FFFD in `lines`. */
export function measure(text: string, role: Role, bold: boolean): Measured {
  const font = fontOf(role, bold)
  const oneLine = plainWidth(text, font)
  const isReady = oneLine <= WRAP_WIDTH[role] && !SPARE_SPACE.test(text)
  const { lines, width } = isReady ? { lines: [text], width: oneLine } : wrapped(text, role, bold)
  const height = lines.length * font.lineHeight
  const least = role === 'label' ? (LEAST_LABEL_AREA * codePointCount(text)) / height : 0
  return { lines, width: Math.ceil(Math.max(width, least)), height }
}

/** Wrapping is slow, and each keystroke lays out nearly the same texts again. */
const REMEMBERED = 2000
const remembered = new Map<string, Line[]>()

function wrapped(text: string, role: Role, bold: boolean): { lines: string[]; width: number } {
  const key = `${role} ${bold} ${text}`
  if (remembered.size > REMEMBERED) remembered.clear()
  const lines = remembered.get(key) ?? linesOf(text, role, bold)
  remembered.set(key, lines)
  return { lines: lines.map((line) => line.text), width: Math.max(...lines.map((line) => line.width)) }
}

function linesOf(text: string, role: Role, bold: boolean): Line[] {
  return text
    .split(LINE_BREAK)
    .map((paragraph) => paragraph.replaceAll('\t', ' ').replace(UNPRINTABLE, '\ufffd'))
    .flatMap((paragraph) => wrap(paragraph, fontOf(role, bold), WRAP_WIDTH[role]))
}

function codePointCount(text: string): number {
  let count = 0
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++
  return count
}
