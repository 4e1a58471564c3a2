import { type Drain, filter, type Levels, type LogRecord } from '../../src-shared/log/index.ts'
import { DETAIL } from '../../src-shared/log/levels.ts'

/** Passes on only the records that a logger with these levels would have written. */
export function filterByLevel(levels: Levels, drain: Drain): Drain {
  const keep = (record: LogRecord, [stage = record]: readonly LogRecord[]): boolean =>
    DETAIL[record.level] <= DETAIL[levels.stages.get(stage.name ?? '') ?? levels.default]
  return filter(keep, drain)
}
