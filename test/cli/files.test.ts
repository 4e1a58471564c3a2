// The files that people bring: the examples as other programs save them, and files that are no descriptions at all.
import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { chain, workspace } from './run.ts'

/** So that each encoding has something beyond ASCII to get right. */
const ACCENTS = 'café Müller: größe / 5€\n'

const utf16 = (text: string) => Buffer.from(text, 'utf16le')

/** The form, how to write it, and the encoding that must be named as a guess. */
const FORMS: [string, (text: string) => string | Buffer, string?][] = [
  ['UTF-8', (text) => text],
  ['UTF-8 with a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16 LE with CRLF', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 LE without a mark', utf16, 'UTF-16 LE'],
  ['UTF-16 BE without a mark', (text) => utf16(text).swap16(), 'UTF-16 BE'],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'), 'Windows-1252'],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['mixed line ends', (text) => text.replace(/\n/g, (_, at) => ['\n', '\r\n', '\r'][at % 3])],
  ['no last line end', (text) => text.trimEnd()],
  ['tabs', (text) => text.replace(/("[^"\n]*")| +/g, (_, quoted) => quoted ?? '\t')],
  ['trailing spaces', (text) => text.replaceAll('\n', ' \t \n')],
  ['blank lines', (text) => `\n\n${text.replaceAll('\n', '\n\n \n')}`],
  ['decomposed accents', (text) => text.normalize('NFD')],
  ['zero-width characters', (text) => text.replace(/\b(\w)(\w+)/g, '\u200b$1\u2060$2\ufeff')],
]

describe('the examples', () => {
  const names = readdirSync('examples').filter((name) => name.endsWith('.depict'))
  // What an example itself has beyond Latin-1 could not be written in Windows-1252.
  const texts = names.map(
    (name) => readFileSync(`examples/${name}`, 'utf8').replace(/[\u0100-\u{10ffff}]/gu, 'x') + `\n${ACCENTS}`,
  )
  let clean

  test.each(FORMS.map(([form, write, guess]) => ({ form, write, guess })))(
    'draw the same with $form',
    async ({ write, guess }) => {
      clean ??= await Promise.all(texts.map(async (text) => JSON.stringify((await draw(text, { log: 'off' })).drawing)))
      const { limner, read } = workspace(Object.fromEntries(names.map((name, at) => [name, write(texts[at])])))
      const { status, stderr } = limner(['render', ...names, '--format', 'json'])
      const warnings = guess ? names.map((name) => `${name}:1:1: warning: .*${guess}.*\n`) : []
      expect(stderr).toMatch(new RegExp(`^${warnings.join('')}$`))
      for (const [at, name] of names.entries())
        expect(JSON.parse(read(name.replace('.depict', '.json'))), name).toEqual(JSON.parse(clean[at]))
      expect(status).toBe(0)
    },
  )
})

function expectOneError({ status, stdout, stderr }, cause: string) {
  expect(stderr).toMatch(/^[^:]+(:\d+:\d+)?: error: .*\n$/)
  expect(stderr).toContain(cause)
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
}

describe.each([['render'], ['check'], ['why', 'a'], ['log', '--level', 'off']])('limner %s', (command, ...rest) => {
  test.each([
    ['picture.png', 'PNG image'],
    ['noise.bin', 'binary'],
    ['folder', 'folder'],
    ['missing.depict', 'no such file'],
    ['talk.mmd', 'Mermaid'],
    ['graph.puml', 'PlantUML'],
  ])('names the cause for %s', (name, cause) => {
    const { limner, path } = workspace({
      'picture.png': readFileSync('resources/icon.png'),
      'noise.bin': Uint8Array.from({ length: 1000 }, (_, i) => (i * 37) % 256),
      'talk.mmd': 'sequenceDiagram\n  A->>B: hi\n',
      'graph.puml': '@startuml\na -> b\n',
    })
    mkdirSync(path('folder'))
    expectOneError(limner([command, name, ...rest]), cause)
  })
})

// Root can read anything, and Windows has no such mode.
test.runIf(process.getuid?.())('an unreadable file names the cause', () => {
  const { limner, path } = workspace()
  chmodSync(path('plant.depict'), 0)
  expectOneError(limner(['render', 'plant.depict']), 'permission')
})

describe('a limit is refused by name, within a heap of 1 GB', () => {
  const pairs = Array.from({ length: 201 }, (_, a) => Array.from({ length: 100 }, (_, b) => `a${a} b${b}`)).flat()
  test.each([
    ['2 MB', () => '# note\n'.repeat(400_000)],
    ['2 MB', () => 'a'.repeat(50_000_000)],
    ['5,000 boxes', () => chain(5001)],
    ['20,000 links', () => pairs.join('\n')],
    ['32 deep', () => Array.from({ length: 50_000 }, (_, i) => `c${i} [`).join(' ')],
    ['2,000 characters', () => `a b: ${'x'.repeat(2001)}`],
    ['100 MB', () => Buffer.concat([Buffer.from('{"limner":"trace","version":1}\n'), Buffer.alloc(100_000_000, ' ')])],
  ])('%s', (limit, content) => {
    const env = { NODE_OPTIONS: '--max-old-space-size=1024' }
    expectOneError(workspace({ big: content() }).limner(['render', 'big'], { env }), limit)
  })

  test('even from a pipe that never ends', () => {
    expectOneError(workspace().shell('limner render - < <(yes a b 2>/dev/null)'), '2 MB')
  })
})
