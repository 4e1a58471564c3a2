import { SHAPES } from '../../drawing.ts'
import type { Editing, Outline, Remark } from '../notation.ts'
import { completing } from './completing.ts'
import { highlight } from './highlight.ts'
import { moveInto } from './move.ts'
import { readWhole } from './read-whole.ts'
import { relabel } from './relabel.ts'
import { mergeBoxes, renameBox } from './rename.ts'
import { guessesFor, warningsFor, withSlips } from './slips/index.ts'
import { spell } from './spell.ts'
import { STYLES } from './styles.ts'

export const editing: Editing = {
  comment: '#',
  keywords: [],
  styles: [...STYLES, ...SHAPES],
  linesStandAlone: true,
  highlight,
  outline,
  advise,
  completing,
  spell,
  rename: renameBox,
  relabel,
  merge: mergeBoxes,
  moveInto,
}

function outline(text: string): Outline {
  const { reading } = readWhole(text)
  const { model, clauses, names } = reading
  const statements = clauses.map((clause) => ({
    range: clause.statement,
    get elements() {
      return reading.elementsOf(clause)
    },
  }))
  const mentions = clauses.flatMap(({ statement, boxes }) =>
    statement.chain.map(({ word }, index) => ({ range: word, id: model.boxes[boxes[index]].id })),
  )
  const declared = new Map([...names.byId].map(([id, { word }]) => [id, { name: word.text, line: word.line }]))
  return { model, statements, mentions: mentions.sort((a, b) => a.range.from - b.range.from), declared }
}

/** A line that has a diagnostic gets no guess. */
function advise(text: string): Remark[] {
  const { reading, diagnostics: mistakes } = readWhole(text)
  const diagnostics = withSlips(mistakes, warningsFor(text, reading))
  const lines = new Set(diagnostics.map(({ line }) => line))
  return [...diagnostics, ...guessesFor(text, reading).filter(({ line }) => !lines.has(line))].sort(
    (a, b) => a.from - b.from,
  )
}
