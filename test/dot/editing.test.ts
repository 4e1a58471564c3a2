import { describe, expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/dot/editing.ts'
import { edited } from '../edited.ts'

test('each word is given its role', () => {
  const text = 'digraph { subgraph s { a [label="x" + "y"] } a -> b [label=go, color=red] } // end'
  const words = editing.highlight(text).filter(({ role }) => role !== 'sign')
  expect(words.map(({ from, to, role }) => `${text.slice(from, to)}:${role}`).join(' ')).toBe(
    'digraph:keyword subgraph:keyword s:container a:box label:keyword "x" + "y":text ' +
      'a:box b:box label:keyword go:label color:keyword red:style // end:comment',
  )
})

test('the outline joins statements and names to the picture', () => {
  const { statements, mentions } = editing.outline(
    'digraph {\nsubgraph cluster_x {\na }\nb -> a [lhead=cluster_x]\ncompound=true }',
  )
  expect(statements.map(({ range, elements }) => [range.line, ...elements].join(' '))).toEqual([
    '2 cluster_x',
    '3 a',
    '4 b a b>cluster_x',
    '5',
  ])
  expect(mentions.map(({ id }) => id)).toEqual(['cluster_x', 'a', 'b', 'a', 'cluster_x'])
})

describe('rename', () => {
  const text = 'digraph { label=T compound=true subgraph cluster_x { "a" } b -> a:p [label=a, lhead=cluster_x] } // a'
  const renamed = (id: string, name: string, source = text) => edited(source, editing.rename(source, id, name))

  test.each([
    ['a', 'node', '{ "node" } b -> "node":p [label=a, lhead=cluster_x] } // a'],
    ['a', 'say "hi"', 'b -> "say \\"hi\\"":p'],
    ['cluster_x', 'cluster_y', 'subgraph cluster_y { "a" } b -> a:p [label=a, lhead=cluster_y]'],
    ['cluster_x', 'y', 'Try `cluster_y`'],
    ['a', 'b', 'confused'],
    ['a', ' ', 'Type a name'],
    ['a', 'x'.repeat(3000), 'too long'],
    ['a', 'x\\', 'cannot be written'],
    ['title', 'x', 'no name'],
    ['z', 'x', 'no box'],
  ])('%s, case %#', (id, name, result) => {
    expect(renamed(id, name)).toContain(result)
  })

  test('a cluster that an edge of `fdp` names', () => {
    const source = 'graph { layout=fdp subgraph cluster_x { a } b -- cluster_x }'
    expect(renamed('cluster_x', 'cluster_y', source)).toBe(source.replaceAll('_x', '_y'))
  })
})

describe('moveInto', () => {
  const moved = (body: string, id: string, container: string | null) => {
    const text = `digraph {\n${body}\n}`
    return edited(text, editing.moveInto(text, id, container)).replace(/^digraph \{\n([^]*)\n\}$/, '$1')
  }

  test.each([
    [
      'a free node is named there',
      'a -> b\nsubgraph cluster_x {\n  c\n}',
      'a',
      'cluster_x',
      'a -> b\nsubgraph cluster_x {\n  c\n  a\n}',
    ],
    [
      'a declaration moves whole',
      'subgraph cluster_x {\n  a [label=A];\n  b\n}',
      'a',
      null,
      'subgraph cluster_x {\n  b\n}\na [label=A]',
    ],
    [
      'from a list',
      'subgraph cluster_x { a, b [color=red] } subgraph cluster_y { c }',
      'a',
      'cluster_y',
      'subgraph cluster_x { b [color=red] } subgraph cluster_y { c; a [color=red] }',
    ],
    [
      'an edge leaves with its defaults, and its other node stays',
      'subgraph cluster_x {\n  edge [color=red]\n  a -> b\n}',
      'a',
      null,
      'subgraph cluster_x {\n  edge [color=red]\n  b\n}\na -> b [color=red]',
    ],
    [
      'a node keeps its look',
      'subgraph cluster_x { node [shape=box] a b }',
      'a',
      null,
      'subgraph cluster_x { node [shape=box] b }\na [shape=box]',
    ],
    [
      'and takes on no other',
      'subgraph cluster_x { node [color=red] b }\na',
      'a',
      'cluster_x',
      'subgraph cluster_x { node [color=red] b; a [color=""] }\na',
    ],
    [
      'a cluster moves whole',
      'subgraph cluster_x {\n  a\n}\nsubgraph cluster_y {\n  b\n}',
      'cluster_x',
      'cluster_y',
      'subgraph cluster_y {\n  b\n  subgraph cluster_x {\n    a\n  }\n}',
    ],
    [
      'a table is indented anew',
      'subgraph cluster_x {\n  b\n  a [label=<\n    x>]\n}',
      'a',
      null,
      'subgraph cluster_x {\n  b\n}\na [label=<\n  x>]',
    ],
    ['not the title', 'label=T subgraph cluster_x { a }', 'title', 'cluster_x', 'a title keeps its place'],
    ['where it is already', 'a', 'a', null, 'a'],
    ['not into a node', 'a b', 'a', 'b', 'in DOT only a cluster can hold a box'],
    [
      'not into itself',
      'subgraph cluster_x { subgraph cluster_y { a } }',
      'cluster_x',
      'cluster_y',
      'cluster_x would be inside itself',
    ],
    [
      'not if its cluster would vanish',
      'subgraph cluster_x { a }',
      'a',
      null,
      'cluster_x would be empty, and Graphviz draws no empty cluster',
    ],
    ['not out of a rank', 'subgraph cluster_x { { rank=same a b } }', 'a', null, 'the rank of a and b would be lost'],
  ])('%s', (_, body, id, container, result) => {
    expect(moved(body, id, container)).toBe(result)
  })
})

test.each([
  ['a [label=Old, color=red]', 'a', 'say "hi"\nnow', String.raw`a [label="say \"hi\"\nnow", color=red]`],
  ['a [color=red]', 'a', 'New', 'a [color=red, label="New"]'],
  ['a -> b', 'a', 'New', 'a -> b\na [label="New"]'],
  ['node [label=x] a b', 'a', 'New', 'node [label=x] a [label="New"] b'],
  [String.raw`a [label="x\ly\l"]`, 'a', 'x\nz', String.raw`a [label="x\lz\l"]`],
  ['a [shape=record, label="<x> x|{y|z}"]', 'a', 'p|q\ny\nz', String.raw`a [shape=record, label="<x> p\|q|{y|z}"]`],
  ['a [label=<<b>b</b>>]', 'a', '1 < 2', 'a [label=<<b>1 &lt; 2</b>>]'],
  ['a [label=<<table><tr><td>x <b>y</b></td></tr></table>>]', 'a', 'z', 'markup that would be lost'],
  ['subgraph cluster_x { a }', 'cluster_x', 'New', 'subgraph cluster_x { a; label="New" }'],
  ['label=T subgraph cluster_x { a }', 'cluster_x', 'New', 'label=T subgraph cluster_x { a; label="New" }'],
  ['label=T a', 'title', 'New', 'label="New" a'],
  ['a -> b', 'a>b', 'go', 'a -> b [label="go"]'],
  ['a -> b [taillabel=1]', 'a>b', '2', 'a -> b [taillabel="2"]'],
  ['edge [label=x] a -> b; b -> c', 'a>b', 'go', 'edge [label=x] a -> b [label="go"]; b -> c'],
  ['a -> b -> c [label=x]', 'a>b', 'go', 'the text of the arrow from b to c would change'],
])('in %j, %s is relabelled %j', (body, id, shown, wanted) => {
  const text = `digraph {\n${body}\n}`
  expect(edited(text, editing.relabel(text, id, shown))).toContain(wanted)
})
