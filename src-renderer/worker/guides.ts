// What the overlays draw, read from the log. A trace may hold anything in a record's fields.
import type { Drawing } from '../../src-shared/drawing.ts'
import type { LogRecord } from '../../src-shared/log/index.ts'
import { Crossing, RowBand } from '../../src-shared/records/index.ts'
import type { Guides } from '../layout/views.ts'

export function guidesOf(log: readonly LogRecord[], drawing: Drawing): Guides {
  // In a trace of version 1 every row runs right across the picture.
  const rows = RowBand.in(log).map(({ fields: { row, x = 0, y, width = drawing.width, height, sideways } }) => ({
    row,
    x,
    y,
    width,
    height,
    sideways: sideways === true,
  }))
  const crossings = Crossing.in(log).map(({ fields: { x, y } }) => ({ x, y }))
  return {
    rows: rows.filter(({ row, x, y, width, height }) => [row, x, y, width, height].every(Number.isFinite)),
    crossings: crossings.filter(({ x, y }) => [x, y].every(Number.isFinite)),
  }
}
