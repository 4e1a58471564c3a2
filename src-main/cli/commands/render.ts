import { mkdir } from 'node:fs/promises'
import { extname, resolve } from 'node:path'
import type { Drawing } from '../../../src-shared/drawing.ts'
import { discard, duplicate, type LogRecord, memory, parseLevels, tree } from '../../../src-shared/log/index.ts'
import { jsonLine } from '../../../src-shared/log/json.ts'
import type { Highlight, Theme } from '../../../src-shared/svg/index.ts'
import { exportPicture, type PictureFormat } from '../../export/index.ts'
import { hasColour } from '../colour.ts'
import { isFolder, keyOf, numbered, picturesFor } from '../destinations.ts'
import { Failure, STATUS, wrongCall } from '../failure.ts'
import { chooseTarget, failToWrite, type Target, writeWhole } from '../output.ts'
import { report, reportFailure, worstOf } from '../report.ts'
import { type Diagram, readSource } from '../source.ts'
import { diagramsIn, isRefused, NO_FENCE, onlyDiagramIn, openSubject, type Reading, type Settings } from '../subject.ts'
import { untilInterrupted, versionOf, watch } from '../watch.ts'
import { filterByLevel } from '../level-filter.ts'

type Format = PictureFormat | 'json'

const FORMATS: readonly Format[] = ['svg', 'png', 'pdf', 'json']

interface Options extends Reading {
  output?: string
  format?: Format
  highlight?: string
  theme: Theme
  scale: number
  title?: string
  watch?: boolean
  verbose?: boolean
}

/** One file, and where its pictures go. */
interface Job {
  file: string
  /** For its one picture. */
  target: Target
  /** For a page with several diagrams: `out.svg` gives `out-1.svg` and so on. */
  pattern: Target
}

/** What the jobs of one run share. */
interface Run {
  format: Format
  options: Options
  isBatch: boolean
  /** By the path of a picture, the file that it is drawn from. */
  claims: Map<string, string>
}

export async function render(given: string[], options: Options): Promise<number> {
  const files = [...new Map(given.map((file) => [file === '-' ? file : resolve(file), file])).values()]
  const folder = options.output && options.output !== '-' && isFolder(options.output) ? options.output : undefined
  const format = options.format ?? formatOf(folder ? undefined : options.output)
  const jobs = plan(files, folder, format, options)
  const claims = new Map(jobs.flatMap(({ file, target }) => (target ? [[keyOf(target), file]] : [])))
  const run: Run = { format, options, isBatch: files.length > 1, claims }
  if (options.watch && files.includes('-')) throw wrongCall('--watch needs a file, not standard input.')
  if (folder) await mkdir(folder, { recursive: true }).catch((error) => failToWrite(folder, error))
  const renderAll = (): Promise<number> =>
    run.isBatch ? worstOf(jobs, (job) => renderFile(job, run)) : renderFile(jobs[0], run)
  if (!options.watch) return renderAll()

  const stop = untilInterrupted()
  const versions = await Promise.all(files.map(versionOf))
  // With one file, what is wrong from the start, such as a mistyped name, ends the command. Later it is only reported.
  await renderAll()
  report(run.isBatch ? 'limner' : files[0], 'note', 'Watching for changes. Press Ctrl+C to stop.')
  const redraw = async (job: Job): Promise<void> => {
    if ((await renderFile(job, run).catch(reportFailure)) === STATUS.success) report(job.file, 'note', 'Drawn again.')
  }
  await Promise.all(jobs.map((job, at) => watch(job.file, versions[at], stop, () => redraw(job))))
  return STATUS.success
}

/** Refuses a wrong call before anything is written. */
function plan(files: string[], folder: string | undefined, format: Format, { output }: Options): Job[] {
  if (files.length === 1 && !folder) {
    const [file] = files
    const target = chooseTarget(file, output, format)
    return [
      {
        file,
        target,
        pattern: output === undefined && file !== '-' ? picturesFor(files, undefined, format)[0] : target,
      },
    ]
  }
  const picture = files.slice(1).find((file) => /\.(svg|png|pdf)$/i.test(file))
  if (picture) throw wrongCall(`There are too many arguments: ${picture} is a picture. To write it, put -o before it.`)
  if (output !== undefined && !folder) throw wrongCall('For several files, give -o a folder, as in -o pictures/.')
  if (files.includes('-'))
    throw wrongCall('Standard input has no name for its picture. Draw it alone, and give -o a file.')
  const read = new Set(files.map(keyOf))
  return picturesFor(files, folder, format).map((path, at) => {
    if (read.has(keyOf(path))) throw wrongCall(`${path} is a file being read. Give -o another folder.`)
    return { file: files[at], target: chooseTarget(files[at], path, format), pattern: path }
  })
}

