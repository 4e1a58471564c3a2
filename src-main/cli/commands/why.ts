import type { Drawing, Id } from '../../../src-shared/drawing.ts'
import { ElementNames } from '../../../src-shared/inspect/elements.ts'
import { explain } from '../../../src-shared/inspect/explain.ts'
import { nearest } from '../../../src-shared/inspect/nearest.ts'
import { fold } from '../../../src-shared/inspect/pattern.ts'
import { type LogRecord, memory } from '../../../src-shared/log/index.ts'
import { printable } from '../../../src-shared/log/printable.ts'
import { jsonLine } from '../../../src-shared/log/json.ts'
import type { Reason } from '../../../src-shared/result.ts'
import { painterFor } from '../colour.ts'
import { Failure } from '../failure.ts'
import { writeWhole } from '../output.ts'
import { report } from '../report.ts'
import { readSource } from '../source.ts'
import { isRefused, onlyDiagramIn, openSubject, type Reading } from '../subject.ts'

const MOST_LISTED = 8
/** A quoted line of the description is cut to this many characters. */
const LONGEST_QUOTE = 200

interface Options extends Reading {
  format: 'text' | 'json'
}

export async function why(file: string, wanted: string, { format, engine, notation }: Options): Promise<number> {
  const log: LogRecord[] = []
  const subject = await openSubject(await onlyDiagramIn(await readSource(file, notation)), {
    engine,
    drain: memory(log),
  })
  if (isRefused(subject)) return subject.status

  const { name, text, drawing } = subject
  const id = identify(name, drawing, wanted)
  const reasons = explain({ drawing, log }, id)
  if (reasons.length === 0) {
    report(name, 'note', `The log gives no reasons for ${id}. They are written at the levels debug and trace.`)
  }
  const plain = reasons.map(({ about, text, lines, names }) => ({ about, text, lines, names }))
  await writeWhole(undefined, format === 'json' ? jsonLine(plain) : inWords(reasons, text))
  return subject.status
}

/** An id as it is, else the one element with that id or text in any case. */
function identify(name: string, drawing: Drawing, wanted: string): Id {
  const { ids, byId, byText } = new ElementNames(drawing, [])
  if (ids.has(wanted)) return wanted
  const folded = fold(wanted)
  const fitting = [...new Set(byId.get(folded) ?? byText.get(folded))]
  if (fitting.length === 1) return fitting[0]
  if (fitting.length > 1) throw new Failure(name, `"${wanted}" could be ${listed(fitting)}. Give one of those ids.`)

  const meant = nearest(folded, ids)
  const alike = meant ? [meant] : [...ids].filter((id) => fold(id).startsWith(folded.slice(0, 2)))
  const offer = alike.length > 0 ? ` Did you mean ${listed(alike)}?` : ids.size > 0 ? ` Try ${listed([...ids])}.` : ''
  throw new Failure(name, `There is no box or arrow "${wanted}".${offer}`)
}

function listed(ids: Id[]): string {
  const shown = ids.length > MOST_LISTED ? [...ids.slice(0, MOST_LISTED), `${ids.length - MOST_LISTED} more`] : ids
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown)
}

/** Each reason, over the lines of the description that it rests on. */
function inWords(reasons: Reason[], description: string): string {
  const paint = painterFor(process.stdout)
  const source = description.split(/\r\n?|\n/)
  const quote = (line: number): string => {
    const whole = (source[line - 1] ?? '').trim().replaceAll('\t', ' ')
    const shown = whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole
    return `${paint('dim', `${String(line).padStart(9)} │`)} ${printable(shown)}\n`
  }
  return reasons
    .map(
      ({ about, text, lines }) => `${paint('bold', about.padEnd(6))} ${printable(text)}\n${lines.map(quote).join('')}`,
    )
    .join('')
}
