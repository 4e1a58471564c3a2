// The chain of records that holds a box in its row.
import type { Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { RowSupport, type Said, type SupportFields } from '../records/index.ts'
import { linesOf } from './log-index.ts'

export type Step = Said<SupportFields>

/** The step that ends a chain. No statement puts a box in the first row, so it cites none. */
export const isFirstRow = ({ fields }: Step): boolean => fields.cause === 'page'

export const linesOfStep = (step: Step): number[] => (isFirstRow(step) ? [] : linesOf(step).sort((a, b) => a - b))

export const rowWord = ({ fields }: Step): string => (fields.sideways ? 'column' : 'row')

/** What holds the box, and what holds that, as far as the first row. */
export function rowChain(log: readonly LogRecord[], id: Id): Step[] {
  const supports = new Map(RowSupport.in(log).map((step) => [`${step.fields.edge} ${step.fields.box}`, step]))
  // A set is walked as it grows, and takes nothing twice, so even a damaged trace cannot lead round in a circle.
  const keys = new Set([`top ${id}`])
  const chain: Step[] = []
  for (const key of keys) {
    const step = supports.get(key)
    if (!step) break
    chain.push(step)
    if (step.fields.other !== undefined) keys.add(`${step.fields.otherEdge} ${step.fields.other}`)
  }
  return chain
}
