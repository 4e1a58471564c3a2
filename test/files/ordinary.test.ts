import { describe, expect, test } from 'vitest'
import { decode } from '../../src-shared/files/decode.ts'
import { encode } from '../../src-shared/files/encode.ts'
import { draw } from '../../src-shared/index.ts'
import { EXAMPLES } from '../examples.ts'

/** Added to each example, since the encodings differ only beyond ASCII. */
const BEYOND_ASCII = '\nk: Kühler “n° 2”\nk opérateur: / coût en €,\n'

const utf8 = (text: string) => Buffer.from(text)
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const utf16be = (text: string) => utf16le(text).swap16()
const windows1252 = (text: string) =>
  Buffer.from(text.replaceAll('€', '\x80').replaceAll('“', '\x93').replaceAll('”', '\x94'), 'latin1')
const crlf = (text: string) => text.replaceAll('\n', '\r\n')

function inTurn(choices: string[]) {
  let turn = 0
  return () => choices[turn++ % choices.length]
}

function pasted(text: string) {
  const invisible = inTurn([...'\u200b\u200c\u200d\u2060\ufeff\u200e\u00ad'])
  return text.replace(/[^]/gu, (character) => character + invisible())
}

/** These are saved again byte for byte. */
const FORMS: [name: string, write: (text: string) => Buffer, guess?: string][] = [
  ['UTF-8 with a byte-order mark', (text) => utf8(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => utf16le(`\ufeff${crlf(text)}`)],
  ['UTF-16 BE', (text) => utf16be(`\ufeff${text}`)],
  ['UTF-16 LE with no mark', (text) => utf16le(text), 'UTF-16 LE'],
  ['UTF-16 BE with no mark', (text) => utf16be(crlf(text)), 'UTF-16 BE'],
  ['Windows-1252', (text) => windows1252(crlf(text)), 'Windows-1252'],
  ['CRLF', (text) => utf8(crlf(text))],
  ['CR', (text) => utf8(text.replaceAll('\n', '\r'))],
  ['no last line end', (text) => utf8(text.trimEnd())],
  ['tabs', (text) => utf8(text.replace(/ +/g, '\t'))],
  ['no-break spaces', (text) => utf8(text.replaceAll(' ', '\u00a0'))],
  ['trailing spaces', (text) => utf8(text.replaceAll('\n', ' \t \n'))],
  ['blank lines', (text) => utf8(`\n\n${text.replaceAll('\n', '\n \n\n')}`)],
  ['decomposed accents', (text) => utf8(text.normalize('NFD'))],
  ['the colours of a terminal', (text) => utf8(text.replace(/^.+$/gm, '\x1b[1;32m$&\x1b[0m'))],
  ['zero-width characters', (text) => utf8(pasted(text))],
]

/** Saving makes these uniform. */
const MIXED_FORMS: typeof FORMS = [
  ['mixed line ends', (text) => utf8(text.replace(/\n/g, inTurn(['\n', '\r', '\r\n'])))],
  [
    'UTF-8 with a line in Windows-1252',
    (text) => Buffer.concat([utf8(text), windows1252('# déjà\n')]),
    'UTF-8 but for some bytes',
  ],
]

describe.each(EXAMPLES)('$name', async ({ text: example }) => {
  const text = example + BEYOND_ASCII
  const clean = await draw(text, { log: 'off' })

  test.each([...FORMS, ...MIXED_FORMS].map(([name, write, guess]) => ({ name, write, guess })))(
    'draws the same with $name',
    async ({ write, guess }) => {
      const file = decode(write(text))
      expect(file.guess).toEqual(guess ? expect.stringContaining(guess) : null)
      expect(await draw(file.text, { log: 'off' })).toEqual({ drawing: clean.drawing, diagnostics: [], log: [] })
    },
  )

  test('is saved as it was read, in every form', () => {
    for (const [name, write] of FORMS) {
      const file = decode(write(text))
      expect(write(text).equals(encode(file.text, file.format)), name).toBe(true)
    }
    for (const [name, write] of MIXED_FORMS) {
      const file = decode(write(text))
      expect(decode(encode(file.text, file.format)), name).toEqual({ ...file, guess: null })
    }
  })
})

test.each([utf8(''), utf8('\ufeff'), utf16le('\ufeff'), utf16be('\ufeff')])(
  'an empty file is an empty text',
  (bytes) => {
    expect(decode(bytes)).toMatchObject({ text: '', guess: null })
  },
)

test.each([
  '操作员 冷却泵：启动／报警\n',
  'оператор насос: пуск\n',
  '🚚 📦: load',
  'संचालक पंप: चालू\n',
  'مشغل مضخة: تشغيل\n',
])('%j is recognised in UTF-16 with no mark', (text) => {
  expect(decode(utf16le(text))).toMatchObject({ text, format: { encoding: 'utf-16le' } })
  expect(decode(utf16be(text))).toMatchObject({ text, format: { encoding: 'utf-16be' } })
})

test('a guess of stray bytes says where the first is', () => {
  const file = decode(Buffer.concat([utf8('süß\r\ngröße\r\n'), windows1252('café')]))
  expect(file).toMatchObject({ text: 'süß\ngröße\ncafé', guess: expect.stringContaining('line 3') })
})
