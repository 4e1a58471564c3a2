import { expect, test } from 'vitest'
import type { LogRecord } from '../../src-shared/log/index.ts'
import { read } from './read.ts'

const TEXT = 'loop: crew p: start\nplant [ p: feed pump ]\ncrew p: stop / alarm\ncrew @ shiny'

const flat = (records: readonly LogRecord[]): LogRecord[] =>
  records.flatMap((record) => [record, ...(record.kind === 'group' ? flat(record.val) : [])])

const ofType = (ty: string, levels = 'debug') => flat(read(TEXT, levels).records).filter((record) => record.ty === ty)

test('at `info` each stage has its summary and its problems', () => {
  expect(
    flat(read(TEXT, 'info').records).map((record) => (record.kind === 'group' ? record.name : record.val)),
  ).toEqual([
    'parse',
    '5 statements in 76 characters',
    'model',
    '3 boxes, 1 link with 2 arrows, 2 orders stated',
    expect.stringContaining('line 4: `shiny` is not a style'),
  ])
})

test('a named chain stands for its boxes and its own arrows', () => {
  expect(ofType('NamedChain')).toMatchObject([
    {
      names: ['loop', 'crew', 'p', 'crew>p'],
      fields: { alias: 'loop', elements: ['crew', 'p', 'crew>p'], lines: [1] },
    },
  ])
})

test('boxes, arrows, merges and abbreviations carry names and lines', () => {
  expect(ofType('Box')[1]).toMatchObject({ val: 'p, shown as feed pump, in plant (line 2)', fields: { line: 2 } })
  expect(ofType('Arrow')[1]).toMatchObject({ names: ['p>crew', 'p', 'crew'], fields: { line: 3 } })
  expect(ofType('Merge')).toMatchObject([{ fields: { arrow: 'crew>p', lines: [1, 3] } }])
  expect(ofType('Abbreviation')).toMatchObject([{ val: 'p stands for feed pump within plant (line 2)', names: ['p'] }])
})

test('tokens are logged only at `trace`', () => {
  expect(ofType('Token')).toEqual([])
  expect(ofType('Token', 'trace')[2]).toMatchObject({ val: '1:7 word "crew"', names: ['crew'] })
})
