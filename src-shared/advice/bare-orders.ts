// The statements of a description that state an order and draw nothing.
import { readWhole } from '../notations/depict/read-whole.ts'
import type { Hint } from '../notations/hints.ts'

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
