import type { Logger } from '../../log/index.ts'
import { counted } from '../names.ts'
import type { Optimum } from './simplex.ts'

/** The record that closes a solver's table. */
export function reportSimplex(log: Logger, optima: readonly Pick<Optimum, 'pivots' | 'optimal'>[]): void {
  const steps = optima.reduce((sum, { pivots }) => sum + pivots, 0)
  const optimal = optima.every((optimum) => optimum.optimal)
  const verdict = optimal ? 'to reach the best solution' : 'and ran out of work'
  log.debug(`network simplex took ${counted(steps, 'step')} ${verdict}`, { steps, optimal }, { ty: 'Simplex' })
}
