// What a call of `limner/log` costs beside pino, a layout's log beside the layout, and a search of a large log.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import pino from 'pino'
import type * as Limner from '../src-shared/index.ts'
import type * as Log from '../src-shared/log/index.ts'
import { MAX_LOG_LINES } from '../src-shared/program-log/sniff.ts'
import { controlStructure } from './generate.ts'
import { toText } from './graph.ts'
import { printTable, rounded, whole } from './markdown.ts'
import { median } from './statistics.ts'

const ROUNDS = 15
const CALLS = 30_000
const DISABLED_CALLS = 3_000_000
const USERS = ['ada', 'ben', 'cleo', 'dev']

/** The package as it is built, since the loader of TypeScript adds a cost to each closure. */
const built = <Module>(name: string): Promise<Module> => import(new URL(`../dist/${name}.js`, import.meta.url).href)

/** Milliseconds of CPU time. */
async function cpuTime(work: () => unknown): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

/** The median time of each piece of work. They take turns, so that a busy moment hits them alike. */
async function inTurns(works: (() => unknown)[]): Promise<number[]> {
  const times: number[][] = works.map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries()) times[at].push(await cpuTime(work))
  }
  return times.map(median)
}

export async function calls(): Promise<void> {
  const { bunyan, createLogger, jsonLines } = await built<typeof Log>('log')
  let bytes = 0
  // Counting bytes makes the engine join a line's pieces, as a write to a file would.
  const write = (text: string): void => void (bytes += Buffer.byteLength(text))
  const source = { name: 'bench', hostname: 'here', pid: 1 }
  const peer = pino({ level: 'info' }, { write })
  const through = (drain: Log.Drain) => {
    const log = createLogger({ levels: 'info', drain })
    return (): void => {
      for (let i = 0; i < CALLS; i++)
        log.info('{user} sent {size} bytes', { user: USERS[i % 4], size: i, cached: false })
    }
  }
  const quiet = createLogger({ levels: 'info', drain: jsonLines(write) })

  const enabled = await inTurns([
    () => {
      for (let i = 0; i < CALLS; i++) peer.info({ user: USERS[i % 4], size: i, cached: false }, 'sent some bytes')
    },
    through(jsonLines(write)),
    through(jsonLines(write, { live: true })),
    through(bunyan(write, source)),
    through(bunyan(write, source, { live: true })),
  ])
  const disabled = await inTurns([
    () => {
      for (let i = 0; i < DISABLED_CALLS; i++) peer.debug({ size: i }, 'sent some bytes')
    },
    () => {
      for (let i = 0; i < DISABLED_CALLS; i++) quiet.debug('sent {size} bytes', { size: i })
    },
  ])
  const rows = (names: string[], times: number[], count: number): string[][] =>
    names.map((name, at) => [name, rounded((times[at] * 1e6) / count), (times[at] / times[0]).toFixed(2)])
  await printTable('One call', [
    ['Call', 'Time (ns)', "Of pino's"],
    ...rows(['pino', '`jsonLines`', '`jsonLines`, live', '`bunyan`', '`bunyan`, live'], enabled, CALLS),
    ...rows(['pino, disabled', 'Limner, disabled'], disabled, DISABLED_CALLS),
  ])
  console.error(`${whole(bytes / 1e6)} MB of lines were made.`)
}

export async function layoutLogs(): Promise<void> {
  const { draw, search } = await built<typeof Limner>('index')
  const body: string[][] = []
  for (const [boxes, count] of [
    [15, 40],
    [100, 6],
    [300, 2],
  ]) {
    const texts = Array.from({ length: count }, (_, seed) => toText(controlStructure(seed + 1, boxes)))
    const [alone, searched] = await inTurns([
      async () => {
        for (const text of texts) await draw(text)
      },
      async () => {
        for (const text of texts) {
          const result = await draw(text)
          search(result, result.drawing.boxes[0].id)
        }
      },
    ])
    const log = searched - alone
    body.push([whole(boxes), rounded(alone / count), rounded(log / count), (log / alone).toFixed(1)])
  }
  await printTable("A layout's log", [['Boxes', 'Layout (ms)', 'Writing and indexing (ms)', 'Of the layout'], ...body])
}

const LARGE = 200_000
const RECORDS_IN_A_REQUEST = 20
/** Makes a process say, as it exits, its CPU time and the most memory that it held. */
const REPORT = `data:text/javascript,import { writeSync } from 'node:fs'; process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))`

/** Requests as a server would log them. One in ten draws a small picture. */
function logRequests(log: Log.Logger, records: number): void {
  const dots = USERS.map((user, at) => `<circle data-id="${user}" cx="${at * 20}" cy="9" r="8"/>`).join('')
  for (let request = 0; request < records / RECORDS_IN_A_REQUEST; request++) {
    log.group({ name: 'request', fields: { request } }, (log) => {
      for (let i = 2; i < RECORDS_IN_A_REQUEST; i++) {
        const user = `user${(request * 31 + i) % 5000}`
        log.info('{user} sent {size} bytes', { user, size: request + i, route: `/items/${i}` }, { names: [user] })
      }
      if (request % 10 === 0) log.svg('queue', () => `<svg viewBox="0 0 80 20">${dots}</svg>`)
      else log.warn('slow')
    })
  }
}

export async function largeLogs(): Promise<void> {
  const { bunyan, createLogger, jsonLines } = await built<typeof Log>('log')
  const asPino = (write: Log.Write, records: number): void => {
    const log = pino({}, { write })
    for (let i = 0; i < records; i++) log.info({ user: `user${i % 5000}`, size: i, route: `/items/${i % 20}` }, 'sent')
  }
  const source = { name: 'bench', hostname: 'here', pid: 1 }
  const writers: [string, (write: Log.Write) => void][] = [
    ['`jsonLines`', (write) => logRequests(createLogger({ drain: jsonLines(write, { live: true }) }), LARGE)],
    ['`bunyan`', (write) => logRequests(createLogger({ drain: bunyan(write, source) }), LARGE)],
    ['pino', (write) => asPino(write, LARGE)],
    ['pino, at the limit', (write) => asPino(write, MAX_LOG_LINES)],
    ['pino, past the limit', (write) => asPino(write, MAX_LOG_LINES + 1)],
  ]
  const folder = mkdtempSync(join(tmpdir(), 'limner-bench-'))
  const file = join(folder, 'large.jsonl')
  const command = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
  const body: string[][] = []
  try {
    for (const [name, writeAll] of writers) {
      const lines: string[] = []
      writeAll((text) => void lines.push(text))
      const text = lines.join('')
      writeFileSync(file, text)
      const start = performance.now()
      // Part of a name, so that every record's text is read.
      const { status, output } = spawnSync(
        process.execPath,
        ['--import', REPORT, command, 'log', file, 'ser4242 size>100'],
        { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], encoding: 'utf8' },
      )
      const seconds = (performance.now() - start) / 1000
      const { maxRSS, userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(output[3] ?? '')
      const found = status === 0 ? whole(output[1]?.match(/user4242.*\n/g)?.length ?? 0) : 'refused'
      const cpu = (userCPUTime + systemCPUTime) / 1e6
      body.push([
        name,
        whole(text.split('\n').length - 1),
        whole(text.length / 1e6),
        found,
        seconds.toFixed(1),
        cpu.toFixed(1),
        whole(maxRSS / 1024),
      ])
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  await printTable('Opening and searching a log', [
    ['Written by', 'Records', 'MB', 'Found', 'Time (s)', 'CPU time (s)', 'Peak memory (MB)'],
    ...body,
  ])
}
