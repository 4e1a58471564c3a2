// Lines in the forms that each logger's documentation gives.
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { timeOf } from '../../src-shared/log/time.ts'
import { search } from '../../src-shared/logging.ts'
import { readLog } from '../../src-shared/program-log/reader.ts'
import { isLog } from '../../src-shared/program-log/sniff.ts'

const bytes = (...lines) => new TextEncoder().encode(`${lines.join('\n')}\n`)
const read = (...lines) => readLog([bytes(...lines)])
const found = (log, query) => search(log, query).records.map(({ val }) => val)
const outline = (record) => (record.kind === 'group' ? [record.name, ...record.val.map(outline)] : record.val)
const inDocker = (log, stream = 'stdout') => JSON.stringify({ log, stream, time: '2026-03-02T00:00:00.123456789Z' })

const AT = '2026-03-01T14:30:05.25Z'
const SECONDS = Date.parse(AT) / 1000

/** Each has the line for "disk full" with the user ada, and its words for each of our levels. */
const FORMATS = {
  'slog-json': [
    (level) => `{"msg":"disk full","level":"${level}","ts":"${AT}","user":"ada"}`,
    { error: 'CRIT ERRO', warn: 'WARN', info: 'INFO', debug: 'DEBG', trace: 'TRCE' },
  ],
  tracing: [
    (level) => `{"timestamp":"${AT}","level":"${level}","fields":{"message":"disk full","user":"ada"},"target":"app"}`,
    { error: 'ERROR', warn: 'WARN', info: 'INFO', debug: 'DEBUG', trace: 'TRACE' },
  ],
  "Go's slog": [
    (level) => `{"time":"2026-03-01T15:30:05.25+01:00","level":"${level}","msg":"disk full","user":"ada"}`,
    { error: 'ERROR ERROR+4', warn: 'WARN+1', info: 'INFO+2', debug: 'DEBUG DEBUG-4' },
  ],
  zap: [
    (level) => `{"level":"${level}","ts":${SECONDS},"caller":"app/main.go:9","msg":"disk full","user":"ada"}`,
    { error: 'error dpanic panic fatal', warn: 'warn' },
  ],
  zerolog: [
    (level) => `{"level":"${level}","user":"ada","time":${SECONDS * 1000}000000,"message":"disk full"}`,
    { error: 'panic fatal', trace: 'trace' },
  ],
  structlog: [
    (level) => `{"user": "ada", "event": "disk full", "level": "${level}", "timestamp": "${AT}"}`,
    { error: 'critical exception', warn: 'warning' },
  ],
  "structlog's keys and values": [
    (level) => `user='ada' event='disk full' level='${level}' timestamp='2026-03-01 14:30:05.25'`,
    { error: 'critical' },
  ],
  winston: [
    (level) => `{"level":"${level}","message":"disk full","timestamp":"${AT}","user":"ada"}`,
    { error: 'emerg alert crit', warn: 'warning', info: 'notice http', debug: 'verbose', trace: 'silly' },
  ],
  "Google Cloud's entries": [
    (level) => `{"textPayload":"disk full","timestamp":"${AT}","severity":"${level}","user":"ada"}`,
    { error: 'EMERGENCY ALERT CRITICAL ERROR', warn: 'WARNING', info: 'NOTICE INFO DEFAULT', debug: 'DEBUG' },
  ],
  CLEF: [
    (level) => `{"@t":"${AT}","@mt":"disk {State}",${level && `"@l":"${level}",`}"State":"full","User":"ada"}`,
    { error: 'Fatal Error', warn: 'Warning', info: 'Information ', debug: 'Debug', trace: 'Verbose' },
  ],
  'pino with severity': [
    (level) => `{"severity":"${level}","time":${SECONDS * 1000},"user":"ada","message":"disk full"}`,
    { error: 'EMERGENCY ALERT CRITICAL ERROR', warn: 'WARNING', info: 'NOTICE DEFAULT', debug: 'DEBUG' },
  ],
  'a number as text': [
    (level) => `{"level":"${level}","time":"2026-03-01T15:30:05.250+0100","msg":"disk full","user":"ada"}`,
    { error: '50 60', warn: '40', info: '35', trace: '10' },
  ],
  logfmt: [(level) => `time=${AT} level=${level} msg="disk full" user=ada`, { error: 'ERROR', warn: 'warning' }],
}

