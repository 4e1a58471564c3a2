// What every reader writes to the log.
import type { Diagnostic, Range } from '../diagnostic.ts'
import type { Logger } from '../log/index.ts'
import { type Model, NONE } from '../model/model.ts'

/** A text within the limits can hold a million statements, which no one could read in a log. */
export const MOST_ROWS = 50_000
export const MOST_NAMES = 1_000
const LONGEST_SOURCE = 200

/** Part of a template: `{links} link` or `{links} links`. */
export function counted(counts: Record<string, number>, field: string, singular = field.slice(0, -1)): string {
  return `{${field}} ${counts[field] === 1 ? singular : field}`
}

/** Each is named for the boxes of its statement, so that `level:warn` points at them. */
export function logDiagnostics(
  log: Logger,
  diagnostics: readonly Diagnostic[],
  namesAt: (offset: number) => readonly string[],
): void {
  for (const { severity, from, line, column, message } of diagnostics) {
    const level = severity === 'error' ? 'error' : 'warn'
    if (!log.enabled(level)) continue
    log[level]('line {line}: {message}', { line, column, message }, { ty: 'Diagnostic', names: namesAt(from) })
  }
}

export interface StatementRow {
  readonly range: Range
  readonly form: string
  readonly names: readonly string[]
}

/** The table of the stage `parse`, which quotes the first line of each statement. */
export function logStatements<Statement>(
  log: Logger,
  text: string,
  statements: readonly Statement[],
  rowOf: (statement: Statement) => StatementRow,
): void {
  if (statements.length === 0) return
  log.later({ name: 'statements', ty: 'Statements' }, (log) => {
    for (const statement of statements.slice(0, MOST_ROWS)) {
      const { range, form, names } = rowOf(statement)
      const { from, to, line } = range
      const [start] = text.slice(from, Math.min(to, from + LONGEST_SOURCE)).split(/[\r\n]/)
      const source = from + start.length < to ? `${start} …` : start
      log.debug('line {line}, {form}: {source}', { line, form, source }, { ty: 'Statement', names })
    }
    if (statements.length > MOST_ROWS) log.debug('and {more} more', { more: statements.length - MOST_ROWS })
  })
}

export function logBoxes(log: Logger, { boxes }: Model): void {
  for (const { id, label, parent, styles, shape, range } of boxes) {
    const container = parent === NONE ? null : boxes[parent].id
    const template =
      '{box}' +
      (label === id ? '' : label === '' ? ', with no text' : ', shown as {text}') +
      (container === null ? '' : ', in {container}') +
      (shape === undefined ? '' : ', shaped as {shape}') +
      (styles.length === 0 ? '' : ', styled {styles}') +
      ' (line {line})'
    const fields = { box: id, text: label, container, styles, line: range.line, ...(shape && { shape }) }
    log.debug(template, fields, { ty: 'Box', names: container === null ? [id] : [id, container] })
  }
}

/** The summary and the tables of a chart's stage `model`. */
export function logChart(log: Logger, model: Model): void {
  const counts = { boxes: model.boxes.length, arrows: model.links.length }
  log.info(`${counted(counts, 'boxes', 'box')} and ${counted(counts, 'arrows')}`, counts)
  if (counts.boxes > 0) log.later({ name: 'boxes', ty: 'Boxes' }, (log) => logBoxes(log, model))
  if (counts.arrows > 0) log.later({ name: 'links', ty: 'Links' }, (log) => logEdges(log, model))
}

function logEdges(log: Logger, { boxes, links }: Model): void {
  for (const link of links) {
    if (!link.forward) continue
    const { id, styles, range } = link.forward
    const [from, to] = [boxes[link.from].id, boxes[link.to].id]
    const labels = link.forward.labels.map(({ text }) => text)
    const template = arrowTemplate(labels, styles)
    const fields = { arrow: id, from, to, labels, styles, line: range.line }
    log.debug(template, fields, { ty: 'Arrow', names: [...new Set([id, from, to])] })
  }
}

export function arrowTemplate(labels: readonly string[], styles: readonly string[]): string {
  const labelled = labels.length === 0 ? '' : ': {labels}'
  return `arrow from {from} to {to}${labelled}${styles.length === 0 ? '' : ', styled {styles}'} (line {line})`
}
