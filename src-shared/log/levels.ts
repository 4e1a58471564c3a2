/** From the gravest to the most detailed. */
export const LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const

export type Level = (typeof LEVELS)[number]

/** The most detailed level that is kept, or `off` to keep nothing. */
export type Threshold = Level | 'off'

export interface Levels {
  readonly default: Threshold
  readonly stages: ReadonlyMap<string, Threshold>
}

/** A record is kept when its detail is at most the threshold's. */
export const DETAIL: Readonly<Record<Threshold, number>> = { off: 0, error: 1, warn: 2, info: 3, debug: 4, trace: 5 }

/** A level setting that cannot be read. The message is meant for whoever typed it. */
export class LevelError extends Error {
  override name = 'LevelError'
}

/**
 * Reads a setting such as `off`, `trace` or `info,order=trace`. Later parts win, and the default is `debug`.
 * Given `knownStages`, it refuses any other stage.
 */
export function parseLevels(setting: string, knownStages?: readonly string[]): Levels {
  let fallback: Threshold = 'debug'
  const stages = new Map<string, Threshold>()
  for (const part of setting.split(',')) {
    if (part.trim() === '') continue
    const equals = part.indexOf('=')
    const word = part.slice(equals + 1).trim()
    if (equals < 0) {
      if (knownStages?.includes(word)) throw new LevelError(`Give the stage "${word}" a level, as in ${word}=trace.`)
      fallback = readThreshold(word)
      continue
    }
    const stage = part.slice(0, equals).trim()
    if (stage === '') throw new LevelError('Name a stage before "=", as in STAGE=trace.')
    if (knownStages && !knownStages.includes(stage)) {
      throw new LevelError(`There is no stage ${quote(stage)}. The stages are ${knownStages.join(', ')}.`)
    }
    stages.set(stage, readThreshold(word))
  }
  return { default: fallback, stages }
}

function readThreshold(word: string): Threshold {
  const lower = word.toLowerCase()
  if (Object.hasOwn(DETAIL, lower)) return lower as Threshold
  throw new LevelError(`There is no log level ${quote(word)}. The levels are off, ${LEVELS.join(', ')}.`)
}

function quote(word: string): string {
  return JSON.stringify(word.length > 40 ? `${word.slice(0, 40)}…` : word)
}
