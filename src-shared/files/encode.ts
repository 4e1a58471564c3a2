// Text to bytes, in the format that the file had.
import {
  BYTE_ORDER_MARKS,
  decode,
  DecodeError,
  type Encoding,
  ENCODING_NAMES,
  type FileFormat,
  MAX_FILE_BYTES,
} from './decode.ts'
import { windows1252Byte } from './windows-1252.ts'

/** The text would not survive in this format. The message is for users; `asUtf8(format)` always works. */
export class EncodeError extends Error {
  override readonly name = 'EncodeError'
}

export function asUtf8({ lineEnd }: FileFormat): FileFormat {
  return { encoding: 'utf-8', bom: false, lineEnd }
}

/** Throws an EncodeError rather than write what would read back as another text. */
export function encode(text: string, { encoding, bom, lineEnd }: FileFormat): Uint8Array<ArrayBuffer> {
  // Half a surrogate pair would make the whole file unreadable.
  const writable = encoding === 'windows-1252' ? text.normalize('NFC') : text.replace(/\p{Cs}/gu, '\ufffd')
  const lines = writable.split(/\r\n?|\n/)
  const body = encoding === 'windows-1252' ? toWindows1252(lines, lineEnd) : toUnicode(lines.join(lineEnd), encoding)
  if (!bom && readsBackAs(body, lines)) return body

  // A file also gains a mark where its text could not be recognised without one.
  const mark = BYTE_ORDER_MARKS.get(encoding) ?? []
  const marked = new Uint8Array(mark.length + body.length)
  marked.set(mark)
  marked.set(body, mark.length)
  if (readsBackAs(marked, lines)) return marked
  throw new EncodeError(
    `In ${ENCODING_NAMES[encoding]} this text would be mistaken for another when next opened. Save it as UTF-8.`,
  )
}

function toUnicode(raw: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  if (encoding === 'utf-8') return new TextEncoder().encode(raw)
  const view = new DataView(new ArrayBuffer(2 * raw.length))
  for (let at = 0; at < raw.length; at++) view.setUint16(2 * at, raw.charCodeAt(at), encoding === 'utf-16le')
  return new Uint8Array(view.buffer)
}

function toWindows1252(lines: readonly string[], lineEnd: string): Uint8Array<ArrayBuffer> {
  const written: number[] = []
  lines.forEach((line, index) => {
    for (const character of index === 0 ? line : lineEnd + line) {
      const byte = windows1252Byte(character)
      if (byte === undefined) {
        const name = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
        const shown = /\p{C}/u.test(character) ? name : `“${character}” (${name})`
        throw new EncodeError(
          `The file is in Windows-1252, which has no ${shown}, on line ${index + 1}. Save it as UTF-8.`,
        )
      }
      written.push(byte)
    }
  })
  return Uint8Array.from(written)
}

function readsBackAs(bytes: Uint8Array, lines: readonly string[]): boolean {
  // A text that is over the limit is still saved, for another program to split.
  if (bytes.length > MAX_FILE_BYTES) return true
  try {
    return decode(bytes).text === lines.join('\n')
  } catch (error) {
    if (error instanceof DecodeError) return false
    throw error
  }
}
