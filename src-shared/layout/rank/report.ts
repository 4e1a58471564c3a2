import type { Logger } from '../../log/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, counted } from '../names.ts'
import type { Part } from '../parts/part.ts'
import { svgOf } from '../pictures/sketch.ts'
import { reportSimplex } from '../solver/report.ts'
import { type Words, wordsFor } from '../words.ts'
import { constraintPicture, rowsPicture } from './picture.ts'
import { citedLines, relationOf, type Refusal } from './refusal.ts'
import type { Cause } from './row-ledger.ts'
import { boxesByRow, type Rows } from './rows.ts'
import { supportsOf } from './supports.ts'

interface Ranked {
  readonly part: Part
  readonly rows: Rows
}

/** How a constraint reads for the box that it pushes down, and for the box that it draws down. */
function wordingOf(words: Words): Record<Cause['kind'], { pushes: string; draws: string }> {
  const { above, below, bottom, down, firstRow, level, row } = words
  return {
    page: {
      pushes: `{box} is in the ${firstRow}, as nothing has to be ${above} it`,
      draws: '{box} starts the picture',
    },
    holds: { pushes: '{box} is inside {other}', draws: '{box} starts where {other}, inside it, does' },
    within: { pushes: `{box} reaches ${down} to hold {other}`, draws: `{box} is at the ${bottom} of {other}` },
    height: { pushes: `{box} needs only one ${row}`, draws: `{box} needs only one ${row}` },
    'inner arrow': {
      pushes: '{box} leaves room for the arrow between {upper} and {lower}',
      draws: '{box} keeps the arrow between {upper} and {lower} short',
    },
    rank: { pushes: `{box} is ranked no further ${words.up} than {other}`, draws: `{box} is ranked with {other}` },
    stated: { pushes: `{box} is ${below} {other}`, draws: `{box} is just ${above} {other}, to stay close to it` },
    reversed: {
      pushes: `{box} is ${below} {other}, since the edge between them runs backward`,
      draws: `{box} is just ${above} {other}, since the edge between them runs backward`,
    },
    extended: {
      pushes: `{box} is ${below} {other}, since {lower} is ${below} {upper}`,
      draws: `{box} is just ${above} {other}, since {upper} is ${above} {lower}`,
    },
    level: { pushes: `{box} is ${level} {other}`, draws: `{box} is ${level} {other}` },
    stacked: {
      pushes: `{box} is stacked ${below} {other}, since both are linked to one side of {shared}`,
      draws: `{box} is stacked ${above} {other}, since both are linked to one side of {shared}`,
    },
  }
}

export function reportRows(log: Logger, ranked: readonly Ranked[]): void {
  reportSummary(log, ranked)
  const refused = ranked.flatMap(({ rows }) => rows.refused)
  const forEachPart = (report: (log: Logger, one: Ranked) => void) => (log: Logger) =>
    ranked.forEach((one) => report(log, one))
  if (refused.length > 0) {
    const level = refused.some(({ order }) => !order.labelled) ? 'warn' : 'debug'
    log.later({ name: 'refused', ty: 'RefusedOrders', level }, forEachPart(reportRefusals))
  }
  log.later({ name: 'rows', ty: 'Rows' }, (log) => reportRowContents(log, ranked))
  log.later({ name: 'supports', ty: 'RowSupports' }, forEachPart(reportSupports))
  log.later({ name: 'constraints', ty: 'RowConstraints' }, (log) => {
    forEachPart(reportConstraints)(log)
    reportSimplex(
      log,
      ranked.map(({ rows }) => rows.optimum),
    )
  })
  log.svg({ name: 'constraint graph', ty: 'Picture' }, () =>
    svgOf(ranked.map(({ part, rows }) => constraintPicture(part, rows))),
  )
  log.svg({ name: 'boxes in rows', ty: 'Picture' }, () =>
    svgOf(ranked.map(({ part, rows }) => rowsPicture(part, rows))),
  )
}

