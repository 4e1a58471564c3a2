import type { Logger } from '../../log/index.ts'
import { counted } from '../names.ts'
import type { Optimum } from './simplex.ts'

/** The record that closes a solver's table. */
export function reportSimplex(log: Logger, { pivots, optimal }: Optimum): void {
  const verdict = optimal ? 'to reach the best solution' : 'and ran out of work'
  log.debug(`network simplex took ${counted(pivots, 'step')} ${verdict}`, { steps: pivots, optimal }, { ty: 'Simplex' })
}
