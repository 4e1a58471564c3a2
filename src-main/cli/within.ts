import { type Drain, filter, type Levels, type LogRecord } from '../../src-shared/log/index.ts'
import { DETAIL } from '../../src-shared/log/levels.ts'

/** Holds records that are already written to a level setting, as a logger with that setting would have. */
export function within(levels: Levels, drain: Drain): Drain {
  const keep = (record: LogRecord, [stage = record]: readonly LogRecord[]): boolean =>
    DETAIL[record.level] <= DETAIL[levels.stages.get(stage.name ?? '') ?? levels.default]
  return filter(keep, drain)
}
