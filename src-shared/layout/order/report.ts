import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { CrossingCount, NEIGHBOURHOOD } from '../../records/index.ts'
import { rowName, type Row, type Seen, type Solved } from '../indices.ts'
import { boxNames, counted, lineOf, linkNames } from '../names.ts'
import { orderPicture } from './picture.ts'
import { boxesByRow, type Rows } from '../rank/rows.ts'
import { isGap, ONE_CROSSING, type Blocks } from './blocks.ts'
import type { Ordering } from './ordering.ts'
import { isCountedAsDrawn } from './neighbours.ts'
import { reportNeighbours } from './report-neighbours.ts'
import type { MoveListener } from './sift.ts'
import { logSolvedLocs, type NamesAt, type SolvedLocs } from './solved-locs.ts'
import type { Part } from '../parts/part.ts'
import { svgOf } from '../pictures/sketch.ts'

interface Ordered {
  readonly part: Part
  readonly ordering: Ordering
}

/** Moves past this many are not logged, so that `trace` cannot exhaust memory. */
const MOVES_LOGGED = 50_000

function blockNames({ model }: Rows, blocks: Blocks, block: number): readonly string[] {
  if (blocks.link[block] !== NONE) return linkNames(model, blocks.link[block])
  return boxNames(model, blocks.isBox(block) ? block : blocks.parent[block])
}

/** Keeps the moves of the search, if the log is at `trace`. */
export class MoveLog {
  isOn = false
  tried = 0
  readonly moves = new Map<Part, Parameters<MoveListener>[]>()

  start(log: Logger): void {
    this.isOn = log.enabled('trace')
  }

  listenerFor(part: Part): MoveListener | null {
    if (!this.isOn) return null
    const moves: Parameters<MoveListener>[] = []
    this.moves.set(part, moves)
    return (...move) => {
      this.tried++
      if (this.tried <= MOVES_LOGGED) moves.push(move)
    }
  }
}

function reportMoves(log: Logger, ordered: readonly Ordered[], { moves, tried }: MoveLog): void {
  for (const { part, ordering } of ordered)
    for (const [block, from, to, change] of moves.get(part) ?? [])
      log.trace(
        from === to ? 'block {block} stays at {from}' : 'block {block} moves from {from} to {to}, saving {saved}',
        { block, from, to, saved: Math.abs(Math.round(change / ONE_CROSSING)) },
        { ty: 'Move', names: blockNames(ordering.rows, ordering.blocks, block) },
      )
  if (tried > MOVES_LOGGED) log.trace('{unlisted} more moves are not listed', { unlisted: tried - MOVES_LOGGED })
}

export function reportOrder(log: Logger, ordered: readonly Ordered[], moves: MoveLog): void {
  if (!log.enabled('info')) return
  log.later({ name: 'moves', ty: 'Moves', level: 'trace' }, (log) => reportMoves(log, ordered, moves))
  reportCrossings(
    log,
    ordered.map(({ ordering }) => ordering),
  )

  let seen: Member[][] | undefined
  const namesAt: NamesAt = (row, position) => {
    seen ??= membersByRow(ordered, ({ rows }) => rows.model.boxes.keys())
    return boxNames(seen[row][position].part.model, seen[row][position].box)
  }
  log.value('solved_locs', () => solvedLocsOf(ordered), logSolvedLocs, namesAt)

  const table = (name: string, ty: string, report: (log: Logger, one: Ordered, index: number) => void): void =>
    log.later({ name, ty }, (log) => ordered.forEach((one, index) => report(log, one, index)))
  log.later(NEIGHBOURHOOD, (log) => ordered.forEach(({ part, ordering }) => reportNeighbours(log, part, ordering)))
  table('parts', 'Tangles', reportTangle)
  table('blocks', 'Blocks', reportBlocks)
  table('wires', 'Wires', reportWires)
  const picture = (name: string, sequenceOf: (ordering: Ordering) => readonly number[]): void =>
    log.svg({ name, ty: 'Picture' }, () =>
      svgOf(ordered.map(({ part, ordering }) => orderPicture(part, ordering, sequenceOf(ordering)))),
    )
  picture('before crossing reduction', ({ outcome }) => outcome.first)
  picture('after crossing reduction', ({ sequence }) => sequence)
}

