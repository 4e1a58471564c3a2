// Where the fields of a record are that its links name.
import type { Rect } from '../../drawing.ts'
import { type FieldPlace, portsIn } from '../../shapes/index.ts'
import type { Component } from '../components/component.ts'
import { once } from '../once.ts'

/** One end of a link. */
export type LinkEnd = 'from' | 'to'

/** Gives the field that an end names, as the reader sees it, where each box has the frame `frameOf` it. */
export function fieldFinder(
  { model, contents }: Component,
  frameOf: (box: number) => Rect,
): (link: number, end: LinkEnd) => FieldPlace | undefined {
  const portsOf = once((box: number) => portsIn(contents[box], frameOf(box)))
  return (link, end) => {
    const { [end]: box, [`${end}Port` as const]: port } = model.links[link]
    return port === undefined ? undefined : portsOf(box).get(port)
  }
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
  const fieldAt = fieldFinder(component, (box) => ({ x: 0, y: 0, ...contents[box].least }))
  const staged = (link: number, end: LinkEnd): StagedField | undefined => {
    const { least } = contents[model.links[link][end]]
    const place = fieldAt(link, end)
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
