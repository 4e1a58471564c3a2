// JSON as text, written piece by piece. For the small values of a log, that is several times as fast as JSON.stringify.
import { printable } from './printable.ts'
import { memoize } from './memoize.ts'

/** Anything but the ASCII that stands for itself in a JSON string. */
const SPECIAL = /[^ !#-[\]-~]/
/** Below this depth a value may hold itself. */
const MAX_SIMPLE_DEPTH = 3

/** Writes a text as a JSON string. */
export type Quote = (text: string) => string

/** Safe to show in a terminal, and the same text once parsed. */
export const quoted: Quote = (text) => (SPECIAL.test(text) ? printable(JSON.stringify(text)) : `"${text}"`)

/** Safe to show in a terminal even once parsed. */
export const quotedPrintable: Quote = (text) => (SPECIAL.test(text) ? JSON.stringify(printable(text)) : `"${text}"`)

const keyText = memoize((key) => `${quoted(key)}:`)

export function listJson(texts: readonly string[], quote: Quote): string {
  let json = ''
  for (const text of texts) json += json ? `,${quote(text)}` : quote(text)
  return `[${json}]`
}

/** The JSON of a value that is plain data already, as `toPlain` would leave it; undefined for any other. */
export function simpleJson(value: unknown, quote: Quote, depth = 0): string | undefined {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : `"${value}"`
  if (typeof value === 'boolean') return `${value}`
  if (value === null || value === undefined) return 'null'
  if (typeof value !== 'object' || depth > MAX_SIMPLE_DEPTH || 'toJSON' in value) return undefined
  let json = ''
  if (Array.isArray(value)) {
    for (const item of value) {
      const text = simpleJson(item, quote, depth + 1)
      if (text === undefined) return undefined
      json += json ? `,${text}` : text
    }
    return `[${json}]`
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key]
    if (item === undefined) continue
    const text = simpleJson(item, quote, depth + 1)
    if (text === undefined) return undefined
    json += (json ? ',' : '') + keyText(key) + text
  }
  return `{${json}}`
}
