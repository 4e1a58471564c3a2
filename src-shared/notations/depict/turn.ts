// In a description a link states an order too. To turn it is to state the other order, and draw the same arrows.
import type { Id } from '../../drawing.ts'
import type { Axis } from '../../model/model.ts'
import { type Edit, type Extent, replacing } from '../edits.ts'
import { readWhole } from './read-whole.ts'
import { rewriteSteps, type TypedStep } from './steps.ts'
import type { Statement } from './syntax.ts'

/** Rewrites the links that put `before` first, so that they put `after` first. Null if there are none that can be. */
export function turnLink(text: string, before: Id, after: Id, axis: Axis): Edit[] | null {
  const { clauses, model } = readWhole(text).reading
  const edits = clauses.flatMap(({ statement, boxes }) => {
    const isLink = (step: number): boolean =>
      model.boxes[boxes[step]].id === before && model.boxes[boxes[step + 1]]?.id === after
    if (statement.axis !== axis || statement.steps.length === 0 || !boxes.some((_, step) => isLink(step))) return []
    if (!statement.hasArrows) return turnShorthand(text, statement)
    return rewriteSteps(text, statement, (step, index) => (isLink(index) ? turned(step) : step))
  })
  return edits.length > 0 && edits.every((edit) => edit !== null) ? edits : null
}

/** `a -> b` becomes `b <- a`. The labels of `<->` are on its first arrow, so with labels it becomes two statements. */
function turned({ first, arrow, second, rest }: TypedStep): TypedStep {
  const swapped = { first: second, arrow, second: first, rest }
  if (!/[>→↔]/.test(arrow)) return { ...swapped, arrow: ' -> ' }
  if (!/[<↔]/.test(arrow)) return { ...swapped, arrow: ' <- ' }
  const unlabelled = rest.replace(/:.*?(?= @ \D|$)/, '')
  return rest === unlabelled
    ? swapped
    : { ...swapped, arrow: ' <- ', rest: `${rest}; ${second} -> ${first}${unlabelled}` }
}

/** `a b: x / y` becomes `b a: y / x`. Null for a longer chain. */
function turnShorthand(text: string, { chain, styles, to }: Statement): Edit[] | null {
  if (chain.length !== 2 || chain.some(({ bodies }) => bodies.length > 0)) return null
  const [first, second] = chain.map(({ word }) => word)
  const typed = ({ from, to }: Extent): string => text.slice(from, to)
  const colon = text.indexOf(':', second.to)
  const end = styles.length > 0 ? text.lastIndexOf('@', styles[0].from) : to
  if (colon < 0 || colon >= end) return null
  const labels = text.slice(colon + 1, end).trimEnd()
  const forward = /^(?:"(?:[^"\\]|\\.)*"|\\\/|[^/"])*/.exec(labels)?.[0] ?? ''
  const [down, up] = [labels.slice(forward.length + 1).trim(), forward.trim()]
  return [
    replacing(first, typed(second)),
    replacing(second, typed(first)),
    { from: colon + 1, to: colon + 1 + labels.length, insert: `${down && ` ${down}`}${up && ` / ${up}`}` },
  ]
}
