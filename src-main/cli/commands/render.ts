import { extname } from 'node:path'
import type { Drawing } from '../../../src-shared/drawing.ts'
import { discard, duplicate, type LogRecord, memory, parseLevels, tree } from '../../../src-shared/log/index.ts'
import { jsonLine } from '../../../src-shared/log/json.ts'
import type { Engine } from '../../../src-shared/result.ts'
import type { Highlight, Theme } from '../../../src-shared/svg/index.ts'
import { exportPicture, type PictureFormat } from '../../export/index.ts'
import { hasColour } from '../colour.ts'
import { STATUS, wrongCall } from '../failure.ts'
import { chooseTarget, type Target, writeWhole } from '../output.ts'
import { report, reportFailure } from '../report.ts'
import { isRefused, openSubject, type Settings } from '../subject.ts'
import { versionOf, watch } from '../watch.ts'
import { within } from '../within.ts'

type Format = PictureFormat | 'json'

const FORMATS: readonly Format[] = ['svg', 'png', 'pdf', 'json']

interface Options {
  output?: string
  format?: Format
  engine?: Engine
  highlight?: string
  theme: Theme
  scale: number
  title?: string
  watch?: boolean
  verbose?: boolean
}

export async function render(file: string, options: Options): Promise<number> {
  const format = options.format ?? formatOf(options.output)
  const target = chooseTarget(file, options.output, format)
  const renderNow = (): Promise<number> => renderOnce(file, target, format, options)
  if (!options.watch) return renderNow()

  if (file === '-') throw wrongCall('--watch needs a file, not standard input.')
  const stop = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort())
  process.stdout.once('error', () => stop.abort())
  const version = await versionOf(file)
  // What is wrong from the start, such as a mistyped name, ends the command. Later it is only reported.
  await renderNow()
  report(file, 'note', 'Watching for changes. Press Ctrl+C to stop.')
  await watch(file, version, stop.signal, async () => {
    if ((await renderNow().catch(reportFailure)) === STATUS.success) report(file, 'note', 'Drawn again.')
  })
  return STATUS.success
}

function formatOf(output = ''): Format {
  const ending = extname(output).slice(1).toLowerCase() || 'svg'
  const format = FORMATS.find((format) => format === ending)
  if (format) return format
  throw wrongCall(
    `Limner does not write .${ending} files. End the name in .svg, .png, .pdf or .json, or give --format.`,
  )
}

async function renderOnce(file: string, target: Target, format: Format, options: Options): Promise<number> {
  const log: LogRecord[] = []
  const query = options.highlight?.trim()
  const subject = await openSubject(file, { engine: options.engine, ...logging(query ? log : undefined, options) })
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
  return kept ? { drain: duplicate(memory(kept), within(levels, terminal)) } : { levels, drain: terminal }
}

async function highlightFor(name: string, drawing: Drawing, log: LogRecord[], query: string): Promise<Highlight> {
  const { matched, related } = (await import('../query.ts')).runQuery(name, { drawing, log }, query)
  return { matched, related }
}
