import { createRequire } from 'node:module'
import fc from 'fast-check'
import pino from 'pino'
import { describe, expect, test } from 'vitest'
import { complete, indexLog } from '../../src-shared/inspect/index.ts'
import {
  bunyan,
  createLogger,
  type Drain,
  duplicate,
  jsonLines,
  type Logger,
  type LogRecord,
  memory,
  search,
  tree,
} from '../../src-shared/logging.ts'
import { LogReader, readLog } from '../../src-shared/program-log/reader.ts'
import { isLog, MAX_LOG_LINES } from '../../src-shared/program-log/sniff.ts'

const SOURCE = { name: 'app', hostname: 'here', pid: 1 }
const bytes = (text: string) => new TextEncoder().encode(text)
const read = (text: string) => readLog([bytes(text)])
const outline = (record: LogRecord): unknown =>
  record.kind === 'group' ? [record.name, ...record.val.map(outline)] : record.val
const texts = (records: LogRecord[]) => records.map((record) => (record.kind === 'string' ? record.val : record.name))

function work(log: Logger) {
  log.stage('load', (log) => {
    for (const user of ['Zoë', 'Ben'])
      log.group('a/b', (log) => log.info('{user} came', { user, msg: 1 }, { names: [user], ty: 'Visit' }))
    log.set('seen', [1])
  })
  log.warn('done')
}

function written(make: (write: (text: string) => void) => Drain, body = work) {
  let text = ''
  const records: LogRecord[] = []
  body(
    createLogger({
      drain: duplicate(
        make((more) => (text += more)),
        memory(records),
      ),
    }),
  )
  return { text, records }
}

function ofPino(body: (log: pino.Logger) => void, options = {}) {
  let text = ''
  body(pino(options, { write: (more) => void (text += more) }))
  return text
}

describe('formats', () => {
  test.each([false, true])('jsonLines comes back as it was (live: %s)', (live) => {
    const { text, records } = written((write) => jsonLines(write, { live }))
    expect(read(text).log).toEqual(records)
  })

  test('groups of one name that ran at once are told apart', () => {
    const { text } = written(
      (write) => jsonLines(write, { live: true }),
      (log) => {
        const both = [1, 2].map(() => log.group('job', (log) => log))
        for (const at of [0, 1, 0]) both[at].info(`of ${at}`)
      },
    )
    expect(read(text).log.map(outline)).toEqual([
      ['job', 'of 0', 'of 0'],
      ['job', 'of 1'],
    ])
  })

  test('the drain bunyan gets its groups, names and fields back', () => {
    const { text, records } = written((write) => bunyan(write, SOURCE))
    const { log } = read(text)
    expect(log.map(outline)).toEqual(records.map(outline))
    expect(search(log, 'zoë msg=1').records).toMatchObject([{ val: 'Zoë came', ty: 'Visit', level: 'info' }])
  })

  test("Bunyan's own components stay fields, and its lines in order", () => {
    let text = ''
    const log = createRequire(import.meta.url)('bunyan').createLogger({
      name: 'app',
      stream: { write: (more) => (text += more) },
    })
    for (const component of ['db', 'web', 'db']) log.child({ component }).info('up')
    expect(read(text).log.map(({ fields }) => fields.component)).toEqual(['db', 'web', 'db'])
    expect(isLog(bytes(text))).toBe(true)
  })

  test.each([
    {},
    { formatters: { level: (level) => ({ level }) }, messageKey: 'message', timestamp: pino.stdTimeFunctions.isoTime },
  ])('pino with options %#', (options) => {
    const text = ofPino((log) => (log.warn({ user: 'ada' }, 'slow'), log.fatal(new Error('gone'))), options)
    const { log } = read(text)
    expect(isLog(bytes(text))).toBe(true)
    expect(log).toMatchObject([
      { level: 'warn', val: 'slow', fields: { user: 'ada', time: expect.stringMatching(/^20.*Z$/) } },
      { level: 'error', val: 'gone', fields: { level: expect.anything(), err: { message: 'gone' } } },
    ])
    for (const query of ['ada', 'user=ada', 'slo time>2020-01-01T10:00'])
      expect(texts(search(log, query).records)).toEqual(['slow'])
    expect(search(log, 'time<2020-01-01').records).toEqual([])
  })

  test.each([
    'a b: go',
    '{ a; b }',
    '{"limner":"trace","version":1}\n{"path":[],"kind":"group","level":"info"}',
    '{"version":1,"boxes":[]}',
    '',
  ])('%s is no log', (text) => expect(isLog(bytes(text))).toBe(false))
})

