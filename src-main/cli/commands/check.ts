import { discard, parseLevels } from '../../../src-shared/log/index.ts'
import { worstOf } from '../report.ts'
import { readSource } from '../source.ts'
import { diagramsIn, openSubject, type Reading } from '../subject.ts'

export function check(files: string[], { engine, lines, notation }: Reading): Promise<number> {
  const settings = { engine, lines, levels: parseLevels('off'), drain: discard }
  return worstOf(new Set(files), async (file) =>
    worstOf(diagramsIn(await readSource(file, notation)), async (each) => (await openSubject(each, settings)).status),
  )
}
