// Graphviz reads a text before and after each edit. Only what was asked for may differ, in any attribute.
import { Graphviz } from '@hpcc-js/wasm-graphviz'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/dot/editing.ts'
import { edited } from '../edited.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { read } from './read.ts'
import { wellFormed } from './texts.ts'

const graphviz = await Graphviz.load()

/** The attributes of every node, cluster and edge. Those that are empty, or come of the layout, are left out. */
function meaningOf(text: string, ignored: string[] = []) {
  const { objects = [], edges = [], _subgraph_cnt } = JSON.parse(graphviz.layout(text, 'dot_json', 'dot'))
  const skipped = new Set(['_gvid', 'nodes', 'edges', 'subgraphs', ...ignored])
  const plain = (thing: object) =>
    JSON.stringify(
      Object.entries(thing)
        .filter(([key, value]) => !skipped.has(key) && value !== '')
        .sort(),
    )
  return [
    ...objects.filter(({ name, _gvid }) => _gvid >= _subgraph_cnt || name.startsWith('cluster')),
    ...edges.map((edge) => ({ ...edge, tail: objects[edge.tail].name, head: objects[edge.head].name })),
  ]
    .map(plain)
    .sort()
}

const INHERITED = 'node [URL="u", tooltip=t, fontname=Courier] edge [weight=3] fontname=Times'

test.each([
  [`subgraph cluster_x { ${INHERITED} a -> b }`, 'a', null],
  [`subgraph cluster_x { ${INHERITED} b } a`, 'a', 'cluster_x'],
  [`subgraph cluster_x { ${INHERITED} c subgraph cluster_y { a -> b } }`, 'cluster_y', null],
  [`subgraph cluster_y { a -> b } subgraph cluster_x { label=X ${INHERITED} c }`, 'cluster_y', 'cluster_x'],
  ['subgraph cluster_y { node [shape=box] a } a -> b subgraph cluster_x { c }', 'cluster_y', 'cluster_x'],
])('%s: %s keeps its attributes in %s', (body, id, container) => {
  const text = `digraph { ${body} }`
  const after = edited(text, editing.moveInto(text, id, container))
  expect(read(after).parents[id], after).toBe(container)
  expect(meaningOf(after)).toEqual(meaningOf(text))
})

const TEXTS = ['New', 'say "hi" \\N', 'two\nlines', '{a|b} <c> &amp;']
/** Some defaults become ones that Limner does not draw. */
const texts = wellFormed.map((text) =>
  text.replaceAll('xlabel=out', 'tooltip=out').replaceAll('style=solid', 'weight=2'),
)

fuzz(
  'an edit changes for Graphviz what it was asked to, and nothing else',
  fc.property(texts, fc.nat(), fc.nat(), fc.constantFrom(...TEXTS), (text, first, second, label) => {
    const { ids, parents, edges } = read(text)
    fc.pre(ids.length > 0)
    const containers = [...new Set([null, ...Object.values(parents)])]
    const id = ids[first % ids.length]
    const moved = editing.moveInto(text, id, containers[second % containers.length])
    if ('edits' in moved) expect(meaningOf(edited(text, moved)), edited(text, moved)).toEqual(meaningOf(text))

    const outcome = editing.relabel(text, edges[second % (2 * edges.length)] ?? id, label)
    if ('refusal' in outcome) return
    const labels = ['label', 'headlabel']
    expect(meaningOf(edited(text, outcome), labels)).toEqual(meaningOf(text, labels))
  }),
  60,
)
