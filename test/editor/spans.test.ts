import { EditorState } from '@codemirror/state'
import { expect, test, vi } from 'vitest'
import { language } from '../../src-renderer/editor/analysis.ts'
import { page } from '../../src-renderer/editor/page.ts'
import { readAgain, spans, spansIn } from '../../src-renderer/editor/spans.ts'
import { loadEditing } from '../../src-shared/notations/editing.ts'

const lines = (line) => Array.from({ length: 400 }, (_, at) => line(at)).join('\n')
const TEXTS = {
  mermaid: `%% A note\nflowchart TD\n${lines((at) => `  n${at}[Check valve ${at}] -->|go on| n${at + 1}`)}`,
  dot: `// A note\ndigraph {\n${lines((at) => `  n${at} -> n${at + 1} [label="go on ${at}"]`)}\n}`,
}
const all = (state) => spansIn(state, 0, state.doc.length)

async function open(notation) {
  const real = await loadEditing(notation)
  const highlight = vi.fn(real.highlight)
  const extensions = [page, language.init(() => ({ notation, editing: { ...real, highlight } })), spans]
  const opened = EditorState.create({ doc: TEXTS[notation], extensions })
  highlight.mockClear()
  return { opened, highlight, whole: (state) => real.highlight(state.doc.toString()) }
}

test.each([
  ['mermaid', '\n  pump(Start it) -.-> n3 '],
  ['dot', '\n  pump -> n3 [color=red] // why '],
])('typing in a long %s text reads only its line, and colours it as a whole reading would', async (notation, typed) => {
  const { opened, highlight, whole } = await open(notation)
  let state = opened
  const start = state.doc.line(200).to
  for (const [at, insert] of [...typed].entries()) state = state.update({ changes: { from: start + at, insert } }).state
  expect(all(state)).toEqual(whole(state))
  state = state.update({ changes: { from: start, to: start + typed.length } }).state
  expect(all(state)).toEqual(whole(state))
  expect(Math.max(...highlight.mock.calls.map(([text]) => text.length))).toBeLessThan(200)
})

test('a comment that is opened over many lines is coloured once the text is read again', async () => {
  const { opened, whole } = await open('dot')
  let state = opened.update({ changes: { from: opened.doc.line(20).to, insert: ' */' } }).state
  state = state.update({ changes: { from: state.doc.line(10).from, insert: '/*' } }).state
  expect(all(state.update({ effects: readAgain.of(null) }).state)).toEqual(whole(state))
})
