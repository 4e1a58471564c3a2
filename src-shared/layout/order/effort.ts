// How hard the search tries. Every limit depends on the component alone, so that no other component can change its picture, and
// all of them come out of the component's share of one total, so that many small components take no longer than one large one.
import type { Permutation } from './permutation.ts'

/** For the largest description: a second or two. */
const MOST_WORK = 2e8
/** No new start is made past this. A large permutation gets only the base, as its starts save few crossings for their time. */
const WORK_ON_STARTS = { base: 3e5, perBlock: 2600 }
/**
 * So many starts in a row may gain nothing; more where there are many crossings, and so more to gain. A chart is mostly
 * opened whole, with no picture to start from, so it gets more.
 */
const PATIENCE = { usual: 1, chart: 4 }
/** The work on starts grows by its own amount for each so many crossings, up to this many times. */
const TANGLED = { crossings: 64, most: 3 }
/** With more blocks than this, a start takes so long that it is better to improve on one than to try several. */
const LARGE = 300
/** A permutation with few blocks is searched exhaustively if it has few orders, and gets a short try if few crossings. */
const FEW = { blocks: 48, orders: 1e5, crossings: 2 }
const WORK_ON_A_PROOF = 2e6
const WORK_ON_A_TRY = 8e3
/** Sweeps that smooth a large permutation, over the square root of its size. */
const SWEEPS_PER_ROOT = 6
/** A permutation is searched with its cost known only if the work would last for this many counts of it. */
const COUNTS = 4

export class Effort {
  readonly isLarge: boolean
  private readonly permutation: Permutation
  private readonly size: number
  private readonly most: number
  private readonly patience: number

  /** `share` is the component's share of the work, from 0 to 1. */
  constructor(permutation: Permutation, share: number, isChart: boolean) {
    this.permutation = permutation
    this.patience = isChart ? PATIENCE.chart : PATIENCE.usual
    this.size = permutation.sequence.length
    this.most = share * MOST_WORK
    this.isLarge = this.size > LARGE
  }

  hasWorkLeft(): boolean {
    return this.permutation.work < this.most
  }

  /** Whether the search can afford to know what an order costs. If not, it can only sift and hope. */
  canCount(): boolean {
    return COUNTS * this.permutation.workToCount() <= this.most
  }

  /** `fruitless` starts have been made since the last that saved a crossing. */
  allowsAStart(fruitless: number, crossings: number): boolean {
    const { base, perBlock } = WORK_ON_STARTS
    const tangled = Math.min(TANGLED.most, 1 + crossings / TANGLED.crossings)
    const budget = this.isLarge ? base : tangled * (base + this.size * perBlock)
    return fruitless < this.patience + Math.sqrt(crossings) / 2 && this.permutation.work < budget && this.hasWorkLeft()
  }

  mayProve(): boolean {
    return this.size <= FEW.blocks && this.hasWorkLeft()
  }

  /** 0 if a proof is not worth trying. */
  workOnProof(orders: number, crossings: number): number {
    if (orders <= FEW.orders) return Math.min(WORK_ON_A_PROOF, this.most - this.permutation.work)
    return crossings <= FEW.crossings ? WORK_ON_A_TRY : 0
  }

  /** A sweep reaches one block further, so they grow with the picture's width, up to a tenth of the work. */
  sweepsToUnfold(): number {
    const workOfOne = this.size + this.permutation.blocks.segments.length
    return Math.ceil(Math.min(SWEEPS_PER_ROOT * Math.sqrt(this.size), this.most / 10 / workOfOne))
  }

  roundsToTidy(): number {
    return this.isLarge ? 1 : 4
  }
}