/** Gives a number only where it is the one that will be drawn. */
function reportCrossings(log: Logger, orderings: readonly Ordering[]): void {
  const outcomes = orderings.map(({ outcome }) => outcome)
  const detours = outcomes.some((outcome) => outcome.detours)
  const unproven = (template: string): void =>
    CrossingCount.write(log, template, { proven: false, detours }, [], 'info')
  if (outcomes.some(({ crossings }) => crossings === null))
    return unproven('too many crossings to count: this is the best arrangement found in a quick search')
  if (!orderings.every(isCountedAsDrawn))
    return unproven(
      'the best arrangement found; the way of some arrows is settled later, so crossings are counted in check',
    )

  const crossings = outcomes.reduce((sum, outcome) => sum + (outcome.crossings ?? 0), 0)
  const proven = outcomes.every((outcome) => outcome.proven)
  const verdict = proven
    ? ': the fewest for these rows, unless an arrow winds or goes round a box'
    : ': the best found, not proven to be the fewest'
  const template = counted(crossings, 'crossing') + (crossings > 0 ? verdict : '')
  CrossingCount.write(log, template, { crossings, proven, detours }, [], 'info')
}

interface Member {
  readonly part: Part
  readonly box: number
}

/** The boxes that have each row index, part after part. */
function membersByRow(ordered: readonly Ordered[], boxesOf: (ordering: Ordering) => Iterable<number>): Member[][] {
  const members: Member[][] = []
  for (const { part, ordering } of ordered)
    boxesByRow(ordering.rows, boxesOf(ordering)).forEach((boxes, row) => {
      members[row] ??= []
      for (const box of boxes) if (!part.trays.has(box)) members[row].push({ part, box })
    })
  return members
}

function solvedLocsOf(ordered: readonly Ordered[]): SolvedLocs {
  const solvedOf: Solved[] = []
  for (const row of membersByRow(ordered, ({ sequence, blocks }) => sequence.filter((block) => blocks.isBox(block))))
    row.forEach(({ part, box }, position) => (solvedOf[part.boxes[box]] = position as Solved))
  return membersByRow(ordered, ({ rows }) => rows.model.boxes.keys()).map(
    (row) => new Map(row.map(({ part, box }, position) => [position as Seen, solvedOf[part.boxes[box]]])),
  )
}

function reportTangle(log: Logger, { ordering: { rows, sequence, blocks, outcome } }: Ordered, part: number): void {
  if (blocks.wires.length === 0) return
  const { crossings, starts, proven, work } = outcome
  const result = crossings === null ? 'too many crossings to count' : 'its cost down to {fewest}'
  log.debug(
    `the part with {box}: {blocks} blocks, ${result} after ${counted(starts, 'start')} and {work} steps of work`,
    {
      part,
      box: rows.model.boxes[0].id,
      blocks: sequence.length,
      fewest: crossings,
      starts,
      proven,
      work: Math.round(work),
    },
    // Naming all its boxes would relate each of them to every search.
    { ty: 'Tangle', names: boxNames(rows.model, 0) },
  )
}

function reportBlocks(log: Logger, { ordering: { rows, blocks, sequence } }: Ordered): void {
  sequence.forEach((block, position) => {
    const what = blocks.link[block] !== NONE ? 'upright' : blocks.isBox(block) ? 'box' : 'right wall'
    log.debug(
      '{position}: block {block}, {what}, {top} to {bottom}',
      { position, block, what, top: rowName(blocks.top[block] as Row), bottom: rowName(blocks.bottom[block] as Row) },
      { ty: 'Block', names: blockNames(rows, blocks, block) },
    )
  })
}

function reportWires(log: Logger, { ordering: { rows, blocks, courses } }: Ordered): void {
  courses.forEach(({ wires }, link) => {
    const head = { ty: 'Wire', names: linkNames(rows.model, link) }
    for (const wire of wires) {
      const { a, b, level } = blocks.wires[wire]
      const fields = { wire, a, b, row: level >> 1, line: lineOf(rows.model.links[link]) }
      log.debug(`wire {wire}: block {a} to block {b}, ${isGap(level) ? 'after' : 'in'} {row}v`, fields, head)
    }
  })
}
