// The model case of a context closure: a table that holds nothing but indices, and is found by name all the same.
import type { Log } from '../../log/index.ts'
import { location } from '../../trace/location.ts'
import { rowName, seenName, solvedName, type Row, type Seen, type Solved } from '../indices.ts'

/** For each row, where each box ended up, by its position as first seen. */
export type SolvedLocs = readonly ReadonlyMap<Seen, Solved>[]

export type NamesAt = (row: Row, position: Seen) => string[]

export const logSolvedLocs: Log<() => SolvedLocs, NamesAt> = (log, head, locs, namesAt) =>
  log.later({ ...head, ty: 'SolvedLocs' }, (log) =>
    locs().forEach((solvedOf, index) => {
      const row = index as Row
      log.group({ name: `${head.name}[${rowName(row)}]`, names: [rowName(row)], fields: { row } }, (log) => {
        for (const [seen, solved] of solvedOf) {
          const names = [...namesAt(row, seen), rowName(row), seenName(seen), solvedName(solved)]
          log.pair({ names, fields: { row } }, location(row, seen, 'h'), location(row, solved, 's'))
        }
      })
    }),
  )
