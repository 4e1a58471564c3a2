import type { Text } from '@codemirror/state'
import { sourceMap, type SourceMap } from '../../src-shared/notations/depict/source-map.ts'

/** Reading a longer text would be felt between keystrokes, so it is read only when asked for. */
const LONGEST_READ_WHILE_TYPING = 200_000

let last: { doc: Text; map: SourceMap } | null = null

export function mapOf(doc: Text): SourceMap {
  if (last?.doc !== doc) last = { doc, map: sourceMap(doc.toString()) }
  return last.map
}

export function isQuickToRead(doc: Text): boolean {
  return doc.length <= LONGEST_READ_WHILE_TYPING
}
