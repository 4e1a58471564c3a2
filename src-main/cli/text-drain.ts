import { hostname } from 'node:os'
import { bunyan, type Drain, jsonLines, type Write } from '../../src-shared/log/index.ts'
import { treeWithout } from '../../src-shared/log/tree.ts'
import { hasColour } from './colour.ts'
import type { Target } from './output.ts'

export type TextFormat = 'tree' | 'json' | 'bunyan'

/** Bunyan and pino say these on every line. */
const SOURCE_FIELDS = ['pid', 'hostname']

/** The tree leaves out who wrote each line, unless the query asks about that. */
export function textDrain(format: TextFormat, target: Target, query: string, write: Write, live = false): Drain {
  if (format === 'json') return jsonLines(write, { live })
  if (format === 'bunyan') return bunyan(write, { name: 'limner', hostname: hostname(), pid: process.pid }, { live })
  const omitted = SOURCE_FIELDS.filter((field) => !query.toLowerCase().includes(field))
  return treeWithout(omitted, write, { color: target === undefined && hasColour(process.stdout), live })
}
