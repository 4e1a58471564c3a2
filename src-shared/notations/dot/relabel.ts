// The ways to type another text for a node, a cluster, an edge or the graph. A label may come from a default that
// others share, and then the element gets one of its own.
import { NONE } from '../../model/model.ts'
import { replacing } from '../edits.ts'
import { lifted } from '../lines.ts'
import type { Plan } from '../meaning.ts'
import { markupIsInTheWay, relabeller, retypedLines, type Retyping } from '../relabel.ts'
import { appendTo, withAttributes } from './statements.ts'
import type { Edge } from './graph.ts'
import { isNode } from './reading.ts'
import { type Source, sourceOf } from './source.ts'
import { namesOf } from './syntax.ts'
import type { Token } from './tokens.ts'

/** Tags, ports, entities and escapes. */
const MARKUP = /^<|<[^<>]*>|&#?\w+;|\\./g

const IN_HTML: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\n': '<br/>' }

const inHtml = (text: string): string => text.replace(/[&<>\n]/g, (sign) => IN_HTML[sign])

const inQuotes = (text: string, signs = /["\\]/g): string =>
  text
    .replace(signs, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replaceAll('\n', '\\n')

const inRecord = (text: string): string => inQuotes(text, /["\\{}|<>]/g)

export const relabel = relabeller(sourceOf, (source, retyping) =>
  retyping.box === NONE ? plansForEdge(source, retyping) : plansForBox(source, retyping),
)

/** The whole value of a label. Lines that were set against the left stay so. */
function valueOf(shown: string, old: Token | undefined, escape = inQuotes): string {
  const isListing = old?.text.endsWith('\\l') && shown !== ''
  return `"${shown
    .split('\n')
    .map((line) => escape(line))
    .join(isListing ? '\\l' : '\\n')}${isListing ? '\\l' : ''}"`
}

function plansForBox({ text, parts, clauses, syntax, model }: Source, retyping: Retyping): Plan[] | string {
  const part = parts[retyping.box]
  const { label, xlabel, shape } = isNode(part) ? part.attributes : part.settings.graph
  const isHtml = label?.kind === 'html'
  const escape = isNode(part) && /^M?record$/.test(shape?.text ?? '') ? inRecord : inQuotes
  const places = [label, xlabel].filter((token) => token !== undefined).filter(({ kind }) => kind !== 'word')
  const inPlace = retypedLines(text, places, retyping, MARKUP, isHtml ? inHtml : escape)
  const hasStructure = model.boxes[retyping.box].fields || (isHtml && /<(?:table|img)\b/i.test(label.text))
  if (label && hasStructure) return inPlace ? [inPlace] : markupIsInTheWay(label.line)

  const value = valueOf(retyping.shown, label, escape)
  const whole = label ? [replacing(label, value)] : null
  const retyped = isHtml ? [inPlace, whole] : [whole, inPlace]
  if (!isNode(part)) return [...retyped, [appendTo(text, part.blocks[part.blocks.length - 1], [`label=${value}`])]]
  const own = clauses.findLast(
    ({ statement, elements }) => elements.length === 1 && namesOf(statement).length === 1 && elements[0] === part,
  )
  return [
    ...retyped,
    own ? [withAttributes(text, own.statement, [`label=${value}`])] : null,
    [appendTo(text, syntax.root, [`${lifted(text, part.name)} [label=${value}]`])],
  ]
}

function plansForEdge({ text, ids, model }: Source, retyping: Retyping): Plan[] {
  const id = model.links[retyping.link].forward?.id
  const [edge] = [...ids].find(([element, own]) => own === id && 'tail' in element) ?? []
  const { attributes, statement } = edge as Edge
  const names = (['xlabel', 'headlabel', 'taillabel'] as const).filter((name) => attributes[name])
  return [...names, 'label' as const].flatMap((name) => {
    const token = attributes[name]
    const value = valueOf(retyping.shown, token)
    return [
      token?.kind === 'html' ? retypedLines(text, [token], retyping, MARKUP, inHtml) : null,
      token ? [replacing(token, value)] : null,
      [withAttributes(text, statement, [`${name}=${value}`])],
    ]
  })
}
