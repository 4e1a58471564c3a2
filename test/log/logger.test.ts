import { describe, expect, test, vi } from 'vitest'
import {
  createLogger,
  type Logger,
  logArray,
  logElement,
  logMap,
  logPair,
  type LogRecord,
  logSet,
  memory,
  parseLevels,
} from '../../src-shared/log/index.ts'

function capture(body: (log: Logger) => void, levels?: string) {
  const records: LogRecord[] = []
  body(createLogger({ drain: memory(records), levels }))
  return records
}

const outline = (record: LogRecord): unknown =>
  record.kind === 'group' ? [record.name, ...record.val.map(outline)] : record.val

describe('messages', () => {
  test('a template is filled, and its values stay typed', () => {
    const fields = { n: 2, who: ['a', '{n}'], at: { x: 1, by: new Map([['k', new Set([1])]]) } }
    const [record] = capture((log) => log.info('{n} for {who} at {at}, {toString}', fields, { ty: 'T', names: ['a'] }))
    expect(record).toEqual({
      kind: 'string',
      level: 'info',
      val: '2 for a, {n} at {x: 1, by: {k: [1]}}, {toString}',
      template: '{n} for {who} at {at}, {toString}',
      fields,
      ty: 'T',
      names: ['a'],
    })
  })

  test('errors show their causes, and cycles end', () => {
    const loop: Record<string, unknown> = {}
    loop.self = loop
    const error = new Error('no save', { cause: new Error('disk full') })
    expect(capture((log) => log.error('{error} {loop}', { error, loop }))[0].val).toBe(
      'no save (caused by: disk full) {self: …}',
    )
  })

  test('a child carries its context into groups', () => {
    const [group] = capture((log) =>
      log
        .child({ names: ['a'], fields: { run: 1 } })
        .child({ names: ['b'] })
        .later('g', (log) => log.debug('run {run}', { n: 2 })),
    )
    expect(group.val).toMatchObject([{ val: 'run 1', names: ['a', 'b'], fields: { run: 1, n: 2 } }])
  })
})

describe('lazy values', () => {
  test('cost nothing when filtered out', () => {
    const never = vi.fn()
    const records = capture((log) => {
      log.debug('x', never)
      log.later('g', never)
      log.svg('p', never)
      log.string('s', never)
      log.map('m', never)
    }, 'info')
    expect(records).toEqual([])
    expect(never).not.toHaveBeenCalled()
  })

  test('are computed once, on first use', () => {
    const draw = vi.fn(() => '<svg/>')
    const [record] = capture((log) => log.svg('p', draw))
    expect(draw).not.toHaveBeenCalled()
    expect([record.val, record.val]).toEqual(['<svg/>', '<svg/>'])
    expect(draw).toHaveBeenCalledOnce()
  })

  test.each([
    structuredClone,
    (record: object) => ({ ...record }),
    (record: object) => JSON.parse(JSON.stringify(record)),
  ])('survive copy %#', (copy) => {
    const [record] = capture((log) => log.later('g', (log) => log.string('s', 'text')))
    const val = [{ kind: 'string', name: 's', val: 'text', level: 'debug', names: [] }]
    expect(copy(record)).toEqual({ kind: 'group', name: 'g', level: 'debug', names: [], val })
  })

  test('that fail leave an error in their group', () => {
    const [group] = capture((log) =>
      log.later('g', () => {
        throw new Error('oops')
      }),
    )
    expect(outline(group)).toEqual(['g', 'failed: oops'])
  })
})

