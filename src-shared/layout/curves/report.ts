// Why a line that was pulled taut has the shape that it has.
import { NONE } from '../../model/model.ts'
import type { Taut } from './index.ts'

export const TAUT_SHAPES = {
  straight: 'is straight',
  loop: 'is a loop, since it starts and ends at {from}',
  curve: 'turns to keep clear of {obstacle}',
  text: 'turns to keep beside its label or its field, or clear of other text and arrows',
} as const

export function tautShapeOf(
  { geometry, blockedBy }: Taut,
  link: number,
): [shape: keyof typeof TAUT_SHAPES, obstacle?: number] {
  const [{ sized, points }] = geometry.arrows[link]
  if (sized.from === sized.to) return ['loop']
  return points.length === 2 ? ['straight'] : blockedBy[link] === NONE ? ['text'] : ['curve', blockedBy[link]]
}
