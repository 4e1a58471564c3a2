// Joins a text to its picture, in both directions and in any notation.
import { append } from '../arrays.ts'
import type { Id } from '../drawing.ts'
import type { Outline } from './notation.ts'

export class SourceMap {
  readonly outline: Outline
  readonly #text: string

  constructor(text: string, outline: Outline) {
    this.#text = text
    this.outline = outline
  }

  /** The boxes and arrows of the statement at a cursor: the nearest on its line, or else the container around it. */
  elementsAt(offset: number): Id[] {
    const { statements } = this.outline
    const isOnLine = (from: number): boolean =>
      !/[\r\n]/.test(this.#text.slice(Math.min(from, offset), Math.max(from, offset)))
    const around = statements.findLast(({ range }) => range.from <= offset && offset <= range.to)
    const before = statements.findLast(({ range }) => range.from <= offset)
    const after = statements.find(({ range }) => range.from > offset)
    const statement = [around, before, after].find((near) => near && isOnLine(near.range.from)) ?? around
    return [...(statement?.elements ?? [])]
  }

  /** Where to go to edit it: a box's declaration or the mention that placed it, an arrow's first statement. */
  lineOf(id: Id): number | null {
    const { model, declared } = this.outline
    const arrows = model.links.flatMap(({ forward, reverse }) => [forward, reverse])
    const element = [...model.boxes, ...arrows].find((element) => element?.id === id)
    return (declared?.get(id) ?? element?.range)?.line ?? null
  }

  /** The box that is named at a cursor. */
  boxAt(offset: number): Id | null {
    return this.outline.mentions.find(({ range }) => range.from <= offset && offset <= range.to)?.id ?? null
  }

  /** The name that renaming replaces. */
  nameOf(id: Id): string {
    return this.outline.declared?.get(id)?.name ?? id
  }

  /** The boxes that the text names outside a stretch of it. */
  namedOutside(from: number, to: number): Set<Id> {
    const outside = this.outline.mentions.filter(({ range }) => range.to < from || range.from > to)
    return new Set(outside.map(({ id }) => id))
  }

  /** The statements of several lines that hold a container's contents, with that container. */
  blocks(): { id: Id; from: number; to: number }[] {
    const { model, statements } = this.outline
    const contents = new Map<Id, number[]>()
    for (const { parent, range } of model.boxes) {
      const id = model.boxes[parent]?.id
      if (id !== undefined) append(contents, id, range.from)
    }
    return statements.flatMap((statement) => {
      const { from, to } = statement.range
      if (contents.size === 0 || !/[\r\n]/.test(this.#text.slice(from, to))) return []
      const containers = statement.elements.filter((id) => contents.has(id))
      const id = containers.find((id) => contents.get(id)?.some((at) => from < at && at < to)) ?? containers.at(0)
      return id === undefined ? [] : [{ id, from, to }]
    })
  }
}
