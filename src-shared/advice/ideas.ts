// The edits that might untangle some crossings, each kind from the most promising on. Nothing is drawn here.
import { append } from '../arrays.ts'
import type { Id } from '../drawing.ts'
import { axisOf, directed } from '../layout/chart/direct.ts'
import type { Crossing } from '../layout/check/crossings.ts'
import type { Axis } from '../model/model.ts'
import { turnLink } from '../notations/depict/turn.ts'
import type { Edit } from '../notations/edits.ts'
import { areInLine, areInOrder } from './geometry.ts'
import type { Original, Rehousing } from './original.ts'
import { areNested, containersOf, type Measured } from './measured.ts'
import { nameOf, rehousingOf, relation } from './words.ts'

export interface Idea {
  readonly kind: 'unhint' | 'hint' | 'turn' | 'rehouse'
  /** The boxes that it speaks of. */
  readonly names: Id[]
  readonly rehousing?: Rehousing
  /** Null if it cannot be written. */
  edits(): Edit[] | null
  /** What it does, in words; null if the drawing of the edited text does not show that. */
  deed(after: Measured): string | null
}

type Ends = readonly [Id, Id]

/** Of a dense drawing's crossings, this many stand for all. */
const MOST_CONSIDERED = 2_000
const MOST_INSERTIONS = 6

const AXES = ['v', 'h'] as const

/** One lazy stream for each kind, so that a caller who stops early has paid for little. */
export function ideasFor(original: Original, crossings: readonly Crossing[]): Record<Idea['kind'], Iterator<Idea>> {
  const { drawn } = original
  const ends = new Map(drawn.drawing.arrows.map(({ id, from, to }): [Id, Ends] => [id, [from, to]]))
  const stride = Math.ceil(crossings.length / MOST_CONSIDERED)
  const crossed = crossings
    .filter((_, at) => at % stride === 0)
    .map(({ arrows }) => arrows.flatMap((arrow) => (ends.has(arrow) ? [ends.get(arrow) as Ends] : [])))
  return {
    unhint: removals(original),
    rehouse: rehousings(original, crossed.flat()),
    hint: hints(original, crossed),
    turn: turns(original, crossed.flat()),
  }
}

/** Each of some values once, the most frequent first. */
function byFrequency<T>(values: readonly T[]): T[] {
  const counted = new Map<string, { value: T; count: number }>()
  for (const value of values) {
    const key = JSON.stringify(value)
    counted.set(key, { value, count: (counted.get(key)?.count ?? 0) + 1 })
  }
  return [...counted.values()].sort((a, b) => b.count - a.count).map(({ value }) => value)
}

const unordered = ([a, b]: Ends): Ends => (a < b ? [a, b] : [b, a])

function isInLine({ boxes }: Measured, [first, second]: Ends, axis: Axis): boolean {
  const [a, b] = [boxes.get(first), boxes.get(second)]
  return a !== undefined && b !== undefined && areInLine(a, b, axis)
}

const putting = (drawn: Measured, [first, second]: Ends, axis: Axis): string =>
  `Put ${nameOf(drawn, first)} ${relation(axis, true)} ${nameOf(drawn, second)}`

function* removals({ hints }: Original): Generator<Idea> {
  for (const hint of hints.all.toReversed())
    yield {
      kind: 'unhint',
      names: hint.names.map(({ id }) => id),
      edits: () => [hints.remove(hint)],
      deed: () => `Remove the hint on line ${hint.range.line}`,
    }
}

/** Orders between the ends of two arrows that cross. */
function* hints(original: Original, crossed: readonly Ends[][]): Generator<Idea> {
  const { drawn, hints } = original
  const pairs = crossed.flatMap(([one, other]) => one.flatMap((a) => other.map((b) => unordered([a, b]))))
  const isStated = statedOrders(drawn)
  // A hint about the two ends of a chart's edge would take that edge out of the flow.
  const edges = new Set(
    drawn.shown.chart && drawn.drawing.arrows.map(({ from, to }) => unordered([from, to]).join('\n')),
  )
  yield* insertions(original, crossed)
  for (const [a, b] of byFrequency(pairs)) {
    if (areNested(drawn, a, b) || edges.has(`${a}\n${b}`)) continue
    for (const axis of AXES)
      for (const pair of [[a, b] as const, [b, a] as const]) {
        const held = areInOrder(drawn, pair, axis)
        if ((held && isInLine(drawn, pair, axis)) || isStated(pair[1], pair[0], axis) || isStated(...pair, axis))
          continue
        yield {
          kind: 'hint',
          names: [...pair],
          edits: () => [hints.add(pair, axis)],
          deed(after) {
            if (!areInOrder(after, pair, axis)) return null
            if (!held) return putting(drawn, pair, axis)
            if (!isInLine(after, pair, axis)) return null
            return `Put ${nameOf(drawn, pair[0])} in one ${axis === 'v' ? 'column' : 'row'} with ${nameOf(drawn, pair[1])}`
          },
        }
      }
  }
}

