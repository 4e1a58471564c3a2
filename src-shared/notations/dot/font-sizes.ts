// `fontsize` as a sign of weight. Limner has its own usual size, so only what a file sets larger than its like counts.
import { TEXT_SCALES } from '../../drawing.ts'
import { type Attributes, numberOf } from './attributes.ts'

export const DEFAULT_POINTS = 14
/** A text gets a step up if it is at least this many times as large as the step. Slight differences are only noise. */
const MARGIN = 1.04

export const pointsOf = ({ fontsize }: Attributes): number => Math.max(1, numberOf(fontsize, DEFAULT_POINTS))

/** For the things of one kind: the styles that set one of them as much larger as it is than their median. */
export function enlarger(all: readonly { attributes: Attributes }[]): (attributes: Attributes) => string[] {
  const points = all.some(({ attributes }) => attributes.fontsize)
    ? all.map(({ attributes }) => pointsOf(attributes))
    : []
  const usual = points.sort((a, b) => a - b)[(points.length - 1) >> 1] ?? DEFAULT_POINTS
  return (attributes) => {
    const ratio = pointsOf(attributes) / usual
    return ratio <= 1
      ? []
      : [...TEXT_SCALES.keys()].filter((word) => ratio >= MARGIN * (TEXT_SCALES.get(word) ?? 1)).slice(-1)
  }
}
