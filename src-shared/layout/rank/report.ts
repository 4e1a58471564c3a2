import type { Logger } from '../../log/index.ts'
import type { Axis } from '../../model/model.ts'
import { CONSTRAINTS, REFUSED, RefusedOrder, SUPPORTS, Unstacked, WeakenedOrder } from '../../records/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, counted, distinct } from '../names.ts'
import type { Component } from '../components/component.ts'
import { svgOf } from '../pictures/sketch.ts'
import { reportSimplex } from '../solver/report.ts'
import { turnedField, wordsFor } from '../words.ts'
import { constraintPicture, rowsPicture } from './picture.ts'
import { citedLines, relationOf, type Refusal } from './refusal.ts'
import { reportSupports } from './report-supports.ts'
import { boxesByRow, type Rows } from './rows.ts'
import { edgesOf } from './supports.ts'

interface Ranked {
  readonly component: Component
  readonly rows: Rows
}

export function reportRows(log: Logger, ranked: readonly Ranked[]): void {
  reportSummary(log, ranked)
  const refused = ranked.flatMap(({ rows }) => rows.refused)
  const forEachComponent = (report: (log: Logger, one: Ranked) => void) => (log: Logger) =>
    ranked.forEach((one) => report(log, one))
  if (refused.length > 0) {
    const level = refused.some(({ order }) => !order.labelled) ? 'warn' : 'debug'
    log.later({ ...REFUSED, level }, forEachComponent(reportRefusals))
  }
  log.later({ name: 'rows', ty: 'Rows' }, (log) => reportRowContents(log, ranked))
  log.later(SUPPORTS, (log) =>
    ranked.forEach(({ component, rows }) => reportSupports(log, component, rows, ranked.length === 1)),
  )
  log.later(CONSTRAINTS, (log) => {
    forEachComponent(reportConstraints)(log)
    reportSimplex(
      log,
      ranked.map(({ rows }) => rows.optimum),
    )
  })
  log.svg({ name: 'constraint graph', ty: 'Picture' }, () =>
    svgOf(ranked.map(({ component, rows }) => constraintPicture(component, rows))),
  )
  const { row } = wordsFor(ranked.length > 0 && ranked.every(({ component }) => component.isTurned))
  log.svg({ name: `boxes in ${row}s`, ty: 'Picture' }, () =>
    svgOf(ranked.map(({ component, rows }) => rowsPicture(component, rows))),
  )
}

function reportSummary(log: Logger, ranked: readonly Ranked[]): void {
  const boxes = ranked.reduce((sum, { component }) => sum + component.boxes.length - component.bins.size, 0)
  const most = (isTurned: boolean): number =>
    ranked.reduce(
      (count, { component, rows }) => (component.isTurned === isTurned ? Math.max(count, rows.count) : count),
      0,
    )
  const [rows, columns] = [most(false), most(true)]
  const lines = [
    ...(rows > 0 || columns === 0 ? [counted(rows, 'row')] : []),
    ...(columns > 0 ? [counted(columns, 'column')] : []),
  ]
  log.info(`${counted(boxes, 'box', 'boxes')} in ${lines.join(' and ')}`, {
    boxes,
    rows,
    ...(columns > 0 && { columns }),
  })
}

/** The axis as the text states it. */
const axisOf = ({ order }: Pick<Refusal, 'order'>, { isTurned }: Component): Axis =>
  (order.axis === 'v') === isTurned ? 'h' : 'v'

function reportRefusals(log: Logger, { component, rows: { model, refused } }: Ranked): void {
  for (const refusal of refused) {
    const { before, after, axis, labelled, range, span } = refusal.order
    const relation = relationOf(refusal.order, wordsFor(component.isTurned))
    const template =
      span !== undefined && axis === 'v'
        ? 'the arrow between {before} and {after} on line {line} cannot follow the flow, since a way back is fixed already ({contradicts})'
        : `{before} is not ${relation} {after} as line {line} asks, since that contradicts {contradicts}`
    const fields = {
      before: model.boxes[before].id,
      after: model.boxes[after].id,
      axis: axisOf(refusal, component),
      line: range.line,
      lines: distinct([range.line, ...refusal.lines]),
      contradicts: citedLines(refusal),
      ...turnedField(component.isTurned),
    }
    RefusedOrder.write(log, template, fields, boxNames(model, before, after), labelled ? 'debug' : 'warn')
  }
}

/** Each component counts its own rows, or columns. An index stands for the boxes that have it in any component. */
function reportRowContents(log: Logger, ranked: readonly Ranked[]): void {
  const byRow: { elements: string[]; names: string[] }[] = []
  for (const { component, rows } of ranked)
    boxesByRow(rows).forEach((boxes, row) => {
      byRow[row] ??= { elements: [], names: [] }
      for (const box of boxes.filter((box) => !component.bins.has(box))) {
        byRow[row].elements.push(rows.model.boxes[box].id)
        byRow[row].names.push(...boxNames(rows.model, box))
      }
    })
  byRow.forEach(({ elements, names }, row) => {
    const alias = rowName(row as Row)
    const template = elements.length > 0 ? '{alias}: {elements}' : '{alias}: no box starts here'
    log.debug(template, { alias, row, elements }, { ty: 'Row', names: [alias, ...new Set(names)] })
  })
}

function reportConstraints(log: Logger, { component, rows }: Ranked): void {
  const { model, optimum } = rows
  const { system, causes, weakened, beside } = rows.constraints
  const words = wordsFor(component.isTurned)
  const edges = edgesOf(rows)
  const spell = (variable: number): string => `${words[edges[variable].edge]} of ${model.boxes[edges[variable].box].id}`
  causes.forEach(({ kind, line }, c) => {
    const [tail, head] = [system.tail[c], system.head[c]]
    if (kind === 'page' || kind === 'height' || component.bins.has(tail) || component.bins.has(head)) return
    log.debug(
      '{lower} ≥ {upper} + {length} ({cause}, slack {slack})',
      {
        lower: spell(head),
        upper: spell(tail),
        length: system.length[c],
        cause: kind,
        slack: system.slack(c, optimum.value),
        line,
      },
      { ty: 'RowConstraint', names: boxNames(model, edges[tail].box, edges[head].box) },
    )
  })
  for (const [{ before, after, range }, longer] of beside) {
    const [upper, lower] = rows.nesting.siblingsOver(before, after)
    if (rows.bottom[upper] < rows.top[lower]) continue
    const [first, second, from, to] = [upper, lower, before, after].map((box) => model.boxes[box].id)
    Unstacked.write(
      log,
      `{first} is not wholly ${words.above} {second}, since that would make the arrow between {from} and {to} at least {longer} ${words.row}s longer`,
      { first, second, from, to, longer, line: range.line, ...turnedField(component.isTurned) },
      boxNames(model, upper, lower, before, after),
    )
  }
  for (const order of weakened) {
    const { before, after, axis, range } = order
    const lost = axis === 'v' ? 'the same from holding for all their containers' : `them from sharing a ${words.row}`
    WeakenedOrder.write(
      log,
      `{before} is ${relationOf(order, words)} {after}, but other statements keep ${lost}`,
      {
        before: model.boxes[before].id,
        after: model.boxes[after].id,
        axis: axisOf({ order }, component),
        line: range.line,
        ...turnedField(component.isTurned),
      },
      boxNames(model, before, after),
    )
  }
}
