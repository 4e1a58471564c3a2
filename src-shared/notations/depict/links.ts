// The links of a description: statements about the same pair and axis merge into one.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { NOTHING } from './items.ts'
import { MAX_BOXES, MAX_LINKS, OverLimit } from '../../model/limits.ts'
import type { Axis, Link, ModelArrow } from '../../model/model.ts'
import { rangeOf } from '../ranges.ts'
import { freeId } from './names.ts'
import type { Styleable } from './styles.ts'
import type { Side, Statement, Step } from './syntax.ts'

export interface LabelDraft extends Styleable {
  readonly text: string
}

export interface ArrowDraft extends Styleable {
  /** Empty until the links are finished, because it must not clash with any box. */
  id: Id
  readonly labels: Map<string, LabelDraft>
  /** The statements that draw it. */
  readonly statements: Statement[]
  /** The labels that each of those gave it, as they were typed. */
  readonly sides: { readonly side: Side; readonly styled: boolean }[]
}

/** Two boxes that a statement puts next to each other on one axis, with or without arrows. */
export interface Pair {
  readonly from: number
  readonly to: number
  readonly axis: Axis
  forward: ArrowDraft | null
  reverse: ArrowDraft | null
}

/** The arrow of `pair` that leaves `box`, and the one that comes back to it. */
export function arrowsFrom(pair: Pair, box: number): [ArrowDraft | null, ArrowDraft | null] {
  return pair.from === box ? [pair.forward, pair.reverse] : [pair.reverse, pair.forward]
}

export class Links {
  /** The pairs that have an arrow, in the order of their first. */
  readonly drawn: Pair[] = []
  readonly #pairs = new Map<number, Pair>()

  find(a: number, b: number, axis: Axis): Pair | undefined {
    return this.#pairs.get(keyOf(a, b, axis))
  }

  /** The pair, which exists from now on. */
  pair(from: number, to: number, axis: Axis, range: Range): Pair {
    let pair = this.find(from, to, axis)
    if (!pair) {
      if (this.#pairs.size === MAX_LINKS) throw new OverLimit('links', range)
      pair = { from, to, axis, forward: null, reverse: null }
      this.#pairs.set(keyOf(from, to, axis), pair)
    }
    return pair
  }

  /** Adds the arrows and labels of a step that starts at the box `from`. */
  draw(pair: Pair, from: number, step: Step, statement: Statement): void {
    if (!pair.forward && !pair.reverse) this.drawn.push(pair)
    const isReversed = pair.from !== from
    pair.forward = merged(pair.forward, isReversed ? step.reverse : step.forward, statement)
    pair.reverse = merged(pair.reverse, isReversed ? step.forward : step.reverse, statement)
  }

  finish(boxIds: readonly Id[]): Link[] {
    const taken = new Set(boxIds)
    const finished = (arrow: ArrowDraft | null, from: number, to: number, axis: Axis): ModelArrow | null => {
      if (!arrow) return null
      arrow.id = freeId(boxIds[from] + (axis === 'v' ? '>' : '->') + boxIds[to], taken)
      taken.add(arrow.id)
      const { id, styles, hidden, colours, labels, statements } = arrow
      const range = rangeOf(statements[0])
      const plain = { id, styles, hidden, labels: [...labels.values()], range }
      return colours ? { colours, ...plain } : plain
    }
    return this.drawn.map(({ from, to, axis, forward, reverse }) => ({
      from,
      to,
      axis,
      forward: finished(forward, from, to, axis),
      reverse: finished(reverse, to, from, axis),
    }))
  }
}

function keyOf(a: number, b: number, axis: Axis): number {
  return (Math.min(a, b) * MAX_BOXES + Math.max(a, b)) * 2 + (axis === 'v' ? 0 : 1)
}

function merged(existing: ArrowDraft | null, side: Side, statement: Statement): ArrowDraft | null {
  if (!side.draws) return existing
  const arrow: ArrowDraft = existing ?? {
    id: '',
    labels: new Map(),
    statements: [statement],
    sides: [],
    styles: NOTHING,
    hidden: false,
  }
  if (arrow.statements.at(-1) !== statement) arrow.statements.push(statement)
  if (side.labels.length > 0) arrow.sides.push({ side, styled: statement.styles.length > 0 })
  for (const { text } of side.labels) {
    if (!arrow.labels.has(text)) arrow.labels.set(text, { text, styles: NOTHING, hidden: false })
  }
  return arrow
}
