// The words after `@`: colours, kinds of line, shapes and the rest.
import { colord } from 'colord'
import { type Colours, type Shape, SHAPES } from '../../drawing.ts'
import { colourOf } from '../../model/colours.ts'
import type { Problems } from '../problems.ts'
import { citeName } from './spell.ts'
import type { Token } from './tokens.ts'

/** Each theme has its own shades of these. */
const PALETTE = ['red', 'orange', 'green', 'blue', 'purple', 'gray']
const LINES = ['dashed', 'dotted']

export const STYLES = [...PALETTE, 'bold', ...LINES, 'thick', 'hidden', 'lane']

export interface Styleable {
  styles: readonly string[]
  hidden: boolean
  colours?: Colours
  shape?: Shape
}

export type Styled = 'box' | 'arrow' | 'label'

/** A word that the drawing lists among `styles`, a shape, or a colour as `#rrggbb`. */
export type Style = { readonly word: string } | { readonly shape: Shape } | { readonly colour: string }

export function styleOf(typed: string): Style | undefined {
  const word = typed.toLowerCase().replace(/^grey$/, 'gray')
  if (STYLES.includes(word)) return { word }
  const shape = SHAPES.find((shape) => shape === word)
  if (shape) return { shape }
  const colour = /^#?[a-z\d]+$/.test(word) ? colourOf(word) : undefined
  return colour === undefined ? undefined : { colour }
}

/** Warns of the others, and of a shape where there is no box to take it. */
export function knownStyles(words: readonly Token[], isForBoxes: boolean, problems: Problems): Style[] {
  const known = new Map<string, Style>()
  for (const word of words) {
    const style = styleOf(word.text)
    known.delete(word.text)
    if (!style) problems.warn(`${citeName(word.text)} is not a style. ${WHAT_STYLES_ARE}`, word)
    else if ('shape' in style && !isForBoxes) problems.warn(shapeNeedsBox(style.shape), word)
    else known.set(word.text, style)
  }
  return [...known.values()]
}

const WHAT_STYLES_ARE =
  'Type a colour such as `red`, `teal` or `#f80`, a shape such as `diamond`, or bold, dashed, dotted, thick, hidden or lane.'

const shapeNeedsBox = (shape: Shape): string =>
  `A shape is for a box, and this statement styles arrows. Give it one of its own: \`ready @ ${shape}\`.`

export const isForLinesAlone = (style: Style): boolean => 'word' in style && ['dotted', 'thick'].includes(style.word)

/** Of two colours, shapes or kinds of line, the one typed later wins. */
export function addStyle(target: Styleable, kind: Styled, style: Style): void {
  const drop = (words: readonly string[]): string[] => target.styles.filter((word) => !words.includes(word))
  if ('shape' in style) {
    if (kind === 'box') target.shape = style.shape
  } else if ('colour' in style) {
    target.styles = drop(PALETTE)
    target.colours = coloursOf(kind, style.colour)
  } else {
    target.styles = [...drop(LINES.includes(style.word) ? LINES : [style.word]), style.word]
    target.hidden ||= style.word === 'hidden'
    if (PALETTE.includes(style.word)) delete target.colours
  }
}

const PALE = 0.75
const TINT = '22'

/** As with the palette, a box gets an outline of the colour and a pale fill. */
function coloursOf(kind: Styled, colour: string): Colours {
  if (kind === 'label') return { text: colour }
  if (kind === 'arrow') return { line: colour }
  return { line: colour, fill: colord(colour).brightness() >= PALE ? colour : colourOf(colour + TINT) }
}
