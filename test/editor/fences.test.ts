import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { unfenced } from '../../src-shared/notations/fence.ts'
import { notationOf } from '../../src-shared/notations/index.ts'

test.each([
  ['\n```dot\r\na\r\n```\r\n', '\n      \r\na\r\n   \r\n', 'dot'],
  ['~~~\na', '   \na', undefined],
  ['````\na\n```', '    \na\n```', undefined],
  ['a\n```\nb\n```', 'a\n```\nb\n```', undefined],
])('%j without its fence', (given, text, named) => expect(unfenced(given)).toEqual({ text, named }))

test.each([
  ['```mermaid\ngraph TD\n  a --> b\n```', 'mermaid'],
  ['~~~mermaid\ngraph TD\n  a --> b\n~~~', 'mermaid'],
  ['```\ngraph TD\n  a --> b\n```', 'mermaid'],
  ['flowchart-elk TD\n  a --> b', 'mermaid'],
  ['```dot\ndigraph { a -> b }\n```', 'dot'],
  ['```\ndigraph { a -> b }\n```', 'dot'],
  ['graph { a -> b }', 'depict'],
  ['mindmap -> editor: open', 'depict'],
])('%j is %s', (text, notation) => expect(notationOf(text)).toBe(notation))

test('a fenced text is drawn, and its mistakes are where they were typed', async () => {
  const text = '```dot\ndigraph {\n  a -> b\n  c -> ;\n}\n```\n'
  const { drawing, diagnostics } = await draw(text)
  expect(drawing.arrows).toMatchObject([{ from: 'a', to: 'b' }])
  expect(diagnostics.map(({ line, from }) => [line, text.slice(0, from).split('\n').length])).toEqual([[4, 4]])
})
