import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { describe, expect, test, vi } from 'vitest'
import {
  buffered,
  bunyan,
  createLogger,
  type Drain,
  duplicate,
  failover,
  filter,
  jsonLines,
  type LogRecord,
  memory,
  tree,
  type Write,
} from '../../src-shared/log/index.ts'
import { printable } from '../../src-shared/log/printable.ts'
import { location } from '../../src-shared/trace/location.ts'

const failing: Drain = () => {
  throw new Error('broken')
}

function run(drain: Drain, onDrainError?: (error: unknown) => void) {
  const log = createLogger({ drain, onDrainError })
  log.group({ name: 'job', ty: 'Job', level: 'info' }, (log) => {
    log.group('moves', (log) => log.debug('moved to {to}', { to: location(2, 1, 'h'), level: 7 }, { names: ['pump'] }))
    log.warn('{who} is \x1b[31mred', { who: 'a\nb' })
  })
  log.svg('picture', () => '<svg/>')
}

function textOf(make: (write: Write) => Drain, body: (drain: Drain) => void = run) {
  let text = ''
  body(make((more) => (text += more)))
  return text
}

const logError = (drain: Drain) =>
  createLogger({ drain }).error('{error}', { error: new TypeError('no save', { cause: new Error('disk full') }) })

describe('wrappers', () => {
  test('a failing drain breaks nothing, is reported once, and does not starve its duplicate', () => {
    const report = vi.fn()
    const records: LogRecord[] = []
    run(duplicate(failing, memory(records)), report)
    expect(records).toHaveLength(2)
    expect(report.mock.calls).toEqual([[new Error('broken')]])
  })

  test('failover hands over from the record that failed', () => {
    const primary = vi.fn(failing)
    const report = vi.fn()
    const records: LogRecord[] = []
    run(failover(primary, memory(records), report))
    expect(records.map(({ name }) => name)).toEqual(['job', 'picture'])
    expect([primary.mock.calls.length, report.mock.calls.length]).toEqual([1, 1])
  })

  test('filter looks inside groups, and keeps those around what it keeps', () => {
    const records: LogRecord[] = []
    run(filter((_, groups) => groups.at(-1)?.name === 'moves', memory(records)))
    expect(records).toMatchObject([{ name: 'job', val: [{ name: 'moves', val: [{ val: 'moved to 2v, 1h' }] }] }])
  })

  test('a buffer gathers what comes during a write, in order', async () => {
    const chunks: string[] = []
    const output = buffered(async (text) => {
      if (chunks.push(text) === 1) for (const more of 'cd') output.write(more)
    })
    output.write('a')
    output.write('b')
    expect(chunks).toEqual([])
    await output.flush()
    await output.flush()
    expect(chunks).toEqual(['ab', 'cd'])
  })

  test('a buffer passes on the failure of its sink', async () => {
    const output = buffered(() => Promise.reject(new Error('disk full')))
    output.write('a')
    await expect(output.flush()).rejects.toThrow('disk full')
    expect(() => output.write('b')).toThrow('disk full')
  })
})

describe('formats', () => {
  test('the tree', () => {
    expect(textOf(tree).split('\n')).toEqual([
      'job  <Job>',
      '├─ moves',
      '│  └─ moved to 2v, 1h  level=7  [pump]',
      '└─ warn: a\\nb is \\u001b[31mred',
      'picture: (picture)',
      '',
    ])
    expect(textOf((write) => tree(write, { color: true }))).toContain('\x1b[33mwarn:\x1b[0m')
  })

  test('JSON lines', () => {
    const lines = textOf(jsonLines)
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line))
    expect(lines).toHaveLength(5)
    expect(lines[2]).toEqual({
      path: ['job', 'moves'],
      kind: 'string',
      level: 'debug',
      names: ['pump'],
      val: 'moved to 2v, 1h',
      template: 'moved to {to}',
      fields: { to: '2v, 1h', level: 7 },
      types: { to: 'SeenLoc' },
    })
    expect(JSON.parse(textOf(jsonLines, logError)).fields.error).toMatchObject({
      name: 'TypeError',
      message: 'no save',
      cause: { message: 'disk full' },
    })
  })

  test('the bunyan command reads, filters and prints our lines', () => {
    const command = createRequire(import.meta.url).resolve('bunyan/bin/bunyan')
    const drain = (write: Write) => bunyan(write, { name: 'app', hostname: 'here', pid: 1 })
    const input = textOf(drain) + textOf(drain, logError)
    const read = (...args: string[]) =>
      execFileSync(process.execPath, [command, '--strict', '--no-color', ...args], { input, encoding: 'utf8' })
    expect(read('-o', 'bunyan').trimEnd().split('\n')).toHaveLength(6)
    expect(read('-c', 'this._level === 7')).toMatch(/DEBUG: app\/job\/moves\/1 on here: moved to 2v, 1h/)
    const grave = read('-l', 'warn')
    expect(grave).toContain('WARN: app/job/1 on here: a\\nb is \\u001b[31mred')
    expect(grave).toMatch(/TypeError: no save\n\s+at /)
    expect(grave).not.toMatch(/moved/)
  })

  test('printable leaves ordinary text, and keeps JSON the same', () => {
    expect(printable('冷却 👩‍🔧 שלום \\')).toBe('冷却 👩‍🔧 שלום \\')
    const text = '\x07\x7f\x9b\u202e\r'
    expect(printable(text)).toBe('\\u0007\\u007f\\u009b\\u202e\\r')
    expect(JSON.parse(printable(JSON.stringify(text)))).toBe(text)
  })
})
