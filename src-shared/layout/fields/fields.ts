// Where the fields of a record are that its links name.
import type { Rect } from '../../drawing.ts'
import { NONE } from '../../model/model.ts'
import { encloses } from '../../rects.ts'
import { drawnBox, portsIn } from '../../shapes/index.ts'
import type { Component } from '../components/component.ts'

/** One end of a link. */
export type LinkEnd = 'from' | 'to'

/** A field, and the rectangle of the table that it is in. */
export interface FieldPlace {
  readonly field: Rect
  readonly table: Rect
}

/** The field that an end names, as the reader sees it, if its box has that `frame`. */
export function fieldAt(
  { model, contents }: Component,
  link: number,
  end: LinkEnd,
  frame: Rect,
): FieldPlace | undefined {
  const { [end]: box, [`${end}Port` as const]: port } = model.links[link]
  const content = contents[box]
  if (port === undefined || !content.table) return undefined
  const { title: table, compartments } = drawnBox({ ...model.boxes[box], parent: NONE }, content, frame, null)
  const middle = table && portsIn(content.table, table).get(port)
  const field =
    middle &&
    compartments?.find((own) => encloses(own, { x: table.x + middle.x, y: table.y + middle.y, width: 0, height: 0 }))
  return field ? { field, table } : undefined
}

/** How far from its box's left and top a field's middle is as the stages see it, and which borders it lies on. */
export interface StagedField {
  readonly x: number
  readonly y: number
  /** `x` as a share of the box's width. */
  readonly share: number
  readonly halfWidth: number
  readonly touches: Readonly<Record<'top' | 'bottom' | 'left' | 'right', boolean>>
}

export type Fields = ReadonlyMap<number, Readonly<Partial<Record<LinkEnd, StagedField>>>>

/** By link, for those that name any. */
export function fieldsOf(component: Component): Fields {
  const { model, contents, isTurned } = component
  const staged = (link: number, end: LinkEnd): StagedField | undefined => {
    const { least } = contents[model.links[link][end]]
    const place = fieldAt(component, link, end, { x: 0, y: 0, ...least })
    if (!place) return undefined
    const [field, table] = [place.field, place.table].map(({ x, y, width, height }) =>
      isTurned ? { x: y, y: x, width: height, height: width } : { x, y, width, height },
    )
    const x = field.x + field.width / 2
    return {
      x,
      y: field.y + field.height / 2,
      share: x / (isTurned ? least.height : least.width),
      halfWidth: field.width / 2,
      touches: bordersOf({ field, table }),
    }
  }
  const fields = new Map<number, Partial<Record<LinkEnd, StagedField>>>()
  model.links.forEach(({ fromPort, toPort }, link) => {
    if (fromPort !== undefined || toPort !== undefined)
      fields.set(link, { from: staged(link, 'from'), to: staged(link, 'to') })
  })
  return fields
}

export function bordersOf({ field, table }: FieldPlace): StagedField['touches'] {
  return {
    top: field.y - table.y < 1,
    bottom: table.y + table.height - field.y - field.height < 1,
    left: field.x - table.x < 1,
    right: table.x + table.width - field.x - field.width < 1,
  }
}
