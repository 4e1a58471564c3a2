// Joins the text to the picture, in both directions.
import type { Range } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'
import { readSyntax } from './parser.ts'
import { Reading } from './reading.ts'
import { span } from './syntax.ts'

export interface ElementPlaces {
  /** Where to go to edit it: a box's abbreviation or the mention that placed it, an arrow's first statement. */
  readonly home: Range
  /** Each word that names the box, or each statement that speaks of the arrow. */
  readonly mentions: Range[]
  readonly lines: number[]
}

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

  lineOf(id: Id): number | null {
    return this.placesOf(id)?.home.line ?? null
  }

  /** The box that is named at a cursor. */
  boxAt(offset: number): { id: Id; range: Range } | null {
    for (const { statement, boxes } of this.reading.clauses) {
      const index = statement.chain.findIndex(({ word }) => word.from <= offset && offset <= word.to)
      if (index >= 0) return { id: this.reading.model.boxes[boxes[index]].id, range: statement.chain[index].word }
    }
    return null
  }

  placesOf(id: Id): ElementPlaces | null {
    const { model, names, clauses } = this.reading
    const box = model.boxes.findIndex((box) => box.id === id)
    const arrow = model.links.flatMap(({ forward, reverse }) => [forward, reverse]).find((arrow) => arrow?.id === id)
    const home = box >= 0 ? (names.byId.get(id)?.word ?? model.boxes[box].range) : arrow?.range
    if (!home) return null
    const mentions = clauses.flatMap((clause): Range[] => {
      const { statement, boxes } = clause
      if (box >= 0)
        return statement.chain.filter((_, index) => boxes[index] === box).map(({ word }) => span(word, word))
      return this.reading.elementsOf(clause).includes(id) ? [span(statement, statement)] : []
    })
    mentions.sort((a, b) => a.from - b.from)
    return { home: span(home, home), mentions, lines: [...new Set(mentions.map(({ line }) => line))] }
  }
}