function reportSummary(log: Logger, ranked: readonly Ranked[]): void {
  const boxes = ranked.reduce((sum, { part }) => sum + part.boxes.length - part.trays.size, 0)
  const most = (isTurned: boolean): number =>
    ranked.reduce((count, { part, rows }) => (part.isTurned === isTurned ? Math.max(count, rows.count) : count), 0)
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
const axisOf = ({ order }: Pick<Refusal, 'order'>, { isTurned }: Part): string =>
  (order.axis === 'v') === isTurned ? 'h' : 'v'

function reportRefusals(log: Logger, { part, rows: { model, refused } }: Ranked): void {
  for (const refusal of refused) {
    const { before, after, labelled, range } = refusal.order
    const relation = relationOf(refusal.order, wordsFor(part.isTurned))
    log[labelled ? 'debug' : 'warn'](
      `{before} is not ${relation} {after} as line {line} asks, since that contradicts {contradicts}`,
      {
        before: model.boxes[before].id,
        after: model.boxes[after].id,
        axis: axisOf(refusal, part),
        line: range.line,
        lines: [...new Set([range.line, ...refusal.lines])],
        contradicts: citedLines(refusal),
      },
      { ty: 'RefusedOrder', names: boxNames(model, before, after) },
    )
  }
}

/** Each part counts its own rows, or columns. An index stands for the boxes that have it in any part. */
function reportRowContents(log: Logger, ranked: readonly Ranked[]): void {
  const byRow: { elements: string[]; names: string[] }[] = []
  for (const { part, rows } of ranked)
    boxesByRow(rows).forEach((boxes, row) => {
      byRow[row] ??= { elements: [], names: [] }
      for (const box of boxes.filter((box) => !part.trays.has(box))) {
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

/** The box that each variable belongs to, and which of its edges it is. */
function edgesOf({ nesting, constraints }: Rows): { box: number; edge: 'top' | 'bottom' }[] {
  const edges = nesting.parent.map((_, box) => ({ box, edge: 'top' as 'top' | 'bottom' }))
  constraints.bottomOf.forEach((variable, box) => (edges[variable] ??= { box, edge: 'bottom' }))
  return edges
}

function reportSupports(log: Logger, { part, rows }: Ranked): void {
  const { model, optimum } = rows
  const { system, causes } = rows.constraints
  const edges = edgesOf(rows)
  const wording = wordingOf(wordsFor(part.isTurned))
  const idOf = (box: number): string | undefined => model.boxes[box]?.id
  supportsOf(optimum).forEach((c, variable) => {
    if (variable === optimum.origin || part.trays.has(variable)) return
    const { kind, upper, lower, shared, line } = causes[c]
    const pushed = system.head[c] === variable
    const own = edges[variable]
    const other = edges[pushed ? system.tail[c] : system.head[c]]
    const row = optimum.value[variable] as Row
    const held =
      kind === 'page' ? {} : { other: idOf(other.box), otherEdge: other.edge, upper: idOf(upper), lower: idOf(lower) }
    log.debug(
      part.trays.has(other.box) ? '{box} holds its packed contents' : wording[kind][pushed ? 'pushes' : 'draws'],
      {
        box: idOf(own.box),
        edge: own.edge,
        row,
        cause: kind,
        line,
        ...held,
        ...(shared !== undefined && { shared: idOf(shared) }),
        ...(part.isTurned && { sideways: true }),
      },
      {
        ty: 'RowSupport',
        names: [...boxNames(model, own.box, other.box, upper, lower, shared ?? own.box), rowName(row)],
      },
    )
  })
}

function reportConstraints(log: Logger, { part, rows }: Ranked): void {
  const { model, optimum } = rows
  const { system, causes, weakened } = rows.constraints
  const words = wordsFor(part.isTurned)
  const edges = edgesOf(rows)
  const spell = (variable: number): string => `${words[edges[variable].edge]} of ${model.boxes[edges[variable].box].id}`
  causes.forEach(({ kind, line }, c) => {
    const [tail, head] = [system.tail[c], system.head[c]]
    if (kind === 'page' || kind === 'height' || part.trays.has(tail) || part.trays.has(head)) return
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
  for (const order of weakened) {
    const { before, after, axis, range } = order
    const lost = axis === 'v' ? 'that from extending to all their containers' : `them from sharing a ${words.row}`
    log.debug(
      `{before} is ${relationOf(order, words)} {after}, but other orders keep ${lost}`,
      { before: model.boxes[before].id, after: model.boxes[after].id, axis: axisOf({ order }, part), line: range.line },
      { ty: 'WeakenedOrder', names: boxNames(model, before, after) },
    )
  }
}
