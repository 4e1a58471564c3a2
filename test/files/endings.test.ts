import { expect, test } from 'vitest'
import { notationOfFile } from '../../src-shared/files/endings.ts'

test.each([
  ['plant.depict', 'depict'],
  ['flow.mmd', 'mermaid'],
  ['docs/flow.v2.mermaid', 'mermaid'],
  ['C:\\graphs\\CALLS.DOT', 'dot'],
  ['.main.gv', 'dot'],
  ['notes.txt', undefined],
  ['flow.mmd.bak', undefined],
  ['graphs.dot/calls', undefined],
  ['dot', undefined],
  ['', undefined],
])('the ending of "%s" says %s', (name, notation) => {
  expect(notationOfFile(name)).toBe(notation)
})
