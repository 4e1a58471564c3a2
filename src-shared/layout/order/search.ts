// Looks for the order with the fewest crossings: sifting from several starts, then an exhaustive search where one
// is within reach. Effort is counted in steps of work, never in time, so the result is the same on every machine.
import { ONE_CROSSING } from './blocks.ts'
import { ExactSearch } from './exact.ts'
import { fixedRandom } from './random.ts'
import { Sifter, type MoveListener } from './sift.ts'
import type { Starts } from './starts.ts'
import type { Tangle } from './tangle.ts'
import { faceTheText, rivalFinder, turnContents } from './text-order.ts'

export interface Outcome {
  /** The order that the search began with. */
  readonly first: readonly number[]
  readonly starts: number
  /** Null if there were too many pairs to count them. */
  readonly crossings: number | null
  /** Whether a box is left in some link's way. The crossings of its detour are not counted. */
  readonly detours: boolean
  /** Whether no order of these blocks that needs no detour does better. */
  readonly proven: boolean
  readonly work: number
}

/** For the largest description; each part gets its share. */
const MOST_WORK = 2e8
const MOST_WORK_ON_PROOFS = 4e8
/** No new start is made past this. */
const WORK_ON_STARTS = { base: 4e5, perBlock: 2800 }
/** So many starts in a row may gain nothing; more where there are many crossings, and so more to gain. */
const PATIENCE = 2
/** With more blocks than this, sifting the order of the text would use up the work and gain little. */
const LARGE = 300
/** A tangle with this few orders is searched exhaustively. One with few blocks and crossings gets a short try. */
const FEW_ORDERS = 1e6
const FEW_BLOCKS = 48
const FEW_CROSSINGS = 2
const WORK_ON_A_TRY = 2e4
const STARTS_BEFORE_PROOF = 3
/** A round of sifting that gains less than this share of the cost counts as idle. */
const LEAST_GAIN = 0.02
/** A start is given up if its first round leaves more than this many times the best cost. */
const PROMISING = 1.5
/** A shake smooths the order with up to this many sweeps. */
const HARDEST_SHAKE = 20

/** `share` is the part's share of the work, from 0 to 1. */
export function untangle(tangle: Tangle, starts: Starts, share: number, onMove: MoveListener | null): Outcome {
  starts.walk(tangle, null)
  const first = [...tangle.sequence]
  if (first.length === 1) return { first, starts: 1, crossings: 0, detours: false, proven: true, work: 0 }
  const search = new Search(tangle, starts, share, onMove)
  if (4 * tangle.workToCount() > share * MOST_WORK) {
    search.siftBlind()
    return { first, starts: 1, crossings: null, detours: false, proven: false, work: tangle.work }
  }
  const isBest = search.run()
  const [ofArrows, inAll] = search.best < ONE_CROSSING ? [0, 0] : [tangle.cost(0), tangle.cost()]
  const detours = crossingsIn(inAll) > crossingsIn(ofArrows)
  const proven = isBest && !detours
  return { first, starts: search.started, crossings: crossingsIn(ofArrows), detours, proven, work: tangle.work }
}

const crossingsIn = (cost: number): number => Math.floor(cost / ONE_CROSSING)

class Search {
  best = Infinity
  started = 0
  private lastGain = 0
  private bestSequence: number[] = []
  private bestAgainstText = Infinity
  private readonly tangle: Tangle
  private readonly starts: Starts
  private readonly share: number
  private readonly random = fixedRandom()
  private readonly sifter: Sifter
  private readonly movable: number[]
  private readonly sweeps: number

  constructor(tangle: Tangle, starts: Starts, share: number, onMove: MoveListener | null) {
    this.tangle = tangle
    this.starts = starts
    this.share = share
    this.sifter = new Sifter(tangle, this.random, onMove)
    this.movable = tangle.sequence.filter((block) => !tangle.blocks.isRightWall(block))
    this.sweeps = Math.ceil(6 * Math.sqrt(this.movable.length))
  }

