// What every command starts from: a file read and laid out, or a saved trace opened, with its diagnostics reported.
import { diagnostic } from '../../src-shared/diagnostic.ts'
import type { Drawn } from '../../src-shared/draw.ts'
import { createLogger, type Drain, type Levels, type Logger } from '../../src-shared/log/index.ts'
import type { Engine } from '../../src-shared/result.ts'
import { readInput } from '../files/read.ts'
import { concerning, STATUS } from './failure.ts'
import { report, reportDiagnostics } from './report.ts'
import { within } from './within.ts'

export interface Subject extends Drawn {
  /** What messages call the file. */
  name: string
  text: string
  /** The exit status that its diagnostics call for. */
  status: number
}

export interface Settings {
  engine?: Engine
  /** Unless given, `debug` for a layout, and all that a trace holds. */
  levels?: Levels
  /** Gets the log, a stage at a time. */
  drain: Drain
}

const START = { from: 0, to: 0, line: 1, column: 1 }

export async function openSubject(file: string, settings: Settings): Promise<Subject> {
  const name = file === '-' ? '<stdin>' : file
  const input = await concerning(name, () => readInput(file === '-' ? process.stdin : file))
  let opened: Drawn & { text: string }
  if (input.kind === 'trace') {
    opened = await concerning(name, () => replay(input.bytes, settings))
    if (settings.engine) report(name, 'warning', 'A trace is not laid out again, so --engine has no effect.')
  } else {
    if (input.guess) reportDiagnostics(name, [diagnostic('warning', input.guess, START)])
    const { engine = 'limner', levels, drain } = settings
    opened = { text: input.text, ...(await layOut(input.text, engine, createLogger({ levels, drain }))) }
  }
  return { ...opened, name, status: reportDiagnostics(name, opened.diagnostics) }
}

/** Whether errors left nothing to draw, as a limit or another notation does. */
export function isRefused({ status, drawing }: Subject): boolean {
  return status !== STATUS.success && drawing.boxes.length === 0
}

async function replay(bytes: Uint8Array, { levels, drain }: Settings): Promise<Drawn & { text: string }> {
  const { log, ...rest } = (await import('../../src-shared/trace/index.ts')).readTrace(bytes)
  const target = levels ? within(levels, drain) : drain
  for (const stage of log) target(stage)
  return rest
}

/** A fault of the engine becomes a diagnostic, so that the log up to that point can still be printed or saved. */
async function layOut(text: string, engine: Engine, log: Logger): Promise<Drawn> {
  const { drawWith } = await import('../../src-shared/draw.ts')
  try {
    return await drawWith(text, { engine }, log)
  } catch (error) {
    const message = `The layout failed, through no fault of the text (${String(error)}). "limner log FILE -o bug.cbor" saves a trace for a bug report.`
    return {
      drawing: { version: 1, width: 0, height: 0, boxes: [], arrows: [] },
      diagnostics: [diagnostic('error', message, START)],
    }
  }
}
