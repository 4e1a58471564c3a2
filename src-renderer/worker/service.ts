import { drawWith } from '../../src-shared/draw.ts'
import type { Drawing } from '../../src-shared/drawing.ts'
import { createLogger, duplicate, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import type { Editing } from '../../src-shared/notations/notation.ts'
import type { LogReader } from '../../src-shared/program-log/reader.ts'
import type { Gain } from '../documents/log-tail.ts'
import type { TextJob } from '../layout/job.ts'
import { type LogSummary, NO_DRAWING, type Picture } from '../layout/views.ts'
import { EditStart } from './edit-start.ts'
import { Inspector } from './inspector.ts'

const LONGEST_SUMMARY = 40

/** Any method of the inspector, by name. */
export type Question = keyof Inspector
export type Answer<Q extends Question> = Awaited<ReturnType<Inspector[Q]>>
export type Ask = <Q extends Question>(question: Q, ...args: Parameters<Inspector[Q]>) => Promise<Answer<Q>>

export interface StageListener {
  /** Gets each finished stage in brief, which is all that is left of it should the worker be lost. */
  onStage(summary: LogRecord): void
}

/** What the log's worker does: it holds one layout or one program's log at a time, and answers questions about it. */
export class Service {
  readonly #onStage: StageListener['onStage']
  #inspector = blank()
  #log: LogRecord[] = []
  #editStart = new EditStart()
  #shared: (Drawing | undefined)[] = []
  #reader: LogReader | undefined

  constructor(onStage: StageListener['onStage']) {
    this.#onStage = onStage
  }

  /** With `shared`, it starts from the drawing that the last layout started from (0), or from the one that it made (1). */
  async layOut(job: TextJob, shared?: number): Promise<Picture & { text: string }> {
    if (shared !== undefined) job.previous = this.#shared[shared]
    const { text, levels, notation } = job
    const log: LogRecord[] = (this.#log = [])
    this.#inspector = blank()
    const drain = duplicate(memory(log), summarizing(this.#onStage))
    const picture = await drawWith(text, job, createLogger({ levels, drain }))
    this.#inspector = new Inspector({ text, ...picture, log }, await editingOf(text, notation))
    this.#editStart.note(job, { drawing: picture.drawing, log })
    this.#shared = [job.previous, picture.drawing]
    return { text, ...picture }
  }

  async openTrace(bytes: Uint8Array): Promise<Picture & { text: string }> {
    const { readTrace } = await import('../../src-shared/trace/index.ts')
    const trace = readTrace(bytes)
    this.#editStart = new EditStart()
    this.#inspector = new Inspector(trace, await editingOf(trace.text))
    return { text: trace.text, drawing: trace.drawing, diagnostics: trace.diagnostics }
  }

  /** Takes what a program's log has gained. Past a limit it throws, and holds the log as it was. */
  async readLog({ chunks, isAnew, isEnd }: Gain): Promise<LogSummary> {
    const { LogReader } = await import('../../src-shared/program-log/reader.ts')
    const reader = (!isAnew && this.#reader) || new LogReader()
    reader.push(chunks)
    if (isEnd) reader.end()
    this.#reader = reader
    this.#inspector = new Inspector({ log: reader.log })
    return { size: reader.size, notes: reader.notes, ...this.#inspector.survey() }
  }

  /** Puts what the last edit moved at the top of the log, and says whether it moved anything. */
  async tellWhatMoved(): Promise<boolean> {
    const [{ layouts }, inspector] = [this.#editStart, this.#inspector]
    const moved = layouts && (await import('../../src-shared/inspect/moved.ts')).whatMoved(...layouts)
    if (moved) inspector.putFirst(moved)
    return moved !== undefined
  }

  /** Holds what is left of a failed layout: the given log, or else as much as this worker wrote. */
  salvage(text: string, drawing: Drawing, log: LogRecord[] = this.#log): void {
    this.#editStart = new EditStart()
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
