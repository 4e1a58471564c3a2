import { typed, type Typed, type ValueType } from '../log/index.ts'

export interface Location {
  readonly row: number
  readonly position: number
}

/** `h` counts positions in a row as first seen, `s` as solved. */
type Counting = 'h' | 's'

function locationType(name: string, counting: Counting): ValueType<Location> {
  const spelling = new RegExp(`^(\\d+)v, (\\d+)${counting}$`)
  return {
    name,
    serialize: ({ row, position }, format) =>
      format.humanReadable ? `${row}v, ${position}${counting}` : [row, position],
    deserialize(data, format) {
      const pair = format.humanReadable ? typeof data === 'string' && spelling.exec(data)?.slice(1).map(Number) : data
      if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(isIndex)) return undefined
      return { row: pair[0], position: pair[1] }
    },
  }
}

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

const TYPES = { h: locationType('SeenLoc', 'h'), s: locationType('SolvedLoc', 's') }

/** Every type of value in a layout's log that asks its format. */
export const VALUE_TYPES: readonly ValueType[] = [TYPES.h, TYPES.s]

/** A field value that is `2v, 1h` for people and two integers for machines. */
export function location(row: number, position: number, counting: Counting): Typed<Location> {
  return typed(TYPES[counting], { row, position })
}
