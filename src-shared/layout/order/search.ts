// Looks for the cheapest order: local search from several starts, then an exhaustive one where that is within reach.
//
//   reference     The order of the text, lightly smoothed. It is the first start, and the others are held against it.
//   descend    Rounds of sifting, until they gain little.
//   restart    From the text with some noise, from a walk, or from the best order shaken up. The result is turned to
//              face the way the reference does, and blended into the best order, which changes only where that gains.
//   prove      Branch and bound, below the cost of the best order.
//   mirror     One more start, from the best order turned round, where it cannot simply be turned.
//   tidy       Boxes move to the order of the text wherever that costs nothing.
//
// The picture holds still as its text grows because each step depends smoothly on the text: the reference hardly moves
// when a line is added, and the chance choices are the same ones (random.ts). Nothing is mirrored by a vote of the
// whole picture against the text, since a close vote would swing with every box.
//
// Guarantees: the permutation is left in a valid order. Effort is counted in steps of work, never in time, so that order is
// the same on every machine.
import type { Model } from '../../model/model.ts'
import { blend } from './blend.ts'
import { crossingsIn, ONE_CROSSING, WEIGHT } from './blocks.ts'
import { Effort } from './effort.ts'
import { countOrders, ExactSearch } from './exact.ts'
import { hold, startsFromPrevious } from './hold.ts'
import { Preference } from './preference.ts'
import { fraction, hash, tagsOf } from './random.ts'
import { Sifter, type MoveListener } from './sift.ts'
import { Starts } from './starts.ts'
import type { Permutation } from './permutation.ts'

export interface Outcome {
  /** The order that the search began with. */
  readonly first: readonly number[]
  /** Whether that came from the previous drawing, so that there was no search. */
  readonly isHeld: boolean
  /** Each box's place in the order of the text. */
  readonly outline: Int32Array
  readonly starts: number
  /** Null if there were too many pairs to count them. */
  readonly crossings: number | null
  /** Whether a box is left in some link's way. The crossings of its detour are not counted. */
  readonly detours: boolean
  /** Whether no order of these blocks that needs no detour has fewer crossings. */
  readonly proven: boolean
  readonly work: number
}

/** They take turns. Those that stay near the picture come first, so that a walk is tried only where much is to gain. */
const RESTARTS = ['text', 'text', 'shake', 'walk', 'walk'] as const
/** How many sweeps smooth the reference, and at most a fresh start and a shake. */
const SWEEPS = { reference: 5, fresh: 40, shake: 20 }
/** How far a sweep carries a block, where 1 is to the mean of its neighbours. Further is faster, and less steady. */
const STRIDE = { steady: 1, fast: 1.2, large: 1.5 }
/** The noise in a start from the text, as a share of the whole width. */
const NOISE = 0.5
/** A round of sifting that gains less than this share of the cost counts as idle. */
const LEAST_GAIN = 0.04
/** A start is given up if its first round leaves more than this many times the best cost. */
const PROMISING = 1.5
/** A better order to beat makes the proof shorter. */
const STARTS_BEFORE_PROOF = 3

/**
 * `outline` is each box's place in the order of the text. Without one, that is the order of a tree with every fork as it
 * was typed. `share` is the component's share of the work, from 0 to 1.
 */
export function reduceCrossings(
  model: Model,
  permutation: Permutation,
  outline: Int32Array | null,
  share: number,
  onMove: MoveListener | null,
): Outcome {
  const search = new Search(permutation, outline, new Effort(permutation, share, model.chart !== undefined), onMove)
  const isHeld = startsFromPrevious(model, permutation.blocks)
  const first = isHeld ? hold(model, new Preference(permutation, search.outline), search) : [...permutation.sequence]
  const begun = { first, isHeld, outline: search.outline }
  if (!search.effort.canCount()) {
    if (!isHeld) search.siftBlind()
    return Object.assign(begun, { starts: 1, crossings: null, detours: false, proven: false, work: permutation.work })
  }
  const isCheapest = !isHeld && search.run()
  const cost = isHeld ? permutation.cost() : search.bestCost
  const crossings = cost < ONE_CROSSING ? 0 : crossingsIn(permutation.cost(0))
  const detours = crossingsIn(cost) > crossings && permutation.hasBoxInTheWay()
  // Keeping stated columns apart is worth some crossings, so the cheapest order need not have the fewest.
  const hasColumns = permutation.blocks.segments.some(({ weight }) => weight === WEIGHT.column)
  const proven = !detours && (crossings === 0 || (isCheapest && !hasColumns))
  const starts = isHeld ? 1 : search.started
  return Object.assign(begun, { starts, crossings, detours, proven, work: permutation.work })
}

