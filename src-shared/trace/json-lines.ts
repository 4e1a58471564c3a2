import { jsonLine } from '../log/json.ts'
import { cutOff, damaged, tooLarge } from './sniff.ts'

/** An empty object takes two bytes in a file and about sixty in memory. */
const MAX_COLLECTIONS = 5_000_000
const NEWLINE = 0x0a

export function writeJsonLines(values: Iterable<unknown>): Uint8Array {
  return new TextEncoder().encode(Array.from(values, jsonLine).join(''))
}

export function* readJsonLines(bytes: Uint8Array): Generator<unknown> {
  let collections = 0
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0x5b || bytes[at] === 0x7b) collections++
  if (collections > MAX_COLLECTIONS) throw tooLarge(`${MAX_COLLECTIONS / 1e6} million lists and objects`)

  const decoder = new TextDecoder()
  for (let start = 0, number = 1; start < bytes.length; number++) {
    const newline = bytes.indexOf(NEWLINE, start)
    const end = newline < 0 ? bytes.length : newline
    const line = end > start ? decoder.decode(bytes.subarray(start, end)) : ''
    start = end + 1
    if (line.trim() === '') continue
    let value: unknown
    try {
      value = JSON.parse(line)
    } catch {
      throw start >= bytes.length ? cutOff() : damaged(`line ${number} is not JSON`)
    }
    yield value
  }
}
