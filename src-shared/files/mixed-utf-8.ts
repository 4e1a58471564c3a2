// UTF-8 with stray bytes, as left by an edit in an older program.
import { fromWindows1252 } from './windows-1252.ts'

/** Reads each stray byte as Windows-1252. `firstStray` is a place in `raw`. */
export function fromMixedUtf8(bytes: Uint8Array): { raw: string; firstStray: number } {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let raw = ''
  let start = 0
  let firstStray = -1
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at)
    at += Math.max(1, length)
    if (length > 0) continue
    if (at - 1 > start) raw += decoder.decode(bytes.subarray(start, at - 1))
    if (firstStray < 0) firstStray = raw.length
    raw += fromWindows1252(bytes.subarray(at - 1, at))
    start = at
  }
  raw += decoder.decode(bytes.subarray(start))
  return { raw, firstStray }
}

/** The length of the well-formed UTF-8 sequence at `at`, or 0. The ranges are table 3-7 of the Unicode Standard. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  if (lead < 0x80) return 1
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return 0
  for (let index = 2; index < length; index++) if (bytes[at + index] >> 6 !== 2) return 0
  return length
}
