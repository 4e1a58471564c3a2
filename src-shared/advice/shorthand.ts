// What advice needs to know of depict's statements, in which a link states an order too.
import type { Id } from '../drawing.ts'
import { readWhole } from '../notations/depict/read-whole.ts'
import type { Clause } from '../notations/depict/reading.ts'
import { type Edit, replacing } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import type { Axis } from '../model/model.ts'

/** The comment that tells a hint from an order that the author typed. */
export const HINT_MARK = '# hint'
const MARKED = new RegExp(`[ \\t]+${HINT_MARK}[ \\t]*(?=[\\r\\n]|$)`, 'y')

/** The statements that only put boxes in an order. The range of a hint includes its mark. */
export function bareOrdersIn(text: string): { hints: Hint[]; typed: Hint[] } {
  const { clauses, model } = readWhole(text).reading
  const found = { hints: [] as Hint[], typed: [] as Hint[] }
  for (const { statement, boxes } of clauses) {
    const { chain, axis, steps, styles, chainName, from, to, line, column } = statement
    if (!axis || chain.length < 2 || steps.length + styles.length > 0 || chainName) continue
    if (chain.some(({ bodies }) => bodies.length > 0)) continue
    MARKED.lastIndex = to
    const isHint = MARKED.test(text)
    const names = chain.map(({ word }, at) => ({ range: word, id: model.boxes[boxes[at]].id }))
    found[isHint ? 'hints' : 'typed'].push({
      range: { from, to: isHint ? MARKED.lastIndex : to, line, column },
      axis,
      names,
    })
  }
  return found
}

/** Rewrites the statements that put `before` first, so that they put `after` first and draw the same arrows. */
export function turnLink(text: string, before: Id, after: Id, axis: Axis): Edit[] | null {
  const { clauses, model } = readWhole(text).reading
  const stating = clauses.filter(
    ({ statement, boxes }) =>
      statement.axis === axis &&
      statement.steps.length > 0 &&
      boxes.some((box, at) => model.boxes[box].id === before && model.boxes[boxes[at + 1]]?.id === after),
  )
  const edits = stating.map((clause) => turnStatement(text, clause))
  return edits.length > 0 && edits.every((edit) => edit !== null) ? edits.flat() : null
}

/** `a -> b: x` becomes `b <- a: x`, and `a b: x / y` becomes `b a: y / x`. Null for a longer chain or `<->`. */
function turnStatement(text: string, { statement }: Clause): Edit[] | null {
  const { chain, hasArrows, styles } = statement
  if (chain.length !== 2 || chain.some(({ bodies }) => bodies.length > 0)) return null
  const [first, second] = chain.map(({ word }) => word)
  const between = text.slice(first.to, second.from)
  if (/<-+>|↔/.test(between)) return null
  const arrow = between.includes('>') || between.includes('→') ? ' <- ' : ' -> '
  const typed = ({ from, to }: { from: number; to: number }): string => text.slice(from, to)
  const names = replacing(
    { from: first.from, to: second.to },
    typed(second) + (hasArrows ? arrow : between) + typed(first),
  )
  if (hasArrows) return [names]

  const colon = text.indexOf(':', second.to)
  const end = styles.length > 0 ? text.lastIndexOf('@', styles[0].from) : statement.to
  if (colon < 0 || colon >= end) return null
  const labels = text.slice(colon + 1, end).trimEnd()
  const forward = /^(?:"(?:[^"\\]|\\.)*"|\\\/|[^/"])*/.exec(labels)?.[0] ?? ''
  const [down, up] = [labels.slice(forward.length + 1).trim(), forward.trim()]
  const turned = `${down && ` ${down}`}${up && ` / ${up}`}`
  return [names, { from: colon + 1, to: colon + 1 + labels.length, insert: turned }]
}
