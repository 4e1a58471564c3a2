import type { Likeness } from '../notation.ts'

export function likenessToMermaid(_text: string): Likeness {
  return 'no'
}
