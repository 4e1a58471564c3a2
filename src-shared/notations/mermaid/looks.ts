// The CSS of `style`, `classDef` and `linkStyle`, as far as it is drawn.
import { colourOf } from '../../model/colours.ts'
import type { Styled } from '../../model/model.ts'
import type { TextStyle } from '../marked-text.ts'
import type { Scanner } from './scanner.ts'
import type { Look } from './syntax.ts'

type Part = 'fill' | 'line' | 'text'

const CLEAR = 'clear'

/** Mermaid's own lines are 1 or 2 pixels wide, and its thick ones 3.5. */
const THICK = 3

const PROPERTY = /[\w-]+[ \t]*:?/y
const VALUE = /(?:\([^()\r\n]*\)|\\,|%(?!%)|[^,;%\r\n])+/y
/** A semicolon ends the statement, unless a property follows it. */
const SEPARATOR = /[ \t]*(?:,|;(?=[ \t]*[a-z-]+:(?!:)))[ \t]*/y

const COLOURED = new Map<string, Part>([
  ['fill', 'fill'],
  ['stroke', 'line'],
  ['color', 'text'],
])

export function readLook(scanner: Scanner): Look {
  const look: Look = {}
  do {
    const from = scanner.at
    const property = scanner.take(PROPERTY, 'style')
    const value = scanner.take(VALUE, 'text').replace('!important', '').trim().toLowerCase()
    // With no colon, it is the rest of a list, as in `stroke-dasharray: 5, 5`.
    if (!property.endsWith(':')) continue
    const refused = setProperty(look, property.slice(0, -1).trim().toLowerCase(), value)
    if (refused) scanner.unsupported(refused, from)
  } while (scanner.take(SEPARATOR))
  return look
}

function setProperty(look: Look, property: string, value: string): 'colour' | 'property' | 'animation' | null {
  const part = COLOURED.get(property)
  if (part) {
    const colour = /^(?:none|transparent|#...0|#......00)$/.test(value) ? CLEAR : colourOf(value)
    if (!colour) return 'colour'
    look[part] = colour
  } else if (property === 'stroke-width') look.width = parseFloat(value)
  else if (/^(?:width|height)$/.test(property) && parseFloat(value) === 0) look.isPoint = true
  else if (property === 'stroke-dasharray') look.dashed = /[1-9]/.test(value)
  else if (property === 'font-weight') look.bold = value.startsWith('bold') || Number(value) >= 600
  else if (property === 'font-style') look.italic = value !== 'normal'
  else if (/^text-decoration(?:-line)?$/.test(property))
    Object.assign(look, { struck: value.includes('line-through'), underlined: value.includes('underline') })
  else if (property === 'text-align') look.align = value === 'left' || value === 'right' ? value : undefined
  else if (property === 'display' || property === 'visibility') look.hidden = value === 'none' || value === 'hidden'
  else if (property === 'opacity' && parseFloat(value) === 0) look.hidden = true
  else return property.startsWith('animation') ? 'animation' : 'property'
  return null
}

export function hasNoLine({ line, width }: Look): boolean {
  return line === CLEAR || width === 0
}

export function hasNoOutline(look: Look): boolean {
  return look.fill === CLEAR && hasNoLine(look)
}

export function stylesOf({ dashed, width = 0, bold }: Look): string[] {
  const styles: string[] = []
  if (dashed) styles.push('dashed')
  if (width >= THICK) styles.push('thick')
  if (bold) styles.push('bold')
  return styles
}

/** Those that are not among `stylesOf`, and so become a run over the whole text. */
export function textStylesOf(look: Look): TextStyle[] {
  const styles: TextStyle[] = (['italic', 'struck', 'underlined'] as const).filter((style) => look[style])
  return look.align ? [...styles, look.align] : styles
}

export function coloursOf(look: Look, parts: readonly Part[]): Pick<Styled, 'colours'> {
  const set = parts.filter((part) => look[part] !== undefined && look[part] !== CLEAR)
  return set.length === 0 ? {} : { colours: Object.fromEntries(set.map((part) => [part, look[part]])) }
}
