import { describe, expect, test, vi } from 'vitest'
import {
  complete,
  countFound,
  find,
  hitFinder,
  indexLog,
  linesOf,
  narrow,
  queryLike,
  search,
  termFor,
} from '../../src-shared/inspect/index.ts'
import type { LogRecord } from '../../src-shared/log/index.ts'
import { sample } from './sample.ts'

const result = sample()
const index = indexLog(result)
const caption = (record: LogRecord) => (record.kind === 'string' ? record.val : record.name)
const found = (query: string) => search(result, query).records.map(caption)
const positionOf = (text: string) => index.records.findIndex((record) => caption(record) === text)

describe('matched elements', () => {
  test.each([
    ['pump', ['pump']],
    ['PUMP', ['pump']],
    ['crew pump', ['crew', 'pump', 'crew>pump', 'pump>crew']],
    ['crew; pump', ['crew', 'pump']],
    ['pump pump', ['pump', 'pump>pump']],
    ['1v', ['pump', 'pump2']],
    ['alarm', ['pump>crew']],
    ['start', ['crew>pump', 'crew>t']],
    ['crew>pump', ['crew>pump']],
    ['crew>pu', ['crew>pump']],
    ['"feed tank"', ['t']],
    ['“feed tank”', ['t']],
    ['tank', ['t']],
    ['pum', ['pump', 'pump2']],
    ['pump*', ['pump', 'pump2']],
    ['"feed t"*', ['t']],
    ['"pump*"', []],
    ['pump* -pump2', ['pump']],
    ['supply', ['crew', 'pump', 't', 'crew>pump', 'pump>t']],
    ['pump stage:order', ['pump']],
    ['level:warn', ['pump2']],
    ['crew; level:warn', ['crew', 'pump2']],
    ['line:2', ['crew', 'pump', 'pump>crew']],
    ['2h', ['__proto__']],
    ['type:RowBand', ['pump', 'pump2']],
    ['__proto__', ['__proto__']],
    ['constructor', []],
    ['', []],
  ])('%s', (query, matched) => expect(search(result, query).matched).toEqual(matched))

  test('related are the others that the found records name, not their whole rows', () => {
    expect(search(result, 'alarm').related).toEqual(['crew', 'pump'])
    expect(search(result, 'pump2').related).toEqual([])
  })

  test('the drawing names elements even with no log', () => {
    expect(search({ ...result, log: [] }, 'crew pump2').matched).toEqual(['crew', 'pump2'])
  })
})

describe('found records', () => {
  test.each([
    ['pump type:SolvedLocs', ['1v, 0h -> 1v, 1s']],
    ['"feed tank" stage:order', ['2v, 0h -> 2v, 2s']],
    ['2v 1h', ['2v, 1h -> 2v, 1s']],
    ['solved_locs[0v]', ['solved_locs[0v]', '0v, 0h -> 0v, 0s']],
    ['1v stage:order -pump', ['solved_locs[1v]', '1v, 1h -> 1v, 0s']],
    ['order', ['2v, 1h -> 2v, 1s']],
    ['remain', ['3 crossings remain']],
    ['supply', ['a chain']],
    ['level:warn', ['nothing holds it']],
    ['LEVEL:INFO stage:ord*', ['order', '3 crossings remain']],
    ['line:4', ['an arrow on line 4', 'a chain']],
    ['crossings>0', ['3 crossings remain']],
    ['crossings>3', []],
    ['crossings>=3; row<1', ['row 0', '3 crossings remain']],
    ['row=2', ['row 2']],
    ['row!=2', ['row 0', 'row 1']],
    ['elements=pump2', ['row 1']],
    ['why.kind=loose', ['nothing holds it']],
    ['key="0v, 0h"', ['0v, 0h -> 0v, 0s']],
    ['template:"row {row}"', ['row 0', 'row 1', 'row 2']],
    ['__proto__=1; why.constructor=*; toString!=1', []],
  ])('%s', (query, records) => expect(found(query)).toEqual(records))

  test.each([
    ['id>1234567890123456788', 1],
    ['id>1234567890123456789', 0],
    ['req.method=get', 1],
    ['timestamp>2026-03-01', 1],
  ])("in a program's log, %s finds %i", (query, count) => {
    const fields = { id: '1234567890123456789', 'req.method': 'GET', time: '2026-03-02T10:00:00Z' }
    const log: LogRecord[] = [{ kind: 'string', val: '', level: 'info', names: [], fields }]
    expect(search({ log }, query).records).toHaveLength(count)
  })

  test('a result from a worker answers alike', () => {
    expect(search(structuredClone(result), 'key="0v, 0h"').matched).toEqual(['crew'])
  })

  test('pictures are neither drawn nor searched', () => {
    const drawn = vi.fn()
    expect(search(sample(drawn), 'viewBox; picture').records.map(({ kind }) => kind)).toEqual(['svg'])
    expect(drawn).not.toHaveBeenCalled()
  })

  test('a pattern that would make a regular expression backtrack is answered', () => {
    const log: LogRecord[] = [{ kind: 'string', val: '', level: 'info', names: ['a'.repeat(2000)] }]
    expect(search({ ...result, log }, `${'a*'.repeat(900)}b`).records).toEqual([])
    expect(search({ ...result, log }, 'a*'.repeat(900)).records).toEqual(log)
  })
})

