// What fixes the place of a box along its row, where no neighbour does.
import { leftOf, rightOf } from './constraints.ts'
import type { Logger } from '../../log/index.ts'
import { NONE } from '../../model/model.ts'
import { Anchor } from '../../records/index.ts'
import { boxNames, distinct, lineOf } from '../names.ts'
import { neighbourPairs } from '../order/neighbours.ts'
import { RELEASED } from '../solver/system.ts'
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
/** The wishes for symmetry that tell of a place. */
const BALANCED = ['fork', 'join', 'frame', 'axis'] as const
type Cause = keyof Ties | (typeof BALANCED)[number] | 'middle' | 'room' | 'caption' | 'alone'

type Anchored = [box: number, cause: Cause, ties: Tie[]]

/** `others` is the holes for the boxes that it is tied to. */
const wordingOf = (words: Words, others: string, isOne: boolean): Record<Cause, string> => ({
  fork: `stands midway between its outermost branches, ${others}`,
  join: `stands midway between ${others}, the outermost of the boxes that lead to it`,
  frame: `lines up with ${others} on both sides, as the two are stacked`,
  axis: `shares a centre line with ${others}, as the two are stacked`,
  straight: `lines up with ${others}, so that ${isOne ? 'the arrow between them is' : 'its arrows to them are'} straight`,
  contents: `goes where its contents go: ${others}`,
  before: `is ${words.leftOf} ${others}, as the text says`,
  after: `is ${words.rightOf} ${others}, as the text says`,
  arrows: `is drawn towards ${others}, to keep ${isOne ? 'the arrow between them' : 'its arrows'} short`,
  bare: `is drawn towards ${others}, as the text sets them against each other with no arrow`,
  middle: `is in the middle of {first}, as nothing draws it along its ${words.row}`,
  room: `stands where there is room for it, as nothing draws it along its ${words.row}`,
  caption: 'is a caption, so it is centred',
  alone: `has its ${words.row} to itself, and nothing is joined to it`,
})

export function reportAnchors(log: Logger, places: Places): void {
  const { component, ordering, columns } = places
  const { model, bins } = component
  const balanced = balancedIn(places)
  const told = new Set([
    ...bins.keys(),
    ...balanced.map(([box]) => box),
    ...neighbourPairs(ordering, bins).flat(),
    ...columns.flatMap(({ before, after }) => [before, after]),
  ])
  const lone = [...model.boxes.keys()].filter((box) => !told.has(box))
  const anchored = [...tiesOf(places, lone)].map(([box, ties]): Anchored => {
    const strongest = TIES.find((how) => ties[how].length > 0)
    return strongest ? [box, strongest, ties[strongest]] : [box, ...untied(places, box)]
  })
  for (const [box, cause, all] of [...balanced, ...anchored]) {
    const others = distinct(all.map(({ other }) => other)).sort((a, b) => places.x[leftOf(a)] - places.x[leftOf(b)])
    const named = others.length > 2 ? [others[0], others[others.length - 1]] : others
    const holes = ['{first}', '{first} and {last}', '{first}, {last} and {others} more'][Math.min(others.length, 3) - 1]
    Anchor.write(
      log,
      `{box} ${wordingOf(wordsFor(component.isTurned), holes, all.length === 1)[cause]}`,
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

/** The wishes for symmetry that hold. A branch that is long is balanced by its line, which says nothing of its box. */
function balancedIn({ constraints: { system, reasons }, component: { model }, x }: Places): Anchored[] {
  const held = new Set(reasons.filter((reason, c) => reason.others && system.length[c] !== RELEASED))
  const middleOf = (box: number): number => x[leftOf(box)] + x[rightOf(box)]
  return [...held].flatMap(({ cause, box = NONE, others = [] }): Anchored[] => {
    const known = BALANCED.find((balanced) => balanced === cause)
    const offCentre = others.reduce((sum, other) => sum + middleOf(other) - middleOf(box), 0)
    const ties = others.map((other) => ({ other, line: model.boxes[other].firstLine }))
    return known && Math.abs(offCentre) <= 2 ? [[box, known, ties]] : []
  })
}

function tiesOf(
  { ordering, component, fans, legs, x, isFree, rings }: Places,
  boxes: readonly number[],
): Map<number, Ties> {
  const { model, nesting, bareOrders } = ordering.rows
  const ties = new Map<number, Ties>()
  for (const box of boxes) {
    const held = nesting.children[box].filter((child) => !component.bins.has(child))
    const contents = held.map((other) => ({ other, line: model.boxes[other].range.line }))
    ties.set(box, { contents, straight: [], before: [], after: [], arrows: [], bare: [] })
  }
  const tie = (box: number, how: keyof Ties, other: number, line: number): unknown =>
    ties.get(box)?.[how].push({ other, line })

  ordering.paths.forEach(({ kind, start, end }, link) => {
    if (kind === 'loop' || !(ties.has(start) || ties.has(end))) return
    const corners = [fans[start].bottom.left, fans[start].bottom.right, fans[end].top.left, fans[end].top.right]
    const isStraight =
      // A curve may be eased aside afterwards, and an arrow led round a record.
      !isFree &&
      !rings.margins.has(start) &&
      !rings.margins.has(end) &&
      legs[link].length > 0 &&
      corners.every((port) => !port?.ends.some((end) => end.link === link)) &&
      legs[link].every(({ upper, lower }) => x[upper.variable] === x[lower.variable])
    tie(start, isStraight ? 'straight' : 'arrows', end, lineOf(model.links[link]))
    tie(end, isStraight ? 'straight' : 'arrows', start, lineOf(model.links[link]))
  })
  for (const { order } of ordering.rows.leftOf.precedences) {
    tie(order.before, 'before', order.after, order.range.line)
    tie(order.after, 'after', order.before, order.range.line)
  }
  for (const { before, after, range } of bareOrders) {
    tie(before, 'bare', after, range.line)
    tie(after, 'bare', before, range.line)
  }
  return ties
}

function untied({ component: { model }, x }: Places, box: number): [Cause, Tie[]] {
  const { parent, caption, range } = model.boxes[box]
  if (model.boxes.length === 1 && caption) return ['caption', []]
  const isAlone = model.boxes.every((other, index) => index === box || other.parent === box)
  if (isAlone) return ['alone', []]
  const isMiddle =
    parent !== NONE && Math.abs(x[leftOf(box)] + x[rightOf(box)] - x[leftOf(parent)] - x[rightOf(parent)]) <= 2
  return isMiddle ? ['middle', [{ other: parent, line: range.line }]] : ['room', []]
}
