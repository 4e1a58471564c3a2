// What every command starts from: a text laid out, or a saved trace opened, with its diagnostics reported.
import { diagnostic } from '../../src-shared/diagnostic.ts'
import type { Drawn } from '../../src-shared/draw.ts'
import type { Id, Lines } from '../../src-shared/drawing.ts'
import { createLogger, discard, type Drain, type Levels, type Logger } from '../../src-shared/log/index.ts'
import { DRAWN_KINDS } from '../../src-shared/notations/mermaid/recognise.ts'
import type { Engine, Notation } from '../../src-shared/result.ts'
import { concerning, Failure, STATUS } from './failure.ts'
import { report, reportDiagnostics } from './report.ts'
import { type Diagram, type Page, type Source, START, type Text } from './source.ts'
import { filterByLevel } from './level-filter.ts'

export interface Subject extends Drawn {
  /** What messages call the file. */
  name: string
  text: string
  /** The ids of the containers that were folded. */
  fold?: readonly Id[]
  /** The exit status that its diagnostics call for. */
  status: number
}

/** The options that the commands share. */
export interface Reading {
  engine?: Engine
  lines?: Lines
  notation?: Notation
  /** Ids or titles. */
  fold?: readonly string[]
  /** The number of one of a page's diagrams. */
  diagram?: number
}

export interface Settings extends Pick<Reading, 'engine' | 'lines' | 'fold'> {
  /** Unless given, `debug` for a layout, and all that a trace holds. */
  levels?: Levels
  /** Gets the log, a stage at a time. */
  drain: Drain
  /** Whether the run has other diagrams, which may hold what `fold` names. */
  isOneOfSeveral?: boolean
}

export const NO_FENCE = 'This page has no mermaid, dot or depict fence.'

/** All that can be drawn, or only the one with the `chosen` number. Each of the others gets a note. */
export function diagramsIn(source: Source, chosen?: number): readonly Diagram[] {
  const { name } = source
  if (source.kind === 'log') throw new Failure(name, 'This is a log, which holds no diagram. "limner log" reads it.')
  const count = source.kind === 'page' ? source.diagrams.length : 1
  if (chosen !== undefined && chosen > count) throw new Failure(name, `There is no diagram ${chosen}: it has ${count}.`)
  if (source.kind !== 'page') return [source]

  return source.diagrams.flatMap((diagram, index): Text[] => {
    const { text, notation, line, undrawnKind: kind } = diagram
    const within = { page: source.text, diagram, number: index + 1 }
    if (chosen !== undefined && chosen !== within.number) return []
    if (kind) report(`${name}:${line}:1`, 'note', `This is ${kind}, and is passed over. ${DRAWN_KINDS}`)
    return kind ? [] : [{ kind: 'text', name, text, notation, within }]
  })
}

/** For the commands that speak of one diagram. */
export async function onlyDiagramIn(source: Source, chosen?: number): Promise<Diagram> {
  const diagrams = diagramsIn(source, chosen)
  if (source.kind !== 'page' || diagrams.length === 1) return diagrams[0]
  if (source.diagrams.length === 0) return asDescription(source)
  if (diagrams.length === 0) throw new Failure(source.name, 'That leaves no diagram to speak of.')
  const count = source.diagrams.length
  throw new Failure(
    source.name,
    `This page has ${count} diagrams, and this command takes one. Choose it with --diagram, from 1 to ${count}.`,
  )
}

/** A description may have any name, so a page without fences is one if it reads cleanly. */
async function asDescription({ name, text }: Page): Promise<Text> {
  const { read } = await import('../../src-shared/notations/index.ts')
  const { diagnostics } = await read(text, 'depict', createLogger({ levels: 'off', drain: discard }))
  if (diagnostics.length > 0) throw new Failure(name, NO_FENCE)
  report(name, 'note', `${NO_FENCE} It is read as a description.`)
  return { kind: 'text', name, text, notation: 'depict' }
}

export async function openSubject(diagram: Diagram, settings: Settings): Promise<Subject> {
  const { name } = diagram
  let opened: Drawn & Pick<Subject, 'text' | 'fold'>
  if (diagram.kind === 'trace') {
    opened = await concerning(name, () => replay(diagram.bytes, settings))
    for (const option of ['engine', 'lines', 'fold'] as const)
      if (settings[option]) report(name, 'warning', `A trace is not laid out again, so --${option} has no effect.`)
  } else {
    const { engine, lines, levels, drain } = settings
    if (engine === 'elk' && lines && lines !== 'square')
      report(name, 'warning', 'ELK draws only square lines, so --lines has no effect.')
    const fold = await containersToFold(diagram, settings)
    const drawn = await layOut(diagram, { engine, lines, fold }, createLogger({ levels, drain }))
    opened = { text: diagram.text, fold, ...drawn }
  }
  return { ...opened, name, status: reportDiagnostics(name, opened.diagnostics) }
}

/** Whether errors left nothing to draw, as a limit or another notation does. */
export function isRefused({ status, drawing }: Subject): boolean {
  return status !== STATUS.success && drawing.boxes.length === 0
}

async function replay(bytes: Uint8Array, { levels, drain }: Settings): Promise<Drawn & { text: string }> {
  const { log, ...rest } = (await import('../../src-shared/trace/index.ts')).readTrace(bytes)
  const target = levels ? filterByLevel(levels, drain) : drain
  for (const stage of log) target(stage)
  return rest
}

async function containersToFold({ name, text, notation }: Text, settings: Settings): Promise<Id[] | undefined> {
  if (!settings.fold) return undefined
  const { read } = await import('../../src-shared/notations/index.ts')
  const { model, diagnostics } = await read(text, notation, createLogger({ levels: 'off', drain: discard }))
  if (model.boxes.length === 0) return undefined
  // A mistake may be why a container is missing, and must not go unreported for that.
  const isLenient = settings.isOneOfSeveral || diagnostics.some(({ severity }) => severity === 'error')
  return (await import('./identify.ts')).identifyContainers(name, model, settings.fold, isLenient)
}

/** A fault of the engine becomes a diagnostic, so that the log up to that point can still be printed or saved. */
async function layOut({ text, notation, within }: Text, options: Reading, log: Logger): Promise<Drawn> {
  const { drawWith } = await import('../../src-shared/draw.ts')
  try {
    return await drawWith(text, { ...options, notation }, log)
  } catch (error) {
    const message = `The layout failed, through no fault of the text (${String(error)}). "limner log FILE -o bug.cbor" saves a trace for a bug report.`
    return {
      drawing: { version: 1, width: 0, height: 0, boxes: [], arrows: [] },
      diagnostics: [diagnostic('error', message, { ...START, line: within?.diagram.line ?? 1 })],
    }
  }
}
