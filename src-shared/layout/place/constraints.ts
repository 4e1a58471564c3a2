// The one system of difference constraints on a component's x coordinates, each with the reason for it.
import type { SizedArrow } from '../sizes.ts'
import { System } from '../solver/system.ts'

/** The variables for the component's two sides, and for those of each box. Lines and labels get theirs afterwards. */
export const ORIGIN = 0
export const FAR_SIDE = 1
export const leftOf = (box: number): number => 2 + 2 * box
export const rightOf = (box: number): number => 3 + 2 * box
export const boxAt = (variable: number): number => (variable >> 1) - 1

export interface Reason {
  readonly cause: Required | Wished | Hindrance
  /** The box that it is about. */
  readonly box?: number
  /** The boxes that `box` is placed or sized by, from left to right. */
  readonly others?: readonly number[]
  /** The labels that it makes room for. */
  readonly labels?: readonly SizedArrow[]
}

type Required = 'apart' | 'left of' | 'title' | 'text' | 'ports' | 'proportions' | 'equal'
type Wished =
  'size' | 'column' | 'field' | 'width' | 'middle' | 'bundle' | 'straight' | 'frame fit' | Balanced | 'slot' | 'jog'
export type Balanced = 'fork' | 'join' | 'parent' | 'frame' | 'axis' | 'title room'
/** What bends a leg without being a constraint. */
type Hindrance = 'crossing' | 'trunk' | 'effort'

export const APART: Reason = { cause: 'apart' }

export class Constraints {
  readonly system: System
  /** By constraint. */
  readonly reasons: Reason[] = []

  /** `segments` only spares it from growing. */
  constructor(boxes: number, segments: number) {
    this.system = new System(2 * (boxes + segments + 1), 6 * (boxes + segments))
    for (let variable = 0; variable < leftOf(boxes); variable++) this.system.variable()
  }

  variable(): number {
    return this.system.variable()
  }

  /** Keeps `right` at least `length` past `left`. Each pixel more than that costs `weight`. */
  require(left: number, right: number, length: number, reason: Reason, weight = 0): void {
    this.system.charge(this.system.require(left, right, length), weight)
    this.reasons.push(reason)
  }
}
