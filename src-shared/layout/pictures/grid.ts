import type { Point, Rect } from '../../drawing.ts'
import { rowName, type Row } from '../indices.ts'
import type { Component } from '../components/component.ts'
import type { Rows } from '../rank/rows.ts'
import { captionOf, CHARACTER_WIDTH, type Sheet, Sketch } from './sketch.ts'

const BOX_HEIGHT = 22
const GAP = 10
const ROW_NAMES = 36
/** The room that each container takes above and below its contents. */
const BAND = 16
const FLOOR = 5

/** Where each block stands in a picture of an early stage, when rows are known and true sizes are not. */
export interface Spread {
  readonly left: readonly number[]
  readonly right: readonly number[]
}

/** As much of the blocks as a sketch needs. */
interface Standing {
  readonly top: readonly number[]
  readonly bottom: readonly number[]
  readonly parent: readonly number[]
  readonly last: readonly number[]
  isBox(block: number): boolean
  isRightWall(block: number): boolean
}

const textWidth = ({ model }: Component, box: number): number =>
  Math.ceil(captionOf(model.boxes[box]).length * CHARACTER_WIDTH) + 12

/** Packs the blocks leftwards in the given order. */
export function pack(component: Component, { count }: Rows, blocks: Standing, sequence: readonly number[]): Spread {
  const left: number[] = []
  const right: number[] = []
  const filled = new Array<number>(count).fill(ROW_NAMES)
  const widthOf = (box: number): number => (component.isTurned ? BOX_HEIGHT : textWidth(component, box))
  for (const block of sequence) {
    let x = 0
    for (let row = blocks.top[block]; row <= blocks.bottom[block]; row++) x = Math.max(x, filled[row])
    const container = blocks.parent[block]
    if (blocks.isRightWall(block)) {
      x = Math.max(x, left[container] + widthOf(container))
      right[container] = x
    }
    const isContainer = blocks.last[block] !== block
    left[block] = x
    right[block] = blocks.isBox(block) && !isContainer ? x + widthOf(block) : x
    filled.fill(
      right[block] + (isContainer && component.isTurned ? BAND : GAP),
      blocks.top[block],
      blocks.bottom[block] + 1,
    )
  }
  return { left, right }
}

/** A sketch of one component's boxes on evenly spaced rows. */
export class Grid {
  readonly sketch: Sketch
  private readonly component: Component
  private readonly rows: Rows
  private readonly spread: Spread
  private readonly width: number
  private readonly deepest: number
  private readonly thickness: number
  private readonly pitch: number

  constructor(component: Component, rows: Rows, spread: Spread) {
    this.sketch = new Sketch(component.isTurned)
    this.component = component
    this.rows = rows
    this.spread = spread
    this.width = spread.right.reduce((most, x) => Math.max(most, x), ROW_NAMES) + GAP
    this.deepest = rows.nesting.depth.reduce((most, depth) => Math.max(most, depth), 1)
    this.thickness = component.isTurned
      ? rows.top.reduce((most, _, box) => Math.max(most, textWidth(component, box)), 0)
      : BOX_HEIGHT
    this.pitch = this.thickness + 34 + (this.deepest - 1) * (BAND + FLOOR)
    for (let row = 0; row < rows.count; row++)
      this.sketch.band(rowName(row as Row), this.topOf(row) - 3, this.thickness + 6, this.width)
  }

  topOf(row: number): number {
    return GAP + (this.deepest - 1) * BAND + row * this.pitch
  }

  bottomOf(row: number): number {
    return this.topOf(row) + this.thickness
  }

  rectOf(box: number): Rect {
    const { nesting, top, bottom } = this.rows
    const shells = nesting.isContainer(box) ? this.deepest - nesting.depth[box] : 0
    const y = this.topOf(top[box]) - shells * BAND
    const x = this.spread.left[box]
    return { x, y, width: this.spread.right[box] - x, height: this.bottomOf(bottom[box]) + shells * FLOOR - y }
  }

  /** The middle of a box's top or bottom. */
  edgeOf(box: number, edge: 'top' | 'bottom'): Point {
    const { x, y, width, height } = this.rectOf(box)
    return { x: x + width / 2, y: edge === 'top' ? y : y + height }
  }

  /** Adds the boxes over whatever lines have been drawn. */
  finish(): Sheet {
    const { model, nesting, count } = this.rows
    for (const box of nesting.outsideIn)
      if (!this.component.bins.has(box)) this.sketch.box(model.boxes[box], this.rectOf(box), nesting.isContainer(box))
    return this.sketch.finish({
      width: this.width,
      height: this.bottomOf(count - 1) + (this.deepest - 1) * FLOOR + GAP,
    })
  }
}
