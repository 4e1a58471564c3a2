import { readFileSync } from 'node:fs'
import { decodeFirst, encode } from 'cborg'
import { describe, expect, test } from 'vitest'
import { search } from '../../src-shared/inspect/index.ts'
import { readTrace, TraceError, writeRecords, writeTrace } from '../../src-shared/trace/index.ts'
import { location } from '../../src-shared/trace/location.ts'
import { CBOR_MARK, isTrace, MAX_TRACE_BYTES } from '../../src-shared/trace/sniff.ts'
import { sample } from '../inspect/sample.ts'
import { sheet } from '../shapes/sheet.ts'

const trace = sample()
const json = Buffer.from(writeTrace(trace, 'json')).toString()
const cbor = (...items: unknown[]) => Buffer.concat([CBOR_MARK, ...items.map((item) => encode(item))])
const header = { limner: 'trace', version: 1 }

describe.each([
  ['json', 'jsonl'],
  ['cbor', 'cbor'],
] as const)('%s', (format, extension) => {
  const bytes = writeTrace(trace, format)

  test('round-trips, typed values included', () => {
    const read = readTrace(bytes)
    expect(read).toEqual(trace)
    expect(search(read, 'pump type:SolvedLocs').records[0].fields).toStrictEqual({
      key: location(1, 0, 'h'),
      value: location(1, 1, 's'),
    })
  })

  test('keeps every shape, end and run', () => {
    const drawing = JSON.parse(JSON.stringify(sheet()).replaceAll('#f80', 'orange'))
    expect(readTrace(writeTrace({ ...trace, drawing }, format)).drawing).toEqual(drawing)
  })

  test('is the same from a structured clone', () => {
    expect(writeTrace(structuredClone(trace), format)).toEqual(bytes)
  })

  test('version 1 still opens', () => {
    const read = readTrace(readFileSync(`test/fixtures/traces/v1.trace.${extension}`))
    expect(read.text).toBe('crew pump: start stop / alarm\n')
    expect(search(read, 'key="1v, 0h"')).toMatchObject({ matched: ['pump'], records: [{ val: '1v, 0h -> 1v, 1s' }] })
  })

  test('says that it is cut off, wherever that happens', () => {
    for (let length = 9; length < bytes.length - 1; length += 13) {
      expect(() => readTrace(bytes.subarray(0, length)), `at ${length}`).toThrow('cut off')
    }
  })

  test('records alone are not a trace', () => {
    expect(() => readTrace(writeRecords(trace.log, format))).toThrow('without a query')
  })
})

test('a location is text in JSON and two integers in CBOR', () => {
  const log = [{ kind: 'string', val: '', level: 'info', names: [], fields: { at: location(2, 1, 'h') } }] as const
  expect(JSON.parse(Buffer.from(writeRecords(log, 'json')).toString()).fields).toEqual({ at: '2v, 1h' })
  expect(decodeFirst(writeRecords(log, 'cbor').subarray(CBOR_MARK.length), { useMaps: true })[0].get('fields')).toEqual(
    new Map([['at', [2, 1]]]),
  )
})

test('a description is not taken for a trace', () => {
  for (const text of ['', 'limner', '{ a; b }', 'a { "limner" }']) expect(isTrace(Buffer.from(text))).toBe(false)
})

test('a byte-order mark and Windows line ends do no harm', () => {
  expect(readTrace(Buffer.from(`\ufeff${json.replaceAll('\n', '\r\n')}\r\n`))).toEqual(trace)
})

test('pictures come back harmless', () => {
  const read = readTrace(Buffer.from(json.replace('<rect ', '<script>alert(1)</script><rect onclick=\\"alert(1)\\" ')))
  expect(read).toEqual(trace)
})

test.each([
  ['"version":1}', '"version":2}', 'version 2, from a newer Limner'],
  ['"width":200', '"width":"wide"', 'drawing.width is not valid'],
  ['"styles":[]', '"styles":["a\\" onload=\\""]', 'styles.0 is not valid'],
  ['"parent":null', '"parent":"crew"', 'before its container'],
  ['"id":"pump2"', '"id":"pump"', 'share an id'],
  ['"to":"pump"', '"to":"nobody"', 'lacks one of its boxes'],
  ['"level":"info"', '"level":"loud"', 'in record 1, level is not valid'],
  ['"path":[]', '"path":["lost"]', 'lacks its group'],
  ['{"path"', '{path', 'line 3 is not JSON'],
  ['{"records":', '{"records":1', 'should hold 1'],
  [/$/, '{}', 'follows its end'],
])('%s changed to %s is refused', (from, to, message) => {
  const read = () => readTrace(Buffer.from(json.replace(from, to)))
  expect(read).toThrow(TraceError)
  expect(read).toThrow(message)
})

test('deep and hostile field values are cut down', () => {
  const fields = `"deep":${'['.repeat(50_000)}${']'.repeat(50_000)},"__proto__":{"x":1},"fake":{"$type":"SeenLoc","value":null}`
  const read = readTrace(Buffer.from(json.replace('"crossings":3', fields)))
  expect(search(structuredClone(read), 'fake=* __proto__.x=1 deep=*…*').records).toHaveLength(1)
  expect({}).not.toHaveProperty('x')
})

describe('limits', () => {
  test('of size', () => {
    expect(() => readTrace(new Uint8Array(MAX_TRACE_BYTES + 1))).toThrow('limit of 100 MB for traces')
  })

  test('of what references unpack to', () => {
    const bomb = cbor(header, ['x'.repeat(100_000), ...Array(3000).fill(Uint8Array.of(1))])
    expect(() => readTrace(bomb)).toThrow('200 MB unpacked')
  })

  test('of lists and objects', () => {
    expect(() => readTrace(Buffer.from(json + '[]'.repeat(5_000_000)))).toThrow('5 million lists and objects')
  })

  test('of nesting', () => {
    expect(() => readTrace(Buffer.concat([cbor(header), Buffer.alloc(100_000, 0x81)]))).toThrow('nested too deeply')
  })
})
