// Loaded with every description, so it imports nothing of the reader.
import type { Likeness } from '../notation.ts'

/** Enough for any licence header. */
const HEAD_LENGTH = 8_000

/** Blanks and comments. There is only one way through them, so a text that fails is not tried again in others. */
const GAP = /(?:\s|(?:#|\/\/)[^\r\n]*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source
const PREAMBLE = new RegExp(`^${GAP}`)
/** `graph { a; b }` is also a container of alternatives, so an undirected graph needs more evidence. */
const PLAIN_HEADER = /^(?:strict\s+(?:di)?graph|digraph|graph(?=[^]*(?:--|=)))(?:\s+[\p{L}\p{N}_]+|\s*"[^"]*")?\s*\{/iu
const NAME = /(?:[^\s{/#"<]+|"(?:[^"\\]|\\[^])*"|<[^<>]*>)/.source
const ANY_HEADER = new RegExp(String.raw`^(?:strict\s${GAP})?(?:di)?graph\b${GAP}(?:${NAME}${GAP})?\{`, 'i')

export function likenessToDot(text: string): Likeness {
  const rest = text.trimStart().slice(0, HEAD_LENGTH).replace(PREAMBLE, '')
  return PLAIN_HEADER.test(rest) ? 'surely' : ANY_HEADER.test(rest) ? 'perhaps' : 'no'
}
