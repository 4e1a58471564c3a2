// TextEncoder cannot write this encoding, and the TextDecoder of some versions of Node reads it as Latin-1.

/** Bytes 0x80 to 0x9f; every other byte is its own code point. The five unassigned ones keep theirs, as in browsers. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const CHARACTERS = Array.from({ length: 256 }, (_, byte) => HIGH[byte - 0x80] ?? String.fromCharCode(byte))
const BYTES = new Map(CHARACTERS.map((character, byte) => [character, byte]))

export function fromWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => CHARACTERS[byte]).join('')
}

export function windows1252Byte(character: string): number | undefined {
  return BYTES.get(character)
}
