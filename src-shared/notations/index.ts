// Chooses the reader for a text. Those of Mermaid and DOT are loaded only when they are needed.
import type { Logger } from '../log/index.ts'
import type { Notation } from '../result.ts'
import * as depict from './depict/index.ts'
import { unfenced } from './fence.ts'
import { hintsIn, mayHoldHints } from './hints.ts'
import type { Read, Reader } from './notation.ts'
import { likenessTo } from './recognise.ts'

const READERS: Record<Notation, () => Reader | Promise<Reader>> = {
  depict: () => depict,
  mermaid: () => import('./mermaid/index.ts'),
  dot: () => import('./dot/index.ts'),
}

/** Even a module that is loaded takes a while to import again. */
const loaded: Partial<Record<Notation, Reader>> = {}

export async function read(text: string, notation: Notation | undefined, log: Logger): Promise<Read> {
  notation ??= notationOf(text)
  return (await readerOf(notation)).read(notation === 'depict' ? text : unfenced(text).text, log)
}

/** The model of a text, with the orders that its comments hint at. */
export async function readWithHints(text: string, notation: Notation | undefined, log: Logger): Promise<Read> {
  notation ??= notationOf(text)
  if (notation === 'depict' || !mayHoldHints(text)) return read(text, notation, log)
  const reader = await readerOf(notation)
  const { loadEditing } = await import('./editing.ts')
  return reader.read(unfenced(text).text, log, hintsIn(text, await loadEditing(notation)))
}

async function readerOf(notation: Notation): Promise<Reader> {
  if (!Object.hasOwn(READERS, notation))
    throw new RangeError(`Unknown notation "${String(notation)}": use depict, mermaid or dot.`)
  const reader = loaded[notation] ?? (await READERS[notation]())
  loaded[notation] = reader
  return reader
}

/**
 * A text that looks like Mermaid or DOT is still a description if it reads as one with no mistake. Arrows are common to
 * all three, so where the likeness is sure, or the text has `-->`, only shorthand counts as such a reading.
 */
export function notationOf(text: string): Notation {
  const { text: bare, named } = unfenced(text)
  const likeness = { mermaid: likenessTo('mermaid', bare), dot: likenessTo('dot', bare) }
  const others = ['mermaid', 'dot'] as const
  const sure = named ?? others.find((notation) => likeness[notation] === 'surely')
  const other = sure ?? others.find((notation) => likeness[notation] === 'perhaps') ?? 'depict'
  if (other === 'depict') return other
  const withArrows = !sure && !text.includes('-->')
  return depict.readsCleanly(text, { withArrows }) ? 'depict' : other
}
