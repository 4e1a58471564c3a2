// Renames a box wherever it is named, and leaves texts and comments alone. Limner reads more names than Mermaid does,
// so a new one is held to Mermaid's own rules.
import type { Id } from '../../drawing.ts'
import { cite, citeBox } from '../../model/cite.ts'
import { MAX_WORD } from '../../model/limits.ts'
import { replacing } from '../edits.ts'
import { firstSound, indexOf, isRenamed } from '../meaning.ts'
import type { EditOutcome } from '../notation.ts'
import { NODE_NAME } from './flow-nodes.ts'
import { type Source, sourceOf } from './source.ts'
import { namesIn } from './syntax.ts'

/** In a flow chart, a word starts again after a letter that is not ASCII, and after the digits that follow such a start. */
const WORD_START = String.raw`(?:^|\P{ASCII})\d*`
const NODE_KEYWORD = new RegExp(
  String.raw`${WORD_START}(?:(?:end|subgraph|graph|flowchart|swimlane-beta|style|linkStyle|class|classDef|default|interpolate|_self|_blank|_parent|_top)\b|(?:call|click|href)$)`,
  'u',
)
/** In `x---b`, the `x` is the end of an arrow. */
const ARROW_END = new RegExp(`${WORD_START}[xo]$`, 'u')
const STATE_KEYWORD =
  /^(?:(?:click|href|default)\b|(?:state|stateDiagram|note|as|scale|class|classDef|style|accTitle|accDescr|root)$)/i
const NODE_WORD = /^(?!.*[\u{10000}-\u{10ffff}])[\w\p{L}]+(?:[-./][\w\p{L}]+)*$/u
const STATE_WORD = /^[\p{L}\p{M}\p{N}_./]+$/u

/** Mermaid cannot quote a name, so this is the nearest that it takes. */
export function spell(name: string): string {
  NODE_NAME.lastIndex = 0
  const word = NODE_NAME.exec(name)?.[0] === name ? name : name.trim().replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_')
  return word === '' || NODE_KEYWORD.test(word) ? `${word.replace(/[-./]/g, '_')}_` : word
}

export function rename(text: string, id: Id, wanted: string): EditOutcome {
  const name = wanted.trim()
  if (name === '') return { refusal: 'Type a name.' }
  if ([...name].length > MAX_WORD) return { refusal: 'That name is too long.' }
  const before = sourceOf(text)
  const index = indexOf(before.model, id)
  if (index < 0) return { refusal: `There is no box ${citeBox(id)}.` }

  const words = before.clauses.flatMap(({ statement }) => namesIn(statement))
  const own = words.filter((word) => before.boxNamed(word)?.index === index)
  if (own.length === 0) return { refusal: `${citeBox(id)} has no name in the text.` }
  if (name !== id && words.some((word) => word.text === name && before.boxNamed(word))) {
    return { refusal: `${citeBox(name)} is the name of another box. Choose another name.` }
  }

  const isState = before.syntax.dialect === 'state'
  // A subgraph that has only a title is renamed with that, and so word by word.
  const isKeyword = name.split(' ').some((word) => (isState ? STATE_KEYWORD : NODE_KEYWORD).test(word))
  const isGlued = own.some(({ to }) => /^(?:--|==|-\.)/.test(text.slice(to, to + 2)))
  const isValid = isState
    ? isStateName(before, index, name)
    : name.split(' ').every((word) => NODE_WORD.test(word)) && !(isGlued && ARROW_END.test(name))
  const outcome = firstSound(before, sourceOf, [own.map((word) => replacing(word, name))], ({ model }) =>
    isValid && !isKeyword && model.boxes[index]?.id === name && isRenamed(before.model, model) ? null : '',
  )
  if ('edits' in outcome) return outcome
  const advice = isKeyword ? 'It holds one of its keywords. Choose another' : 'Use letters, digits and `_`'
  const shown = isState ? `${id}: ${name}` : `${id}["${name}"]`
  return { refusal: `Mermaid cannot take ${cite(name)} as a name. ${advice}, or show it as a text: ${cite(shown)}.` }
}

/** `class` and `style` take only ASCII, and Mermaid calls the start of `S` `S_start`. */
function isStateName({ clauses, boxes }: Source, index: number, name: string): boolean {
  const isStyled = clauses.some(
    ({ statement, elements }) => /class|style/.test(statement.form) && elements.includes(boxes[index]),
  )
  const owner = /^(.*)_(?:start|end)$/.exec(name)?.[1]
  const isMark = owner === 'root' || boxes.some(({ id, isContainer }) => isContainer && id === owner)
  return (isStyled ? /^\w+$/ : STATE_WORD).test(name) && !isMark
}