/** A box between the ends of a link that is level with it. The engine never puts one in a link's way unasked. */
function* insertions({ drawn, hints }: Original, crossed: readonly Ends[][]): Generator<Idea> {
  const straight = drawn.drawing.arrows.flatMap(({ from, to }) =>
    AXES.flatMap((axis) =>
      [[from, to] as const, [to, from] as const]
        .filter((ends) => areInOrder(drawn, ends, axis) && isInLine(drawn, ends, axis))
        .map((ends) => ({ ends, axis })),
    ),
  )
  const pairs = crossed.flatMap(([one, other]) =>
    one.flatMap((a) =>
      other.flatMap((b): Ends[] => [
        [a, b],
        [b, a],
      ]),
    ),
  )
  const chains = byFrequency(pairs)
    .slice(0, MOST_INSERTIONS ** 2)
    .flatMap(([box, end]) =>
      straight
        .filter(
          ({ ends, axis }) =>
            ends.includes(end) && ends.every((end) => !areNested(drawn, box, end) && isInLine(drawn, [box, end], axis)),
        )
        .map(({ ends: [first, last], axis }) => ({ chain: [first, box, last], axis })),
    )
  for (const { chain, axis } of byFrequency(chains).slice(0, MOST_INSERTIONS)) {
    if (areInOrder(drawn, chain, axis)) continue
    const [first, box, last] = chain.map((id) => nameOf(drawn, id))
    yield {
      kind: 'hint',
      names: [chain[1], chain[0], chain[2]],
      edits: () => [hints.add(chain, axis)],
      deed: (after) => (areInOrder(after, chain, axis) ? `Put ${box} between ${first} and ${last}` : null),
    }
  }
}

/** Tells whether a chain of orders that hold leads from one box to another. A chart's edges count as orders. */
function statedOrders(drawn: Measured): (from: Id, to: Id, axis: Axis) => boolean {
  const { boxes, orders } = directed(drawn.shown)
  const next = { v: new Map<Id, Id[]>(), h: new Map<Id, Id[]>() }
  for (const { before, after, axis } of orders) {
    const [from, to] = [boxes[before].id, boxes[after].id]
    if (areInOrder(drawn, [from, to], axis)) append(next[axis], from, to)
  }
  const reachedFrom = { v: new Map<Id, Set<Id>>(), h: new Map<Id, Set<Id>>() }
  return (from, to, axis) => {
    let reached = reachedFrom[axis].get(from)
    if (!reached) {
      reachedFrom[axis].set(from, (reached = new Set([from])))
      for (const box of reached) for (const other of next[axis].get(box) ?? []) reached.add(other)
    }
    return reached.has(to)
  }
}

/** Links that are crossed, with their boxes the other way round. */
function* turns({ drawn, hints }: Original, crossed: readonly Ends[]): Generator<Idea> {
  const { chart } = drawn.shown
  for (const [a, b] of byFrequency(crossed.map(unordered)))
    for (const axis of chart ? [axisOf(chart.direction)] : AXES) {
      const turned: Ends = areInOrder(drawn, [a, b], axis) ? [b, a] : [a, b]
      if (!areInOrder(drawn, [turned[1], turned[0]], axis)) continue
      yield {
        kind: 'turn',
        names: [...turned],
        edits: () => (chart ? [hints.add(turned, axis)] : turnLink(drawn.text, turned[1], turned[0], axis)),
        deed: (after) =>
          areInOrder(after, turned, axis) ? `${putting(drawn, turned, axis)} by turning their link` : null,
      }
    }
}

/** Boxes with crossed arrows, each put where as many of its neighbours are as where it is, or more. */
function* rehousings({ drawn, editing }: Original, crossed: readonly Ends[]): Generator<Idea> {
  const neighbours = new Map<Id, Set<Id>>()
  for (const { from, to } of drawn.drawing.arrows)
    for (const [box, other] of [
      [from, to],
      [to, from],
    ])
      if (!areNested(drawn, box, other)) neighbours.set(box, (neighbours.get(box) ?? new Set()).add(other))

  for (const id of byFrequency(crossed.flat())) {
    const parent = drawn.boxes.get(id)?.parent ?? null
    const isLast = parent !== null && drawn.drawing.boxes.every((box) => box.id === id || box.parent !== parent)
    if (isLast) continue
    // A neighbour counts for each container that this box is not in, or else for the one that it is itself in.
    const own = containersOf(drawn, id)
    const homes = [...(neighbours.get(id) ?? [])].flatMap((other): (Id | null)[] => {
      const around = containersOf(drawn, other)
      const shared = around.find((container) => own.includes(container)) ?? null
      return [
        ...around.filter((container) => !own.includes(container)),
        ...(shared !== parent || around[0] === (parent ?? undefined) ? [shared] : []),
      ]
    })
    const countIn = (container: Id | null): number => homes.filter((home) => home === container).length
    for (const into of byFrequency(homes).slice(0, 3)) {
      if (into === parent || countIn(into) < countIn(parent)) continue
      yield {
        kind: 'rehouse',
        names: into === null ? [id] : [id, into],
        rehousing: { id, into },
        edits() {
          const outcome = editing.moveInto(drawn.text, id, into)
          return 'edits' in outcome ? outcome.edits : null
        },
        deed: () => rehousingOf(drawn, id, into),
      }
    }
  }
}