describe('damage', () => {
  const { text } = written((write) => jsonLines(write, { live: true }))

  test('stray text is kept, without its colours', () => {
    const stray = `\x1b[1m> start\x1b[0m\n\n${text}Error: boom\n    at main\n`
    expect(isLog(bytes(stray))).toBe(true)
    expect(texts(read(stray).log)).toEqual(['> start', 'load', 'done', 'Error: boom', '    at main'])
  })

  test('a log cut anywhere keeps a record for each line, and says so', () => {
    for (let end = 1; end < text.length; end += 7) {
      const lines = text.slice(0, end).split('\n')
      const { size, notes } = read(text.slice(0, end))
      const isWhole = text[end] === '\n' || text[end - 1] === '\n'
      expect(size).toBe(
        lines.filter((line, at) => line && !(line.includes('"end"') && (isWhole || at < lines.length - 1))).length,
      )
      expect(notes).toEqual(isWhole ? [] : [expect.stringContaining(`cut off in line ${lines.length}`)])
    }
  })

  test('a record that follows a cut one on the same line is read', () => {
    const line = ofPino((log) => log.info('again'))
    expect(read(line.slice(0, 30) + line).log).toMatchObject([{ ty: 'CutOff' }, { val: 'again' }])
  })

  test('without its start, the groups are made from the paths', () => {
    expect(outline(read(text.split('\n').slice(2).join('\n')).log[0])).toEqual([
      'load',
      ['a/b', 'Zoë came'],
      ['a/b', 'Ben came'],
      ['seen', '1'],
    ])
  })

  test.each([
    ['UTF-8', (text: string) => Buffer.from(text)],
    ['a mark and CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE without a mark', (text: string) => Buffer.from(text, 'utf16le').swap16()],
  ])('%s may come a byte at a time', (_, encode) => {
    const file = encode(`${text}end`)
    const reader = new LogReader()
    for (const byte of file) reader.push([Uint8Array.of(byte)])
    reader.end()
    expect(reader.log).toEqual(read(`${text}end`).log)
    expect(isLog(file)).toBe(true)
  })

  test('whatever the lines hold, they can be searched and printed', () => {
    const keys = [
      'path',
      'kind',
      'level',
      'names',
      'name',
      'ty',
      'val',
      'fields',
      'types',
      'in',
      'id',
      'v',
      'msg',
      'time',
      'component',
    ]
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('group', 'svg', 'end', 'a', 0, 1, ['a'], []))
    const line = fc.record(Object.fromEntries(keys.map((key) => [key, value])), { requiredKeys: [] })
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const { log } = read(lines.map((each) => JSON.stringify(each)).join('\n'))
        expect(search(log, 'a; level:trace').error).toBeUndefined()
        for (const drain of [tree, jsonLines].map((make) => make(() => {}))) log.forEach((record) => drain(record))
      }),
      { seed: 1 },
    )
  })

  test('groups nest only so deep', () => {
    const { log } = read(JSON.stringify({ path: Array(50_000).fill('g'), kind: 'string', val: 'deep' }))
    expect(texts(search(log, 'deep').records)).toEqual(['deep'])
  })

  test('past the limit, what was read stays', () => {
    const reader = new LogReader()
    reader.push([bytes('one\n')])
    expect(() => reader.push([bytes('x\n'.repeat(MAX_LOG_LINES))])).toThrow('limit of 500,000 lines')
    expect(reader.size).toBe(1)
  })
})

describe('searching', () => {
  const { text, records } = written(jsonLines, (log) => {
    log.svg('map', () => `<svg onload="x()"><script>x()</script><g data-id="R&amp;D"/><g data-id='Denby'/></svg>`)
    log.info('to the next', { km: Infinity, by: 'car' }, { names: ['Denby', 'Corfe'] })
  })
  const { log } = read(text)

  test('pictures are cleaned', () => expect(log[0].val).not.toMatch(/script|onload/))

  test.each([[records], [log]])("a picture's elements answer to their ids (%#)", (log) => {
    expect(search(log, 'r&d')).toMatchObject({ records: [{ name: 'map' }], matched: ['R&D'], related: [] })
    expect(search(log, 'corfe')).toMatchObject({ matched: ['Denby'] })
    expect(search(log, 'km>9').records).toHaveLength(1)
  })

  test.each([
    ['r', 'R&D'],
    ['cor', 'Corfe'],
    ['k', 'km='],
    ['by=', 'car'],
  ])('%s completes to %s', (typed, insert) => {
    expect(complete(indexLog({ log }), typed).options[0].insert).toBe(insert)
  })

  test('a misspelt name is mended within its query', () => {
    expect(search(log, 'by=car Dneby')).toMatchObject({
      records: [],
      hint: 'Did you mean by=car Denby?',
      suggestion: 'by=car Denby',
    })
    expect(search(log, 'Fenwick').hint).toBeUndefined()
  })

  test('an array that has grown is searched afresh, and anything else is refused', () => {
    const growing = [...records]
    search(growing, 'corfe')
    growing.push({ ...records[1] })
    expect(search(growing, 'corfe').records).toHaveLength(2)
    expect(() => search({ log: records }, 'a')).toThrow('array of records')
  })
})
