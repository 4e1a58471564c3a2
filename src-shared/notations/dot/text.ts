// A label's text as a reader sees it.
import { characterEntitiesHtml4 } from 'character-entities-html4'
import type { Align } from '../../drawing.ts'
import type { Field, TextField } from '../../model/model.ts'
import { respacedRuns } from '../../model/runs.ts'
import { LINE_BREAK } from '../line-breaks.ts'
import { marked, MARKS, unmarked, withoutMarks } from '../marked-text.ts'

/** A line with the marks of its styles, and the side that it is set against. */
export interface Line {
  text: string
  side: Align
}

/** What the author wrote is never taken for the mark of a style. */
export function decodeEntities(text: string): string {
  const decoded = text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{1,8}));/gi,
    (entity, decimal?: string, hex?: string, name?: string) => {
      if (name === 'apos') return "'"
      if (name) return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : entity
      const code = hex ? parseInt(hex, 16) : Number(decimal)
      const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
      return isCharacter ? String.fromCodePoint(code) : entity
    },
  )
  return decoded.replace(MARKS, '\ufffd')
}

const SIDES: Readonly<Record<string, Align | undefined>> = { n: 'center', l: 'left', r: 'right' }

/** `\n`, `\l` and `\r` end a line, and any other escape stands for its letter. */
export function plainText(label: string): TextField {
  const lines: Line[] = [{ text: '', side: 'center' }]
  for (const [piece, letter] of decodeEntities(label).matchAll(/\\([^]?)|[^\\]+/g)) {
    const [line, side] = [lines[lines.length - 1], SIDES[letter]]
    if (side) {
      line.side = side
      lines.push({ text: '', side: 'center' })
    } else line.text += letter ?? piece
  }
  return textOf(lines)
}

/** With any line against a side, the text is a listing on that side, and its other lines are runs. */
export function textOf(lines: readonly Line[]): TextField {
  const align = (['left', 'right'] as const).find((side) => lines.some((line) => line.side === side))
  const isAside = ({ text, side }: Line): boolean => side !== (align ?? 'center') && withoutMarks(text).trim() !== ''
  const whole = unmarked(lines.map((line) => marked(line.text, isAside(line) ? [line.side] : [])).join('\n'))
  const text = tidy(whole.text, align)
  const runs = whole.runs && respacedRuns(whole.runs, whole.text, text)
  return { text, ...(align && text && { align }), ...(runs?.length && { runs }) }
}

/** Drops the blanks that authors add as padding. A listing keeps its indentation. */
function tidy(text: string, align: Align | undefined): string {
  const lines = text.split(LINE_BREAK).map((line) => (align === 'left' ? line.trimEnd() : line.trim()))
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n')
}

/** A single field needs no group round it. */
export function group(axis: 'v' | 'h', fields: readonly Field[]): Field {
  return fields.length > 1 ? { axis, fields } : (fields[0] ?? { text: '' })
}

/** Only a field of text can be a port. */
export function withPort(field: Field, port: string | undefined): Field {
  return port && 'text' in field ? { port, ...field } : field
}

export function hasPort(field: Field | undefined, port: string): boolean {
  return (
    field !== undefined && ('text' in field ? field.port === port : field.fields.some((inner) => hasPort(inner, port)))
  )
}

export function textsOf(field: Field): string[] {
  return 'text' in field ? [field.text] : field.fields.flatMap(textsOf)
}
