import { diagnostic, type Diagnostic } from '../../diagnostic.ts'
import type { Model, Order } from '../../model/model.ts'
import { citeBox } from '../../model/cite.ts'
import { wordsFor } from '../words.ts'

/** An order that contradicts earlier ones, and so does not hold. */
export interface Refusal {
  readonly order: Order
  /** The lines that it contradicts, in ascending order; the first few if there are many. */
  readonly lines: readonly number[]
  readonly more: boolean
}

const LINES_CITED = 12

export function refusal(order: Order, lines: readonly number[]): Refusal {
  const cited = [...new Set(lines.slice(0, 4 * LINES_CITED))].sort((a, b) => a - b)
  return { order, lines: cited.slice(0, LINES_CITED), more: cited.length > LINES_CITED }
}

export function citedLines({ lines, more }: Refusal): string {
  if (lines.length === 1) return `line ${lines[0]}`
  return more ? `lines ${lines.join(', ')} and more` : `lines ${lines.slice(0, -1).join(', ')} and ${lines.at(-1)}`
}

export const relationOf = ({ axis }: Pick<Order, 'axis'>, words = wordsFor(false)): string =>
  axis === 'v' ? words.above : words.leftOf

/** A refused order that draws no arrow has no effect at all, which its author would want to know. */
export function warningsFor(refused: readonly Refusal[], model: Model, words = wordsFor(false)): Diagnostic[] {
  return refused
    .filter(({ order }) => !order.labelled)
    .map((refusal) => {
      const { before, after, range } = refusal.order
      const wish = `${citeBox(model.boxes[before].id)} cannot be ${relationOf(refusal.order, words)} ${citeBox(model.boxes[after].id)}`
      return diagnostic(
        'warning',
        `${wish}: that contradicts ${citedLines(refusal)}, and earlier statements win.`,
        range,
      )
    })
}
