import { drawWith } from '../../src-shared/draw.ts'
import type { Drawing, Lines } from '../../src-shared/drawing.ts'
import type { View } from '../../src-shared/layout/view/index.ts'
import { createLogger, duplicate, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import type { Editing } from '../../src-shared/notations/notation.ts'
import type { Engine, Notation } from '../../src-shared/result.ts'
import type { LogReader } from '../../src-shared/trace/log-reader.ts'
import type { Gain } from '../documents/log-tail.ts'
import { Inspector } from './inspector.ts'
import { type LogSummary, NO_DRAWING, type Picture } from '../layout/views.ts'

const LONGEST_SUMMARY = 40

export interface Options extends View {
  engine: Engine
  lines?: Lines
  notation?: Notation
  levels: string
}

/** Any method of the inspector, by name. */
export type Question = keyof Inspector

/** What a worker does: it holds one layout or one program's log at a time, and answers questions about it. */
export class Service {
  readonly #onStage: (summary: LogRecord) => void
  #inspector = blank()
  #log: LogRecord[] = []
  #reader: LogReader | undefined

  /** `onStage` gets each finished stage in brief, which is all that is left of it should this worker be lost. */
  constructor(onStage: (summary: LogRecord) => void) {
    this.#onStage = onStage
  }

  async layOut(text: string, { levels, ...options }: Options): Promise<Picture> {
    const log: LogRecord[] = (this.#log = [])
    this.#inspector = blank()
    const drain = duplicate(memory(log), summarizing(this.#onStage))
    const picture = await drawWith(text, options, createLogger({ levels, drain }))
    this.#inspector = new Inspector({ text, ...picture, log }, await editingOf(text, options.notation))
    return picture
  }

  /** Lays out only so that the browser compiles the engine. It goes on holding what it held. */
  async rehearse(text: string, { levels, ...options }: Options): Promise<void> {
    await drawWith(text, options, createLogger({ levels, drain: summarizing(() => {}) }))
  }

  async openTrace(bytes: Uint8Array): Promise<Picture & { text: string }> {
    const { readTrace } = await import('../../src-shared/trace/index.ts')
    const trace = readTrace(bytes)
    this.#inspector = new Inspector(trace, await editingOf(trace.text))
    return { text: trace.text, drawing: trace.drawing, diagnostics: trace.diagnostics }
  }

  /** Takes what a program's log has gained. Past a limit it throws, and holds the log as it was. */
  async readLog({ chunks, isAnew, isEnd }: Gain): Promise<LogSummary> {
    const { LogReader } = await import('../../src-shared/trace/log-reader.ts')
    const reader = (!isAnew && this.#reader) || new LogReader()
    reader.push(chunks)
    if (isEnd) reader.end()
    this.#reader = reader
    this.#inspector = new Inspector({ log: reader.log })
    return { size: reader.size, notes: reader.notes, ...this.#inspector.survey() }
  }

  /** What an edit moved. It holds neither layout afterwards. */
  async compare(before: string, after: string, { levels: _, ...options }: Options): Promise<LogRecord | undefined> {
    const { whatMoved } = await import('../../src-shared/inspect/moved.ts')
    const logged = async (text: string): Promise<Picture & { log: LogRecord[] }> => {
      const log: LogRecord[] = []
      return { log, ...(await drawWith(text, options, createLogger({ levels: 'debug', drain: memory(log) }))) }
    }
    return whatMoved(await logged(before), await logged(after))
  }

  /** Holds what is left of a failed layout: the given log, or else as much as this worker wrote. */
  salvage(text: string, drawing: Drawing, log: LogRecord[] = this.#log): void {
    this.#inspector = new Inspector({ text, drawing, diagnostics: [], log })
  }

  ask(question: Question, args: unknown[]): unknown {
    return Reflect.apply(this.#inspector[question], this.#inspector, args)
  }
}

/** Undefined leaves it to the inspector, which has depict's at hand. */
async function editingOf(text: string, notation = notationOf(text)): Promise<Editing | undefined> {
  if (notation === 'depict') return undefined
  return (await import('../../src-shared/notations/editing.ts')).loadEditing(notation)
}

function blank(): Inspector {
  return new Inspector({ text: '', drawing: NO_DRAWING, diagnostics: [], log: [] })
}

/** Nothing is left to go wrong after the check, and its summary would hold up the picture. */
function summarizing(take: (summary: LogRecord) => void): (stage: LogRecord) => void {
  return (stage) => void (stage.name === 'check' || take(summarize(stage)))
}

function summarize(stage: LogRecord): LogRecord {
  if (stage.kind !== 'group') return stage
  return { ...stage, val: stage.val.filter(({ kind }) => kind === 'string').slice(0, LONGEST_SUMMARY) }
}
