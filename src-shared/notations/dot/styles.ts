// The attributes `style` and `penwidth`.
import { cite } from '../../model/cite.ts'
import type { Styled } from '../../model/model.ts'
import { numberOf } from './attributes.ts'
import type { Token } from './tokens.ts'
import type { Warnings } from './unsupported.ts'

export interface Style extends Styled {
  readonly isFilled: boolean
  readonly isRounded: boolean
}

export const STYLES = ['solid', 'dashed', 'dotted', 'bold', 'rounded', 'invis', 'filled']

const FILLS = ['filled', 'radial', 'striped', 'wedged']
const KNOWN = new Set([...STYLES, ...FILLS, 'invisible', 'setlinewidth'])
const THICK = 2

export function readStyle(style: Token | undefined, penwidth: Token | undefined, warnings: Warnings): Style {
  const words: string[] = style?.text.match(/[a-z]+/gi) ?? []
  const unknown = words.find((word) => !KNOWN.has(word))
  if (style && unknown) warnings.once(`The style ${cite(unknown)} is not drawn.`, style)
  const pattern = words.findLast((word) => word === 'solid' || word === 'dashed' || word === 'dotted') ?? 'solid'
  const width = numberOf(penwidth, Number(/setlinewidth\(([\d.]+)/.exec(style?.text ?? '')?.[1] ?? 1))
  const styles: string[] = pattern === 'solid' ? [] : [pattern]
  if (words.includes('bold') || width >= THICK) styles.push('thick')
  return {
    styles,
    hidden: words.includes('invis') || words.includes('invisible'),
    isFilled: words.some((word) => FILLS.includes(word)),
    isRounded: words.includes('rounded'),
  }
}
