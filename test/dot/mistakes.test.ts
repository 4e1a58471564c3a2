import { describe, expect, test } from 'vitest'
import { MAX_BOXES, MAX_DEPTH, MAX_LINKS, MAX_TEXT_BYTES, MAX_WORD } from '../../src-shared/model/limits.ts'
import { digraph, read } from './read.ts'

/** «…» marks where the one diagnostic should stand. */
function readMarked(marked: string) {
  const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1]
  return { place: { from, to }, ...read(marked.replace(/[«»]/g, '')) }
}

describe('a half-typed line is one error at its place, and the lines round it are read', () => {
  test.each([
    ['x «->» ;', 'a node after `->`'],
    ['x -> «node»', 'keyword'],
    ['x «--» y', 'written `->`'],
    ['x «[»', 'not closed'],
    ['x «[»color=red', 'not closed'],
    ['x «[»color=red\n shape=box', 'not closed'],
    ['x [«col»]', 'no value'],
    ['x [color«=»]', 'a value for `color`'],
    ['x [color«=»', 'a value for `color`'],
    ['x [label=two «words»]', 'quotes'],
    ['x [label=«"half»', 'not closed'],
    ['x [label=«"half]»', 'not closed'],
    ['x [label=«<half»', 'not closed'],
    ['x -> «"half»', 'not closed'],
    ['x«:» ;', 'a port'],
    ['rankdir«=»', 'a value'],
    ['«subgraph»', '`{`'],
    ['subgraph «cluster_x»', '`{`'],
    ['subgraph cluster_x «{»', 'not closed'],
    ['«node»', 'keyword'],
    ['my«-»name -> y', 'in quotes'],
    ['«]»', 'cannot stand here'],
    ['«/* note»', 'not closed'],
    ['«}»', 'before its end'],
  ])('%s', (line, message) => {
    const { place, diagnostics, arrows } = readMarked(`digraph {\n a -> b\n ${line}\n c -> d [label="z"]\n e -> "f"\n}`)
    expect(diagnostics).toMatchObject([{ severity: 'error', ...place, message: expect.stringContaining(message) }])
    expect(arrows.filter(({ from }) => from !== 'x')).toMatchObject([
      { id: 'a>b' },
      { id: 'c>d', labels: [{ text: 'z' }] },
      { id: 'e>f' },
    ])
  })

  test.each(['digraph «{» a -> b', '«a» -> b', 'digraph my «graph» { a -> b }', 'graph { a «->» b }'])('%s', (text) => {
    const { place, diagnostics, edges } = readMarked(text)
    expect(diagnostics).toMatchObject([{ severity: 'error', ...place }])
    expect(edges).toEqual(['a>b'])
  })
})

