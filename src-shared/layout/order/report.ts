import { NONE } from '../../model/model.ts'
import type { Logger } from '../../log/index.ts'
import { rowName, type Row, type Seen, type Solved } from '../indices.ts'
import { boxNames, counted, lineOf, linkNames } from '../names.ts'
import { orderPicture } from './picture.ts'
import { boxesByRow } from '../rank/by-row.ts'
import type { Rows } from '../rank/index.ts'
import { isGap, ONE_CROSSING, type Blocks } from './blocks.ts'
import type { Ordering } from './index.ts'
import { Holds, neighbourPairs, type Hold } from './neighbours.ts'
import type { Outcome } from './search.ts'
import type { MoveListener } from './sift.ts'
import { logSolvedLocs, type NamesAt, type SolvedLocs } from './solved-locs.ts'
import type { Tangle } from './tangle.ts'

const BECAUSE: Record<Hold['cause'], string> = {
  stated: 'as the text says',
  container: 'because {container} keeps its contents together',
  crossings: 'because swapping them would add {adds} crossings',
  obstacle: "because swapping them would put a box in an arrow's way",
  stacking: 'which keeps them near the boxes that they are ordered with',
  unrelated: 'only by the order of the text: nothing links their parts of the picture',
  text: 'only by the order of the text, which mentions it first: swapping them would add no crossing',
  tie: 'for no strong reason: swapping them would add no crossing',
  missed: 'though swapping them would save {saves} crossings, which the search missed',
  uncounted: 'as the search left them: the picture is too large to price every swap',
}

/** Moves past this many are not logged, so that `trace` cannot exhaust memory. */
const MOVES_LOGGED = 50_000

function blockNames({ model }: Rows, blocks: Blocks, block: number): string[] {
  if (blocks.link[block] !== NONE) return linkNames(model, blocks.link[block])
  return boxNames(model, blocks.isBox(block) ? block : blocks.parent[block])
}

export function moveReporter(log: Logger, rows: Rows, blocks: Blocks): MoveListener | null {
  if (!log.enabled('trace')) return null
  const moves: Parameters<MoveListener>[] = []
  let tried = 0
  log.later({ name: 'moves', ty: 'Moves', level: 'trace' }, (log) => {
    for (const [block, from, to, change] of moves)
      log.trace(
        from === to ? 'block {block} stays at {from}' : 'block {block} moves from {from} to {to}, saving {saved}',
        { block, from, to, saved: Math.abs(Math.round(change / ONE_CROSSING)) },
        { ty: 'Move', names: blockNames(rows, blocks, block) },
      )
    if (tried > moves.length) log.trace('{unlisted} more moves are not listed', { unlisted: tried - moves.length })
  })
  return (...move) => void (++tried <= MOVES_LOGGED && moves.push(move))
}

export function reportOrder(
  log: Logger,
  ordering: Ordering,
  tangles: readonly Tangle[],
  outcomes: readonly Outcome[],
): void {
  if (!log.enabled('info')) return
  const { rows, sequence } = ordering
  reportCrossings(log, outcomes)

  let seen: number[][] | undefined
  const namesAt: NamesAt = (row, position) => boxNames(rows.model, (seen ??= boxesByRow(rows))[row][position])
  log.value('solved_locs', () => solvedLocsOf(ordering), logSolvedLocs, namesAt)

  log.later({ name: 'neighbours', ty: 'Neighbourhood' }, (log) => reportNeighbours(log, ordering, tangles))
  log.later({ name: 'parts', ty: 'Tangles' }, (log) => reportTangles(log, ordering, tangles, outcomes))
  log.later({ name: 'blocks', ty: 'Blocks' }, (log) => reportBlocks(log, ordering))
  log.later({ name: 'wires', ty: 'Wires' }, (log) => reportWires(log, ordering))
  log.svg({ name: 'before crossing reduction', ty: 'Picture' }, () =>
    orderPicture(
      ordering,
      outcomes.flatMap(({ first }) => first),
    ),
  )
  log.svg({ name: 'after crossing reduction', ty: 'Picture' }, () => orderPicture(ordering, sequence))
}

