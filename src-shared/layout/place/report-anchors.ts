// What fixes the place of a box along its row, where no neighbour does.
import type { Logger } from '../../log/index.ts'
import { NONE } from '../../model/model.ts'
import { Anchor } from '../../records/index.ts'
import { boxNames, distinct, lineOf } from '../names.ts'
import { neighbourPairs } from '../order/neighbours.ts'
import { type Words, wordsFor } from '../words.ts'
import type { Places } from './places.ts'

/** Another box, and the line that ties the box to it. */
interface Tie {
  readonly other: number
  readonly line: number
}

/** The ways in which a box is tied to others, the strongest first. */
const TIES = ['contents', 'straight', 'before', 'after', 'arrows', 'bare'] as const
type Ties = Record<(typeof TIES)[number], Tie[]>
type Cause = keyof Ties | 'middle' | 'room' | 'caption' | 'alone'

/** `others` is the holes for the boxes that it is tied to. */
const wordingOf = ({ leftOf, rightOf, row }: Words, others: string, isOne: boolean): Record<Cause, string> => ({
  straight: `lines up with ${others}, so that ${isOne ? 'the arrow between them is' : 'its arrows to them are'} straight`,
  contents: `goes where its contents go: ${others}`,
  before: `is ${leftOf} ${others}, as the text says`,
  after: `is ${rightOf} ${others}, as the text says`,
  arrows: `is drawn towards ${others}, to keep ${isOne ? 'the arrow between them' : 'its arrows'} short`,
  bare: `is drawn towards ${others}, as the text sets them against each other with no arrow`,
  middle: `is in the middle of {first}, as nothing draws it along its ${row}`,
  room: `stands where there is room for it, as nothing draws it along its ${row}`,
  caption: 'is a caption, so it is centred',
  alone: `has its ${row} to itself, and nothing is joined to it`,
})

export function reportAnchors(log: Logger, places: Places): void {
  const { part, ordering, columns } = places
  const { model, trays } = part
  const told = new Set([
    ...trays.keys(),
    ...neighbourPairs(ordering, trays).flat(),
    ...columns.flatMap(({ before, after }) => [before, after]),
  ])
  const lone = [...model.boxes.keys()].filter((box) => !told.has(box))
  for (const [box, ties] of tiesOf(places, lone)) {
    const strongest = TIES.find((how) => ties[how].length > 0)
    const [cause, all] = strongest ? [strongest, ties[strongest]] : untied(places, box)
    const others = distinct(all.map(({ other }) => other)).sort((a, b) => places.x.left[a] - places.x.left[b])
    const named = others.length > 2 ? [others[0], others[others.length - 1]] : others
    const holes = ['{first}', '{first} and {last}', '{first}, {last} and {others} more'][Math.min(others.length, 3) - 1]
    Anchor.write(
      log,
      `{box} ${wordingOf(wordsFor(part.isTurned), holes, all.length === 1)[cause]}`,
      {
        box: model.boxes[box].id,
        cause,
        lines: all.length > 0 ? distinct(all.map(({ line }) => line)) : [model.boxes[box].range.line],
        ...(named.length > 0 && { first: model.boxes[named[0]].id, last: model.boxes[named[named.length - 1]].id }),
        ...(others.length > 2 && { others: others.length - 2 }),
      },
      boxNames(model, box, ...named),
    )
  }
}

function tiesOf({ ordering, part, detours, ports, x }: Places, boxes: readonly number[]): Map<number, Ties> {
  const { model, nesting, leftOf, bareOrders } = ordering.rows
  const ties = new Map<number, Ties>()
  for (const box of boxes) {
    const held = nesting.children[box].filter((child) => !part.trays.has(child))
    const contents = held.map((other) => ({ other, line: model.boxes[other].range.line }))
    ties.set(box, { contents, straight: [], before: [], after: [], arrows: [], bare: [] })
  }
  const tie = (box: number, how: keyof Ties, other: number, line: number): unknown =>
    ties.get(box)?.[how].push({ other, line })

  ordering.courses.forEach(({ kind, start, end }, link) => {
    if (kind === 'loop' || !(ties.has(start) || ties.has(end))) return
    const turns = [start, end].some((box) => ports[box].left?.link === link || ports[box].right?.link === link)
    const isStraight =
      kind === 'down' && !detours[link] && !turns && x.stops[link].every((at) => at === x.stops[link][0])
    tie(start, isStraight ? 'straight' : 'arrows', end, lineOf(model.links[link]))
    tie(end, isStraight ? 'straight' : 'arrows', start, lineOf(model.links[link]))
  })
  for (const { order } of leftOf.precedences) {
    tie(order.before, 'before', order.after, order.range.line)
    tie(order.after, 'after', order.before, order.range.line)
  }
  for (const { before, after, range } of bareOrders) {
    tie(before, 'bare', after, range.line)
    tie(after, 'bare', before, range.line)
  }
  return ties
}

function untied({ part: { model }, x }: Places, box: number): [Cause, Tie[]] {
  const { parent, caption, range } = model.boxes[box]
  if (model.boxes.length === 1 && caption) return ['caption', []]
  const isAlone = model.boxes.every((other, index) => index === box || other.parent === box)
  if (isAlone) return ['alone', []]
  const isMiddle = parent !== NONE && Math.abs(x.left[box] + x.right[box] - x.left[parent] - x.right[parent]) <= 2
  return isMiddle ? ['middle', [{ other: parent, line: range.line }]] : ['room', []]
}