describe('what is not drawn as Graphviz would draw it gets one warning, however often it is used', () => {
  test.each([
    ['a [«fontname»=x, fontsize=9]', 'Fonts'],
    ['a [«width»=2] nodesep=1', 'Sizes'],
    ['a:«p» -> b [headport=n]', 'Compass points'],
    ['«concentrate»=true', 'Which edges to merge is not read'],
    ['a [pos=«"1,2"»]', 'pinned'],
    ['«rotate»=90', 'rotated'],
    ['a [«image»="a.png"] b [label=<<img src="b.png"/>>]', 'Images'],
    ['«layers»="x:y"', 'Layers'],
    ['«layout»=osage', 'layout'],
    ['bgcolor=«black»', 'background'],
    ['a [color=«"red;0.5:blue"»]', 'several colours'],
    ['a [color=«constructor»]', 'not a colour'],
    ['«labeljust»=l', 'title'],
    ['a -> b [label=«<<table><tr><td>x</td><td>y</td></tr></table>>»]', 'lines of text'],
    ['a [label=«<<font color="red">x</font> y>»]', 'plain text'],
    ['a [label=«<<o>x</o>>»]', 'plain text'],
    ['a [shape=record label="<p> x|y"] a:p:«e» -> b', 'Compass points'],
    ['a [xlabel=«x»]', '`xlabel`'],
    ['a -> b [«headclip»=false]', 'outline to outline'],
    ['a [label=«<<font>x>»]', '`<font>` is not closed'],
    ['a [label=«<<script>x</script>>»]', 'not a tag'],
    ['a [label=«<<table><tr><td rowspan="2">x</td></tr></table>>»]', 'spans rows'],
    ['a [shape=record, label=«"{x"»]', 'record'],
    [`a [shape=record, label=«"${'{'.repeat(33)}x${'}'.repeat(33)}"»]`, 'limit of 32 deep'],
    ['a [peripheries=«3»]', 'outline'],
    ['a [shape=«rpromoter»]', '`right-arrow`'],
    ['a [style=«diagonals»]', '`diagonals`'],
    ['a -> b [arrowhead=«crowfoot»]', '`crow`'],
    ['a -> b [minlen=«999»]', '20 rows'],
    ['a -> b [lhead=«cluster_x»]', 'compound'],
    ['compound=true a -> b [lhead=«cluster_x»]', 'no cluster'],
    ['compound=true subgraph cluster_x { a } a -> b [lhead=«cluster_x»]', 'holds this end'],
    ['subgraph cluster_x { a } subgraph cluster_y { «a» }', 'two clusters'],
    ['subgraph cluster_x { «a» } { rank=same a }', 'newrank'],
  ])('%s', (line, message) => {
    const { diagnostics } = readMarked(`digraph {\n${line}\n${line.replaceAll(/\ba\b/g, 'c')}\n}`)
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining(message) }])
    const once = readMarked(`digraph {\n${line}\n}`)
    expect(once.diagnostics).toMatchObject([once.place])
  })

  test.each(['digraph { a } «digraph» { b }', 'digraph { a } «b»', 'digraph { rankdir=«lr» a }'])('%s', (text) => {
    const { place, diagnostics, ids } = readMarked(text)
    expect({ diagnostics, ids }).toMatchObject({ diagnostics: [{ severity: 'warning', ...place }], ids: ['a'] })
  })

  test('what leaves the picture alone gets none', () => {
    expect(digraph('bgcolor=white splines=true a [URL="x", tooltip=y, id=z, own=1]').diagnostics).toEqual([])
  })
})

describe('limits', () => {
  const names = (count: number, prefix = 'n') => Array.from({ length: count }, (_, index) => prefix + index).join(' ')
  const sets = (tails: number, heads: number) => `{ ${names(tails, 't')} } -> { ${names(heads, 'h')} }`

  test.each([
    ['boxes', names(MAX_BOXES + 1), 'more boxes'],
    ['boxes, with clusters', `subgraph cluster { ${names(MAX_BOXES)} }`, 'more boxes'],
    ['edges between sets', sets(150, 150), 'more links'],
    ['edges stated again', `subgraph s { ${names(1000)} } subgraph s {} -> subgraph s {} [key=k]`, 'more links'],
    ['depth', '{'.repeat(MAX_DEPTH + 1), 'nested'],
    ['a name', 'x'.repeat(MAX_WORD + 1), 'characters'],
    ['a line of a label', `a [label="${'x'.repeat(MAX_WORD + 1)}"]`, 'characters'],
    ['a repeated label', `node [label="${`${'x'.repeat(999)}\n`.repeat(100)}"] ${names(30)}`, 'add up'],
    ['a repeated name', `${'x'.repeat(MAX_WORD)} [label="${'\\N\\n'.repeat(2000)}"]`, 'add up'],
    ['the text', ' '.repeat(MAX_TEXT_BYTES), '2 MB'],
  ])('%s', (_, body, message) => {
    expect(digraph(body)).toMatchObject({ boxes: [], diagnostics: [{ message: expect.stringContaining(message) }] })
  })

  test('up to them, all is read', () => {
    expect(digraph(sets(100, MAX_LINKS / 100)).edges).toHaveLength(MAX_LINKS)
    expect(digraph(`a [label="${'a line\\l'.repeat(1000)}"]`).box.a.label.split('\n')).toHaveLength(1000)
  })
})
