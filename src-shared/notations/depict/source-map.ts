// Joins the text to the picture, in both directions.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'

export function sourceMap(text: string): SourceMap {
  return new SourceMap(text)
}

export class SourceMap {
  readonly reading: Reading
  readonly #text: string

  constructor(text: string) {
    this.#text = text
    this.reading = Reading.of(readSyntax(text).statements).reading
  }

  /** The boxes and arrows of the statement at a cursor: the nearest on its line, or else the container around it. */
  elementsAt(offset: number): Id[] {
    const { clauses } = this.reading
    const isOnLine = (from: number): boolean =>
      !/[\r\n]/.test(this.#text.slice(Math.min(from, offset), Math.max(from, offset)))
    const around = clauses.findLast(({ statement }) => statement.from <= offset && offset <= statement.to)
    const before = clauses.findLast(({ statement }) => statement.from <= offset)
    const after = clauses.find(({ statement }) => statement.from > offset)
    const clause = [around, before, after].find((near) => near && isOnLine(near.statement.from)) ?? around
    return clause ? this.reading.elementsOf(clause) : []
  }

  /** Where to go to edit it: a box's abbreviation or the mention that placed it, an arrow's first statement. */
  lineOf(id: Id): number | null {
    const { model, names } = this.reading
    const arrows = model.links.flatMap(({ forward, reverse }) => [forward, reverse])
    const element = [...model.boxes, ...arrows].find((element) => element?.id === id)
    return (names.byId.get(id)?.word ?? element?.range)?.line ?? null
  }

  /** The box that is named at a cursor. */
  boxAt(offset: number): { id: Id; range: Range } | null {
    for (const { statement, boxes } of this.reading.clauses) {
      const index = statement.chain.findIndex(({ word }) => word.from <= offset && offset <= word.to)
      if (index >= 0) return { id: this.reading.model.boxes[boxes[index]].id, range: statement.chain[index].word }
    }
    return null
  }

  /** How many words name the box. */
  mentionsOf(id: Id): number {
    const { model, clauses } = this.reading
    let count = 0
    for (const { boxes } of clauses) for (const box of boxes) if (model.boxes[box].id === id) count++
    return count
  }
}
