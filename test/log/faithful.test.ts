// The logger loses and misstates nothing.
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  bunyan,
  createLogger,
  type Drain,
  duplicate,
  failover,
  filter,
  jsonLines,
  logArray,
  logElement,
  type Logger,
  logMap,
  logPair,
  type LogRecord,
  memory,
  toEntries,
  tree,
  type Write,
} from '../../src-shared/log/index.ts'
import { jsonLine } from '../../src-shared/log/json.ts'

const SOURCE = { name: 'app', hostname: 'here', pid: 1 }
const liveTree = (write: Write) => tree(write, { live: true })

function writing(make: (write: Write) => Drain = tree, levels?: string) {
  let text = ''
  const onDrainError = (error: unknown) => (text += `DRAIN FAILED: ${error}`)
  const log = createLogger({ drain: make((more) => (text += more)), levels, onDrainError })
  return {
    log,
    lines: () =>
      text
        .replace(/ms=[\d.]+/g, 'ms')
        .split('\n')
        .slice(0, -1),
    text: () => text,
  }
}

function linesOf(body: (log: Logger) => void, make?: (write: Write) => Drain) {
  const { log, lines } = writing(make)
  body(log)
  return lines()
}

function recordsOf(body: (log: Logger) => void) {
  const records: LogRecord[] = []
  body(createLogger({ drain: memory(records) }))
  return records
}

afterEach(() => void vi.useRealTimers())

describe('bodies that wait', () => {
  test.each([
    ['group', 'g'],
    ['stage', 'g  ms'],
  ])('a %s lasts until its promise settles', async (call, head) => {
    const { log, lines } = writing()
    const result = await log[call]('g', async (log) => {
      await 0
      log.error('x')
      return 7
    })
    expect([result, lines()]).toEqual([7, [head, '└─ error: x']])
  })

  test('a stage that rejects logs why, once, and still rejects', async () => {
    const { log, lines } = writing()
    await expect(log.stage('s', () => Promise.reject(new Error('oops')))).rejects.toThrow('oops')
    expect(lines()).toEqual(['s  ms', '└─ error: failed: oops'])
  })

  test('a promise with members of its own is returned as it is', () => {
    const child = Object.assign(Promise.resolve(), { pid: 1 })
    expect(writing().log.stage('s', () => child)).toBe(child)
  })

  test('a record that outlives its groups is written within them again', () => {
    const { log, lines } = writing()
    log.group('a', (log) => log.group('b', (log) => log)).error('late')
    expect(lines()).toEqual(['a', '└─ b', 'a', '└─ b', '   └─ error: late'])
  })

  test('in memory, it joins its group', () => {
    expect(recordsOf((log) => log.group('a', (log) => log).info('late'))).toMatchObject([{ val: [{ val: 'late' }] }])
  })

  test('a late warning brings back a stage that had nothing to say', () => {
    const { log, lines } = writing(tree, 'warn')
    log.stage('s', (log) => log).warn('late')
    expect(lines()).toEqual(['s  ms', '└─ warn: late'])
  })

  test.each([tree, liveTree])('a lazy body may wait too', async (make) => {
    const { log, lines } = writing(make)
    log.later('g', async () => Promise.reject(new Error('oops')))
    await expect.poll(lines).toEqual(['g', 'g', '└─ error: failed: oops'])
  })
})

describe('live drains', () => {
  const makers = {
    tree: liveTree,
    jsonLines: (write: Write) => jsonLines(write, { live: true }),
    bunyan: (write: Write) => bunyan(write, SOURCE, { live: true }),
    filter: (write: Write) => filter(({ level }) => level === 'error', liveTree(write)),
    duplicate: (write: Write) => duplicate(memory([]), liveTree(write)),
    failover: (write: Write) =>
      failover(
        liveTree(() => JSON.parse('')),
        liveTree(write),
      ),
  }

  test.each(Object.entries(makers))('%s has written a record and its groups when the call returns', (_, make) => {
    const { log, text } = writing(make)
    const soFar = log.stage('outer', (log) => log.group('inner', (log) => (log.error('last words'), text())))
    expect(soFar).toMatch(/^.*outer.*\n.*inner.*\n.*last words.*\n$/)
  })

  test('groups that take turns are named again, and a stage ends with its time', async () => {
    const { log, lines } = writing(liveTree)
    const work = (name: string) =>
      log.stage(name, async (log) => {
        await 0
        log.defer((log) => log.set('done', [name]))
      })
    await Promise.all([work('a'), work('b')])
    expect(lines().join(' ')).toBe('a b a ├─ done │  └─ a └─ ms b ├─ done │  └─ b └─ ms')
  })

  test('a drain beside a live one still gets whole stages', () => {
    const records: LogRecord[] = []
    const { log } = writing((write) => duplicate(liveTree(write), memory(records)))
    log.stage('s', (log) => log.info('x'))
    expect(records).toMatchObject([{ name: 's', fields: { ms: expect.any(Number) }, val: [{ val: 'x' }] }])
  })
})