describe.each(Object.entries(FORMATS))('%s', (_, [lineOf, words]) => {
  test.each([
    ['by itself', (line) => line],
    ['in Docker', (line) => inDocker(`${line}\n`)],
  ])('%s has its levels, message, time and fields', (_, wrap) => {
    for (const [level, spellings] of Object.entries(words)) {
      for (const word of spellings.split(' ')) {
        const line = wrap(lineOf(word))
        const { log, notes } = read(line)
        expect([word, log, notes]).toMatchObject([word, [{ level, val: 'disk full' }], []])
        expect(timeOf(log[0])).toBe(Date.parse(AT))
        expect(found(log, 'user=ada time>2026-03-01T14:30 time<2026-03-01T14:31')).toEqual(['disk full'])
        expect(isLog(bytes('> starting', line))).toBe(true)
      }
    }
  })
})

describe('spans', () => {
  const event = (message, ...spans) =>
    JSON.stringify({ level: 'INFO', fields: { message }, target: 'app', span: spans.at(-1), spans })
  const [one, two, query] = [{ id: 1, name: 'request' }, { id: 2, name: 'request' }, { name: 'query' }]

  test('are groups, and those that run at once are told apart by their fields', () => {
    const lines = [
      event('a', one, query),
      event('b', two),
      event('c', one, query),
      event('d', one),
      event('e', one, query),
    ]
    const { log } = read(...lines, event('f'))
    expect(log.map(outline)).toEqual([['request', ['query', 'a', 'c'], 'd', ['query', 'e']], ['request', 'b'], 'f'])
    expect(found(log, 'id=2 target=app')).toEqual(['b'])
  })

  test('hold the line that closes them', () => {
    const close = JSON.stringify({
      level: 'INFO',
      fields: { message: 'close' },
      target: 'app',
      span: query,
      spans: [one],
    })
    expect(read(event('a', one, query), close).log.map(outline)).toEqual([['request', ['query', 'a', 'close']]])
  })

  test("leave an event's own level alone", () => {
    const line = '{"level":"ERROR","fields":{"message":"leak","level":3},"target":"tank"}'
    expect(read(line).log).toMatchObject([{ level: 'error', fields: { 'fields.level': 3 } }])
  })
})

test("Serilog's templates are filled, and its exception can be searched", () => {
  const line = `{"@t":"${AT}","@mt":"{{{@User}}} paid {Sum:0.00} for {What}","@r":["2.50"],"@x":"IOException","User":{"Id":7},"Sum":2.5,"@@at":1}`
  const { log } = read(line)
  expect(log[0].val).toBe('{{Id: 7}} paid 2.50 for {What}')
  expect(log[0].fields).toEqual({
    time: '2026-03-01T14:30:05.25Z',
    error: 'IOException',
    User: { Id: 7 },
    Sum: 2.5,
    '@at': 1,
  })
})

test('a query may use the keys that the line has', () => {
  const { log } = read(`event=login level=info timestamp=${AT} req.method=GET`)
  expect(found(log, 'event=login timestamp>2026-01-01 req.method=GET')).toEqual(['login'])
})

test('logfmt has escapes, numbers, flags and repeated keys, and prose is not taken for it', () => {
  const { log } = read(
    String.raw`level=warn msg="a \"b\"\n\u00e9" n=12 zip=01234 empty= dry level=3 sizes=[1, 2]`,
    'x=1 is not what y=2 was',
  )
  expect(log[0]).toMatchObject({ level: 'warn', val: 'a "b"\né' })
  expect(log[0].fields).toEqual({ n: 12, zip: '01234', empty: '', dry: true, level_6: 3, sizes: '[1, 2]' })
  expect(log[1].ty).toBe('Text')
})

test("Docker's pieces of a long line are joined for each stream, and plain text gets Docker's time", () => {
  const line = `{"level":50,"msg":"${'x'.repeat(20_000)}"}\n`
  const { log } = read(inDocker(line.slice(0, 16_384)), inDocker('oops\r\n', 'stderr'), inDocker(line.slice(16_384)))
  expect(log).toMatchObject([{ val: 'oops', fields: { stream: 'stderr' } }, { level: 'error' }])
  expect(log.map(timeOf)).toEqual(Array(2).fill(Date.parse('2026-03-02T00:00:00.123Z')))
  expect(read(inDocker(line.slice(0, 16_384))).log).toMatchObject([{ ty: 'CutOff' }])
})

