// Renames a box wherever it is named, and leaves labels and comments alone.
import type { Id } from '../../drawing.ts'
import { applyEdits, type Edit, type Extent, inOrder, replacing } from '../edits.ts'
import { isRenamed } from '../meaning.ts'
import type { EditOutcome } from '../notation.ts'
import type { Abbreviation } from './names.ts'
import { readWhole } from './read-whole.ts'
import type { Reading } from './reading.ts'
import { ARROW_WORDS, citeName, spell, spellByArrow } from './spell.ts'
import { namesRunOn } from './syntax.ts'

export function renameBox(text: string, id: Id, wanted: string): EditOutcome {
  const name = wanted.trim().normalize('NFC')
  if (name === '') return { refusal: 'Type a name.' }
  const { reading } = readWhole(text)
  if (!reading.model.boxes.some((box) => box.id === id)) return { refusal: `There is no box ${citeName(id)}.` }

  const old = reading.names.byId.get(id)?.word.text ?? id
  const respell = (word: string, meant: Id): string => {
    const abbreviation = reading.names.byId.get(meant)
    if (!isDotted(word, abbreviation)) return meant === id && word === old ? name : word
    const outer = word.slice(0, -abbreviation.word.text.length - 1)
    return `${respell(outer, abbreviation.container ?? outer)}.${meant === id ? name : abbreviation.word.text}`
  }
  const edits = respelled(text, reading, respell)

  // Names interact in many ways, so the test of a renaming is that the picture keeps its shape.
  const renamed = readWhole(applyEdits(text, edits)).reading.model
  if (renamed.boxes.length === 0) return { refusal: 'That name is too long.' }
  if (isRenamed(reading.model, renamed)) return { edits }
  return { refusal: `${citeName(name)} would be confused with another box. Choose another name.` }
}

/** The box that remains keeps its text, so the other's abbreviation loses its own. */
export function mergeBoxes(text: string, id: Id, into: Id): Edit[] {
  const { reading } = readWhole(text)
  const texts = [...reading.names.definedBy].flatMap(([{ chain, shownText }, defined]) =>
    defined.id === id && shownText ? [{ from: chain[0].word.to, to: shownText.to, insert: '' }] : [],
  )
  return inOrder([...respelled(text, reading, (word, meant) => (meant === id ? into : word)), ...texts])
}

/** The edits that give each mention the word that `respell` chooses, with no more quotes than it needs. */
export function respelled(text: string, reading: Reading, respell: (word: string, meant: Id) => string): Edit[] {
  const changes = reading.clauses.flatMap(({ statement, boxes }) =>
    statement.chain.flatMap(({ word }, index) => {
      const name = respell(word.text, reading.model.boxes[boxes[index]].id)
      return name === word.text ? [] : [{ statement, word, name }]
    }),
  )
  const runOn = new Set(reading.runOnNames)
  for (const { statement, name } of changes) if (namesRunOn(statement)) runOn.add(name)

  const edits = changes.map(({ statement, word, name }) => {
    const { hasArrows, chain, shownText, axis, steps, chainName } = statement
    const standsAlone = chain.length === 1 && axis === 'v' && steps.length === 0 && !shownText && !chainName
    const spelled = namesRunOn(statement) || (standsAlone && runOn.has(name)) ? spellByArrow(name) : spell(name)
    if (!hasArrows || /^[^\s"]+$/.test(spelled)) return replacing(word, spelled)
    // `crew->pump` is an arrow only while it is one word.
    const arrow = chain.length === 2 ? text.slice(chain[0].word.to, chain[1].word.from) : ''
    return ARROW_WORDS.has(arrow) ? unglued(word, spelled, chain[0].word === word, arrow) : replacing(word, spelled)
  })
  return inOrder(edits)
}

function unglued({ from, to }: Extent, name: string, isFirst: boolean, arrow: string): Edit {
  if (isFirst) return { from, to: to + arrow.length, insert: `${name} ${arrow} ` }
  return { from: from - arrow.length, to, insert: ` ${arrow} ${name}` }
}

function isDotted(word: string, abbreviation: Abbreviation | undefined): abbreviation is Abbreviation {
  if (!abbreviation || abbreviation.container === null) return false
  return word !== abbreviation.text.text && word.endsWith(`.${abbreviation.word.text}`)
}
