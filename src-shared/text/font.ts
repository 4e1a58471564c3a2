import { TEXT_SCALES } from '../drawing.ts'

/** What a piece of text is for: a plain box, a container's title, or an arrow's label. */
export type Role = 'box' | 'title' | 'label'

/** In pixels, but for the CSS weight. */
export interface Font {
  readonly size: number
  readonly lineHeight: number
  readonly weight: 400 | 600
}

/** After the bundled font come those for viewers that lack it. Text is measured to fit the first four. */
export const FONT_FAMILY = "Inter, Helvetica, Arial, 'Liberation Sans', 'Noto Sans', sans-serif"

const BOX: Font = { size: 13, lineHeight: 16, weight: 400 }
const BOLD_BOX: Font = { ...BOX, weight: 600 }
const LABEL: Font = { size: 11, lineHeight: 14, weight: 400 }
const BOLD_LABEL: Font = { ...LABEL, weight: 600 }

export function scaleOf(styles: readonly string[]): number {
  return styles.reduce((scale, style) => TEXT_SCALES.get(style) ?? scale, 1)
}

export function fontOf(role: Role, bold: boolean): Font {
  if (role === 'label') return bold ? BOLD_LABEL : LABEL
  return bold || role === 'title' ? BOLD_BOX : BOX
}

export function styledFont(role: Role, styles: readonly string[]): Font {
  const [font, scale] = [fontOf(role, styles.includes('bold')), scaleOf(styles)]
  return scale === 1 ? font : { size: scale * font.size, lineHeight: scale * font.lineHeight, weight: font.weight }
}