class Search {
  readonly effort: Effort
  readonly outline: Int32Array
  /** Of the best order before it was tidied, which can only lower it. */
  bestCost = Infinity
  started = 0
  private best: readonly number[] = []
  /** The last start that saved a crossing. */
  private lastGain = 0
  /** Rounds of sifting since the latest start. */
  private rounds = 0
  readonly permutation: Permutation
  readonly starts: Starts
  readonly sifter: Sifter
  readonly movable: readonly number[]

  /** Puts the permutation in the order of the text. */
  constructor(permutation: Permutation, outline: Int32Array | null, effort: Effort, onMove: MoveListener | null) {
    const tags = tagsOf(permutation.blocks)
    this.permutation = permutation
    this.effort = effort
    this.starts = new Starts(permutation, tags, effort.isLarge)
    this.sifter = new Sifter(permutation, tags, onMove)
    this.movable = permutation.sequence.filter((block) => !permutation.blocks.isRightWall(block))
    if (outline) this.starts.spread((box) => outline[box])
    else this.starts.asTree()
    this.starts.arrange()
    this.outline = outline ?? permutation.position.slice(0, permutation.blocks.root)
  }

  /** Leaves the permutation in the best order found, and returns whether that is proven to be the cheapest. */
  run(): boolean {
    const { permutation, starts } = this
    if (this.isClear()) {
      this.started = 1
      this.bestCost = 0
      // Only containers and precedences can have kept it from the order of the text.
      if (this.movable.length < permutation.sequence.length || permutation.precedences.length > 0) this.tidy()
      return true
    }
    starts.smooth(SWEEPS.reference, STRIDE.steady, false)
    starts.arrange()
    const reference = new Preference(permutation, permutation.position.slice())
    if (this.effort.isLarge) {
      this.unfold()
      reference.face()
    }
    this.keep(this.descend(permutation.cost()))

    while (this.started < STARTS_BEFORE_PROOF && this.isWorthAStart()) this.restart(reference)
    if (this.bestCost > 0 && this.movable.length > permutation.blocks.segments.length) this.tryAsTree(reference)
    const isProven = this.bestCost > 0 && this.prove(reference)
    while (!isProven && this.isWorthAStart()) this.restart(reference)
    if (!permutation.isSymmetric() && !this.effort.isLarge) this.tryMirrored(reference)
    permutation.arrange(this.best)
    this.tidy()
    return isProven
  }

  /** Whether the order costs nothing. Where it has no crossing, a few boxes moved may mend all else. */
  private isClear(): boolean {
    const { permutation } = this
    const cost = permutation.cost()
    if (cost === 0 || cost >= ONE_CROSSING) return cost === 0
    const text = new Preference(permutation, this.outline)
    // The lowest first, so that what hangs from a box moves to it and not the reverse.
    const boxes = this.movable.filter((block) => permutation.blocks.isBox(block))
    for (const box of boxes.sort((a, b) => permutation.blocks.top[b] - permutation.blocks.top[a] || b - a))
      if (this.effort.hasWorkLeft()) this.sifter.settle(box, text.tollsFor(box))
    return permutation.cost() === 0
  }

  /** With so few segments it may be a tree, which has no crossing in whatever order it was typed. */
  private tryAsTree(reference: Preference): void {
    this.starts.asTree()
    this.starts.arrange()
    this.offer(this.permutation.cost(), reference)
  }

  /** For a permutation too large to count: sifts for as long as the work lasts. */
  siftBlind(): void {
    this.unfold()
    while (this.effort.hasWorkLeft()) this.siftAll(Infinity)
  }

  /** The one fresh start of a large permutation, where sifting is too slow to undo the twists in the order of the text. */
  private unfold(): void {
    this.starts.walk(0, 'top')
    this.starts.smooth(this.effort.sweepsToUnfold(), STRIDE.large, true)
    this.starts.arrange()
  }

  /** Where a mirror image is no longer free, one that is sifted again may cost less, or no more and face the reference. */
  private tryMirrored(reference: Preference): void {
    const { permutation, starts } = this
    permutation.arrange(this.best)
    if (!this.effort.hasWorkLeft() || (this.bestCost < ONE_CROSSING && reference.isFaced())) return
    starts.takeFrom(permutation.position)
    starts.mirror()
    starts.arrange()
    this.offer(this.descend(permutation.cost()), reference)
  }

