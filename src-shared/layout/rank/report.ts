import type { Logger } from '../../log/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, counted } from '../names.ts'
import { constraintPicture, rowsPicture } from './picture.ts'
import { reportSimplex } from '../solver/report.ts'
import type { Optimum } from '../solver/simplex.ts'
import type { Cause, RowConstraints } from './constraints.ts'
import { boxesByRow } from './by-row.ts'
import type { Rows } from './index.ts'
import { citedLines, RELATION, type Refusal } from './refusal.ts'
import { supportsOf } from './supports.ts'

/** How a constraint reads for the box that it pushes down, and for the box that it draws down. */
const WORDING: Record<Cause['kind'], { pushes: string; draws: string }> = {
  page: { pushes: '{box} is in the top row, as nothing has to be above it', draws: '{box} is the top of the picture' },
  holds: { pushes: '{box} is inside {other}', draws: '{box} starts where {other}, inside it, does' },
  within: { pushes: '{box} reaches down to hold {other}', draws: '{box} is at the bottom of {other}' },
  'inner arrow': {
    pushes: '{box} leaves room for the arrow between {upper} and {lower}',
    draws: '{box} keeps the arrow between {upper} and {lower} short',
  },
  stated: { pushes: '{box} is below {other}', draws: '{box} is just above {other}, to stay close to it' },
  extended: {
    pushes: '{box} is below {other}, since {lower} is below {upper}',
    draws: '{box} is just above {other}, since {upper} is above {lower}',
  },
  level: { pushes: '{box} is level with {other}', draws: '{box} is level with {other}' },
}

export function reportRows(
  log: Logger,
  rows: Rows,
  constraints: RowConstraints,
  optimum: Optimum,
  refused: readonly Refusal[],
): void {
  const boxes = rows.model.boxes.length
  log.info(`${counted(boxes, 'box', 'boxes')} in ${counted(rows.count, 'row')}`, { boxes, rows: rows.count })
  if (refused.length > 0) {
    const level = refused.some(({ order }) => !order.labelled) ? 'warn' : 'debug'
    log.later({ name: 'refused', ty: 'RefusedOrders', level }, (log) =>
      refused.forEach((one) => reportRefusal(log, rows, one)),
    )
  }
  log.later({ name: 'rows', ty: 'Rows' }, (log) => reportRowContents(log, rows))
  log.later({ name: 'supports', ty: 'RowSupports' }, (log) => reportSupports(log, rows, constraints, optimum))
  log.later({ name: 'constraints', ty: 'RowConstraints' }, (log) => reportConstraints(log, rows, constraints, optimum))
  log.svg({ name: 'constraint graph', ty: 'Picture' }, () => constraintPicture(rows, constraints, optimum.value))
  log.svg({ name: 'boxes in rows', ty: 'Picture' }, () => rowsPicture(rows))
}

function reportRefusal(log: Logger, { model }: Rows, refusal: Refusal): void {
  const { before, after, axis, labelled, range } = refusal.order
  log[labelled ? 'debug' : 'warn'](
    `{before} is not ${RELATION[axis]} {after} as line {line} asks, since that contradicts {contradicts}`,
    {
      before: model.boxes[before].id,
      after: model.boxes[after].id,
      axis,
      line: range.line,
      lines: [...new Set([range.line, ...refusal.lines])],
      contradicts: citedLines(refusal),
    },
    { ty: 'RefusedOrder', names: boxNames(model, before, after) },
  )
}

function reportRowContents(log: Logger, rows: Rows): void {
  boxesByRow(rows).forEach((boxes, row) => {
    const alias = rowName(row as Row)
    const elements = boxes.map((box) => rows.model.boxes[box].id)
    const names = [alias, ...new Set(boxes.flatMap((box) => boxNames(rows.model, box)))]
    log.debug(
      boxes.length > 0 ? '{alias}: {elements}' : '{alias}: no box starts here',
      { alias, row, elements },
      { ty: 'Row', names },
    )
  })
}

/** The box that each variable belongs to, and which of its edges it is. */
function edgesOf({ nesting }: Rows, { bottomOf }: RowConstraints): { box: number; edge: 'top' | 'bottom' }[] {
  const edges = nesting.parent.map((_, box) => ({ box, edge: 'top' as 'top' | 'bottom' }))
  bottomOf.forEach((variable, box) => (edges[variable] ??= { box, edge: 'bottom' }))
  return edges
}

function reportSupports(log: Logger, rows: Rows, constraints: RowConstraints, optimum: Optimum): void {
  const { model } = rows
  const { system, causes } = constraints
  const edges = edgesOf(rows, constraints)
  const idOf = (box: number): string | undefined => model.boxes[box]?.id
  supportsOf(optimum).forEach((c, variable) => {
    if (variable === optimum.origin) return
    const { kind, upper, lower, line } = causes[c]
    const pushed = system.head[c] === variable
    const own = edges[variable]
    const other = edges[pushed ? system.tail[c] : system.head[c]]
    const row = optimum.value[variable] as Row
    const held =
      kind === 'page' ? {} : { other: idOf(other.box), otherEdge: other.edge, upper: idOf(upper), lower: idOf(lower) }
    log.debug(
      WORDING[kind][pushed ? 'pushes' : 'draws'],
      { box: idOf(own.box), edge: own.edge, row, cause: kind, line, ...held },
      { ty: 'RowSupport', names: [...boxNames(model, own.box, other.box, upper, lower), rowName(row)] },
    )
  })
}

function reportConstraints(log: Logger, rows: Rows, constraints: RowConstraints, optimum: Optimum): void {
  const { model } = rows
  const { system, causes, weakened } = constraints
  const edges = edgesOf(rows, constraints)
  const spell = (variable: number): string => `${edges[variable].edge} of ${model.boxes[edges[variable].box].id}`
  causes.forEach(({ kind, line }, c) => {
    if (kind === 'page') return
    const [tail, head] = [system.tail[c], system.head[c]]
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
  for (const { before, after, axis, range } of weakened)
    log.debug(
      axis === 'v'
        ? '{before} is above {after}, but other orders keep that from extending to all their containers'
        : '{before} is left of {after}, but other orders keep them from being level',
      { before: model.boxes[before].id, after: model.boxes[after].id, axis, line: range.line },
      { ty: 'WeakenedOrder', names: boxNames(model, before, after) },
    )
  reportSimplex(log, optimum)
}
