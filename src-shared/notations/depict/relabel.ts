// The ways to type another text for a box or a label of a description.
import { NONE } from '../../model/model.ts'
import { type Edit, type Extent, replacing } from '../edits.ts'
import { endBefore, insertLines } from '../lines.ts'
import type { Plan } from '../meaning.ts'
import { relabeller, type Retyping } from '../relabel.ts'
import { readWhole, type Whole } from './read-whole.ts'
import { renameBox, respelled } from './rename.ts'
import { quoted, spell, spellByArrow } from './spell.ts'
import { rewriteSteps } from './steps.ts'
import type { Statement } from './syntax.ts'

export const relabel = relabeller(readWhole, (whole, retyping) =>
  retyping.box === NONE ? plansForLabel(whole, retyping) : plansForBox(whole, retyping),
)

/** A box that shows its own name is renamed. One that is abbreviated keeps its name, and the abbreviation changes. */
function plansForBox({ text, reading }: Whole, { box, old, shown }: Retyping): Plan[] {
  const { id } = reading.model.boxes[box]
  if (!reading.names.byId.has(id)) {
    const renaming = renameBox(text, id, shown)
    return [
      'edits' in renaming ? renaming.edits : null,
      [insertLines(text, endBefore(text), [`${spell(id)}: ${quoted(shown)}`])],
    ]
  }
  const phrases = [...reading.names.definedBy].flatMap(([{ shownText }, defined]) =>
    defined.id === id && shownText?.text === old ? [shownText] : [],
  )
  const { word } = reading.names.byId.get(id) ?? {}
  // Where the old text stood for the box, the new one does, or else the id.
  return [shown, id].flatMap((name) =>
    [spellByArrow(shown), quoted(shown)].map((spelled) => [
      ...phrases.map((phrase) => replacing(phrase, spelled)),
      ...respelled(text, reading, (typed, meant) =>
        meant === id && typed === old && old !== word?.text ? name : typed,
      ),
    ]),
  )
}

function plansForLabel({ text, reading }: Whole, { link, side, old, shown }: Retyping): Plan[] {
  const pair = reading.links.drawn[link]
  const statements = pair[side]?.statements ?? []
  const own = new Set(pair[side]?.sides.flatMap(({ side }) => side.labels.filter(({ text }) => text === old)))
  const boxesOf = (statement: Statement): number[] =>
    reading.clauses.find((clause) => clause.statement === statement)?.boxes ?? []

  /** The edits for each statement that types the label. A chain is parted first, since its arrows share their labels. */
  const retyped = (edit: (phrase: Extent, statement: Statement) => Edit): Edit[] =>
    statements.flatMap((statement) => {
      const phrases = statement.steps.flatMap(({ forward, reverse }) => [...forward.labels, ...reverse.labels])
      const edits = [...new Set(phrases)].filter((phrase) => own.has(phrase)).map((phrase) => edit(phrase, statement))
      if (!statement.hasArrows || statement.chain.length === 2 || edits.length !== 1) return edits
      const boxes = boxesOf(statement)
      const isOwn = (step: number): boolean =>
        [pair.from, pair.to].every((box) => boxes.slice(step, step + 2).includes(box))
      const [{ from, to, insert }] = edits
      const edited = (rest: string): string =>
        rest.slice(0, from - statement.to) + insert + text.slice(to, statement.to)
      return rewriteSteps(text, statement, (step, at) => (isOwn(at) ? { ...step, rest: edited(step.rest) } : step))
    })

  if (old === '') {
    const [first, second] = [pair.from, pair.to].map((box) => spellByArrow(reading.model.boxes[box].id))
    const arrow = `${first} ${side === 'forward' ? '->' : '<-'} ${second}${pair.axis === 'h' ? ' -' : ''}`
    const { to } = statements[0]
    const label = spellByArrow(shown)
    return [
      [{ from: to, to, insert: `: ${label}` }],
      text[to - 1] === '_' ? [{ from: to - 1, to, insert: spell(shown) }] : null,
      [insertLines(text, endBefore(text), [`${arrow}: ${label}`])],
    ]
  }
  if (shown === '') {
    const withSignBefore = ({ from, to }: Extent): Edit => {
      const end = endBefore(text, from)
      return { from: ':,'.includes(text[end - 1]) ? end - 1 : end, to, insert: '' }
    }
    const withCommaAfter = ({ from, to }: Extent): Edit => ({
      from,
      to: to + (/^ *,? */.exec(text.slice(to, to + 20))?.[0].length ?? 0),
      insert: '',
    })
    return [withSignBefore, withCommaAfter, (phrase: Extent) => replacing(phrase, '_')].map(retyped)
  }
  return [
    retyped((phrase, { hasArrows }) => replacing(phrase, hasArrows ? spellByArrow(shown) : spell(shown))),
    retyped((phrase) => replacing(phrase, quoted(shown))),
  ]
}
