// Looks for the cheapest order: local search from several starts, then an exhaustive one where that is within reach.
//
//   sketch     The order of the text, lightly smoothed. It is the first start, and the others are held against it.
//   descend    Rounds of sifting, until they gain little.
//   restart    From the text with some noise, from a walk, or from the best order shaken up. The result is turned to
//              face the way the sketch does, and blended into the best order, which changes only where that gains.
//   prove      Branch and bound, below the cost of the best order.
//   mirror     One more start, from the best order turned round, where precedences keep it from simply being turned.
//   tidy       Boxes move to the order of the text wherever that costs nothing.
//
// The picture holds still as its text grows because each step depends smoothly on the text: the sketch hardly moves
// when a line is added, and the chance choices are the same ones (random.ts). Nothing is mirrored by a vote of the
// whole picture against the text, since a close vote would swing with every box.
//
// Guarantees: the tangle is left in a valid order. Effort is counted in steps of work, never in time, so that order is
// the same on every machine.
import { blend } from './blend.ts'
import { crossingsIn, ONE_CROSSING, WEIGHT } from './blocks.ts'
import { Effort } from './effort.ts'
import { countOrders, ExactSearch } from './exact.ts'
import { Preference } from './preference.ts'
import { fraction, hash, tagsOf } from './random.ts'
import { Sifter, type MoveListener } from './sift.ts'
import { Starts } from './starts.ts'
import type { Tangle } from './tangle.ts'

export interface Outcome {
  /** The order that the search began with. */
  readonly first: readonly number[]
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
/** How many sweeps smooth the sketch, and at most a fresh start and a shake. */
const SWEEPS = { sketch: 5, fresh: 40, shake: 20 }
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

/** `outline` is each box's place in the order of the text, and `share` the part's share of the work, from 0 to 1. */
export function untangle(tangle: Tangle, outline: Int32Array, share: number, onMove: MoveListener | null): Outcome {
  const search = new Search(tangle, outline, new Effort(tangle, share), onMove)
  const first = [...tangle.sequence]
  if (!search.effort.canCount()) {
    search.siftBlind()
    return { first, starts: 1, crossings: null, detours: false, proven: false, work: tangle.work }
  }
  const isCheapest = search.run()
  const crossings = search.bestCost < ONE_CROSSING ? 0 : crossingsIn(tangle.cost(0))
  const detours = crossingsIn(search.bestCost) > crossings && tangle.hasBoxInTheWay()
  // Keeping stated columns apart is worth some crossings, so the cheapest order need not have the fewest.
  const hasColumns = tangle.blocks.wires.some(({ weight }) => weight === WEIGHT.column)
  const proven = !detours && (crossings === 0 || (isCheapest && !hasColumns))
  return { first, starts: search.started, crossings, detours, proven, work: tangle.work }
}

class Search {
  readonly effort: Effort
  /** Of the best order before it was tidied, which can only lower it. */
  bestCost = Infinity
  started = 0
  private best: readonly number[] = []
  /** The last start that saved a crossing. */
  private lastGain = 0
  /** Rounds of sifting since the latest start. */
  private rounds = 0
  private readonly tangle: Tangle
  private readonly outline: Int32Array
  private readonly starts: Starts
  private readonly sifter: Sifter
  private readonly movable: readonly number[]

  /** Puts the tangle in the order of the text. */
  constructor(tangle: Tangle, outline: Int32Array, effort: Effort, onMove: MoveListener | null) {
    const tags = tagsOf(tangle.blocks)
    this.tangle = tangle
    this.outline = outline
    this.effort = effort
    this.starts = new Starts(tangle, tags)
    this.sifter = new Sifter(tangle, tags, onMove)
    this.movable = tangle.sequence.filter((block) => !tangle.blocks.isRightWall(block))
    this.starts.spread((box) => outline[box])
    this.starts.arrange()
  }

  /** Leaves the tangle in the best order found, and returns whether that is proven to be the cheapest. */
  run(): boolean {
    const { tangle, starts } = this
    const asTyped = this.settleGuides(tangle.cost())
    if (asTyped === 0) {
      this.started = 1
      this.bestCost = 0
      // Only containers and precedences can have kept it from the order of the text.
      if (this.movable.length < tangle.sequence.length || tangle.precedences.length > 0) this.tidy()
      return true
    }
    starts.smooth(SWEEPS.sketch, STRIDE.steady, false)
    starts.arrange()
    const sketch = new Preference(tangle, tangle.position.slice())
    if (this.effort.isLarge) {
      this.unfold()
      sketch.face()
    }
    this.keep(this.descend(tangle.cost()))

    while (this.started < STARTS_BEFORE_PROOF && this.isWorthAStart()) this.restart(sketch)
    if (this.bestCost > 0 && this.movable.length > tangle.blocks.wires.length) this.tryAsTree(sketch)
    const isProven = this.bestCost > 0 && this.prove(sketch)
    while (!isProven && this.isWorthAStart()) this.restart(sketch)
    if (tangle.precedences.length > 0 && !this.effort.isLarge) this.tryMirrored(sketch)
    tangle.arrange(this.best)
    this.tidy()
    return isProven
  }