function reportCrossings(log: Logger, outcomes: readonly Outcome[]): void {
  const head = { ty: 'CrossingCount' }
  if (outcomes.some(({ crossings }) => crossings === null))
    return log.info('too many crossings to count: the best order found in a quick search', { proven: false }, head)
  const crossings = outcomes.reduce((sum, outcome) => sum + outcome.crossings!, 0)
  const proven = outcomes.every((outcome) => outcome.proven)
  const detours = outcomes.some((outcome) => outcome.detours)
  const verdict = proven ? 'proven to be the fewest for these rows' : 'the best found, not proven to be the fewest'
  const caveat = detours ? '; arrows that go round a box may add more' : ''
  log.info(`${counted(crossings, 'crossing')}: ${verdict}${caveat}`, { crossings, proven, detours }, head)
}

function solvedLocsOf({ rows, blocks, sequence }: Ordering): SolvedLocs {
  const solvedOf: Solved[] = []
  for (const row of boxesByRow(
    rows,
    sequence.filter((block) => blocks.isBox(block)),
  ))
    row.forEach((box, position) => (solvedOf[box] = position as Solved))
  return boxesByRow(rows).map((row) => new Map(row.map((box, position) => [position as Seen, solvedOf[box]])))
}

function reportNeighbours(log: Logger, ordering: Ordering, tangles: readonly Tangle[]): void {
  const { model, nesting } = ordering.rows
  const holds = new Holds(ordering, tangles)
  for (const [left, right] of neighbourPairs(ordering)) {
    const hold = holds.between(left, right)
    const involved = hold.cause === 'container' ? [left, right, hold.container] : [left, right]
    const placed = hold.cause === 'container' ? [nesting.holds(hold.container, left) ? left : right] : [left, right]
    const isOne = ('adds' in hold && hold.adds === 1) || ('saves' in hold && hold.saves === 1)
    const because = isOne ? BECAUSE[hold.cause].replace('} crossings', '} crossing') : BECAUSE[hold.cause]
    log.debug(
      `{left} is left of {right} ${because}`,
      {
        left: model.boxes[left].id,
        right: model.boxes[right].id,
        lines: [...new Set(placed.map((box) => model.boxes[box].range.line))],
        ...hold,
        ...(hold.cause === 'container' && { container: model.boxes[hold.container].id }),
      },
      { ty: 'Neighbours', names: boxNames(model, ...involved) },
    )
  }
}

function reportTangles(
  log: Logger,
  { rows }: Ordering,
  tangles: readonly Tangle[],
  outcomes: readonly Outcome[],
): void {
  tangles.forEach(({ sequence, wires, firstBox }, part) => {
    if (wires.length === 0) return
    const { crossings, starts, proven, work } = outcomes[part]
    const result = crossings === null ? 'too many crossings to count' : 'crossings down to {fewest}'
    log.debug(
      `the part with {box}: {blocks} blocks, ${result} after ${counted(starts, 'start')} and {work} steps of work`,
      {
        part,
        box: rows.model.boxes[firstBox].id,
        blocks: sequence.length,
        fewest: crossings,
        starts,
        proven,
        work: Math.round(work),
      },
      // Naming all its boxes would relate each of them to every search.
      { ty: 'Tangle', names: boxNames(rows.model, firstBox) },
    )
  })
}

function reportBlocks(log: Logger, { rows, blocks, sequence }: Ordering): void {
  sequence.forEach((block, position) => {
    const what = blocks.link[block] !== NONE ? 'upright' : blocks.isBox(block) ? 'box' : 'right wall'
    log.debug(
      '{position}: block {block}, {what}, {top} to {bottom}',
      { position, block, what, top: rowName(blocks.top[block] as Row), bottom: rowName(blocks.bottom[block] as Row) },
      { ty: 'Block', names: blockNames(rows, blocks, block) },
    )
  })
}

function reportWires(log: Logger, { rows, blocks, courses }: Ordering): void {
  courses.forEach(({ wires }, link) => {
    const head = { ty: 'Wire', names: linkNames(rows.model, link) }
    for (const wire of wires) {
      const { a, b, level } = blocks.wires[wire]
      const fields = { wire, a, b, row: level >> 1, line: lineOf(rows.model.links[link]) }
      log.debug(`wire {wire}: block {a} to block {b}, ${isGap(level) ? 'beneath' : 'in'} {row}v`, fields, head)
    }
  })
}
