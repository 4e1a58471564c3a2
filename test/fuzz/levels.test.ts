import fc from 'fast-check'
import { expect } from 'vitest'
import { LevelError, parseLevels } from '../../src-shared/log/index.ts'
import { fuzz } from './fuzz.ts'

const THRESHOLDS = ['off', 'error', 'warn', 'info', 'debug', 'trace']
const piece = fc.oneof(
  fc.constantFrom(...THRESHOLDS, 'order', '__proto__', 'toString', 'INFO'),
  fc.constantFrom(',', '=', ' '),
  fc.string({ unit: 'binary', maxLength: 2 }),
)

fuzz(
  'a level setting is refused with a LevelError, or read as levels that survive being written out',
  fc.property(fc.string({ unit: piece }), fc.option(fc.constant(['order']), { nil: undefined }), (setting, stages) => {
    let levels
    try {
      levels = parseLevels(setting, stages)
    } catch (error) {
      expect(error).toBeInstanceOf(LevelError)
      return
    }
    expect(THRESHOLDS).toEqual(expect.arrayContaining([levels.default, ...levels.stages.values()]))
    expect(parseLevels([levels.default, ...[...levels.stages].map((pair) => pair.join('='))].join())).toEqual(levels)
  }),
  1000,
)
