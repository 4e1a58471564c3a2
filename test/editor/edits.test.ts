import { EditorState } from '@codemirror/state'
import { expect, test } from 'vitest'
import { insertLines, replaceText } from '../../src-renderer/editor/edits.ts'

/** `|` stands for the cursor. */
const stateOf = (text: string) =>
  EditorState.create({ doc: text.replace('|', ''), selection: { anchor: text.indexOf('|') } })
const shown = ({ doc, selection }: EditorState) =>
  `${doc.sliceString(0, selection.main.head)}|${doc.sliceString(selection.main.head)}`

test.each([
  ['a\nb|c', 'new\r\na\r\nbc', 'new\na\nb|c'],
  ['a|b\nc', 'ab\nd', 'a|b\nd'],
  ['aaa|', 'a', 'a|'],
])('replacing %j by %j keeps the cursor in its place', (before, text, after) => {
  const state = stateOf(before)
  expect(shown(state.update(replaceText(state, text)).state)).toBe(after)
})

test.each([
  ['|', 'x\ny|'],
  ['a |b\nc', 'a b\nx\ny|\nc'],
  ['p [\n  |\n]', 'p [\n  x\n  y|\n]'],
])('lines inserted in %j never split a statement', (before, after) => {
  const state = stateOf(before)
  expect(shown(state.update(insertLines(state, 'x\ny')).state)).toBe(after)
})
