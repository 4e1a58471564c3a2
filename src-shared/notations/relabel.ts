// Changes the text that a box or a label shows. A notation lists the ways to type that, and the first is taken that
// shows the new text and changes nothing else.
import { citeBox } from '../model/cite.ts'
import { MAX_WORD } from '../model/limits.ts'
import { type Model, NONE } from '../model/model.ts'
import type { Edit, Extent } from './edits.ts'
import { LINE_BREAK } from './line-breaks.ts'
import { differenceOf, firstSound, indexOf, meaningOf, type Plan, withBox, withIdsOf } from './meaning.ts'
import type { Editing, Read } from './notation.ts'

/** A text to change. It is that of `model.boxes[box]`, or else one on `model.links[link]`. */
export interface Retyping {
  readonly box: number
  readonly link: number
  readonly side: 'forward' | 'reverse'
  /** Empty where there is no text yet. */
  readonly old: string
  readonly shown: string
}

/** `plansFor` may refuse with a sentence. */
export function relabeller<Source extends Read & { text: string }>(
  read: (text: string) => Source,
  plansFor: (source: Source, retyping: Retyping) => Plan[] | string,
): Editing['relabel'] {
  return (text, id, typed, label = 0) => {
    const source = read(text)
    const { model } = source
    const box = indexOf(model, id)
    const link = model.links.findIndex(({ forward, reverse }) => forward?.id === id || reverse?.id === id)
    if (box === NONE && link === NONE) return { refusal: `There is no box or arrow ${citeBox(id)}.` }
    const side = model.links[link]?.reverse?.id === id ? 'reverse' : 'forward'
    const textsIn = ({ boxes, links }: Model): string[] =>
      box === NONE ? (links[link]?.[side]?.labels.map(({ text }) => text) ?? []) : [boxes[box]?.label ?? '']
    const withoutTexts = (model: Model): Model => {
      const links = model.links.map((one, at) => (at === link ? { ...one, [side]: { ...one[side], labels: [] } } : one))
      return withBox({ ...model, links }, box, { label: '', runs: undefined, fields: undefined, align: undefined })
    }

    const at = box === NONE ? label : 0
    const old = textsIn(model)[at] ?? ''
    const shown = typed.split(LINE_BREAK).join('\n').trim()
    if (shown === old.trim()) return { edits: [] }
    if (shown.split('\n').some((line) => [...line].length > MAX_WORD)) return { refusal: 'That text is too long.' }
    const plans = plansFor(source, { box, link, side, old, shown })
    if (typeof plans === 'string') return { refusal: plans }

    const wanted = wordsOf(textsIn(model).toSpliced(at, 1, shown))
    const rest = meaningOf(withoutTexts(model))
    const outcome = firstSound(source, read, plans, (after) => {
      if (after.model.boxes.length < model.boxes.length) return 'a box would be lost, or be confused with another'
      const got = wordsOf(textsIn(after.model))
      if (got !== wanted) return got === '' ? 'this shape shows none' : 'it would not be shown as it is typed'
      return differenceOf(rest, meaningOf(withoutTexts(withIdsOf(model, after.model))))
    })
    return 'edits' in outcome ? outcome : { refusal: `The text cannot be changed, as ${outcome.refusal}.` }
  }
}

/** Each notation treats blanks in its own way. */
const wordsOf = (texts: readonly string[]): string =>
  texts.flatMap((text) => text.normalize('NFC').replace(/\s+/g, ' ').trim() || []).join('\n')

/**
 * Retypes each changed line where it stands within the `sources` of a text, so that the `markup` around it stays.
 * Null if markup splits such a line.
 */
export function retypedLines(
  text: string,
  sources: readonly Extent[],
  { old, shown }: Retyping,
  markup: RegExp,
  escape: (text: string) => string,
): Plan {
  const [before, after] = [old, shown].map((whole) => whole.split('\n').flatMap((line) => line.trim() || []))
  const masked = sources.map(({ from, to }) => text.slice(from, to).replace(markup, (tag) => '\0'.repeat(tag.length)))
  const edits: Edit[] = []
  let [current, searched] = [0, 0]
  for (const [at, line] of before.entries()) {
    const now = at === before.length - 1 ? after.slice(at).join('\n') : (after[at] ?? '')
    const find = (source: string, index: number): number => source.indexOf(line, index === current ? searched : 0)
    const holder = masked.findIndex((source, index) => index >= current && find(source, index) >= 0)
    if (holder < 0 && now !== line) return null
    if (holder < 0) continue
    searched = find(masked[holder], holder) + line.length
    current = holder
    const to = sources[holder].from + searched
    if (now !== line) edits.push({ from: to - line.length, to, insert: escape(now) })
  }
  return edits.length > 0 ? edits : null
}

export const markupIsInTheWay = (line: number): string =>
  `This text has markup that would be lost. Change it in the editor, on line ${line}.`
