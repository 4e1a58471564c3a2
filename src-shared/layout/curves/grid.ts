// Finds the strokes near another, while lines are still being moved.
import type { Point, Size } from '../../drawing.ts'

/** A cell is at least so many pixels wide, and there are about so many at most. */
const CELLS = { least: 40, most: 8000 }

export class Grid<Item> {
  private readonly cells: (Item[] | undefined)[]
  private readonly side: number
  private readonly columns: number
  private readonly rows: number
  private readonly margin: number

  /** Two strokes share a cell if they come within `reach` of each other. What lies outside counts as at the edge. */
  constructor({ width, height }: Size, reach: number) {
    this.side = Math.max(CELLS.least, Math.sqrt((width * height) / CELLS.most))
    this.columns = Math.floor(width / this.side) + 1
    this.rows = Math.floor(height / this.side) + 1
    this.cells = new Array<Item[] | undefined>(this.columns * this.rows).fill(undefined)
    this.margin = reach / 2
  }

  /** The cells along a stroke, which the caller may change. */
  along(p: Point, q: Point): Item[][] {
    const { side, margin, columns, rows, cells } = this
    const [upper, lower] = p.y < q.y ? [p, q] : [q, p]
    const slope = (lower.x - upper.x) / (lower.y - upper.y)
    const found: Item[][] = []
    const [first, last] = [this.cellAt(upper.y - margin, rows), this.cellAt(lower.y + margin, rows)]
    for (let row = first; row <= last; row++) {
      const [top, bottom] = [row * side - margin, (row + 1) * side + margin]
      const from = row === first || top <= upper.y ? upper.x : upper.x + slope * (top - upper.y)
      const to = row === last || bottom >= lower.y ? lower.x : upper.x + slope * (bottom - upper.y)
      const right = this.cellAt(Math.max(from, to) + margin, columns)
      for (let column = this.cellAt(Math.min(from, to) - margin, columns); column <= right; column++)
        found.push((cells[row * columns + column] ??= []))
    }
    return found
  }

  private cellAt(position: number, count: number): number {
    return Math.max(0, Math.min(count - 1, Math.floor(position / this.side)))
  }
}
