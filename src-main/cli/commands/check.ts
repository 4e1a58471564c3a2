import { discard, parseLevels } from '../../../src-shared/log/index.ts'
import type { Engine } from '../../../src-shared/result.ts'
import { STATUS } from '../failure.ts'
import { reportFailure } from '../report.ts'
import { openSubject } from '../subject.ts'

/** Goes on past a file that cannot be read. */
export async function check(files: string[], { engine }: { engine?: Engine }): Promise<number> {
  const settings = { engine, levels: parseLevels('off'), drain: discard }
  let worst: number = STATUS.success
  for (const file of new Set(files)) {
    worst = Math.max(worst, await openSubject(file, settings).then(({ status }) => status, reportFailure))
  }
  return worst
}
