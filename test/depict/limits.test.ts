import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { read } from './read.ts'

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n')
const pair = (index: number) => `a${index % 200} b${Math.floor(index / 200)}`

test.each<[string, number, (size: number) => string]>([
  ['2 MB', 2 * 1024 * 1024, (size) => 'a\n#'.padEnd(size, 'x')],
  ['2 MB', 699_049, (size) => `a\n#  ${'水'.repeat(size)}`],
  ['5,000 boxes', 5000, (size) => lines(size, (i) => `b${i}`)],
  ['5,000 boxes', 5000, (size) => lines(size, (i) => `b${i}: text`)],
  ['20,000 links', 20_000, (size) => lines(size, (i) => `${pair(i)}: x / y`)],
  ['20,000 links', 20_000, (size) => lines(size, pair)],
  ['32 deep', 32, (size) => lines(size, (i) => `c${i} [`) + ' leaf ' + ']'.repeat(size)],
  ['32 deep', 32, (size) => lines(size, (i) => `c${i} [ c${i + 1} ]`)],
  ['32 deep', 32, (size) => lines(size, (i) => `c${i + 1} [ c${i} ]`)],
  ['2,000 characters', 2000, (size) => 'x'.repeat(size)],
  ['2,000 characters', 2000, (size) => `"${'🚚'.repeat(size)}"`],
  ['2,000 characters', 2000, (size) => 'e\u0301'.repeat(size)],
  ['2,000 characters', 2000, (size) => `a b: ${'x'.repeat(size - 2)} y,`],
  ['2,000 characters', 2000, (size) => `a: ${'x'.repeat(size - 2)} y`],
])('the limit of %s is reached at %i, and then refused by name', (name, limit, textOf) => {
  const within = read(textOf(limit))
  expect(within.diagnostics).toEqual([])
  expect(within.boxes).not.toEqual([])

  const over = read(textOf(limit + 1))
  expect(over.diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining(`limit of ${name}`) }])
  expect(over.model).toEqual({ boxes: [], links: [], orders: [] })
})

test('a million open brackets do not overflow the stack', () => {
  expect(read('a['.repeat(1_000_000)).diagnostics).toMatchObject([{ message: expect.stringContaining('32 deep') }])
})

test('repeats count as one link, and do not flood the layout', () => {
  expect(read('a b\n'.repeat(50_000))).toMatchObject({ diagnostics: [], orders: ['a/b'] })
})

test('after a flood of repeats, all that is new is still read', () => {
  const text = 'a\n'.repeat(60_000) + 'b; p [ c; b ]; a @ red; a @ blue; a @ red'
  expect(read(text)).toMatchObject({ diagnostics: [], boxes: ['a@blue@red', 'b in p', 'p', 'c in p'] })
})

test('each limit is refused by name under a 1 GB heap, even at the end of the largest text', () => {
  const flags = ['--max-old-space-size=1024', '--import', 'tsx']
  const output = execFileSync(process.execPath, [...flags, 'test/depict/over-limits.ts'], { encoding: 'utf8' })
  for (const line of output.trimEnd().split('\n')) {
    const { limit, messages } = JSON.parse(line)
    expect(messages).toEqual([expect.stringContaining(`limit of ${limit}`)])
  }
})
