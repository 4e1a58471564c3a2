// The ways to type another text for a node, a state, a subgraph or an edge.
import { NONE } from '../../model/model.ts'
import { type Extent, replacing } from '../edits.ts'
import { insertAfter } from '../lines.ts'
import type { Plan } from '../meaning.ts'
import { markupIsInTheWay, relabeller, retypedLines, type Retyping } from '../relabel.ts'
import { arrowsOf, mentionsOf, type Source, sourceOf } from './source.ts'

/** Tags, icons, entities, quotes and Markdown. */
const MARKUP = /<\/?[a-z][^<>]*>|fa[bklrs]?:fa-[\w-]+|[&#]#?\w+;|\\n|["`]|\*+/gi
/** What a new text cannot simply replace: a link, an image or an icon. */
const LINK_OR_IMAGE = /<(?:a|img|svg)\b|fa-/i
/** What Mermaid might take for the end of a text, or for markup. */
const SPECIAL = /["`;\\]|<(?=[a-z/!])|&(?=[#\w])|\*(?=\S)|(?<![\p{L}\p{N}])_|([$%:])(?=\1)|:(?=fa-)/giu
/** What needs no quotes, in brackets or in YAML. */
const PLAIN = /^\p{L}[\p{L}\p{N} ?]*$/u

function escaped(text: string): string {
  return text.replace(SPECIAL, (sign) => (sign === '"' ? '#quot;' : `#${sign.charCodeAt(0)};`)).replaceAll('\n', '<br>')
}

/** As it stands between a flow chart's brackets. Mermaid takes no empty text. */
const enclosed = (text: string): string => (PLAIN.test(text) ? text : `"${escaped(text) || ' '}"`)

export const relabel = relabeller(sourceOf, (source, retyping) =>
  retyping.box === NONE ? plansForEdge(source, retyping) : plansForBox(source, retyping),
)

/** For a text that is typed already. */
function retyped(source: Source, places: readonly Extent[], line: number, retyping: Retyping): Plan[] | string {
  const { text, syntax } = source
  const typed = places.map(({ from, to }) => text.slice(from, to)).join()
  const isState = syntax.dialect === 'state'
  const whole = places.map((place) => replacing(place, isState ? escaped(retyping.shown) : enclosed(retyping.shown)))
  // A state shows all its texts, and a node only its last.
  const inPlace = retypedLines(text, isState ? places : places.slice(-1), retyping, MARKUP, escaped)
  if (LINK_OR_IMAGE.test(typed)) return inPlace ? [inPlace] : markupIsInTheWay(line)
  const hasAllLines = retyping.shown.split('\n').length >= retyping.old.split('\n').length
  if (isState && places.length > 1 && !hasAllLines)
    return `This state has several texts. Remove one in the editor, from line ${line} on.`
  const isStyled = /<(?!br)|[`*]/i.test(typed) && hasAllLines
  return isStyled ? [inPlace, whole] : [whole, inPlace]
}

function plansForBox(source: Source, retyping: Retyping): Plan[] | string {
  const { text, syntax, clauses } = source
  const { shown } = retyping
  const box = source.boxes[retyping.box]
  if (box.caption)
    return [[replacing(box.range, `title: ${PLAIN.test(shown) ? shown : JSON.stringify(shown.replaceAll('\n', ' '))}`)]]
  if (syntax.dialect === 'state' && box.shape === 'diamond')
    return 'With a text, Mermaid would draw this choice as a state.'
  const note = clauses.find(({ statement, elements }) => statement.form === 'note' && elements[0] === box)?.statement
  if (note?.form === 'note') return retyped(source, [note.typed], note.range.line, retyping)

  const mentions = mentionsOf(source, box)
  const opener = mentions.find(({ statement }) => statement.form === 'open')
  if (opener && syntax.dialect === 'flowchart') {
    const { name, statement } = opener
    const title = /\[([^]*)\]/d.exec(text.slice(name.to, statement.range.to))?.indices?.[1]
    if (title) return retyped(source, [{ from: name.to + title[0], to: name.to + title[1] }], name.line, retyping)
    const quotes = Number(text[name.to] === '"')
    const isNameless = statement.form === 'open' && statement.isNameless
    if (isNameless) return [[{ from: name.from - quotes, to: name.to + quotes, insert: enclosed(shown) }]]
    return [[{ from: name.to + quotes, to: name.to + quotes, insert: ` [${enclosed(shown)}]` }]]
  }

  const places = mentions.flatMap(({ typed }) => typed ?? [])
  if (places.length > 0) return retyped(source, places, box.range.line, retyping)
  const first = opener ?? mentions.find(({ name }) => name.from === box.range.from) ?? mentions.at(0)
  if (!first) return 'This box has no text to change.'
  const { from, to } = first.name
  if (syntax.dialect === 'flowchart') return [[{ from: to, to, insert: `[${enclosed(shown)}]` }]]
  if (opener) return [[{ from, to: from, insert: `"${escaped(shown)}" as ` }]]
  return [[insertAfter(text, first.statement.range, [`${box.id} : ${escaped(shown)}`])]]
}

function plansForEdge(source: Source, retyping: Retyping): Plan[] | string {
  const { shown, old } = retyping
  const { edge, range } = arrowsOf(source)[retyping.link]
  const { written } = edge
  if (!written) return 'This line takes no label.'
  if (old !== '' && shown !== '') return retyped(source, [written.label], range.line, retyping)
  const label = source.syntax.dialect === 'state' ? ` : ${escaped(shown)}` : `|${enclosed(shown)}|`
  return [[replacing(written, written.sign + (shown && label))]]
}
