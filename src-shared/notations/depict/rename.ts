// Renames a box wherever it is named, and leaves labels and comments alone.
import type { Id } from '../../drawing.ts'
import type { Model } from '../../model/model.ts'
import type { Abbreviation } from './names.ts'
import type { Reading } from './reading.ts'
import { sourceMap } from './source-map.ts'
import { citeName, spell } from './spell.ts'
import { applyEdits, type Edit } from '../edits.ts'
import type { Renaming } from '../notation.ts'

/** The name that renaming replaces: a box's abbreviation without its container, or else its word. */
export function ownName(reading: Reading, id: Id): string {
  return reading.names.byId.get(id)?.word.text ?? id
}

export function renameBox(text: string, id: Id, wanted: string): Renaming {
  const name = wanted.trim().normalize('NFC')
  if (name === '') return { refusal: 'Type a name.' }
  const { reading } = sourceMap(text)
  if (!reading.model.boxes.some((box) => box.id === id)) return { refusal: `There is no box ${citeName(id)}.` }

  const old = ownName(reading, id)
  const respell = (word: string, meant: Id): string => {
    const abbreviation = reading.names.byId.get(meant)
    if (!isDotted(word, abbreviation)) return meant === id && word === old ? name : word
    const outer = word.slice(0, -abbreviation.word.text.length - 1)
    return `${respell(outer, abbreviation.container ?? outer)}.${meant === id ? name : abbreviation.word.text}`
  }

  const edits: Edit[] = []
  for (const { statement, boxes } of reading.clauses) {
    statement.chain.forEach(({ word }, index) => {
      const respelled = respell(word.text, reading.model.boxes[boxes[index]].id)
      if (respelled !== word.text) edits.push({ from: word.from, to: word.to, insert: spell(respelled) })
    })
  }
  edits.sort((a, b) => a.from - b.from)

  // Names interact in many ways, so the test of a renaming is that the picture keeps its shape.
  const renamed = sourceMap(applyEdits(text, edits)).reading.model
  if (renamed.boxes.length === 0) return { refusal: 'That name is too long.' }
  if (shapeOf(renamed) === shapeOf(reading.model)) return { edits }
  return { refusal: `${citeName(name)} would be confused with another box. Choose another name.` }
}

function isDotted(word: string, abbreviation: Abbreviation | undefined): abbreviation is Abbreviation {
  if (!abbreviation || abbreviation.container === null) return false
  return word !== abbreviation.text.text && word.endsWith(`.${abbreviation.word.text}`)
}

function shapeOf({ boxes, links, orders }: Model): string {
  return JSON.stringify([
    boxes.map(({ parent, styles }) => [parent, styles]),
    links.map(({ from, to }) => [from, to]),
    orders.map(({ before, after }) => [before, after]),
  ])
}
