import { explain } from '../../../src-shared/inspect/explain.ts'
import { withoutObvious } from '../../../src-shared/inspect/index.ts'
import { type LogRecord, memory } from '../../../src-shared/log/index.ts'
import { printable } from '../../../src-shared/log/printable.ts'
import { jsonLine } from '../../../src-shared/log/json.ts'
import { LINE_BREAK } from '../../../src-shared/notations/line-breaks.ts'
import type { Reason } from '../../../src-shared/result.ts'
import { painterFor } from '../colour.ts'
import { identify } from '../identify.ts'
import { writeWhole } from '../output.ts'
import { margin, quoted } from '../quote.ts'
import { report } from '../report.ts'
import { readSource } from '../source.ts'
import { isRefused, onlyDiagramIn, openSubject, type Reading } from '../subject.ts'

const MOST_QUOTED = 6

interface Options extends Reading {
  format: 'text' | 'json'
}

export async function why(file: string, wanted: string, options: Options): Promise<number> {
  const { format, engine, lines, notation, fold, diagram } = options
  const log: LogRecord[] = []
  const subject = await openSubject(await onlyDiagramIn(await readSource(file, notation), diagram), {
    engine,
    lines,
    fold,
    drain: memory(log),
  })
  if (isRefused(subject)) return subject.status

  const { name, text, drawing } = subject
  const id = identify(name, drawing, wanted)
  const reasons = explain({ drawing, log }, id)
  if (reasons.length === 0) {
    report(name, 'note', `The log gives no reasons for ${id}. They are written at the levels debug and trace.`)
  }
  const plain = reasons.map(({ about, sideways, obvious, text, lines, names }) => ({
    about,
    text,
    lines,
    names,
    ...(sideways && { sideways }),
    ...(obvious && { obvious }),
  }))
  await writeWhole(undefined, format === 'json' ? jsonLine(plain) : inWords(withoutObvious(reasons), text))
  return subject.status
}

/** Each reason, over the first lines of the description that it rests on. */
function inWords(reasons: Reason[], description: string): string {
  const paint = painterFor(process.stdout)
  const source = description.split(LINE_BREAK)
  const quote = (line: number): string => `${paint('dim', margin(line))} ${quoted(source[line - 1] ?? '')}\n`
  const more = (count: number): string =>
    count > 0 ? `${paint('dim', `${margin()} … and ${count} more ${count === 1 ? 'line' : 'lines'}`)}\n` : ''
  return reasons
    .map(({ about, sideways, text, lines }) => {
      const head = paint('bold', (sideways ? 'column' : about).padEnd(6))
      return `${head} ${printable(text)}\n${lines.slice(0, MOST_QUOTED).map(quote).join('')}${more(lines.length - MOST_QUOTED)}`
    })
    .join('')
}
