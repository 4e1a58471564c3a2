// Text to bytes, in the format that the file had.
import { BYTE_ORDER_MARKS, decode, DecodeError, type FileFormat } from './decode.ts'
import { windows1252Byte } from './windows-1252.ts'

/** The text would not survive in this format. The message is for users; `asUtf8(format)` always works. */
export class EncodeError extends Error {
  override readonly name = 'EncodeError'
}

export function asUtf8({ lineEnd }: FileFormat): FileFormat {
  return { encoding: 'utf-8', bom: false, lineEnd }
}

/** Throws an EncodeError rather than write what would read back as another text. */
export function encode(text: string, format: FileFormat): Uint8Array<ArrayBuffer> {
  const { encoding, bom, lineEnd } = format
  const lines = text.split(/\r\n?|\n/)
  if (encoding === 'windows-1252') return toWindows1252(lines, lineEnd)

  const raw = lines.join(lineEnd)
  const body = encoding === 'utf-8' ? new TextEncoder().encode(raw) : toUtf16(raw, encoding === 'utf-16le')
  // UTF-16 gains a mark where it could not be recognised without one.
  if (!bom && (encoding === 'utf-8' || readsBackAs(body, lines))) return body
  const mark = BYTE_ORDER_MARKS.get(encoding) ?? []
  const bytes = new Uint8Array(mark.length + body.length)
  bytes.set(mark)
  bytes.set(body, mark.length)
  return bytes
}

function toUtf16(raw: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  // Half a surrogate pair would make the whole file unreadable. TextEncoder replaces it in the same way.
  const wellFormed = raw.replace(/\p{Cs}/gu, '\ufffd')
  const view = new DataView(new ArrayBuffer(2 * raw.length))
  for (let at = 0; at < raw.length; at++) view.setUint16(2 * at, wellFormed.charCodeAt(at), littleEndian)
  return new Uint8Array(view.buffer)
}

function toWindows1252(typed: readonly string[], lineEnd: string): Uint8Array<ArrayBuffer> {
  const lines = typed.map((line) => line.normalize('NFC'))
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
  const bytes = Uint8Array.from(written)
  if (readsBackAs(bytes, lines)) return bytes
  throw new EncodeError('In Windows-1252 this text would be mistaken for another when next opened. Save it as UTF-8.')
}

function readsBackAs(bytes: Uint8Array, lines: readonly string[]): boolean {
  try {
    return decode(bytes).text === lines.join('\n')
  } catch (error) {
    if (error instanceof DecodeError) return false
    throw error
  }
}
