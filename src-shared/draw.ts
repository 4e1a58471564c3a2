// The pipeline: text to model, model to drawing, and a check of the drawing. layout/index.ts has the engine's stages.
import type { Diagnostic } from './diagnostic.ts'
import { type Drawing, LINES } from './drawing.ts'
import { directed } from './layout/chart/direct.ts'
import { check } from './layout/check/index.ts'
import { type Layout, layOut } from './layout/index.ts'
import { type View, viewOf } from './layout/view/index.ts'
import { createLogger, memory, parseLevels, type Logger, type LogRecord } from './log/index.ts'
import type { Model } from './model/model.ts'
import { readWithHints } from './notations/index.ts'
import type { Read } from './notations/notation.ts'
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
export async function drawWith(text: string, options: Omit<DrawOptions, 'log'> & View, log: Logger): Promise<Drawn> {
  const { drawing, diagnostics } = await runPipeline(text, options, log)
  return { drawing, diagnostics }
}

/** Like `drawWith`, but it also gives the model of the `whole` text, and that of what is `shown`. */
export async function runPipeline(
  text: string,
  options: Omit<DrawOptions, 'log'> & View,
  log: Logger,
): Promise<Drawn & { whole: Model; shown: Model }> {
  const { engine = 'limner', notation, lines } = options
  if (typeof text !== 'string') throw new TypeError('The description must be a string.')
  if (engine !== 'limner' && engine !== 'elk')
    throw new RangeError(`Unknown engine "${String(engine)}": use limner or elk.`)
  if (lines !== undefined && !LINES.includes(lines))
    throw new RangeError(`Unknown lines "${String(lines)}": use ${LINES.join(', ')}.`)

  return drawRead(await readWithHints(text, notation, log), options, log)
}

/** The pipeline from the model on, for a caller that has read the text to learn how large it is. */
export async function drawRead(
  { model: whole, diagnostics }: Read,
  options: Omit<DrawOptions, 'log'> & View,
  log: Logger,
): Promise<Drawn & { whole: Model; shown: Model }> {
  const { engine, lines, previous } = options
  const shown = viewOf(whole, options, log)
  const layout = engine === 'elk' ? await layOutWithElk(shown, log) : layOut(shown, log, { lines, previous })
  log.stage('check', (log) => check(layout.drawing, log))

  // The log is written later from what the stages hold, so the caller gets copies of everything.
  const copies = [...diagnostics, ...layout.diagnostics].map((diagnostic) =>
    diagnostic.fix ? structuredClone(diagnostic) : { ...diagnostic },
  )
  return { drawing: layout.drawing(), diagnostics: copies.sort((a, b) => a.from - b.from), whole, shown }
}

async function layOutWithElk(model: Model, log: Logger): Promise<Layout> {
  const { layoutWithElk } = await import('./elk/index.ts')
  const { drawing, diagnostics } = await layoutWithElk(directed(model), log)
  return { drawing: () => structuredClone(drawing), diagnostics }
}
