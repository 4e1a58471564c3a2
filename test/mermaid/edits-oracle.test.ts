// Mermaid reads a text before and after each edit. Only what was asked for may differ, in any attribute.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/mermaid/editing.ts'
import { edited } from '../edited.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { flowcharts, stateDiagrams } from './generate.ts'
import { readByMermaid, shown, squeezed } from './mermaid.ts'
import { read } from './read.ts'

/** Every node and edge with all its keys, but for counters, and the shade that alternates with depth. */
async function meaningOf(text: string, change = (node) => node) {
  const { nodes, edges } = await readByMermaid(text)
  const plain = (things: object[]) =>
    things
      .map((thing) =>
        JSON.stringify(
          Object.entries(change({ ...thing, domId: 0 }))
            .filter(([, value]) => value && String(value))
            .sort(),
        ),
      )
      .map((json) =>
        json
          .replace(/(?<=----note-)\d+|\bid-(?:\w+-)?\d+| (?:statediagram-cluster-alt)?/g, '')
          .replace(/\\n\s+/g, '\\n'),
      )
      .sort()
  return [...plain(nodes), ...plain(edges.map((edge) => ({ ...edge, id: 0 })))]
}

async function expectMoved(text: string, id: string, container: string | null) {
  const after = edited(text, editing.moveInto(text, id, container))
  const { nodes } = await readByMermaid(after)
  expect(nodes.find((node) => node.id === id)?.parentId ?? null, after).toBe(container)
  const wasPlain = !(await readByMermaid(text)).nodes.some((node) => node.id === container && node.isGroup)
  const rest = (node) => {
    if (node.id === container && wasPlain) return { id: node.id, label: node.label, parentId: node.parentId }
    return node.id === id || node.id?.startsWith?.(`${id}----`) ? { ...node, parentId: 0 } : node
  }
  expect(await meaningOf(after, rest), after).toEqual(await meaningOf(text, rest))
}

async function expectRenamed(text: string, id: string, name: string) {
  const after = edited(text, editing.rename(text, id, name))
  const shape = async (text: string) => {
    const { nodes, edges } = await readByMermaid(text)
    const at = (id?: string) => nodes.findIndex((node) => node.id === id)
    return [
      nodes.map((node) => [node.shape, at(node.parentId), node.cssClasses, node.cssStyles, node.link]),
      edges.map(({ start, end }) => [at(start), at(end)]),
    ]
  }
  expect(await shape(after), after).toEqual(await shape(text))
  expect((await readByMermaid(after)).nodes.map(({ id }) => id)).toContain(name)
}

const lines = (text: string) => text.replaceAll('|', '\n')

test.each([
  ['stateDiagram|state f <<fork>>|a --> f|state S {|  b|}', 'f', 'S'],
  ['stateDiagram|state S {|  state f <<fork>>|  a --> f|}', 'f', null],
  ['graph TD|subgraph S|  a --> b|  c --> d|end|linkStyle 0 stroke:red|linkStyle 1 stroke-opacity:0.5', 'a', null],
  ['graph TD|subgraph S|  a[A]|  b|end|click a "https://example.com"|subgraph T|  c|end', 'a', 'T'],
  [`graph TD|a["fa:fa-car <a href='u'>Car</a>"]|b`, 'b', 'a'],
])('%s: %s is moved into %s', (text, id, container) => expectMoved(lines(text), id, container))

test.each([
  ['graph TD|a|b|click a "https://example.com"', 'a subgraph cannot keep the link of a'],
  ['graph TD|a@{ icon: "fa:user" }|b', 'a subgraph cannot keep the picture of a'],
])('%s: a move into a is refused', (text, refusal) => {
  expect(editing.moveInto(lines(text), 'b', 'a')).toEqual({ refusal })
})

const NAMES = `call end-user 1end éend href graph.x _self x o default note Note State click.x root as scale root_start
  S_start größe a-b a.b 7 v ends recall हिंदी 😀 a,b a@b`.split(/\s+/)

test.each([
  'graph TD|a---b|c --> a & d|class a,b hot|click a "https://example.com"|subgraph S|a|end',
  'graph TD|subgraph a|b|end|a --> c|style a fill:red',
  'stateDiagram|[*] --> a|a --> b : go|note left of a : hi|state S {|[*] --> a|}',
  'stateDiagram|state a {|b|}|a --> c|class a hot',
])('%s takes any name that it is given', async (text) => {
  const taken = NAMES.filter((name) => 'edits' in editing.rename(lines(text), 'a', name))
  expect(taken).toEqual(expect.arrayContaining(['7', 'v', 'ends', 'recall']))
  for (const name of taken) await expectRenamed(lines(text), 'a', name)
})

const TEXTS = [
  'New',
  'f("x") [y] | {z}',
  'two\nlines',
  'a; b: c #1; &amp;',
  '<b>1 < 2</b> %% `x`',
  '*a* _b_ a::b',
  'end',
]
const settings = fc.subarray([
  'class A hot',
  'click B "https://example.com" "tip"',
  'style C opacity:0.5',
  'linkStyle 0 opacity:0.5',
])
const styled = fc.tuple(flowcharts, settings).map(([text, more]) => `${text}${more.join('\n')}\n`)

fuzz(
  'an edit changes for Mermaid what it was asked to, and nothing else',
  fc.asyncProperty(
    fc.oneof(styled, stateDiagrams),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...TEXTS),
    async (text, first, second, label) => {
      const { boxes, arrows, diagnostics } = read(text)
      fc.pre(diagnostics.every(({ message }) => !message.includes('no edge')))
      const named = boxes.filter(({ id }) => text.includes(id) && !/^(?:start|end)$/.test(id))
      fc.pre(named.length > 0)
      const [{ id }, container] = [named[first % named.length], named[second % (named.length + 1)]?.id ?? null]
      if ('edits' in editing.moveInto(text, id, container)) await expectMoved(text, id, container)

      const relabelled = (arrows[second % (2 * arrows.length)] ?? { id }).id
      const outcome = editing.relabel(text, relabelled, label)
      if ('refusal' in outcome) return
      const after = edited(text, outcome)
      const { nodes, edges } = await readByMermaid(after)
      const texts = [...nodes, ...edges].map((thing) => shown([thing.label, ...(thing.description ?? [])].join('')))
      expect(texts, after).toContain(squeezed(label))
      const textless = (thing) => ({
        ...thing,
        label: 0,
        labelType: 0,
        description: 0,
        shape: thing.shape?.replace(/^rect(?:WithTitle)?$/, ''),
      })
      expect(await meaningOf(after, textless), after).toEqual(await meaningOf(text, textless))
    },
  ),
  25,
)
