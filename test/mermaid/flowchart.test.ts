import { describe, expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import { flow, read } from './read.ts'

describe('the header', () => {
  test.each([
    ['graph', 'down'],
    ['flowchart TD;', 'down'],
    ['graph LR', 'right'],
    ['flowchart-elk RL', 'left'],
    ['graph BT %% upward', 'up'],
    ['graph >', 'right'],
  ])('%s runs %s', (header, direction) => {
    expect(read(`${header}\nA --> B`)).toMatchObject({ model: { chart: { direction } }, diagnostics: [] })
  })

  test.each([
    ['title: Plant <1>', 'Plant <1>'],
    ['title: "A \\"B\\": c" # why', 'A "B": c'],
    ['other:\n  title: no\ntitle: >\n  two\n  lines', 'two lines'],
  ])('front matter gives the title: %s', (matter, label) => {
    const { boxes, diagnostics } = read(`\n\n---\n${matter}\n---\n%% why\ngraph TD\ntitle`)
    expect(boxes).toMatchObject([{ id: 'title~2', label, shape: 'text', caption: 'top' }, { id: 'title' }])
    expect(diagnostics).toEqual([])
  })

  test.each([
    ['mermaid', '\ufeffgraph TD\r\nA-->B'],
    ['mermaid', '%%{init: {\n"theme": "dark"\n}}%%\nflowchart-elk TD\nA[x]-->B'],
    ['mermaid', '  ---\n  title: x\n  ---\n  stateDiagram\n  a --> b'],
    // It has no mistake as a description, and a stored one must keep its meaning.
    ['depict', '  ---\n  title: x\n  ---\n  stateDiagram\n  a'],
    ['mermaid', 'timeline\n  title History\n  2002 : a : b -> c ['],
    ['depict', 'graph node: draw'],
    ['depict', 'graph node: draw ['],
    ['depict', 'timeline\ncrew pump ['],
    ['depict', 'flowchart\nreader'],
  ])('%s is recognised in %j', (notation, text) => {
    expect(notationOf(text)).toBe(notation)
  })

  test('a fenced paste draws, with the lines that it has', async () => {
    const { drawing, diagnostics } = await draw('```mermaid\ngraph LR\n  A --> B\n  C[\n```\n')
    expect(drawing.boxes.map(({ id }) => id).sort()).toEqual(['A', 'B', 'C'])
    expect(diagnostics).toMatchObject([{ line: 4, column: 4 }])
  })
})

describe('nodes', () => {
  test.each([
    ['A[t]', undefined],
    ['A>t]', 'ribbon'],
    ['A[|borders:lt|t]', undefined],
    ['A(t)', 'rounded'],
    ['A([t])', 'stadium'],
    ['A[[t]]', 'subroutine'],
    ['A[(t)]', 'cylinder'],
    ['A((t))', 'circle'],
    ['A(((t)))', 'double-circle'],
    ['A(-t-)', 'ellipse'],
    ['A{t}', 'diamond'],
    ['A{{"t"}}', 'hexagon'],
    ['A[/t/]', 'parallelogram'],
    ['A[\\t/]', 'inverted-trapezoid'],
    ['A@{ shape: docs, label: t }', 'stacked-document'],
    ['A[t]@{shape: "h-cyl"}', 'horizontal-cylinder'],
    ['A@{\n  shape: tri\n  label: "t"\n}', 'triangle'],
    ['A@{\n  label: |\n    t\n  shape: text\n}', 'text'],
  ])('%j is shaped as %s', (node, shape) => {
    const { box, diagnostics } = flow(node)
    expect([box.A.label, box.A.shape, diagnostics]).toEqual(['t', shape, []])
  })

  test.each([
    ['one<br>two<BR /> three\\nfour', 'one\ntwo\nthree\nfour'],
    ['"f(x) --> [y]; %% z"', 'f(x) --> [y]; %% z'],
    ['"one\n   %% why\n   two"', 'one\ntwo'],
    ['#quot;a#quot; #9829; &lt;b&gt; &amp;lt; &#x41; #lpar; #nope;', '"a" ♥ <b> &lt; A ( #nope;'],
    ['"`**bold _and_ more** snake_case_name 2 * 3 \\*`"', 'bold and more snake_case_name 2 * 3 *'],
    ['**not Markdown**', '**not Markdown**'],
    ['"<a href="a(b)">link</a> <b>x</b> 1 < 2 > 0"', 'link x 1 < 2 > 0'],
    ['<p>head</p><ul><li>a</li><li>b</li></ul>', 'head\n• a\n• b'],
    ['"a<script>alert(1)</script><!-- c -->b"', 'ab'],
    ['a\x1b#27;#55296;#9999999;', 'a \ufffd\ufffd\ufffd'],
    ['" "', ''],
  ])('%j reads %j', (typed, label) => {
    expect(flow(`A[${typed}]`)).toMatchObject({ box: { A: { label } }, diagnostics: [] })
  })

  test('the last text and shape win', () => {
    expect(flow('A[one] --> B\nA{two}\nA --> C').box.A).toMatchObject({ label: 'two', shape: 'diamond', firstLine: 2 })
  })

  test('names are kept as typed, whatever they resemble', () => {
    const names = ['__proto__', 'constructor', 'endpoint', 'a-b', 'a.b/c', 'R&D', 'u:v', '水', 'class', 'direction']
    const { boxes, diagnostics } = flow(names.map((name) => `${name} --> ${name}`).join('\n'))
    expect([boxes.map(({ id }) => id), diagnostics]).toEqual([names, []])
  })
})

describe('edges', () => {
  test.each([
    ['-->', { span: 1, styles: [], hidden: false }],
    ['---', { span: 1, head: 'none' }],
    ['---->', { span: 3 }],
    ['-..->', { span: 2, styles: ['dotted'] }],
    ['===', { span: 1, styles: ['thick'], head: 'none' }],
    ['~~~', { hidden: true }],
    ['<-->', { span: 1, tail: 'arrow' }],
    ['o--o', { head: 'dot', tail: 'dot' }],
    ['--x', { head: 'cross' }],
    ['-->|a b|', { text: 'a b' }],
    ['--> |"a|b"|', { text: 'a|b' }],
    ['--No-->', { text: 'No', span: 1 }],
    ['-- a-b --->', { text: 'a-b', span: 2 }],
    ['-- "a --> b" -->', { text: 'a --> b' }],
    ['-- one\ntwo -->', { text: 'one\ntwo' }],
    ['<-. v1.2 .->', { text: 'v1.2', tail: 'arrow', styles: ['dotted'] }],
    ['== a = b ==>', { text: 'a = b', styles: ['thick'] }],
    ['\n%% why\n-->\n%% why\n', { span: 1 }],
  ])('A %j B', (edge, arrow) => {
    expect(flow(`A ${edge} B`)).toMatchObject({ arrows: [{ from: 'A', to: 'B', ...arrow }], diagnostics: [] })
  })

  test('chains and & join every box to every next one, and state no order', () => {
    const { arrowIds, model } = flow('a & b-->c & d-->e; a-->c;a-->c\nx-->x')
    expect(arrowIds).toEqual(['a>c', 'a>d', 'b>c', 'b>d', 'c>e', 'd>e', 'a>c~2', 'a>c~3', 'x>x'])
    expect(model.orders).toEqual([])
    expect(model.links.every(({ axis, reverse }) => axis === 'v' && reverse === null)).toBe(true)
  })

  test("an edge's own name is no node", () => {
    const { boxes, arrows } = flow('A e1@--> B\ne1@{ animate: false }\nclassDef red stroke:red\nclass e1 red')
    expect(boxes).toHaveLength(2)
    expect(arrows).toMatchObject([{ id: 'A>B', colours: { line: '#ff0000' } }])
  })
})

describe('subgraphs', () => {
  test('the first to close holds a node, wherever it was first named', () => {
    const { parents } = flow('a --> b\nsubgraph P\na --> b\nsubgraph Q\nb\nend\nend\nsubgraph R\na --> c\nend')
    expect(parents).toEqual({ a: 'P', b: 'Q', c: 'R', P: null, Q: 'P', R: null })
  })

  test.each([
    ['S', 'S', 'S'],
    ['S [Its title]', 'S', 'Its title'],
    ['S["f(x)"]', 'S', 'f(x)'],
    ['Its title  ', 'Its title', 'Its title'],
    ['"Its [title]"', 'Its [title]', 'Its [title]'],
    ['', 'subgraph', ''],
  ])('subgraph %s', (header, id, label) => {
    expect(flow(`subgraph ${header}\na\nend`)).toMatchObject({
      boxes: [{ id, label }, { parent: id }],
      diagnostics: [],
    })
  })

  test('one is the end of an edge, before or after it is opened', () => {
    const { box, arrowIds } = flow('a --> S{no}\nsubgraph S [Yes]\nb\nend\nS --> a')
    expect([box.S.label, box.S.shape, arrowIds]).toEqual(['Yes', undefined, ['a>S', 'S>a']])
  })

  test("those with only a title stay apart, and answer to Mermaid's numbers", () => {
    const { box } = flow('subgraph A b\nx\nend\nsubgraph A b\ny\nend\nstyle subGraph1 fill:red')
    expect([box.x.parent, box.y.parent, box['A b~2'].colours]).toEqual(['A b', 'A b~2', { fill: '#ff0000' }])
  })

  test('none comes to hold itself', () => {
    const { parents } = flow('subgraph P\nP --> a\nsubgraph Q\nb --> P\nend\nend\nsubgraph Q\nP\nend')
    expect(parents).toEqual({ P: null, a: 'P', Q: 'P', b: 'Q' })
  })

  test('its direction holds even where an edge crosses its border', () => {
    expect(read('graph TD\nsubgraph S\ndirection LR\na --> b\nend\nc --> b').box.S.direction).toBe('right')
  })

  test('the outermost are lanes in `swimlane-beta`', () => {
    const { box, diagnostics } = read('swimlane-beta LR\nsubgraph S\nsubgraph T\na\nend\nend')
    expect([box.S.styles, box.T.styles, diagnostics]).toEqual([['lane'], [], []])
  })
})

describe('styles', () => {
  test('style goes over classes, and those over the default', () => {
    const { box, diagnostics } = flow(`a:::x --> b --> c
      style b fill:#00f,stroke-width:4px,stroke-dasharray: 5, 5
      classDef default fill:#eee,color:rgb(1, 2, 3);
      classDef x,y fill:#f96;stroke:black !important, font-weight:bold
      class b, c y; d`)
    expect(box.a).toMatchObject({ colours: { fill: '#ff9966', line: '#000000', text: '#010203' }, styles: ['bold'] })
    expect(box.b).toMatchObject({ colours: { fill: '#0000ff' }, styles: ['dashed', 'thick', 'bold'] })
    expect(box.d.colours).toEqual({ fill: '#eeeeee', text: '#010203' })
    expect(diagnostics).toEqual([])
  })

  test('linkStyle counts edges from 0', () => {
    const { arrows } = flow('a --> b & c -->|t| d\nlinkStyle 1,2 stroke:red,color:blue\nlinkStyle default stroke:#111')
    expect(arrows.map(({ colours }) => colours?.line)).toEqual(['#111111', '#ff0000', '#ff0000', '#111111'])
    expect(arrows[2].labels[0].colours).toEqual({ text: '#0000ff' })
  })

  test('what is styled away is not drawn', () => {
    const { box, arrows } = flow(
      'a --> b\nstyle a fill:none,stroke:none\nstyle b display:none\nlinkStyle 0 stroke-width:0',
    )
    expect([box.a.shape, box.b.hidden, arrows[0].hidden]).toEqual(['text', true, true])
  })
})
