// Crossing reduction that starts from the previous drawing. The blocks start where they were. New boxes and dummies
// then go where they cost least, and a box that the edit touches moves if it saves more than a toll for each that it passes.
//
// An edit touches the ends of a new link, unless that leads to a new box and crosses nothing, and then also the boxes
// that have come to share a row.
//
// Guarantees: the permutation is left in a valid order. If no box is touched, the old ones keep their order.
import type { Rect } from '../../drawing.ts'
import { type Model, NONE } from '../../model/model.ts'
import { canHold, joinsOldBoxes, shareAlongFlow } from '../previous/index.ts'
import { blend } from './blend.ts'
import { type Blocks, ONE_CROSSING } from './blocks.ts'
import type { Effort } from './effort.ts'
import type { Permutation } from './permutation.ts'
import { Preference } from './preference.ts'
import { previousKeys } from './previous-keys.ts'
import { hash } from './random.ts'
import type { Sifter } from './sift.ts'
import type { Starts } from './starts.ts'

/** One crossing is worth turning three pairs of boxes round, but not four. */
const TOLL = 0.3 * ONE_CROSSING
/** A move that turns more pairs round than this, and than this share of all, upsets the picture, and pays a higher toll. */
const UPSET = { pairs: 2, share: 1 / 5, toll: ONE_CROSSING }
const LEAST_ALONG_FLOW = 0.75
const MOST_ROUNDS = 4
/** For a branch that has to move as one: how many sweeps smooth each try, and the rounds of sifting that follow. */
const TRIES = { sweeps: [3, 0], rounds: 2 }

export interface Tools {
  readonly permutation: Permutation
  readonly starts: Starts
  readonly sifter: Sifter
  readonly effort: Effort
  /** The blocks that can be sifted. */
  readonly movable: readonly number[]
}

/** Whether to start from the previous drawing. One whose flow ran another way says nothing of the order within rows. */
export function startsFromPrevious(model: Model, { top, bottom }: Blocks): boolean {
  if (!canHold(model)) return false
  const pairs = model.links.flatMap(({ from, to, was }): [number, number][] =>
    !was ? [] : bottom[from] < top[to] ? [[from, to]] : bottom[to] < top[from] ? [[to, from]] : [],
  )
  return shareAlongFlow(model, pairs) >= LEAST_ALONG_FLOW
}

/** `text` decides between equal places for a new box. Returns the order that it began with. */
export function hold(model: Model, text: Preference, tools: Tools): number[] {
  const { permutation, starts, sifter, effort, movable } = tools
  const { blocks } = permutation
  starts.takeFrom(previousKeys(model, blocks))
  starts.arrange()
  const first = [...permutation.sequence]

  const old = withContainers(
    model,
    [...model.boxes.keys()].filter((box) => model.boxes[box].was),
  )
  const isOld = (block: number): boolean => old.has(block)
  const previous = new Preference(permutation, permutation.position.slice(), (a, b) =>
    isOld(a) && isOld(b) ? TOLL : 0,
  )
  const free = movable.filter((block) => !isOld(block))
  // An old arrow takes another way only to save a crossing, and not for an invisible edge.
  const leastGainOf = (block: number): number => (model.links[blocks.link[block]]?.was ? ONE_CROSSING / 2 : 0)
  const settle = (block: number): boolean =>
    effort.hasWorkLeft() &&
    sifter.settle(block, (isOld(block) ? previous : text).tollsFor(block), leastGainOf(block)) < 0
  const settleAll = (): void => {
    for (let round = 0; round < MOST_ROUNDS; round++) if (free.filter(settle).length === 0) return
  }

  settleAll()
  const touched = touchedIn(model, previous, permutation)
  if (touched.size === 0 || !effort.canCount()) return first
  for (const box of touched) free.push(box)
  const unlessTooDear = (move: () => void): void => {
    const before = [...permutation.sequence]
    move()
    const { pairs, turned } = previous.countPairs()
    if (turned <= Math.max(UPSET.pairs, UPSET.share * pairs)) return
    const [after, cost] = [[...permutation.sequence], permutation.cost()]
    permutation.arrange(before)
    if (permutation.cost() - cost >= UPSET.toll * turned) permutation.arrange(after)
  }
  unlessTooDear(settleAll)
  unlessTooDear(() => moveBranches(previous, touched, tools) && settleAll())
  return first
}

/** With the containers around them. */
function touchedIn(model: Model, previous: Preference, permutation: Permutation): Set<number> {
  const { boxes, links } = model
  const isCrossed = (box: number): boolean =>
    !boxes[box].was && permutation.blocks.segmentsAt[box].some((segment) => permutation.isCrossed(segment))
  const pulling = links.filter((link) => joinsOldBoxes(model, link) || isCrossed(link.from) || isCrossed(link.to))
  const touched = new Set(pulling.flatMap(({ from, to }) => [from, to]).filter((box) => boxes[box].was))
  if (touched.size === 0) return touched
  const wereApart = (a?: Rect, b?: Rect): boolean => !!a && !!b && (a.y >= b.y + b.height || b.y >= a.y + a.height)
  boxes.forEach(({ was }, box) => {
    if (previous.rivalsOf(box).some((other) => wereApart(was, boxes[other].was))) touched.add(box)
  })
  return withContainers(model, touched)
}

function withContainers({ boxes }: Model, inner: Iterable<number>): Set<number> {
  const all = new Set(inner)
  for (const box of all) if (boxes[box].parent !== NONE) all.add(boxes[box].parent)
  return all
}

/** Sifts with no tolls, and takes each piece of the result that has a touched box and pays for itself. Says if any did. */
function moveBranches(previous: Preference, touched: ReadonlySet<number>, tools: Tools): boolean {
  const { permutation, starts, sifter, effort, movable } = tools
  let [cost, hasMoved] = [permutation.cost(), false]
  for (const sweeps of TRIES.sweeps) {
    if (cost < ONE_CROSSING || !effort.hasWorkLeft()) break
    const kept = [...permutation.sequence]
    starts.takeFrom(permutation.position)
    starts.smooth(sweeps, 1, true)
    starts.arrange()
    for (let round = 0; round < TRIES.rounds; round++)
      for (const block of movable) if (effort.hasWorkLeft()) sifter.sift(block, hash(sweeps, round))
    previous.face()
    const blended = blend(permutation, kept, previous, touched)
    if (blended) {
      starts.takeFrom(blended.place)
      starts.sort()
      cost += blended.change
      hasMoved = true
    } else permutation.arrange(kept)
  }
  return hasMoved
}
