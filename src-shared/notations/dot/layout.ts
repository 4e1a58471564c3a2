// What a graph says of its layout as a whole: its lines, whether it has a flow, and what it pins.
import type { Lines, Point } from '../../drawing.ts'
import { type Attributes, numberOf, truthOf } from './attributes.ts'

const POINTS_PER_INCH = 72
/** Further out than any picture reaches. */
const FURTHEST = 1e6

const SPLINES: readonly [RegExp, Lines][] = [
  [/^ortho$/i, 'square'],
  [/^(?:line|polyline|false|no|0)$/i, 'straight'],
  [/^(?:spline|curved|compound|true|yes|1)$/i, 'curved'],
]

export const linesOf = ({ splines }: Attributes): Lines | undefined =>
  SPLINES.find(([word]) => word.test(splines?.text ?? ''))?.[1]

export const hasNoFlow = ({ layout }: Attributes): boolean => /^(?:neato|s?fdp|circo|twopi)$/.test(layout?.text ?? '')

/** Graphviz counts in inches unless told otherwise, and upward. */
export function pinOf({ pos, pin }: Attributes, graph: Attributes): Point | undefined {
  if (!pos || !hasNoFlow(graph) || !(pos.text.trimEnd().endsWith('!') || truthOf(pin))) return undefined
  const scale = POINTS_PER_INCH / (graph.inputscale ? numberOf(graph.inputscale, 0) || POINTS_PER_INCH : 1)
  const [x, y] = pos.text.split(',').map((number) => scale * parseFloat(number))
  return Math.abs(x) < FURTHEST && Math.abs(y) < FURTHEST ? { x, y: -y } : undefined
}
