// Tells files that are not plain text from those that are.

/** The first bytes of the files that people most often open by mistake. */
const SIGNATURES: [start: string, kind: string][] = [
  ['\x89PNG', 'a binary file, a PNG image'],
  ['\xff\xd8\xff', 'a binary file, a JPEG image'],
  ['GIF87a', 'a binary file, a GIF image'],
  ['GIF89a', 'a binary file, a GIF image'],
  ['%PDF-', 'a binary file, a PDF document'],
  ['PK\x03\x04', 'a binary file, a ZIP archive or an Office document'],
  ['\xd0\xcf\x11\xe0', 'a binary file, an Office document'],
  ['\x1f\x8b', 'a binary file, a gzip archive'],
  ['{\\rtf', 'a rich text (RTF) document'],
  ['\xff\xfe\0\0', 'UTF-32 text or a binary file'],
  ['\0\0\xfe\xff', 'UTF-32 text or a binary file'],
]

export function binaryKind(bytes: Uint8Array): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, 8))
  return SIGNATURES.find(([start]) => head.startsWith(start))?.[1] ?? null
}

/** A tenth of random bytes are control characters. Valid UTF-8 is hardly ever random, so it is allowed many more. */
export function looksBinary(bytes: Uint8Array, isUtf8: boolean): boolean {
  let controls = 0
  for (const byte of bytes) {
    if (byte === 0) return true
    // Tab to carriage return, the end-of-file mark of DOS, and escape occur in text.
    if (byte < 0x09 || (byte > 0x0d && byte < 0x20 && byte !== 0x1a && byte !== 0x1b)) controls++
  }
  return controls > bytes.length * (isUtf8 ? 0.5 : 0.03)
}

/** Whether these would be text but for a few zero bytes. UTF-16 has more of those, or else many control characters. */
export function hasStrayZeros(bytes: Uint8Array): boolean {
  const rest = bytes.filter((byte) => byte !== 0)
  return rest.length > bytes.length * 0.9 && !looksBinary(rest, false)
}
