// Where other programs' loggers put a line's level, message and time, and how they spell them.
import { type Level, LEVELS } from '../log/levels.ts'
import type { Members } from './syntax.ts'

type Format = readonly [level: string, message: string, time: string, words: Readonly<Record<string, Level>>]

const SYSLOG = { alert: 'error', warning: 'warn', notice: 'info' } as const

/**
 * The keys that each logger writes, and its words for levels besides our own five. Most let their users rename keys, so
 * a line may take each key from any row, and the earliest row wins. logfmt is a syntax, and has the same keys.
 */
const FORMATS: Readonly<Record<string, Format>> = {
  'pino and Bunyan': ['level', 'msg', 'time', { fatal: 'error' }],
  "Go's slog": ['level', 'msg', 'time', {}],
  zap: ['level', 'msg', 'ts', { dpanic: 'error', panic: 'error', fatal: 'error' }],
  zerolog: ['level', 'message', 'time', { panic: 'error', fatal: 'error' }],
  'slog-json': ['level', 'msg', 'ts', { crit: 'error', erro: 'error', debg: 'debug', trce: 'trace' }],
  tracing: ['level', 'message', 'timestamp', {}],
  structlog: ['level', 'event', 'timestamp', { critical: 'error', exception: 'error', warning: 'warn' }],
  winston: ['level', 'message', 'timestamp', { http: 'info', verbose: 'debug', silly: 'trace' }],
  'winston, with syslog levels': ['level', 'message', 'timestamp', { emerg: 'error', crit: 'error', ...SYSLOG }],
  'Google Cloud': [
    'severity',
    'message',
    'time',
    { emergency: 'error', critical: 'error', default: 'info', ...SYSLOG },
  ],
  "Google Cloud's exported entries": ['severity', 'textPayload', 'timestamp', {}],
  CLEF: ['@l', '@m', '@t', { information: 'info', verbose: 'trace' }],
}

const ROWS = Object.values(FORMATS)
const [LEVEL_KEYS, MESSAGE_KEYS, TIME_KEYS] = ([0, 1, 2] as const).map((at) => [...new Set(ROWS.map((row) => row[at]))])

/** For each key of a level, what its words mean. A logger that has this key decides where two disagree. */
const WORDS = new Map(
  LEVEL_KEYS.map((key) => {
    const rows = [...ROWS, ...ROWS.filter(([own]) => own === key)]
    const words = rows.flatMap(([, , , words]) => Object.entries(words))
    return [key, new Map([...LEVELS.map((level) => [level, level] as const), ...words])]
  }),
)

export interface Time {
  /** Since 1970. */
  ms: number
  /** In ISO 8601, with every digit that the line gave. */
  text: string
}

/** What a line says of itself, and under which keys. */
export interface Heading {
  /** Without a `value`, the level is one that is not known. */
  level?: { key: string; value?: Level }
  message?: { key: string; value: string }
  time?: { key: string; value: Time }
}

export function headingOf(line: Members): Heading {
  const level = first(LEVEL_KEYS, (key) => levelIn(line[key], key))
  const unknown = level ? undefined : LEVEL_KEYS.find((key) => line[key] !== undefined)
  return {
    // CLEF leaves out the level of an ordinary line.
    level: level ?? (unknown ? { key: unknown } : '@t' in line ? { key: '@l', value: 'info' } : undefined),
    message: first(MESSAGE_KEYS, (key) => (typeof line[key] === 'string' ? line[key] : undefined)),
    time: first(TIME_KEYS, (key) => timeIn(line[key])),
  }
}

function first<T>(
  keys: readonly string[],
  read: (key: string) => T | undefined,
): { key: string; value: T } | undefined {
  for (const key of keys) {
    const value = read(key)
    if (value !== undefined) return { key, value }
  }
  return undefined
}

/** Numbers are Bunyan's, from 10 for `trace` up in tens. Other scales, such as syslog's 0 to 7, are not guessed at. */
export function levelIn(given: unknown, key = 'level'): Level | undefined {
  if (typeof given !== 'string' && typeof given !== 'number') return undefined
  const number = Number(given)
  if (key === 'level' && number >= 10 && number < 100) return LEVELS[Math.max(0, 5 - Math.floor(number / 10))]
  // Go's slog writes a level between two as `INFO+2`.
  const word = `${given}`.toLowerCase().replace(/[+-]\d+$/, '')
  return WORDS.get(key)?.get(word)
}

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, told apart by their length from 2001 to 2286. */
const EPOCH_TIME = /^(\d{10})((?:\d{3}){0,3})(?:\.(\d+))?$/
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:(Z)|([+-]\d\d):?(\d\d))?$/i

/** A time without a zone is taken to be in UTC, as in a query. */
function timeIn(given: unknown): Time | undefined {
  if (typeof given !== 'string' && typeof given !== 'number') return undefined
  const epoch = EPOCH_TIME.exec(`${given}`)
  if (epoch) {
    const fraction = epoch[2] + (epoch[3] ?? '')
    const ms = Number(epoch[1] + fraction.padEnd(3, '0').slice(0, 3))
    return { ms, text: `${new Date(ms).toISOString().slice(0, -1)}${fraction.slice(3)}Z` }
  }
  const iso = ISO_TIME.exec(`${given}`)
  const zone = iso?.[4] ? `${iso[4]}:${iso[5]}` : (iso?.[3] ?? '')
  const text = iso && `${iso[1]}T${iso[2].replace(',', '.')}${zone}`
  const ms = text ? Date.parse(zone ? text : `${text}Z`) : parseOtherTime(`${given}`)
  return Number.isNaN(ms) ? undefined : { ms, text: text ?? new Date(ms).toISOString() }
}

/** Date.parse makes up a year where there is none, and takes the computer's own zone. */
function parseOtherTime(text: string): number {
  if (!/\d{4}.*\d:\d\d/.test(text.slice(0, 40))) return NaN
  return Date.parse(/:\d\d(\.\d+)?\s*([AP]M)?$/i.test(text) && !/[+-]\d\d:\d\d$/.test(text) ? `${text} UTC` : text)
}

/** Docker's json-file driver wraps each line that a container writes. */
export function isDockerLine(line: Members): line is Members & { log: string } {
  return typeof line.log === 'string' && (line.stream === 'stdout' || line.stream === 'stderr') && 'time' in line
}
