import type { LogRecord } from '../log/index.ts'
import { formatValue } from '../log/value.ts'
import { VALUE_TYPES } from '../trace/location.ts'
import { fits, fold } from './pattern.ts'
import type { Test } from './query.ts'

type Comparison = Extract<Test, { kind: 'field' }>

/** A list satisfies a comparison if one of its items does, and `!=` if none is equal. No field satisfies nothing. */
export function fieldTest(
  comparison: Comparison,
  spellings: ReadonlyMap<string, string[]>,
): (record: LogRecord) => boolean {
  const [first, ...rest] = comparison.path
  const keys = spellings.get(first) ?? []
  return ({ fields }) =>
    fields !== undefined &&
    keys.some((key) => {
      const value = Object.hasOwn(fields, key) ? rest.reduce(member, fields[key]) : undefined
      if (value === undefined) return false
      const holds = Array.isArray(value) ? value.some((item) => compare(item, comparison)) : compare(value, comparison)
      return comparison.operator === '!=' ? !holds : holds
    })
}

function member(value: unknown, name: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  const key = Object.getOwnPropertyNames(value).find((key) => fold(key) === name)
  return key === undefined ? undefined : (value as Record<string, unknown>)[key]
}

function compare(value: unknown, { operator, pattern, number }: Comparison): boolean {
  if (operator === '=' || operator === '!=') {
    if (typeof value === 'number' && !Number.isNaN(number)) return value === number
    return fits(pattern, fold(fieldText(value)))
  }
  if (typeof value !== 'number') return false
  if (operator === '<') return value < number
  if (operator === '<=') return value <= number
  return operator === '>' ? value > number : value >= number
}

/** A field's value as people read it, even after the record has come from a worker. */
export function fieldText(value: unknown): string {
  return formatValue(value, VALUE_TYPES)
}
