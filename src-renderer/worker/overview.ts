// What the log opens on: the records that a diagram's author can use, gathered from the stages under plain titles.
import type { LogRecord } from '../../src-shared/log/index.ts'
import { lazy } from '../../src-shared/log/record.ts'
import { type Section, sectionOf, SECTIONS } from '../../src-shared/records/index.ts'
import { STAGES } from '../../src-shared/result.ts'

/** More crossings than this would push the decisions out of sight. */
const MOST_CROSSINGS_SHOWN = 5

/** A group for each section. A layout that failed before its first stage has none. */
export function overviewOf(log: readonly LogRecord[]): LogRecord[] {
  if (!log.some(({ name }) => STAGES.includes(name ?? ''))) return []
  return SECTIONS.map((name) => {
    const records = lazy('group', () => gather(log, name))
    return Object.assign(records, { name, level: 'info' as const, names: [] })
  })
}

/** These are read after every keystroke, to be counted. In a large drawing the others are read only once opened. */
export function isUrgent(section: string | undefined): boolean {
  return section === 'Problems' || section === 'Crossings'
}

export function opensByItself({ name, val }: LogRecord): boolean {
  return name === 'Problems' || val.length <= MOST_CROSSINGS_SHOWN
}

function gather(records: readonly LogRecord[], section: Section, into: LogRecord[] = [], depth = 0): LogRecord[] {
  for (const record of records) {
    if (sectionOf(record) === section) into.push(record)
    // The engine's tables are costly to write out, and hold nothing urgent.
    const isTable = depth > 0 && (record.level === 'debug' || record.level === 'trace')
    if (record.kind === 'group' && !(isTable && isUrgent(section))) gather(record.val, section, into, depth + 1)
  }
  return into
}