  /** Leaves the tangle in the best order found, and returns whether that is proven to be the best. */
  run(): boolean {
    const { tangle, movable } = this
    let cost = tangle.cost()
    if (cost >= ONE_CROSSING && movable.length > LARGE) {
      this.starts.smooth(tangle, this.sweeps)
      cost = tangle.cost()
    }
    this.descend(cost)

    while (this.started < STARTS_BEFORE_PROOF && this.isWorthAStart()) this.restart()
    const isProven = this.best >= ONE_CROSSING && movable.length <= FEW_BLOCKS && this.prove()
    while (!isProven && this.isWorthAStart()) this.restart()
    tangle.arrange(this.bestSequence)
    this.tidy()
    return isProven || this.best < ONE_CROSSING
  }

  private isWorthAStart(): boolean {
    const { tangle, movable, best } = this
    const patience = PATIENCE + Math.sqrt(crossingsIn(best)) / 3
    const budget = Math.min(1, 500 * this.share) * WORK_ON_STARTS.base + WORK_ON_STARTS.perBlock * movable.length
    return best >= ONE_CROSSING && this.started < this.lastGain + patience && tangle.work < budget
  }

  /** Searches exhaustively for a better order, and returns whether that came to an end. */
  private prove(): boolean {
    const { tangle } = this
    tangle.arrange(this.bestSequence)
    const exact = new ExactSearch(tangle)
    const isSmall = exact.orders <= FEW_ORDERS
    if (!isSmall && crossingsIn(this.best) > FEW_CROSSINGS) return false
    const work = isSmall ? this.share * MOST_WORK_ON_PROOFS : WORK_ON_A_TRY
    const isComplete = exact.run(crossingsIn(this.best) * ONE_CROSSING, work)
    this.keepIfBest(tangle.cost())
    return isComplete
  }

  /** For a tangle too large to count: sifts for as long as the work lasts. */
  siftBlind(): void {
    this.starts.smooth(this.tangle, Math.min(this.sweeps, 50))
    while (this.hasWorkLeft()) for (const block of this.movable) if (this.hasWorkLeft()) this.sifter.sift(block)
  }

  /** Every third start is a fresh one, and the others shake up the best order so far. */
  private restart(): void {
    const { tangle, starts, random } = this
    if (this.started > 3 && this.started % 3 !== 0) {
      tangle.arrange(this.bestSequence)
      starts.smooth(tangle, 1 + random(HARDEST_SHAKE))
    } else {
      starts.walk(tangle, random)
      starts.smooth(tangle, 1 + random(this.sweeps))
    }
    const cost = this.siftAll(tangle.cost())
    if (cost <= PROMISING * (this.best + ONE_CROSSING)) this.descend(cost)
    else this.started++
  }

  /** Sifts until a round gains little, or two in a row if this order is in the lead, and keeps it if it is best. */
  private descend(cost: number): void {
    this.started++
    for (let idle = 0; idle < (cost < this.best ? 2 : 1) && cost > 0 && this.hasWorkLeft();) {
      const before = cost
      cost = this.siftAll(cost)
      idle = before - cost >= Math.max(ONE_CROSSING / 2, before * LEAST_GAIN) ? 0 : idle + 1
    }
    this.keepIfBest(cost)
  }

  private keepIfBest(cost: number): void {
    if (crossingsIn(cost) > crossingsIn(this.best)) return
    if (crossingsIn(cost) < crossingsIn(this.best)) this.lastGain = this.started
    const againstText = faceTheText(this.tangle)
    if (crossingsIn(cost) === crossingsIn(this.best) && againstText >= this.bestAgainstText) return
    this.best = cost
    this.bestAgainstText = againstText
    this.bestSequence = [...this.tangle.sequence]
  }

  private siftAll(cost: number): number {
    for (const block of this.movable) if (cost > 0 && this.hasWorkLeft()) cost += this.sifter.sift(block)
    return cost
  }

  /** Moves boxes towards the order of the text wherever that costs nothing. */
  private tidy(): void {
    const boxes = this.movable.filter((block) => this.tangle.blocks.isBox(block))
    for (const box of boxes) if (this.hasWorkLeft()) turnContents(this.tangle, box)
    const rounds = this.movable.length > LARGE ? 1 : 4
    const rivalsOf = rivalFinder(this.tangle.blocks, boxes)
    for (let round = 0, moved = true; moved && round < rounds; round++) {
      moved = false
      for (const box of boxes) if (this.hasWorkLeft() && this.sifter.tidy(box, rivalsOf(box)) < 0) moved = true
    }
  }

  private hasWorkLeft(): boolean {
    return this.tangle.work < this.share * MOST_WORK
  }
}
