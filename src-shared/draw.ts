// The pipeline. Each stage takes the result before it and a logger of its own, and returns a new value.
import type { Diagnostic } from './diagnostic.ts'
import type { Drawing } from './drawing.ts'
import type { Model } from './model/model.ts'
import { check } from './layout/check/index.ts'
import { order } from './layout/order/index.ts'
import { place } from './layout/place/index.ts'
import { rank } from './layout/rank/index.ts'
import { route } from './layout/route/index.ts'
import { createLogger, memory, parseLevels, type Logger, type LogRecord } from './log/index.ts'
import { read } from './notations/index.ts'
import { STAGES, type DrawOptions, type Result } from './result.ts'

export interface Drawn {
  drawing: Drawing
  diagnostics: Diagnostic[]
}

const DEFAULT_LEVELS = parseLevels('debug')

/** Lays out a description. Mistakes in the text come back as diagnostics; only a wrong option throws. */
export async function draw(text: string, { log, ...options }: DrawOptions = {}): Promise<Result> {
  const records: LogRecord[] = []
  const levels = log === undefined ? DEFAULT_LEVELS : parseLevels(log, STAGES)
  const { drawing, diagnostics } = await drawWith(text, options, createLogger({ levels, drain: memory(records) }))
  return { drawing, diagnostics, log: records }
}

/** Like `draw`, for callers that bring their own logger. */
export async function drawWith(text: string, options: Omit<DrawOptions, 'log'>, log: Logger): Promise<Drawn> {
  const { engine = 'limner', notation } = options
  if (typeof text !== 'string') throw new TypeError('The description must be a string.')
  if (engine !== 'limner' && engine !== 'elk')
    throw new RangeError(`Unknown engine "${String(engine)}": use limner or elk.`)

  const { model, diagnostics } = await read(text, notation, log)
  const drawn = engine === 'elk' ? await (await import('./elk/index.ts')).layoutWithElk(model, log) : layOut(model, log)
  log.stage('check', (log) => check(drawn.drawing, log))

  const all = [...diagnostics, ...drawn.diagnostics]
  return { drawing: drawn.drawing, diagnostics: all.sort((a, b) => a.from - b.from) }
}

function layOut(model: Model, log: Logger): Drawn {
  const rows = log.stage('rank', (log) => rank(model, log))
  const ordering = log.stage('order', (log) => order(rows, log))
  const places = log.stage('place', (log) => place(ordering, log))
  const drawing = log.stage('route', (log) => route(places, log))
  return { drawing, diagnostics: [...rows.diagnostics] }
}
