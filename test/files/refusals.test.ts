import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { decode, DecodeError, type FileFormat, MAX_FILE_BYTES } from '../../src-shared/files/decode.ts'
import { asUtf8, encode, EncodeError } from '../../src-shared/files/encode.ts'
import { draw } from '../../src-shared/index.ts'

const bytes = (text: string) => Buffer.from(text, 'latin1')
const noise = (seed: string) => createHash('shake256', { outputLength: 4096 }).update(seed).digest()

describe('reading', () => {
  test.each([
    ['PNG image', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
    ['JPEG image', bytes('\xff\xd8\xff\xe0\0\x10JFIF')],
    ['PDF document', bytes('%PDF-1.7\n1 0 obj')],
    ['Office document', bytes('PK\x03\x04\x14\0[Content_Types].xml')],
    ['gzip archive', gzipSync('crew pump: start')],
    ['rich text', bytes('{\\rtf1\\ansi crew pump}')],
    ['UTF-32', bytes('\xff\xfe\0\0a\0\0\0')],
    ['binary file', bytes('\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0')],
    ['binary file', Buffer.alloc(512)],
    ['binary file', noise('any')],
    ['binary file', noise('without zeros').filter((byte) => byte !== 0)],
    ['binary file', Buffer.concat([bytes('\xef\xbb\xbf'), noise('after a mark')])],
    ['Line 2 holds a NUL', bytes('crew pump: start\n\0')],
    ['cut off', Buffer.from('\ufeffcrew pump', 'utf16le').subarray(0, -1)],
    ['limit of 2 MB', Buffer.alloc(MAX_FILE_BYTES + 1, 'a\n')],
  ])('names the cause: %s', (cause, file) => {
    expect(() => decode(file)).toThrow(DecodeError)
    expect(() => decode(file)).toThrow(cause)
  })

  test.each([
    ['Mermaid', '\ufeffflowchart TD\r\n  A[Crew] -->|start| B(Pump)\r\n  subgraph plant\r\n    B --> C\r\n  end\r\n'],
    ['DOT', '\ufeffdigraph plant {\r\n  rankdir=LR;\r\n  crew -> pump [label="start"];\r\n}\r\n'],
  ])('a %s file in UTF-16 is not refused', async (_name, text) => {
    const { diagnostics, drawing } = await draw(decode(Buffer.from(text, 'utf16le')).text)
    expect(diagnostics).toEqual([])
    expect(drawing.boxes.map(({ label }) => label.toLowerCase())).toEqual(expect.arrayContaining(['crew', 'pump']))
  })

  test('terminal escapes do not make a text binary', () => {
    expect(decode(bytes('\x1b[31mcrew\x1b[0m\x07')).text).toBe('\x1b[31mcrew\x1b[0m\x07')
  })
})

describe('writing', () => {
  const legacy: FileFormat = { encoding: 'windows-1252', bom: false, lineEnd: '\r\n' }

  test.each([
    ['café\n水 pump', 'no “水” (U+6C34), on line 2'],
    ['a\u200bb', 'no U+200B, on line 1'],
    // In Windows-1252 these are the two bytes of a UTF-8 “é”.
    ['cafÃ©', 'mistaken for another'],
  ])('%j is refused in Windows-1252, and kept in UTF-8', (text, reason) => {
    expect(() => encode(text, legacy)).toThrow(EncodeError)
    expect(() => encode(text, legacy)).toThrow(reason)
    expect(decode(encode(text, asUtf8(legacy))).text).toBe(text)
  })

  test('a decomposed accent is written as the letter that Windows-1252 has', () => {
    expect(Buffer.from(encode('cafe\u0301\n', legacy))).toEqual(bytes('caf\xe9\r\n'))
  })

  test.each([
    ['水', 'utf-16le'],
    ['GIF89a viewer: open', 'utf-8'],
    ['a\0b', 'utf-8'],
    ['\ufeffa', 'utf-8'],
  ] as const)('%j gains a mark in %s, as it would be misread without one', (text, encoding) => {
    const file = decode(encode(text, { encoding, bom: false, lineEnd: '\n' }))
    expect(file).toMatchObject({ text, format: { encoding, bom: true } })
  })

  test('a text that is too large to open is still saved', () => {
    expect(encode('a'.repeat(MAX_FILE_BYTES + 1), asUtf8(legacy))).toHaveLength(MAX_FILE_BYTES + 1)
  })
})
