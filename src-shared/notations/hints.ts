// Hints of order in Mermaid and DOT: comments such as `%% limner: a b -`, which their own tools pass over.
// As in the shorthand, each box is above the next, or with a dash left of it. Those are the axes on the screen.
import type { Id } from '../drawing.ts'
import { citeBox } from '../model/cite.ts'
import { MAX_LINKS } from '../model/limits.ts'
import { type Model, NONE, type Order } from '../model/model.ts'
import { inOrder, replacing } from './edits.ts'
import { rangeFinder } from './line-breaks.ts'
import type { Editing, Hint, Read } from './notation.ts'
import { Problems } from './problems.ts'

export type { Hint }

const MARK = 'limner:'
const OPENING = /^(?:%%|\/\/)[ \t]*limner:/
const WORD = /"((?:[^"\\]|\\.)*)"|\S+/g

/** A quick test, which spares most texts a second reading. */
export const mayHoldHints = (text: string): boolean => text.includes(MARK)

/** In the order of the text. The notation says what is a comment, so a label that looks like a hint is none. */
export function hintsIn(text: string, editing: Editing): Hint[] {
  if (!mayHoldHints(text)) return []
  const hints: Hint[] = []
  const rangeOf = rangeFinder(text)
  for (const { from, to, role } of editing.highlight(text)) {
    const opening = role === 'comment' && OPENING.exec(text.slice(from, to))
    if (!opening) continue
    const start = from + opening[0].length
    const words = [...text.slice(start, to).matchAll(WORD)]
    const names = words
      .filter(([typed]) => typed !== '-')
      .map(({ 0: typed, 1: quoted, index }) => ({
        range: rangeOf(start + index, start + index + typed.length),
        id: quoted?.replace(/\\([\\"nr])/g, unescaped) ?? typed,
      }))
    hints.push({ range: rangeOf(from, to), axis: names.length < words.length ? 'h' : 'v', names })
  }
  return hints
}

const unescaped = (_: string, escaped: string): string => ({ n: '\n', r: '\r' })[escaped] ?? escaped

/** A name as a hint has it. */
export function spellInHint(id: Id): string {
  if (id !== '-' && /^[^\s"]+$/.test(id)) return id
  return `"${id.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`
}

/** The comment that holds a chain of names. */
export const hintComment = ({ comment }: Editing, chain: string): string => `${comment} ${MARK} ${chain}`

/** Adds the orders that the hints state, and a warning for each that cannot be followed. */
export function withHints({ model, diagnostics }: Read, hints: readonly Hint[]): Read {
  // An empty model may stand for a text that could not be read, of which enough has been said.
  if (hints.length === 0 || model.boxes.length === 0) return { model, diagnostics }
  const problems = new Problems()
  const indexOf = new Map(model.boxes.map(({ id }, index) => [id, index]))
  const orders: Order[] = []
  for (const { range, axis, names } of hints) {
    if (names.length < 2)
      problems.warn('A hint takes two boxes or more: `a b` puts `a` above `b`, and `a b -` left of it.', range)
    const known = names.flatMap(({ id, range }) => {
      const box = indexOf.get(id) ?? indexOf.get(id.normalize('NFC'))
      if (box === undefined) problems.warn(`There is no box ${citeBox(id)}, so this hint passes over it.`, range)
      return box === undefined ? [] : [{ box, range }]
    })
    for (let at = 1; at < known.length; at++) {
      const [before, after] = [known[at - 1].box, known[at].box]
      const range = { ...known[at - 1].range, to: known[at].range.to }
      const flaw = orders.length < MAX_LINKS ? flawOf(model, before, after) : 'There are too many hints'
      if (flaw) problems.warn(`${flaw}, so this order has no effect.`, range)
      else orders.push({ before, after, axis, labelled: false, range })
    }
  }
  return { model: withOrders(model, orders), diagnostics: [...diagnostics, ...problems.list()] }
}

/**
 * A hint overrules whatever else orders its two boxes. An edge between them asks for no rows of its own, so that they
 * can stand side by side.
 */
function withOrders(model: Model, orders: readonly Order[]): Model {
  const hinted = new Set(orders.flatMap(({ before, after }) => [`${before} ${after}`, `${after} ${before}`]))
  const links = model.links.map((link) => (hinted.has(`${link.from} ${link.to}`) ? { ...link, span: 0 } : link))
  const kept = model.orders.filter(({ before, after }) => !hinted.has(`${before} ${after}`))
  return { ...model, links, orders: [...kept, ...orders] }
}

function flawOf({ boxes }: Model, a: number, b: number): string | null {
  if (a === b) return 'A box cannot come before itself'
  if (boxes[a].caption || boxes[b].caption) return 'A title keeps its place'
  for (const [inner, outer] of [
    [a, b],
    [b, a],
  ])
    for (let around = boxes[inner].parent; around !== NONE; around = boxes[around].parent)
      if (around === outer) return `${citeBox(boxes[inner].id)} is within ${citeBox(boxes[outer].id)}`
  return null
}

/** Makes the names in hints mentions like any other, which a renaming keeps in step. */
export function mindingHints(editing: Editing): Editing {
  const namesIn = (text: string): Hint['names'] => hintsIn(text, editing).flatMap(({ names }) => names)
  return {
    ...editing,
    outline(text) {
      const outline = editing.outline(text)
      if (!mayHoldHints(text)) return outline
      const ids = new Set(outline.model.boxes.map(({ id }) => id))
      const mentions = [...outline.mentions, ...namesIn(text).filter(({ id }) => ids.has(id))]
      return { ...outline, mentions: mentions.sort((a, b) => a.range.from - b.range.from) }
    },
    rename(text, id, name) {
      const renaming = editing.rename(text, id, name)
      if ('refusal' in renaming) return renaming
      const own = namesIn(text).filter((mention) => mention.id === id)
      return {
        edits: inOrder([...renaming.edits, ...own.map(({ range }) => replacing(range, spellInHint(name.trim())))]),
      }
    },
  }
}
