import type { Likeness } from '../notation.ts'

export function likenessToDot(_text: string): Likeness {
  return 'no'
}
