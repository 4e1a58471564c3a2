import fc from 'fast-check'
import { expect } from 'vitest'
import { decode, DecodeError } from '../../src-shared/files/decode.ts'
import { asUtf8, encode, EncodeError } from '../../src-shared/files/encode.ts'
import { fuzz } from './fuzz.ts'

const character = fc.oneof(
  fc.constantFrom(...'ab :\n\n\téü€“Ã©\u0301\u200b\ufeff\x1b\0水🚚'),
  fc.constantFrom('%PDF-', '{\\rtf', 'GIF89a'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((character) => character !== '\r'),
)
const format = fc.record({
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  bom: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
})

fuzz(
  'what is saved opens as the same text, in its own format or else in UTF-8',
  fc.property(fc.string({ unit: character }), format, (text, format) => {
    let bytes
    try {
      bytes = encode(text, format)
    } catch (error) {
      expect(error).toBeInstanceOf(EncodeError)
      bytes = encode(text, asUtf8(format))
    }
    expect(decode(bytes).text.normalize()).toBe(text.normalize())
  }),
  1000,
)

const byte = fc.oneof(fc.constantFrom(0, 0x0a, 0x0d, 0x20, 0x61, 0xc3, 0xa9, 0xfe, 0xff), fc.nat(255))
const mark = fc.constantFrom<number[]>([], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff])

fuzz(
  'any bytes are refused with a DecodeError, or can be saved and opened again',
  fc.property(mark, fc.array(byte), (mark, rest) => {
    let file
    try {
      file = decode(Uint8Array.from([...mark, ...rest]))
    } catch (error) {
      expect(error).toBeInstanceOf(DecodeError)
      return
    }
    expect(decode(encode(file.text, file.format)).text).toBe(file.text)
  }),
  1000,
)