describe('stages and levels', () => {
  const run = (log: Logger) => {
    for (const name of ['a', 'b']) {
      log.stage(name, (log) => {
        log.info('sum')
        log.group('table', (log) => {
          log.element({}, 'row')
          if (name === 'b') log.warn('odd')
        })
        log.group({ name: 'moves', level: 'trace' }, (log) => log.element({}, 'move'))
      })
    }
  }

  test.each([
    ['off', []],
    ['warn', [['b', 'odd']]],
    [
      'info',
      [
        ['a', 'sum'],
        ['b', 'sum', 'odd'],
      ],
    ],
    ['debug,b=off', [['a', 'sum', ['table', 'row']]]],
    ['off,a=trace', [['a', 'sum', ['table', 'row'], ['moves', 'move']]]],
  ])('%s', (levels, expected) => expect(capture(run, levels).map(outline)).toEqual(expected))

  test('a stage that throws keeps its records and its time', () => {
    const records = capture((log) => {
      expect(() =>
        log.stage('s', (log) =>
          log.group('g', (log) => {
            log.info('so far')
            throw new Error('oops')
          }),
        ),
      ).toThrow('oops')
    })
    expect(records.map(outline)).toEqual([['s', ['g', 'so far'], 'failed: oops']])
    expect(records[0].fields).toEqual({ ms: expect.any(Number) })
  })

  test('an asynchronous stage reaches the drain when it ends', async () => {
    const records: LogRecord[] = []
    const done = createLogger({ drain: memory(records) }).stageAsync('s', async (log) => {
      await Promise.resolve()
      log.info('late')
      return 7
    })
    expect(records).toEqual([])
    expect(await done).toBe(7)
    expect(records.map(outline)).toEqual([['s', 'late']])
  })

  test('a setting may have spaces, capitals and repeats', () => {
    expect(parseLevels(' INFO , order = warn,order=trace,')).toEqual({
      default: 'info',
      stages: new Map([['order', 'trace']]),
    })
  })

  test.each([
    ['loud', 'no log level "loud". The levels are off, error, warn, info, debug, trace'],
    ['constructor', 'no log level'],
    ['order', 'order=trace'],
    ['order=', 'no log level ""'],
    ['=info', 'Name a stage'],
    ['odrer=info', 'no stage "odrer". The stages are rank, order'],
  ])('%s is refused', (setting, message) => expect(() => parseLevels(setting, ['rank', 'order'])).toThrow(message))
})

describe('collections', () => {
  test('maps, sets and sequences', () => {
    const records = capture((log) => {
      log.map('m', new Map([[1, 'a']]), (key) => ({ names: [`#${key}`] }))
      log.set('s', new Set([4]))
      log.sequence('q', () => ['x', 'y'])
    })
    expect(records.map(outline)).toEqual([
      ['m', '1 -> a'],
      ['s', '4'],
      ['q', 'x', 'y'],
    ])
    expect(records[0].val).toMatchObject([{ names: ['#1'], fields: { key: 1, value: 'a' } }])
    expect(records[2].val[1]).toMatchObject({ fields: { index: 1, value: 'y' } })
  })

  test('a context closure names the indices in nested plain collections', () => {
    type Names = (index: number) => string
    const logSeats = logArray(
      logMap(logPair((guest: number, _seat: number, name: Names) => ({ names: [name(guest)] }))),
    )
    const logGuests = logSet(logElement((guest: number, name: Names) => ({ names: [name(guest)] })))
    const name: Names = (guest) => ['ann', 'bo'][guest]
    const records = capture((log) => {
      log.value('tables', [new Map([[1, 0]])], logSeats, name)
      log.value('late', new Set([0]), logGuests, name)
    })
    expect(records).toMatchObject([
      { name: 'tables', val: [{ name: 'tables[0]', val: [{ val: '1 -> 0', names: ['bo'] }] }] },
      { name: 'late', val: [{ val: '0', names: ['ann'] }] },
    ])
  })
})

describe('defer', () => {
  function staged(levels: string, body: (log: Logger) => void) {
    const records: LogRecord[] = []
    createLogger({ levels, drain: memory(records) }).stage('load', (log) => {
      log.defer(body)
      log.info('first')
    })
    return records
  }

  test("writes a stage's last records once, when the stage is first read", () => {
    let runs = 0
    const [stage] = staged('debug', (log) => log.info('run {runs}', { runs: ++runs }))
    expect(runs).toBe(0)
    expect(stage.val).toMatchObject([{ val: 'first' }, { val: 'run 1' }])
    expect(stage.val).toHaveLength(2)
  })

  test('keeps a stage below info only if it has something to say', () => {
    expect(staged('warn', (log) => log.info('fine'))).toEqual([])
    expect(staged('warn', (log) => log.warn('late'))).toMatchObject([{ val: [{ val: 'late' }] }])
  })

  test('logs a failure instead of throwing it at the reader', () => {
    const [stage] = staged('debug', () => JSON.parse(''))
    expect(stage.val).toMatchObject([{ val: 'first' }, { level: 'error' }])
  })
})
