// Puts a box in another container. A box belongs to the brackets that mention it, so to take it out of some, the
// statements that name it there are moved to after them.
import type { Id } from '../../drawing.ts'
import { type Model, type ModelArrow, NONE, type Styled } from '../../model/model.ts'
import { applyEdits, type Edit, inOrder, replacing } from '../edits.ts'
import { readWhole } from './read-whole.ts'
import type { Clause, Reading } from './reading.ts'
import { spell } from './spell.ts'
import type { Mention } from './syntax.ts'

export function moveInto(text: string, id: Id, container: Id | null): Edit[] | null {
  const { reading, syntax, mistakes } = readWhole(text)
  const { boxes } = reading.model
  const [box, target] = [id, container].map((wanted) => boxes.findIndex((box) => box.id === wanted))
  if (box === NONE || (container !== null && target === NONE)) return null
  const around = new Set([NONE])
  for (let outer = target; outer !== NONE; outer = boxes[outer].parent) around.add(outer)
  if (around.has(box)) return null
  if (boxes[box].parent === target) return []

  const leaving = reading.clauses.filter((clause) => clause.boxes.includes(box) && !around.has(clause.container))
  const edits = leaving.map((clause) => leftBehind(text, reading, clause, box, leaving))
  const added = new Map<number, string>()
  for (const clause of leaving) {
    // A bare name need not be moved if something else keeps the box in being.
    const { from, to, chain } = clause.statement
    const isBare = chain.length === 1 && chain[0].word.from === from && chain[0].word.to === to
    if (
      isBare &&
      (target !== NONE || reading.clauses.some((other) => other.boxes.includes(box) && !leaving.includes(other)))
    )
      continue
    const end = syntax.statements.find((outer) => outer.from <= from && to <= outer.to)?.to ?? text.length
    added.set(lineEnd(text, end), `${added.get(lineEnd(text, end)) ?? ''}\n${movedOut(text, clause, box)}`)
  }
  if (target !== NONE) {
    const { from, insert } = mentionIn(text, reading, target, spell(id))
    added.set(from, (added.get(from) ?? '') + insert)
  }
  const all = inOrder([...edits, ...[...added].map(([at, insert]) => ({ from: at, to: at, insert }))])

  const wanted = { ...reading.model, boxes: boxes.with(box, { ...boxes[box], parent: target }) }
  const moved = readWhole(applyEdits(text, all))
  const isWorse = moved.mistakes.length + moved.syntax.diagnostics.length > mistakes.length + syntax.diagnostics.length
  return !isWorse && meaningOf(moved.reading.model) === meaningOf(wanted) ? all : null
}

/** Past a comment that follows, but not past another statement. */
const lineEnd = (text: string, at: number): number =>
  at + (/^[ \t]*(?:#[^\r\n]*)?(?=[\r\n]|$)/.exec(text.slice(at))?.[0].length ?? 0)

const withBodies = (text: string, { word, bodies }: Mention): string =>
  spell(word.text) + text.slice(word.to, bodies.at(-1)?.to ?? word.to)

/** The other boxes of a statement stay, unless the container holds them by another. */
function leftBehind(text: string, { clauses }: Reading, clause: Clause, box: number, leaving: readonly Clause[]): Edit {
  const { statement, container } = clause
  const staying = clauses.filter((other) => other.container === container && !leaving.includes(other))
  const kept = statement.chain.filter(({ bodies }, at) => {
    const other = clause.boxes[at]
    return other !== box && (bodies.length > 0 || !staying.some(({ boxes }) => boxes.includes(other)))
  })
  if (kept.length > 0) return replacing(statement, kept.map((mention) => withBodies(text, mention)).join('; '))

  const start = statement.from - statement.column + 1
  const rest = /^[ \t]*(?:(\r?\n)|;[ \t]*)?/.exec(text.slice(statement.to)) ?? ['']
  const isAloneOnLine = rest[1] !== undefined && text.slice(start, statement.from).trim() === ''
  if (isAloneOnLine) return { from: start, to: statement.to + rest[0].length, insert: '' }
  return { from: statement.from, to: statement.to + (rest[1] === undefined ? rest[0].length : 0), insert: '' }
}

/** The statement without the contents of its other boxes. */
function movedOut(text: string, { statement, boxes }: Clause, box: number): string {
  const { from, to, chain } = statement
  const contents = chain.flatMap(({ word, bodies }, at) =>
    boxes[at] === box || bodies.length === 0
      ? []
      : [{ from: word.to - from, to: bodies[bodies.length - 1].to - from, insert: '' }],
  )
  return applyEdits(text.slice(from, to), contents)
}

/** Adds a name to the container's first brackets, or to new ones at the end. */
function mentionIn(
  text: string,
  { clauses, model }: Reading,
  container: number,
  name: string,
): Pick<Edit, 'from' | 'insert'> {
  const [body] = clauses.flatMap(({ statement, boxes }) =>
    statement.chain.flatMap(({ bodies }, at) => (boxes[at] === container ? bodies : [])),
  )
  if (!body) return { from: text.trimEnd().length, insert: `\n${spell(model.boxes[container].id)} [ ${name} ]` }
  const inside = text.slice(body.from + 1, body.to - 1)
  const from = body.from + 1 + inside.trimEnd().length
  if (!/[\r\n]/.test(inside)) return { from, insert: inside.trim() === '' ? ` ${name}` : `; ${name}` }
  const indent = /\n([ \t]*)\S/.exec(inside)?.[1] ?? '  '
  return { from, insert: `\n${indent}${name}` }
}

/** All that a model says, whatever the order of its statements. */
function meaningOf({ boxes, links, orders }: Model): string {
  const idOf = (box: number): Id | undefined => boxes[box]?.id
  const looks = ({ styles, colours }: Styled): unknown => [styles, colours]
  const arrows = links
    .flatMap(({ forward, reverse }) => [forward, reverse])
    .filter((arrow): arrow is ModelArrow => arrow !== null)
  const facts = [
    ...boxes.map((box) => [box.id, box.label, idOf(box.parent), box.shape, looks(box)]),
    ...arrows.map((arrow) => [arrow.id, looks(arrow), arrow.labels.map((label) => [label.text, looks(label)])]),
    ...orders.map(({ before, after, axis }) => [idOf(before), idOf(after), axis]),
  ]
  return [...new Set(facts.map((fact) => JSON.stringify(fact)))].sort().join('\n')
}
