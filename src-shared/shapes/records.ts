// Records and tables: fields are measured from the inside out, and then given their places from the outside in.
import type { Compartment, Rect, Run, Size } from '../drawing.ts'
import type { Axis, Field, TextField } from '../model/model.ts'
import { copyOfRuns, textOf } from './texts.ts'

/** From a compartment's text to its sides. */
export const FIELD_PADDING = { x: 8, y: 4 }

interface Cell extends Size {
  readonly lines: readonly string[]
  readonly runs?: readonly Run[]
  readonly field: TextField
}

interface Group extends Size {
  readonly axis: Axis
  readonly parts: readonly Table[]
}

/** A field and its least size. */
export type Table = Cell | Group

const ALONG = { h: 'width', v: 'height' } as const
const ACROSS = { h: 'height', v: 'width' } as const

const total = (parts: readonly Size[], side: keyof Size): number => parts.reduce((sum, part) => sum + part[side], 0)
const greatest = (parts: readonly Size[], side: keyof Size): number =>
  parts.reduce((most, part) => Math.max(most, part[side]), 0)

export function tableOf(field: Field, styles: readonly string[]): Table {
  if ('text' in field) {
    const { lines, runs, width, height } = textOf({ ...field, styles: [...styles, ...(field.styles ?? [])] }, 'box')
    const size = { width: width + 2 * FIELD_PADDING.x, height: height + 2 * FIELD_PADDING.y }
    return { lines, runs, field, ...size }
  }
  if (field.fields.length === 0) return tableOf({ text: '' }, styles)
  const parts = field.fields.map((part) => tableOf(part, styles))
  return groupOf(field.axis, field.axis === 'v' ? inColumns(parts) : parts)
}

function groupOf(axis: Axis, parts: readonly Table[]): Group {
  const [along, across] = [total(parts, ALONG[axis]), greatest(parts, ACROSS[axis])]
  return axis === 'h' ? { axis, parts, width: along, height: across } : { axis, parts, width: across, height: along }
}

const isRow = (table: Table): table is Group => 'parts' in table && table.axis === 'h'

/** Rows with equally many fields get the same widths, so that a table's columns line up. */
function inColumns(rows: readonly Table[]): Table[] {
  const widthsByCount = new Map<number, number[]>()
  for (const { parts } of rows.filter(isRow)) {
    const widths = widthsByCount.get(parts.length)
    widthsByCount.set(
      parts.length,
      parts.map(({ width }, at) => Math.max(width, widths?.[at] ?? 0)),
    )
  }
  return rows.map((row) => {
    if (!isRow(row)) return row
    const widths = widthsByCount.get(row.parts.length) ?? []
    return groupOf(
      'h',
      row.parts.map((part, at) => ({ ...part, width: widths[at] })),
    )
  })
}

export function linesOf(table: Table): readonly string[] {
  return 'parts' in table ? table.parts.flatMap(linesOf) : table.lines
}

/** They fill `frame` exactly. Spare room is shared equally, in whole pixels. */
export function compartmentsOf(table: Table, frame: Rect): Compartment[] {
  const { x, y, width, height } = frame
  if (!('parts' in table)) {
    const { align = 'center', styles, colours } = table.field
    const compartment: Compartment = { x, y, width, height, lines: [...table.lines], align }
    if (table.runs) compartment.runs = copyOfRuns(table.runs)
    if (styles) compartment.styles = [...styles]
    if (colours) compartment.colours = { ...colours }
    return [compartment]
  }
  const { axis, parts } = table
  const spare = frame[ALONG[axis]] - total(parts, ALONG[axis])
  const spareBefore = (at: number): number => (at === parts.length ? spare : Math.floor((spare * at) / parts.length))
  let end = 0
  return parts.flatMap((part, at) => {
    const [start, length] = [end, part[ALONG[axis]] + spareBefore(at + 1) - spareBefore(at)]
    end += length
    const place = axis === 'h' ? { x: x + start, y, width: length, height } : { x, y: y + start, width, height: length }
    return compartmentsOf(part, place)
  })
}

/** The rectangle of each field that is a port. */
export function portsOfTable(table: Table, frame: Rect): [port: string, field: Rect][] {
  const cellsOf = (table: Table): Cell[] => ('parts' in table ? table.parts.flatMap(cellsOf) : [table])
  const places = compartmentsOf(table, frame)
  return cellsOf(table).flatMap(({ field: { port } }, at) => (port === undefined ? [] : [[port, places[at]]]))
}
