import type { Marked } from '../layout/views.ts'

/** Cuts a text at its backticks, so that every second stretch is notation. A hit that spans one is kept in both. */
export function cutAtBackticks(pieces: Marked): Marked[] {
  const stretches: Marked[] = [[]]
  pieces.forEach((piece, index) => {
    const [first, ...rest] = piece.split('`')
    stretches[stretches.length - 1].push(first)
    for (const part of rest) stretches.push(index % 2 === 1 ? ['', part] : [part])
  })
  return stretches
}