async function renderFile({ file, target, pattern }: Job, run: Run): Promise<number> {
  const source = await readSource(file, run.options.notation)
  const { diagram: chosen, output } = run.options
  const count = source.kind === 'page' ? source.diagrams.length : 1
  if (count === 0 && !run.isBatch) return renderDiagram(await onlyDiagramIn(source, chosen), target, run)
  if (count === 0) report(file, 'note', NO_FENCE)
  const diagrams = diagramsIn(source, chosen)
  if (diagrams.length === 0) return STATUS.success
  if (count === 1 || chosen !== undefined) return renderDiagram(diagrams[0], target, run)

  if (!pattern && run.format !== 'json') {
    throw wrongCall(
      `${file} has ${count} diagrams, and standard output takes one. Give -o a file or a folder, or choose one with --diagram.`,
    )
  }
  const numberOf = (diagram: Diagram): number => (diagram.kind === 'text' && diagram.within?.number) || 1
  if (pattern && output === undefined && !run.isBatch)
    report(file, 'note', `Its diagrams go to ${numbered(pattern, numberOf(diagrams[0]))} and so on.`)
  return worstOf(diagrams, async (diagram) => {
    const path = pattern && numbered(pattern, numberOf(diagram))
    const owner = path && run.claims.get(keyOf(path))
    if (owner && owner !== file)
      throw new Failure(file, `Its diagram ${numberOf(diagram)} is not drawn, as ${path} is for ${owner}.`)
    return renderDiagram(diagram, path, { ...run, isBatch: true })
  })
}

function formatOf(output = ''): Format {
  const ending = extname(output).slice(1).toLowerCase() || 'svg'
  const format = FORMATS.find((format) => format === ending)
  if (format) return format
  throw wrongCall(
    `Limner does not write .${ending} files. End the name in .svg, .png, .pdf or .json, or give --format.`,
  )
}

async function renderDiagram(diagram: Diagram, target: Target, { format, options, isBatch }: Run): Promise<number> {
  const log: LogRecord[] = []
  const query = options.highlight?.trim()
  const subject = await openSubject(diagram, {
    engine: options.engine,
    lines: options.lines,
    fold: options.fold,
    isOneOfSeveral: isBatch,
    ...logging(query ? log : undefined, options),
  })
  // An empty picture must not take the place of a good one.
  if (isRefused(subject)) return subject.status

  const { name, drawing } = subject
  if (drawing.boxes.length === 0) report(name, 'note', 'The description has no boxes, so the picture is empty.')
  const highlight = query ? await highlightFor(name, drawing, log, query) : undefined
  if (format === 'json') {
    await writeWhole(target, jsonLine({ ...drawing, highlight }))
  } else {
    const { theme, scale, title } = options
    const { bytes, warnings } = await exportPicture(drawing, format, { theme, scale, title, highlight })
    for (const warning of warnings) report(name, 'warning', warning)
    await writeWhole(target, bytes)
  }
  return subject.status
}

/** The least log that will do: all of it if it is to be `kept` for a search, and its summaries for --verbose. */
function logging(kept: LogRecord[] | undefined, { verbose }: Options): Pick<Settings, 'levels' | 'drain'> {
  if (!verbose) return kept ? { drain: memory(kept) } : { levels: parseLevels('off'), drain: discard }
  const levels = parseLevels('info')
  const terminal = tree((text) => process.stderr.write(text), { color: hasColour(process.stderr) })
  return kept ? { drain: duplicate(memory(kept), filterByLevel(levels, terminal)) } : { levels, drain: terminal }
}

async function highlightFor(name: string, drawing: Drawing, log: LogRecord[], query: string): Promise<Highlight> {
  const { matched, related } = (await import('../query.ts')).runQuery(name, { drawing, log }, query)
  return { matched, related }
}
