// A label's text as a reader sees it.
import { characterEntitiesHtml4 } from 'character-entities-html4'
import type { Align } from '../../drawing.ts'
import type { Field } from '../../model/model.ts'
import { LINE_BREAK } from '../line-breaks.ts'

export interface Text {
  readonly text: string
  readonly align?: Align
}

export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{1,8}));/gi,
    (entity, decimal?: string, hex?: string, name?: string) => {
      if (name === 'apos') return "'"
      if (name) return Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : entity
      const code = hex ? parseInt(hex, 16) : Number(decimal)
      const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
      return isCharacter ? String.fromCodePoint(code) : entity
    },
  )
}

/** `\n`, `\l` and `\r` end a line, and any other escape stands for its letter. */
export function plainText(label: string): Text {
  let align: Align | undefined
  const text = decodeEntities(label).replace(/\\([^]?)/g, (_, letter: string) => {
    if (letter === 'l') align = 'left'
    if (letter === 'r') align ??= 'right'
    return letter === 'n' || letter === 'l' || letter === 'r' ? '\n' : letter
  })
  return tidy(text, align)
}

/** Drops the blanks that authors add as padding. A listing keeps its indentation. */
export function tidy(text: string, align: Align | undefined): Text {
  const lines = text.split(LINE_BREAK).map((line) => (align === 'left' ? line.trimEnd() : line.trim()))
  const shown = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n')
  return align && shown ? { text: shown, align } : { text: shown }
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
