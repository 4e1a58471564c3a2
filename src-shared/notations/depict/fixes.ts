import type { Fix } from '../../diagnostic.ts'
import { cite } from '../../model/cite.ts'
import { type Extent, replacing } from '../edits.ts'

/** Types the same in place of each range. */
export function typing(insert: string, ...ranges: Extent[]): Fix {
  return { title: `Type ${cite(insert.trim())}`, edits: ranges.map((range) => replacing(range, insert)) }
}
