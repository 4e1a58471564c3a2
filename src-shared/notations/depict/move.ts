// Puts a box in another container. A box belongs to the brackets that mention it, so to take it out of some, the
// statements that name it there are moved to after them.
import { NONE } from '../../model/model.ts'
import { applyEdits, type Edit, replacing } from '../edits.ts'
import { append, cut, endBefore, insertAfter, insertLines, lifted } from '../lines.ts'
import { mover } from '../move.ts'
import { readWhole, type Whole } from './read-whole.ts'
import type { Clause } from './reading.ts'
import { spell, spellByArrow } from './spell.ts'
import { endOf, type Mention } from './syntax.ts'

export const moveInto = mover(readWhole, (whole, box, target) => [plan(whole, box, target)])

function plan(whole: Whole, box: number, target: number): Edit[] {
  const { text, syntax, reading, model } = whole
  const around = new Set([NONE])
  for (let outer = target; outer !== NONE; outer = model.boxes[outer].parent) around.add(outer)
  const own = reading.clauses.filter((clause) => clause.boxes.includes(box))
  const leaving = own.filter((clause) => !around.has(clause.container))
  // A bare name need not be moved if the box is named somewhere else too.
  const isNamedElsewhere = target !== NONE || own.length > leaving.length

  const edits = leaving.flatMap((clause) => {
    const { from, to } = clause.statement
    const outermost = syntax.statements.find((outer) => outer.from <= from && to <= outer.to) ?? clause.statement
    const moved = movedOut(text, clause, box)
    const isBare = [spell, spellByArrow].some((spell) => moved === spell(model.boxes[box].id))
    const left = leftBehind(whole, clause, box, leaving)
    return isBare && isNamedElsewhere ? left : [left, insertAfter(text, outermost, [moved])]
  })
  return target === NONE ? edits : [...edits, mentionIn(whole, target, model.boxes[box].id)]
}

/** A mention as it can stand alone. */
const withBodies = (text: string, mention: Mention): string =>
  spell(mention.word.text) + text.slice(mention.word.to, endOf(mention))

/** What remains where a statement stood: the names of its other boxes, unless another statement there names them. */
function leftBehind({ text, reading }: Whole, clause: Clause, box: number, leaving: readonly Clause[]): Edit {
  const { statement, container } = clause
  const staying = reading.clauses.filter((other) => other.container === container && !leaving.includes(other))
  const kept = statement.chain.filter(({ bodies }, at) => {
    const other = clause.boxes[at]
    return (
      other !== box && (statement.isList || bodies.length > 0 || !staying.some(({ boxes }) => boxes.includes(other)))
    )
  })
  if (kept.length === 0) return cut(text, statement)
  if (!statement.isList) return replacing(statement, kept.map((mention) => withBodies(text, mention)).join('; '))
  const names = kept.map((one) => (kept.length > 1 ? text.slice(one.word.from, endOf(one)) : withBodies(text, one)))
  const to = statement.axis ? statement.to : endOf(statement.chain[statement.chain.length - 1])
  return { from: statement.from, to, insert: names.join(', ') }
}

/** The statement without the contents of its other boxes. A list becomes shorthand, as it may stand only in brackets. */
function movedOut(text: string, { statement, boxes }: Clause, box: number): string {
  const { from, to, chain, isList, axis, styles } = statement
  if (isList) {
    const names = chain.flatMap((one, at) =>
      boxes[at] === box ? withBodies(text, one) : axis ? spell(one.word.text) : [],
    )
    const rest = axis || styles.length > 0 ? text.slice(endOf(chain[chain.length - 1]), to) : ''
    return lifted(names.join(' ') + rest)
  }
  const contents = chain.flatMap((one, at) =>
    boxes[at] === box ? [] : { from: one.word.to - from, to: endOf(one) - from, insert: '' },
  )
  return lifted(applyEdits(text.slice(from, to), contents))
}

/** Adds a name to the container's first brackets, or to new ones at the end. */
function mentionIn({ text, reading, model }: Whole, container: number, name: string): Edit {
  const [body] = reading.clauses.flatMap(({ statement, boxes }) =>
    statement.chain.flatMap(({ bodies }, at) => (boxes[at] === container ? bodies : [])),
  )
  if (!body) return insertLines(text, endBefore(text), [`${spell(model.boxes[container].id)} [ ${spell(name)} ]`])
  const inside = { from: body.from + 1, to: body.to - 1 }
  const last = body.statements.at(-1)
  const joinsList =
    last?.isList && !last.axis && last.styles.length === 0 && !/[\r\n]/.test(text.slice(last.to, body.to))
  return joinsList ? append(text, inside, [spellByArrow(name)], ', ') : append(text, inside, [spell(name)])
}