  /** Where the order of the text has no crossing, a few boxes moved may mend all else. Returns the cost then. */
  private settleGuides(cost: number): number {
    if (cost === 0 || cost >= ONE_CROSSING) return cost
    const { tangle } = this
    const text = new Preference(tangle, this.outline)
    // The lowest first, so that what hangs from a box moves to it and not the reverse.
    const boxes = this.movable.filter((block) => tangle.blocks.isBox(block))
    for (const box of boxes.sort((a, b) => tangle.blocks.top[b] - tangle.blocks.top[a] || b - a))
      if (this.effort.hasWorkLeft()) this.sifter.settle(box, text)
    return tangle.cost()
  }

  /** For a tangle too large to count: sifts for as long as the work lasts. */
  siftBlind(): void {
    this.unfold()
    while (this.effort.hasWorkLeft()) this.siftAll(Infinity)
  }

  /** The one fresh start of a large tangle, where sifting is too slow to undo the twists in the order of the text. */
  private unfold(): void {
    this.starts.walk(0, 'top')
    this.starts.smooth(this.effort.sweepsToUnfold(), STRIDE.large, true)
    this.starts.arrange()
  }

  /** With so few wires the tangle may be a tree, and a walk from its root draws that without a crossing. */
  private tryAsTree(sketch: Preference): void {
    this.starts.walk(0, 'top')
    this.starts.arrange()
    this.offer(this.tangle.cost(), sketch)
  }

  /** Precedences forbid a mirror image, but one with just those pairs put back may cost no more, and face the sketch. */
  private tryMirrored(sketch: Preference): void {
    const { tangle, starts } = this
    tangle.arrange(this.best)
    if (!this.effort.hasWorkLeft() || (this.bestCost < ONE_CROSSING && sketch.isFaced())) return
    starts.takeFrom(tangle.position)
    starts.mirror()
    starts.arrange()
    this.offer(this.descend(tangle.cost()), sketch)
  }

  private isWorthAStart(): boolean {
    return this.bestCost > 0 && this.effort.allowsAStart(this.started - this.lastGain, crossingsIn(this.bestCost))
  }

  /** Centring helps some graphs and harms others, so every other start does it. */
  private restart(sketch: Preference): void {
    const { tangle, starts, outline, started } = this
    const kind = this.effort.isLarge ? 'shake' : RESTARTS[(started - 1) % RESTARTS.length]
    const seed = hash(started, 0)
    const smooth = (most: number, stride: number): void =>
      starts.smooth(Math.ceil(fraction(seed) * most), stride, started % 2 === 1)
    if (kind === 'shake') {
      tangle.arrange(this.best)
      starts.takeFrom(tangle.position)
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
    this.offer(this.descend(tangle.cost()), sketch)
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

  /** Takes into the best order whatever is better in the tangle's own, which costs `cost`. */
  private offer(cost: number, sketch: Preference): void {
    if (!this.isPromising(cost)) return
    sketch.face()
    const blended = blend(this.tangle, this.best, sketch)
    if (blended) {
      this.starts.takeFrom(blended.place)
      this.starts.sort()
      this.keep(this.bestCost + blended.change)
    } else if (cost < this.bestCost) this.keep(cost)
  }

  private keep(cost: number): void {
    if (crossingsIn(cost) < crossingsIn(this.bestCost)) this.lastGain = this.started
    this.bestCost = cost
    this.best = [...this.tangle.sequence]
  }

  /** Searches exhaustively for a cheaper order, and returns whether that came to an end. */
  private prove(sketch: Preference): boolean {
    const { tangle, effort } = this
    if (!effort.mayProve()) return false
    tangle.arrange(this.best)
    const work = effort.workOnProof(countOrders(tangle), crossingsIn(this.bestCost))
    if (work === 0) return false
    const exact = new ExactSearch(tangle)
    const isComplete = exact.run(this.bestCost, work)
    if (exact.bound < this.bestCost) this.offer(exact.bound, sketch)
    return isComplete
  }

  /** Moves boxes towards the order of the text wherever that costs nothing. */
  private tidy(): void {
    const { tangle, effort } = this
    const text = new Preference(tangle, this.outline)
    const boxes = this.movable.filter((block) => tangle.blocks.isBox(block))
    for (const box of boxes) if (effort.hasWorkLeft()) text.turnContents(box)
    let hasMoved = true
    for (let round = 0; hasMoved && round < effort.roundsToTidy(); round++) {
      hasMoved = false
      for (const box of boxes)
        if (effort.hasWorkLeft() && !text.isInPlace(box) && this.sifter.settle(box, text) < 0) hasMoved = true
    }
  }
}
