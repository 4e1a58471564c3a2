// `limner/log`: a structured, hierarchical logger that knows nothing of diagrams.
export { discard, type Drain, memory } from './drains.ts'
export { type Level, LevelError, type Levels, parseLevels } from './levels.ts'
export { type Log, logArray, logElement, logMap, logPair, logSet } from './log.ts'
export { createLogger, type Logger, type LoggerOptions } from './logger.ts'
export type { Fields, GroupRecord, Head, LogRecord, StringRecord, SvgRecord } from './record.ts'
export { type Format, typed, type Typed, type ValueType } from './value.ts'