describe('data that changes', () => {
  test('`now` records collections and pictures as they are', () => {
    const dist = [9]
    const records = recordsOf((log) => {
      for (; dist[0] > 7; dist[0]--) {
        log.now.value('dist', dist, logArray(logElement()), undefined)
        log.now.group('g', (log) => log.sequence('dist', dist))
        log.now.svg('p', () => `<svg>${dist}</svg>`)
      }
    })
    const leaf = (record: LogRecord) => (record.kind === 'group' ? leaf(record.val[0]) : record.val)
    expect(records.map(leaf)).toEqual(['9', '9', '<svg>9</svg>', '8', '8', '<svg>8</svg>'])
  })

  test("a message's fields stay as its text says", () => {
    class Point {
      x = 1
    }
    const make = () => ({
      list: [[1]],
      map: new Map([['k', [1]]]),
      set: new Set([1]),
      bytes: Buffer.of(1),
      at: new Point(),
      on: new Date(0),
      n: 1,
    })
    const fields = make()
    const [record] = recordsOf((log) => log.info('{list} {at}', fields))
    fields.list[0][0] = fields.map.get('k')[0] = fields.bytes[0] = fields.at.x = fields.n = 2
    fields.set.clear()
    fields.on.setTime(2)
    expect(record.fields).toStrictEqual(make())
  })

  test('what a copy would break is kept itself', () => {
    const fields = { url: new URL('file:///a'), error: new Error('x'), pattern: /a/ }
    const [record] = recordsOf((log) => log.info('x', fields))
    for (const key in fields) expect(record.fields[key]).toBe(fields[key])
  })

  test('Bunyan lines have the time at which each record was made', () => {
    vi.useFakeTimers({ now: 0 })
    const lines = linesOf(
      (log) =>
        log.stage('s', (log) => {
          log.info('first')
          vi.advanceTimersByTime(300)
          log.set('second', [1])
          vi.advanceTimersByTime(300)
        }),
      (write) => filter(() => true, bunyan(write, SOURCE)),
    )
    expect(lines.map((line) => Date.parse(JSON.parse(line).time))).toEqual([0, 0, 300, 300])
  })
})

describe('calls in the manner of other loggers', () => {
  const error = new Error('disk full')
  const throwing = {
    get x() {
      throw error
    },
  }

  test.each<[(log: Logger) => void, string]>([
    [(log) => log.error(error), 'error: disk full'],
    [(log) => log.error('failed', error), 'error: failed  error=disk full'],
    [(log) => log.error(error, 'failed'), 'error: failed  error=disk full'],
    [(log) => log.info({ user: 'ada' }, 'hi'), 'hi  user=ada'],
    [(log) => log.info({ user: 'ada' }), 'user=ada'],
    [(log) => log.info('hi', 'ada'), 'hi  value=ada'],
    [(log) => log.info(42), '42'],
    [(log) => log.info('path', [1, 2]), 'path  value=[1, 2]'],
    [(log) => log.child({ req: 1, names: 'ada' }).info('hi'), 'hi  req=1  [ada]'],
    [(log) => log.info('hi', {}, { names: [3] }), 'hi  [3]'],
    [(log) => log.info('{odd}', { odd: throwing }), '(cannot be read: disk full)'],
  ])('%s', (call, line) => expect(linesOf(call)).toEqual([line]))

  test('a picture that fails takes nothing with it', () => {
    const lines = linesOf((log) => log.group('g', (log) => log.svg('p', () => throwing.x)), jsonLines)
    expect(JSON.parse(lines[1]).val).toContain('failed: disk full')
  })
})

describe('collections', () => {
  test("an array's indices are named through the closure", () => {
    const logDist = logArray(logElement((_km: number, nameOf: (at: number) => string, at) => ({ names: [nameOf(at)] })))
    const lines = linesOf((log) => log.value('dist', [0, 4], logDist, (at) => 'AB'[at]))
    expect(lines).toEqual(['dist', '├─ dist[0]: 0  [A]', '└─ dist[1]: 4  [B]'])
  })

  test('nested maps nest', () => {
    const roads = new Map([['a', new Map([['b', 2]])]])
    expect(linesOf((log) => log.map('roads', roads))).toEqual(['roads', '└─ a', '   └─ b -> 2'])
    const logRoads = logMap(logPair(undefined, logMap(logPair((to: string) => ({ names: [to] })))))
    expect(linesOf((log) => log.value('roads', roads, logRoads, undefined)).at(-1)).toBe('   └─ b -> 2  [b]')
  })
})

test('JSON lines are the entries, whatever the fields hold', () => {
  const text = fc.string({ unit: 'binary' })
  const value = fc.anything({
    stringUnit: 'binary',
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withSparseArray: true,
    maxDepth: 5,
  })
  fc.assert(
    fc.property(text, fc.dictionary(text, value, { maxKeys: 3 }), (name, fields) => {
      const [record] = recordsOf((log) => log.group(name, (log) => log.info(name, fields, { names: [name], ty: name })))
      let written = ''
      jsonLines((more) => (written += more))(record)
      expect(written).toBe(toEntries(record, { humanReadable: true }).map(jsonLine).join(''))
    }),
    { seed: 1 },
  )
})