describe('numbers', () => {
  test.each([
    (id) => `{"level":30,"msg":"${id} came","id":${id},"all":[${id}]}`,
    (id) => `level=info msg="${id} came" id=${id}`,
  ])('keep every digit (%#)', (lineOf) => {
    const { log } = read(...['1234567890123456788', '1234567890123456789', '0.12345678901234567891'].map(lineOf))
    expect(log.map(({ fields }) => fields.id)).toEqual(log.map(({ val }) => val.split(' ')[0]))
    expect(found(log, 'id=1234567890123456789')).toEqual(['1234567890123456789 came'])
    expect(found(log, 'id>1234567890123456788')).toEqual(['1234567890123456789 came'])
  })

  test('that a double holds stay numbers, and a time keeps its fraction', () => {
    const { log } = read('{"level":"info","ts":1772375405.1234567,"x":0.30000000000000004,"n":9007199254740991}')
    expect(log[0].fields).toEqual({ time: '2026-03-01T14:30:05.1234567Z', x: 0.1 + 0.2, n: 2 ** 53 - 1 })
  })

  test('may be NaN or Infinity', () => {
    const { log, notes } = read('{"level":50,"time":1,"msg":"loss: NaN","loss":NaN,"range":[-Infinity, Infinity]}')
    expect([log, notes]).toMatchObject([[{ level: 'error', val: 'loss: NaN', fields: { loss: 'NaN' } }], []])
    expect(found(log, 'range>9')).toHaveLength(1)
  })
})

test.each([
  [['{"level":"info"}', '{"level":"LOUD"}', '{"level":"LOUD"}'], 'Line 2 is the first with the level "LOUD"'],
  [['{"level":3,"msg":"syslog"}'], 'the level "3", which is not known'],
  [['{"Severity":"E","Body":"x"}', '{"Severity":"E"}'], 'Line 1 is the first in no known format'],
  [['12:00 E disk full'], 'No line is in a known format'],
])('%j gets a note', (lines, note) => {
  const { log, notes } = read(...lines)
  expect(notes).toEqual([expect.stringContaining(note)])
  expect(log.map(({ level }) => level)).toEqual(lines.map(() => 'info'))
})

test.each([
  ['{"a":1}', true],
  ['{"tags":["a"],"n":1}\n{"tags":[],"n":2}', true],
  ['[1, "a"]\n[2, "b"]', true],
  [`{"body":"${'x'.repeat(70_000)}"}\n{"body":""}`, true],
  ['level=info msg=up\nlevel=error msg=down', true],
  ['tank pump\nlevel=error event=leak', false],
  ['%%{init:\n{"theme":"dark"}\n}%%\nflowchart TD\na --> b', false],
  ['{\n  "boxes": [\n    {"id": "a"}\n  ]\n}', false],
])('case %# is told from a diagram', (text, expected) => expect(isLog(bytes(text))).toBe(expected))

test('a field of tracing is found by its path in the line too', async () => {
  const { log } = await read(FORMATS.tracing[0]('INFO'))
  expect([found(log, 'fields.user=ada'), found(log, 'fields.user=bob')]).toEqual([['disk full'], []])
})

test.each([
  ['2026/03/01 14:30:05', '14:30:05'],
  ['01-Mar-2026 2:30:05 PM', '14:30:05'],
  ['Sun, 01 Mar 2026 14:30:05 GMT', '14:30:05'],
  ['2026/03/01 14:30:05 +0100', '13:30:05'],
  ['2026/03/01 14:30:05 +01:00', '13:30:05'],
  ['1 Mar 2026 14:30:05 EST', '19:30:05'],
  ['Sun Mar 01 2026 14:30:05 GMT+0100 (Central European Standard Time)', '13:30:05'],
])('the time %s is %s in UTC, wherever it is read', (time, utc) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(read(JSON.stringify({ level: 'info', msg: 'a', time })).log[0].fields.time).toBe(`2026-03-01T${utc}.000Z`)
})
