// The one reader of descriptions: bytes to text, with what is needed to write the file back as it was.
import { LIMIT_MESSAGES, MAX_TEXT_BYTES } from '../model/limits.ts'
import { binaryKind, hasStrayZeros, looksBinary } from './binary.ts'
import { fromMixedUtf8 } from './mixed-utf-8.ts'
import { fromWindows1252 } from './windows-1252.ts'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

/** Plain JSON, so it can be stored with a draft. */
export interface FileFormat {
  readonly encoding: Encoding
  readonly bom: boolean
  /** The commonest in the file. */
  readonly lineEnd: '\n' | '\r\n' | '\r'
}

export interface DecodedFile {
  /** With no byte-order mark, and `\n` at the end of every line. */
  readonly text: string
  readonly format: FileFormat
  /** Where the encoding is a guess, a sentence that says which was taken. */
  readonly guess: string | null
}

/** The message is for users, and follows the file's name. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError'
}

export const DEFAULT_FORMAT: FileFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' }

/** No longer file holds a text within the limit, so a reader may stop one byte past this. */
export const MAX_FILE_BYTES = 2 * MAX_TEXT_BYTES + 2

export const ENCODING_NAMES: Record<Encoding, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
}

export const BYTE_ORDER_MARKS: ReadonlyMap<Encoding, readonly number[]> = new Map([
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
])

/** Throws a DecodeError for a file that is not text, or is too large. */
export function decode(bytes: Uint8Array): DecodedFile {
  const kind = binaryKind(bytes)
  if (kind) throw new DecodeError(`This is ${kind}. Limner reads plain text, such as UTF-8.`)
  if (bytes.length > MAX_FILE_BYTES) throw new DecodeError(LIMIT_MESSAGES.text)
  const marked = [...BYTE_ORDER_MARKS].find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))
  const { raw, encoding, guess } = marked
    ? readMarked(bytes.subarray(marked[1].length), marked[0])
    : readUnmarked(bytes)
  const format = { encoding, bom: marked !== undefined, lineEnd: commonestLineEnd(raw) }
  return { text: raw.replace(/\r\n?/g, '\n'), format, guess }
}

interface RawText {
  raw: string
  encoding: Encoding
  guess: string | null
}

const BINARY = 'This is a binary file. Limner reads plain text, such as UTF-8.'

function readMarked(bytes: Uint8Array, encoding: Encoding): RawText {
  const raw = strictly(bytes, encoding)
  // Valid UTF-8 behind its mark is text whatever it holds, so there is a way to save every text.
  if (encoding === 'utf-8' ? raw === null && looksBinary(bytes, false) : raw?.includes('\0'))
    throw new DecodeError(BINARY)
  if (raw !== null) return { raw, encoding, guess: null }
  if (encoding === 'utf-8') return readMixed(bytes)
  throw new DecodeError(`This file starts as ${ENCODING_NAMES[encoding]} text, but it is cut off, damaged or binary.`)
}

function readUnmarked(bytes: Uint8Array): RawText {
  const raw = strictly(bytes, 'utf-8')
  if (raw?.includes('\0') && hasStrayZeros(bytes)) {
    const line = lineAt(raw, raw.indexOf('\0'))
    throw new DecodeError(`Line ${line} holds a NUL character, as a binary file does. Remove it in another editor.`)
  }
  if (bytes.includes(0)) return readUnmarkedUtf16(bytes)
  if (looksBinary(bytes, raw !== null)) throw new DecodeError(BINARY)
  if (raw !== null) return { raw, encoding: 'utf-8', guess: null }

  const lenient = new TextDecoder().decode(bytes)
  const unreadable = countOf(lenient, /\ufffd/g)
  if (countOf(lenient, /\P{ASCII}/gu) - unreadable >= unreadable) return readMixed(bytes)
  const guess =
    'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8 in the program that wrote it.'
  return { raw: fromWindows1252(bytes), encoding: 'windows-1252', guess }
}

/** Text in UTF-16 has zero bytes, in its spaces and line ends at least, but never a zero character. */
function readUnmarkedUtf16(bytes: Uint8Array): RawText {
  const readings = (['utf-16le', 'utf-16be'] as const).map((encoding) => {
    const raw = strictly(bytes, encoding) ?? ''
    return { raw, encoding, ascii: countOf(raw, /[\t\n\r -~]/g) }
  })
  const { raw, encoding, ascii } = readings[0].ascii >= readings[1].ascii ? readings[0] : readings[1]
  const isPlausible = ascii > raw.length / 2 || /[\n\r ]/.test(raw)
  if (!isPlausible || /[^\P{Cc}\t\n\r]|\p{Co}/u.test(raw)) throw new DecodeError(BINARY)
  return { raw, encoding, guess: `The file has no byte-order mark, and was read as ${ENCODING_NAMES[encoding]}.` }
}

function readMixed(bytes: Uint8Array): RawText {
  const { raw, firstStray } = fromMixedUtf8(bytes)
  const line = lineAt(raw, firstStray)
  const guess = `The file is UTF-8 but for some bytes, the first on line ${line}, which were read as Windows-1252.`
  return { raw, encoding: 'utf-8', guess }
}

function strictly(bytes: Uint8Array, encoding: Encoding): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return null
  }
}

function commonestLineEnd(raw: string): FileFormat['lineEnd'] {
  if (!raw.includes('\r')) return '\n'
  const [lf, crlf, cr] = [/(?<!\r)\n/g, /\r\n/g, /\r(?!\n)/g].map((pattern) => countOf(raw, pattern))
  if (lf >= crlf && lf >= cr) return '\n'
  return crlf >= cr ? '\r\n' : '\r'
}

function lineAt(raw: string, offset: number): number {
  return 1 + countOf(raw.slice(0, offset), /\r\n?|\n/g)
}

function countOf(text: string, pattern: RegExp): number {
  let count = 0
  while (pattern.test(text)) count++
  return count
}
