import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { CrossingCount, NEIGHBOURHOOD } from '../../records/index.ts'
import { rowName, type Row, type Seen, type Solved } from '../indices.ts'
import { boxNames, counted, lineOf, linkNames } from '../names.ts'
import { orderPicture } from './picture.ts'
import { boxesByRow, type Rows } from '../rank/rows.ts'
import { isGap, ONE_CROSSING, type Blocks } from './blocks.ts'
import type { Ordering } from './ordering.ts'
import type { Trial } from './neighbours.ts'
import { reportNeighbours } from './report-neighbours.ts'
import type { MoveListener } from './sift.ts'
import { logSolvedLocs, type NamesAt, type SolvedLocs } from './solved-locs.ts'
import type { Component } from '../components/component.ts'
import { svgOf } from '../pictures/sketch.ts'

interface Ordered {
  readonly component: Component
  readonly ordering: Ordering
  readonly trial: Trial
  /** Whether the drawing has as many crossings as the search counted. */
  readonly isAsCounted: () => boolean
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
  readonly moves = new Map<Component, Parameters<MoveListener>[]>()

  start(log: Logger): void {
    this.isOn = log.enabled('trace')
  }

  listenerFor(component: Component): MoveListener | null {
    if (!this.isOn) return null
    const moves: Parameters<MoveListener>[] = []
    this.moves.set(component, moves)
    return (...move) => {
      this.tried++
      if (this.tried <= MOVES_LOGGED) moves.push(move)
    }
  }
}

function reportMoves(log: Logger, ordered: readonly Ordered[], { moves, tried }: MoveLog): void {
  for (const { component, ordering } of ordered)
    for (const [block, from, to, change] of moves.get(component) ?? [])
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
  reportCrossings(log, ordered)

  let seen: Member[][] | undefined
  const namesAt: NamesAt = (row, position) => {
    seen ??= membersByRow(ordered, ({ rows }) => rows.model.boxes.keys())
    return boxNames(seen[row][position].component.model, seen[row][position].box)
  }
  log.value('solved_locs', () => solvedLocsOf(ordered), logSolvedLocs, namesAt)

  const table = (name: string, ty: string, report: (log: Logger, one: Ordered, index: number) => void): void =>
    log.later({ name, ty }, (log) => ordered.forEach((one, index) => report(log, one, index)))
  log.later(NEIGHBOURHOOD, (log) =>
    ordered.forEach(({ component, ordering, trial }) => reportNeighbours(log, component, ordering, trial)),
  )
  // Queries and stored traces call a component a part, its search a tangle, and a segment a wire.
  table('parts', 'Tangles', reportSearch)
  table('blocks', 'Blocks', reportBlocks)
  table('wires', 'Wires', reportSegments)
  const picture = (name: string, sequenceOf: (ordering: Ordering) => readonly number[]): void =>
    log.svg({ name, ty: 'Picture' }, () =>
      svgOf(ordered.map(({ component, ordering }) => orderPicture(component, ordering, sequenceOf(ordering)))),
    )
  picture('before crossing reduction', ({ outcome }) => outcome.first)
  picture('after crossing reduction', ({ sequence }) => sequence)
}

/** Gives a number only where it is the one that will be drawn. */
function reportCrossings(log: Logger, ordered: readonly Ordered[]): void {
  const outcomes = ordered.map(({ ordering }) => ordering.outcome)
  const detours = outcomes.some((outcome) => outcome.detours)
  const held = outcomes.some(({ isHeld }) => isHeld)
  const unproven = (template: string): void =>
    CrossingCount.write(log, template, { proven: false, detours }, [], 'info')
  if (outcomes.some(({ crossings }) => crossings === null))
    return unproven('too many crossings to count: this is the best arrangement found in a quick search')
  if (!ordered.every(({ isAsCounted }) => isAsCounted()))
    return unproven(
      (held ? 'boxes are held as in the previous picture' : 'the best arrangement found') +
        '; the way of some arrows is settled later, so crossings are counted in check',
    )

  const crossings = outcomes.reduce((sum, outcome) => sum + (outcome.crossings ?? 0), 0)
  const proven = outcomes.every((outcome) => outcome.proven)
  const verdict = proven
    ? ': the fewest for these rows, unless an arrow winds or goes round a box'
    : held
      ? ', with boxes held as in the previous picture'
      : ': the best found, not proven to be the fewest'
  const template = counted(crossings, 'crossing') + (crossings > 0 ? verdict : '')
  CrossingCount.write(log, template, { crossings, proven, detours, ...(held && { held }) }, [], 'info')
}

interface Member {
  readonly component: Component
  readonly box: number
}

/** The boxes that have each row index, component after component. */
function membersByRow(ordered: readonly Ordered[], boxesOf: (ordering: Ordering) => Iterable<number>): Member[][] {
  const members: Member[][] = []
  for (const { component, ordering } of ordered)
    boxesByRow(ordering.rows, boxesOf(ordering)).forEach((boxes, row) => {
      members[row] ??= []
      for (const box of boxes) if (!component.bins.has(box)) members[row].push({ component, box })
    })
  return members
}

function solvedLocsOf(ordered: readonly Ordered[]): SolvedLocs {
  const solvedOf: Solved[] = []
  for (const row of membersByRow(ordered, ({ sequence, blocks }) => sequence.filter((block) => blocks.isBox(block))))
    row.forEach(({ component, box }, position) => (solvedOf[component.boxes[box]] = position as Solved))
  return membersByRow(ordered, ({ rows }) => rows.model.boxes.keys()).map(
    (row) => new Map(row.map(({ component, box }, position) => [position as Seen, solvedOf[component.boxes[box]]])),
  )
}

function reportSearch(
  log: Logger,
  { ordering: { rows, sequence, blocks, outcome } }: Ordered,
  component: number,
): void {
  if (blocks.segments.length === 0) return
  const { crossings, starts, proven, work } = outcome
  const result = crossings === null ? 'too many crossings to count' : 'its cost down to {fewest}'
  log.debug(
    `the part with {box}: {blocks} blocks, ${result} after ${counted(starts, 'start')} and {work} steps of work`,
    {
      part: component,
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

function reportSegments(log: Logger, { ordering: { rows, blocks, paths } }: Ordered): void {
  paths.forEach(({ segments }, link) => {
    const head = { ty: 'Wire', names: linkNames(rows.model, link) }
    for (const segment of segments) {
      const { a, b, level } = blocks.segments[segment]
      const fields = { wire: segment, a, b, row: level >> 1, line: lineOf(rows.model.links[link]) }
      log.debug(`wire {wire}: block {a} to block {b}, ${isGap(level) ? 'after' : 'in'} {row}v`, fields, head)
    }
  })
}