describe('bad queries', () => {
  test.each([
    ['"feed', 'never closed'],
    ['-', 'what to leave out'],
    ['level:loud', 'error, warn, info, debug, trace'],
    ['line:x', 'line number'],
    ['stage:', 'stage:order'],
    ['row>', 'put a number'],
    ['row>many', 'put a number'],
    ['row==2', 'put a value'],
    ['row > 2', 'without spaces'],
    ['t -> pump', 'name its two boxes'],
    ['colour:red', 'no filter "colour:"'],
    ['a '.repeat(65), '64 terms'],
    ['a'.repeat(10_001), '10,000 characters'],
  ])('case %#', (query, message) => {
    expect(search(result, query)).toMatchObject({ records: [], error: { message: expect.stringContaining(message) } })
  })

  test('the error points at its term', () => {
    expect(search(result, 'pump line:x crew').error).toMatchObject({ from: 5, to: 11 })
  })

  test('what the log lacks is a hint', () => {
    expect(search(result, 'stage:paint').hint).toBe('This log has no stage "paint". It has model, rank, order.')
    expect(search(result, 'crosings>0').hint).toBe('This log has no field "crosings". It has crossings.')
  })
})

describe('for views', () => {
  test('narrowing keeps and counts the groups', () => {
    const { positions } = find(index, 'pump2')
    const outline = (record: LogRecord): unknown =>
      record.kind === 'group' ? [record.name, ...record.val.map(outline)] : record.val
    expect(narrow(index, positions).map(outline)).toEqual([
      ['rank', 'nothing holds it'],
      ['order', ['solved_locs', ['solved_locs[1v]', '1v, 1h -> 1v, 0s']]],
    ])
    expect(countFound(index, positions)[positionOf('order')]).toBe(1)
  })

  test('hits are marked where they stand, whatever the case', () => {
    const { query } = find(index, 'pump "(" -crew')
    expect(hitFinder(index, query, new Map())([{ text: 'İ Pump (crew)', isValue: true }])).toEqual([
      { from: 2, to: 6 },
      { from: 7, to: 8 },
    ])
  })

  test('a record leads to its elements and lines', () => {
    expect(index.elementsAt(positionOf('1v, 0h -> 1v, 1s'))).toEqual(['pump'])
    expect(index.elementsAt(positionOf('solved_locs[1v]'))).toEqual(['pump', 'pump2'])
    expect(linesOf(index.records[positionOf('a chain')])).toEqual([1, 4])
  })

  test('"all like this" goes by template, and by type for pairs', () => {
    expect(found(queryLike(index, positionOf('row 1'))!)).toEqual(['row 0', 'row 1', 'row 2'])
    expect(queryLike(index, positionOf('0v, 0h -> 0v, 0s'))).toBe('type:SolvedLocs template:"{key} -> {value}"')
  })

  test('a name is quoted only where it must be', () => {
    expect(['pump', 'a>b', 'a b', '-5', 'x*', 'a"\n'].map(termFor)).toEqual([
      'pump',
      'a>b',
      '"a b"',
      '"-5"',
      '"x*"',
      '"a\\"\\n"',
    ])
  })

  test.each([
    ['pu', 0, ['pump', 'pump2']],
    ['crew -"fee', 6, ['Feed tank']],
    ['sta', 0, ['start', 'stage:']],
    ['stage:r', 6, ['rank', 'order']],
    ['type:s', 5, ['SolvedLocs']],
    ['level:w', 6, ['warn']],
    ['cross', 0, ['crossings=']],
  ])('completes %s', (query, from, inserts) => {
    const completions = complete(index, query)
    expect(completions).toMatchObject({ from, to: query.length })
    expect(completions.options.map(({ insert }) => insert)).toEqual(inserts)
  })
})
