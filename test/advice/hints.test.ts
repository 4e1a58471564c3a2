import { expect, test } from 'vitest'
import { loadEditing } from '../../src-shared/notations/editing.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { mergeInto } from '../../src-shared/notations/merge.ts'
import { drawn, stands } from './judge.ts'

test.each(['TB', 'LR', 'BT', 'RL'])('a hint is in the axes of the screen when a chart runs %s', async (direction) => {
  const texts = (hint: string) => [
    `flowchart ${direction}\nr --> a & b\n%% limner: ${hint}`,
    `stateDiagram-v2\ndirection ${direction}\nr --> a\nr --> b\n  %%limner:${hint}`,
    `digraph { rankdir=${direction}; r -> {a b} // limner: ${hint}\n}`,
  ]
  for (const [hint, id, side, other] of [
    ['a b', 'a', 'above', 'b'],
    ['b a', 'b', 'above', 'a'],
    ['a b -', 'a', 'leftOf', 'b'],
    ['- b "a"', 'b', 'leftOf', 'a'],
  ])
    for (const text of texts(hint)) {
      const { drawing, diagnostics } = await drawn(text)
      expect({ text, holds: stands(drawing, id, side, other), diagnostics }).toEqual({
        text,
        holds: true,
        diagnostics: [],
      })
    }
})

test.each([
  ['b zz a -', 'There is no box `zz`, so this hint passes over it.', 'zz'],
  ['a', 'A hint takes two boxes or more', '%% limner: a'],
  ['a a', 'A box cannot come before itself', 'a a'],
  ['g a', '`a` is within `g`, so this order has no effect.', 'g a'],
  ['a b a', '`b` cannot be above `a`: that contradicts line 6', 'b a'],
])('the hint %j gets a warning', async (hint, message, marked) => {
  const text = `flowchart TD\r\nsubgraph g\r\na\r\nend\r\nb\r\n%% limner: ${hint}\r\n`
  const { diagnostics } = await drawn(text)
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 6, message: expect.stringContaining(message) }])
  const [{ from, to, column }] = diagnostics
  expect(text.slice(from, to)).toBe(marked)
  expect(text.split('\r\n')[5].slice(column - 1)).toMatch(new RegExp(`^${marked}`))
})

test.each([
  'digraph { a [label="\n// limner: x y\n"] }',
  'digraph { a /*\n// limner: x y\n*/ }',
  'graph TD\na["%% limner: x y"]',
])('there is no hint in %j', async (text) => expect((await drawn(text)).diagnostics).toEqual([]))

test.each([
  [
    'mermaid',
    'graph TD\na --> b\n%% a stays\n%% limner: b a -',
    'z',
    'graph TD\nz --> b\n%% a stays\n%% limner: b z -',
  ],
  ['dot', 'digraph { a -> b }\n// limner: a b', 'x "y"', 'digraph { "x \\"y\\"" -> b }\n// limner: "x \\"y\\"" b'],
])('in %s a renaming keeps hints in step', async (notation, text, name, renamed) => {
  const { edits } = (await loadEditing(notation)).rename(text, 'a', name)
  expect(applyEdits(text, edits)).toBe(renamed)
  expect((await drawn(renamed)).diagnostics).toEqual([])
})

test('so does a merging', async () => {
  const text = 'graph TD\na --> b\nc\n%% limner: c b -'
  const { edits } = mergeInto(await loadEditing('mermaid'), text, 'c', 'a')
  expect(applyEdits(text, edits)).toContain('%% limner: a b -')
})
