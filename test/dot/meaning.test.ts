import { describe, expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import { digraph, read } from './read.ts'

describe('grammar', () => {
  test.each([
    ['a -> b -> c', ['a>b', 'b>c']],
    ['a -> { c b } -> d', ['a>c', 'a>b', 'c>d', 'b>d']],
    ['a, b -> c', ['a>c', 'b>c']],
    ['subgraph s { a } b -> subgraph s { c }', ['b>a', 'b>c']],
    ['a -> b; a -> b; a -> a', ['a>b', 'a>b~2', 'a>a']],
    ['"a>b"; a -> b', ['a>b~2']],
    ['a -> b [key=k]; a -> b [key=k]', ['a>b']],
    ['a:p:n -> b:s', ['a>b']],
    ['node m = [shape=box] a -> b', ['a>b']],
    ['"x" + "y" -> "q\\"\\\nr" -> -.5 -> <h>', ['xy>q"r', 'q"r>-.5', '-.5>h']],
    ['NODE [shape=box] /* a -> */ Constructor -> __proto__ // -> c\n# -> d', ['Constructor>__proto__']],
  ])('%s', (body, edges) => {
    expect(digraph(body)).toMatchObject({ edges, errors: [] })
  })

  test('a strict graph merges its edges, either way round if it is undirected', () => {
    const { arrows } = read('strict graph { a -- b [label=x]; b -- a [style=dotted] }')
    expect(arrows).toMatchObject([{ labels: [{ text: 'x' }], styles: ['dotted'], head: 'none', tail: 'none' }])
  })

  test('defaults hold in their scope, for what is first named after them', () => {
    const { boxes } = digraph('a; node [shape=box]; b; { node [shape=diamond]; a; c } d')
    expect(boxes.map(({ shape }) => shape)).toEqual(['ellipse', 'box', 'diamond', 'box'])
  })

  test.each(['\n', '\r\n', '\r'])('lines may end in %j, after a byte order mark', (end) => {
    const { box, diagnostics } = read(['\ufeff// x', 'digraph {', '  a', '};'].join(end))
    expect(diagnostics).toEqual([])
    expect(box.a.range).toMatchObject({ line: 3, column: 3 })
  })
})

describe('clusters and ranks', () => {
  test('clusters nest, and neither plain subgraphs nor empty clusters are drawn', () => {
    const { parents } = digraph(
      'subgraph cluster_a { x subgraph s { y subgraph t { cluster=true z } } } subgraph cluster_e {}',
    )
    expect(parents).toEqual({ cluster_a: null, x: 'cluster_a', y: 'cluster_a', t: 'cluster_a', z: 't' })
  })

  test('a node keeps its name beside a cluster or a title, and points at the mention that placed it', () => {
    const { ids, box } = digraph('cluster_a title\nsubgraph cluster_a {\ntitle } label=T')
    expect(ids).toEqual(['cluster_a', 'title', 'cluster_a~2', 'title~2'])
    expect(box.title).toMatchObject({ firstLine: 2, range: { line: 4 } })
  })

  test('`clusterrank=none` draws no cluster', () => {
    expect(digraph('clusterrank=none subgraph cluster_a { a }').ids).toEqual(['a'])
  })

  test('edges end at clusters', () => {
    const clusters = 'subgraph cluster_a { a } subgraph cluster_b { b }'
    const edge = 'a -> b [ltail=cluster_a, lhead=cluster_b]'
    expect(digraph(`compound=true ${clusters} ${edge}`).edges).toEqual(['cluster_a>cluster_b'])
    expect(digraph(`${clusters} ${edge}`).edges).toEqual(['a>b'])
    expect(digraph(`layout=fdp ${clusters} a -> cluster_b`).edges).toEqual(['a>cluster_b'])
  })

  test('ranks', () => {
    const { ranks } = digraph('{ rank=same a { b } } { rank=source c } { rank=max d }')
    expect(ranks).toEqual(['same: a b', 'first: c', 'last: d'])
  })

  test('a rank takes a node out of its cluster, unless `newrank` is set', () => {
    const body = 'subgraph cluster_a { a b } { rank=same a c }'
    expect(digraph(body).parents.a).toBe(null)
    expect(digraph(`newrank=true ${body}`).parents.a).toBe('cluster_a')
  })

  test.each(Object.entries({ TB: 'down', LR: 'right', BT: 'up', RL: 'left' }))('rankdir=%s', (word, direction) => {
    expect(digraph(`rankdir=${word} a -> b`).model).toMatchObject({ orders: [], chart: { direction } })
  })
})

test.each([
  ['', { head: 'arrow', tail: 'none', span: 1, hidden: false }],
  ['dir=back, arrowtail=empty', { head: 'none', tail: 'triangle' }],
  ['dir=both, arrowhead=odot, arrowtail=diamond', { head: 'circle', tail: 'diamond' }],
  ['arrowhead=lteenormal, arrowtail=dot', { head: 'left-bar+arrow', tail: 'none' }],
  ['minlen=3', { span: 3 }],
  ['minlen=3, constraint=false', { span: 0 }],
  ['style=invis, label=x', { hidden: true, labels: [{ hidden: true }] }],
  ['color=transparent', { hidden: true }],
  ['style="dashed,bold", color=red', { styles: ['dashed', 'thick'], colours: { line: '#ff0000' } }],
  ['label="\\E\\l", fontcolor=blue', { labels: [{ text: 'a->b', align: 'left', colours: { text: '#0000ff' } }] }],
])('an edge with [%s]', (attributes, arrow) => {
  expect(digraph(`a -> b [${attributes}]`).arrows).toMatchObject([arrow])
})

const h = (...fields) => ({ axis: 'h', fields: fields.map((text) => (text.axis ? text : { text })) })
const v = (...fields) => ({ ...h(...fields), axis: 'v' })

test.each([
  ['shape=box, style=rounded', { shape: 'rounded' }],
  ['shape=circle, peripheries=2', { shape: 'double-circle' }],
  ['shape=point', { shape: 'start', label: '' }],
  ['shape=plaintext', { shape: 'text' }],
  ['shape=box, peripheries=0', { shape: 'text' }],
  ['style=invis', { hidden: true }],
  ['style=filled', { colours: { fill: '#d3d3d3' } }],
  ['style=filled, color="#00000080"', { colours: { fill: '#808080', line: '#808080' } }],
  ['label=" \\N\\n&lt;&#x3b1;&gt; \\\\N &nope; "', { label: 'a\n<α> \\N &nope;' }],
  ['label="if x:\\l  y\\l"', { label: 'if x:\n  y', align: 'left' }],
  ['label="x\\r", xlabel=y', { label: 'x\ny', align: 'right' }],
  ['label=<<b>x</b>\n  y<br align="left"/>z<!-- c -->>', { label: 'x y\nz', align: 'left' }],
  ['shape=record, label="<p> x|{y \\| z|}"', { shape: 'box', label: 'x\ny | z', fields: h('x', v('y | z', '')) }],
  ['shape=Mrecord, label=<{x|y<br/>z}>', { shape: 'rounded', fields: v('x', 'y\nz') }],
  [
    'shape=none, label=<<TABLE BGCOLOR="red"><TR><TD>x</TD></TR><TR><TD>y</TD><TD><TABLE><TR><TD>p</TD></TR><TR><TD>q</TD></TR></TABLE></TD></TR></TABLE>>',
    { shape: 'box', fields: v('x', h('y', v('p', 'q'))), colours: { fill: '#ff0000' } },
  ],
])('a node with [%s]', (attributes, box) => {
  expect(digraph(`a [${attributes}]`)).toMatchObject({ boxes: [box], errors: [] })
})

test('a record turns with the graph, and a table does not', () => {
  const { box } = digraph(
    'rankdir=LR a [shape=record, label="x|y"] b [label=<<table><tr><td>x</td><td>y</td></tr></table>>]',
  )
  expect([box.a.fields, box.b.fields]).toEqual([v('x', 'y'), h('x', 'y')])
})

test("the graph's label is its title", () => {
  expect(digraph('label=T').boxes).toMatchObject([{ label: 'T', shape: 'text', caption: 'bottom' }])
  expect(digraph('label=T labelloc=top').boxes).toMatchObject([{ caption: 'top' }])
})

test.each([
  ['digraph { a }', 'dot'],
  ['/* x */ // y\n# z\nSTRICT graph "a b"\n{', 'dot'],
  ['digraph /* x */ 1.5 { a -> b [label="x"] }', 'dot'],
  ['graph { a -- b }', 'dot'],
  ['```graphviz\ngraph { a -- b }\n```', 'dot'],
  ['graph node: draw', 'depict'],
  ['digraph tool', 'depict'],
])('%j is taken for %s', (text, notation) => {
  expect(notationOf(text)).toBe(notation)
})

test('a text is drawn, and its stages are logged', async () => {
  const { drawing, diagnostics, log } = await draw('digraph {\n a -> b [label=go]\n}')
  expect(diagnostics).toEqual([])
  expect(drawing.arrows).toMatchObject([{ from: 'a', to: 'b', labels: [{ text: 'go' }] }])
  expect(log.slice(0, 2)).toMatchObject([{ name: 'parse' }, { name: 'model' }])
})
