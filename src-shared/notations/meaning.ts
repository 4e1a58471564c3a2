// The one test of whether two texts mean the same. Names and places interact in so many ways that no edit is trusted:
// its result is read, and compared with the model that was wanted.
import type { Diagnostic } from '../diagnostic.ts'
import type { Id } from '../drawing.ts'
import { printable } from '../log/printable.ts'
import { type Model, type ModelBox, NONE } from '../model/model.ts'
import { shorten } from '../shorten.ts'
import { applyEdits, type Edit, together } from './edits.ts'
import type { Read, EditOutcome } from './notation.ts'

/** What a model says of one box, arrow, order or rank. */
interface Fact {
  readonly kind: 'box' | 'arrow' | 'order' | 'rank'
  readonly ids: readonly Id[]
  readonly traits: Readonly<Record<string, unknown>>
}

export interface Meaning {
  readonly model: Model
  /** Each under a key that holds all of it. */
  readonly facts: ReadonlyMap<string, Fact>
}

/** These tell where a thing stands in the text, or are indices. */
const INCIDENTAL = ['id', 'range', 'firstLine', 'parent', 'from', 'to', 'forward', 'reverse']

/**
 * All that a model says, whatever the order of its statements, but for the `ignored` keys and `orders`. Every key of a
 * box or a link counts, so a notation can add those that Limner does not draw.
 */
export function meaningOf(model: Model, ignored: readonly string[] = []): Meaning {
  const { boxes, links, orders, chart } = model
  const skipped = new Set([...INCIDENTAL, ...ignored])
  const facts = new Map<string, Fact>()
  const counts = new Map<string, number>()
  const add = (kind: Fact['kind'], indices: readonly number[], all: object): void => {
    const entries = Object.entries(all).filter(([key, value]) => value !== undefined && !skipped.has(key))
    const ids = indices.map((box) => boxes[box].id)
    const key = JSON.stringify([kind, ids, entries.sort(([a], [b]) => (a < b ? -1 : 1))])
    // Two like arrows are two, but an order that is stated twice is one.
    if (kind === 'arrow') counts.set(key, (counts.get(key) ?? 0) + 1)
    facts.set(key + (counts.get(key) ?? ''), { kind, ids, traits: Object.fromEntries(entries) })
  }

  boxes.forEach((box, index) => add('box', [index], { ...box, container: boxes[box.parent]?.id }))
  for (const link of links) {
    if (link.forward) add('arrow', [link.from, link.to], { ...link, ...link.forward })
    if (link.reverse) add('arrow', [link.to, link.from], { ...link, ...link.reverse })
  }
  if (!skipped.has('orders')) for (const { before, after, axis } of orders) add('order', [before, after], { axis })
  const byId = (a: number, b: number): number => (boxes[a].id < boxes[b].id ? -1 : 1)
  for (const rank of chart?.ranks ?? []) add('rank', rank.boxes.toSorted(byId), { row: rank.kind })
  return { model, facts }
}

const TRAIT_WORDS = new Map([
  ...['label', 'labels', 'runs', 'fields'].map((key) => [key, 'text'] as const),
  ...['styles', 'colours', 'hidden'].map((key) => [key, 'look'] as const),
])

/** The first difference, as a clause such as "the URL of pump would change". Null if there is none. */
export function differenceOf(wanted: Meaning, got: Meaning): string | null {
  const missing = (own: Meaning, other: Meaning): Fact[] =>
    [...own.facts].flatMap(([key, fact]) => (other.facts.has(key) ? [] : fact))
  const [[lost], gained] = [missing(wanted, got), missing(got, wanted)]
  if (!lost) return gained.length === 0 ? null : `${subjectOf(got.model, gained[0])} would be added`
  const subject = subjectOf(wanted.model, lost)
  const now = gained.find(({ kind, ids }) => kind === lost.kind && ids.join('\n') === lost.ids.join('\n'))
  if (!now) return `${subject} would be lost`
  const trait = Object.keys({ ...lost.traits, ...now.traits }).find(
    (key) => JSON.stringify(lost.traits[key]) !== JSON.stringify(now.traits[key]),
  )
  return `the ${TRAIT_WORDS.get(trait ?? '') ?? printable(trait ?? 'number')} of ${subject} would change`
}

function subjectOf(model: Model, { kind, ids }: Fact): string {
  const [first, second] = ids.slice(0, 2).map((id) => nameIn(model, id))
  if (kind === 'arrow') return `the arrow from ${first} to ${second}`
  return kind === 'box' ? first : `the ${kind} of ${second ? `${first} and ${second}` : first}`
}

const LONGEST_NAME = 32

/** A box as its reader knows it: by its text, or by its id if another shows the same. */
export function nameIn({ boxes }: Model, id: Id): string {
  const shown = (label: string): string => shorten(label.trim(), LONGEST_NAME)
  const text = shown(boxes.find((box) => box.id === id)?.label ?? '')
  const isTelling = text !== '' && boxes.every((box) => box.id === id || shown(box.label) !== text)
  const name = printable(isTelling ? text : shorten(id, 2 * LONGEST_NAME))
  return /^[^\s:]+$/.test(name) ? name : `“${name}”`
}

export const indexOf = ({ boxes }: Model, id: Id | null): number => boxes.findIndex((box) => box.id === id)

/** The model with some keys of one box replaced. */
export function withBox(model: Model, index: number, keys: Partial<ModelBox>): Model {
  return index === NONE ? model : { ...model, boxes: model.boxes.with(index, { ...model.boxes[index], ...keys }) }
}

/** The model with the ids that its boxes had `before` an edit which kept their order. */
export function withIdsOf(before: Model, model: Model): Model {
  return { ...model, boxes: model.boxes.map((box, index) => ({ ...box, id: before.boxes[index]?.id ?? box.id })) }
}

/** Whether two models differ only in names, and in texts, which may show names. */
export function isRenamed(before: Model, after: Model): boolean {
  const texts = [...TRAIT_WORDS].flatMap(([key, word]) => (word === 'text' ? key : []))
  return differenceOf(meaningOf(before, texts), meaningOf(withIdsOf(before, after), texts)) === null
}

/** A way to make an edit. Null if it does not apply. */
export type Plan = readonly Edit[] | null

/**
 * The first plan whose result has no new diagnostic, and for which `objection` gives null. If there is none, the refusal
 * says what was wrong with the last plan, in words that can follow "because".
 */
export function firstSound<Source extends Read & { text: string }>(
  { text, diagnostics }: Source,
  read: (text: string) => Source,
  plans: Iterable<Plan>,
  objection: (after: Source) => string | null,
): EditOutcome {
  let refusal = 'it cannot be written in this notation'
  for (const plan of plans) {
    if (!plan) continue
    const edits = together(plan)
    const after = read(applyEdits(text, edits))
    const problem = newProblem(diagnostics, after.diagnostics)
    const said = problem ? `it would bring a problem: ${problem.message.replace(/\.$/, '')}` : objection(after)
    if (said === null) return { edits }
    refusal = said
  }
  return { refusal }
}

function newProblem(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const errorsIn = (all: readonly Diagnostic[]): Diagnostic[] => all.filter(({ severity }) => severity === 'error')
  const [old, now] = errorsIn(after).length > errorsIn(before).length ? [before, after].map(errorsIn) : [before, after]
  if (now.length <= old.length) return undefined
  return now.find(({ message }) => old.every((known) => known.message !== message)) ?? now[0]
}