  private isWorthAStart(): boolean {
    return this.bestCost > 0 && this.effort.allowsAStart(this.started - this.lastGain, crossingsIn(this.bestCost))
  }

  /** Centring helps some graphs and harms others, so every other start does it. */
  private restart(reference: Preference): void {
    const { permutation, starts, outline, started } = this
    const kind = this.effort.isLarge ? 'shake' : RESTARTS[(started - 1) % RESTARTS.length]
    const seed = hash(started, 0)
    const smooth = (most: number, stride: number): void =>
      starts.smooth(Math.ceil(fraction(seed) * most), stride, started % 2 === 1)
    if (kind === 'shake') {
      permutation.arrange(this.best)
      starts.takeFrom(permutation.position)
      smooth(SWEEPS.shake, STRIDE.steady)
    } else if (kind === 'text') {
      starts.spread((box) => outline[box] / outline.length + NOISE * fraction(hash(seed, box)))
      smooth(SWEEPS.fresh, STRIDE.steady)
    } else {
      starts.walk(seed, 'anywhere')
      smooth(SWEEPS.fresh, STRIDE.fast)
    }
    starts.turnToPrecedences()
    starts.arrange()
    this.offer(this.descend(permutation.cost()), reference)
  }

  /** Sifts until a round gains little, or two in a row if this order is in the lead. Returns the cost then. */
  private descend(initial: number): number {
    this.started++
    this.rounds = 0
    let cost = initial
    let idle = 0
    while (cost > 0 && idle < (cost < this.bestCost && !this.effort.isLarge ? 2 : 1) && this.effort.hasWorkLeft()) {
      const before = cost
      cost = this.siftAll(cost)
      if (!this.isPromising(cost)) break
      idle = before - cost >= Math.max(ONE_CROSSING / 2, before * LEAST_GAIN) ? 0 : idle + 1
    }
    return cost
  }

  private isPromising(cost: number): boolean {
    return cost <= PROMISING * (this.bestCost + ONE_CROSSING)
  }

  /** One round. Takes the cost before it, and returns that after. */
  private siftAll(initial: number): number {
    this.rounds++
    const seed = hash(this.started, this.rounds)
    let cost = initial
    for (const block of this.movable) if (cost > 0 && this.effort.hasWorkLeft()) cost += this.sifter.sift(block, seed)
    return cost
  }

  /** Takes into the best order whatever is better in the permutation's own, which costs `cost`. */
  private offer(cost: number, reference: Preference): void {
    if (!this.isPromising(cost)) return
    reference.face()
    const blended = blend(this.permutation, this.best, reference)
    if (blended) {
      this.starts.takeFrom(blended.place)
      this.starts.sort()
      this.keep(this.bestCost + blended.change)
    } else if (cost < this.bestCost) this.keep(cost)
  }

  private keep(cost: number): void {
    if (crossingsIn(cost) < crossingsIn(this.bestCost)) this.lastGain = this.started
    this.bestCost = cost
    this.best = [...this.permutation.sequence]
  }

  /** Searches exhaustively for a cheaper order, and returns whether that came to an end. */
  private prove(reference: Preference): boolean {
    const { permutation, effort } = this
    if (!effort.mayProve()) return false
    permutation.arrange(this.best)
    const work = effort.workOnProof(countOrders(permutation), crossingsIn(this.bestCost))
    if (work === 0) return false
    const exact = new ExactSearch(permutation)
    const isComplete = exact.run(this.bestCost, work)
    if (exact.bound < this.bestCost) this.offer(exact.bound, reference)
    return isComplete
  }

  /** Moves boxes towards the order of the text wherever that costs nothing. */
  private tidy(): void {
    const { permutation, effort } = this
    const text = new Preference(permutation, this.outline)
    const boxes = this.movable.filter((block) => permutation.blocks.isBox(block))
    for (const box of boxes) if (effort.hasWorkLeft()) text.turnContents(box)
    let hasMoved = true
    for (let round = 0; hasMoved && round < effort.roundsToTidy(); round++) {
      hasMoved = false
      for (const box of boxes)
        if (effort.hasWorkLeft() && !text.isInPlace(box) && this.sifter.settle(box, text.tollsFor(box)) < 0)
          hasMoved = true
    }
  }
}
