// Curved and straight lines, the ends of arrows, and graphs with no flow.
import { describe, expect, test } from 'vitest'
import { draw, explain } from '../../src-shared/index.ts'
import { distanceTo, segmentsOf } from '../../src-shared/layout/check/geometry.ts'
import { LinesChosen } from '../../src-shared/records/index.ts'
import { bottom, level, lines, middle, picture, right } from './picture.ts'

const distance = (a, b) => Math.hypot(middle(a) - middle(b), level(a) - level(b))

function sharpestTurn(points) {
  const headings = points.slice(1).map(({ x, y }, at) => Math.atan2(y - points[at].y, x - points[at].x))
  return Math.max(0, ...headings.slice(1).map((heading, at) => Math.acos(Math.cos(heading - headings[at]))))
}

describe('the kind of lines', () => {
  const dense = lines(12, (i) => `n${i % 4} --> m${Math.floor(i / 4)}`)

  test.each([
    ['graph TD\na --> b & c', 'square', 'sparse'],
    [`graph TD\n${dense}`, 'curved', 'dense'],
    [`graph TD\n${dense}\nq{ok?} -->|yes| n0`, 'square', 'sparse'],
    [`graph TD\n${dense.replaceAll('-->', '-->|go|')}`, 'square', 'labelled'],
    [`graph TD\n${lines(11, (i) => `a --- n${i} --- b`)}\n${lines(60, (i) => `b --> m${i}`)}`, 'curved', 'headless'],
    ['digraph { a -> b }', 'curved', 'round'],
    ['digraph { splines=ortho; a -> b }', 'square', 'file'],
    ['digraph { splines=line; a -> b }', 'straight', 'file'],
    ['%%{init: {"flowchart": {"curve": "basis"}}}%%\ngraph TD\na --> b', 'curved', 'file'],
    ['%%{init: {"curve": "basis"}}%%\nstateDiagram-v2\na --> b', 'curved', 'file'],
    ['---\nconfig:\n  flowchart:\n    curve: linear\n---\ngraph TD\na --> b', 'straight', 'file'],
  ])('is chosen and logged: %j', async (text, kind, cause) => {
    const { drawing, log, diagnostics } = await draw(text)
    expect([drawing.lines ?? 'square', LinesChosen.in(log)[0].fields, diagnostics]).toEqual([kind, { kind, cause }, []])
  })

  test('is square in a description, and whatever is asked for anywhere', async () => {
    expect((await draw('a b: _')).drawing.lines).toBeUndefined()
    expect((await draw('digraph { splines=ortho; a -> b }', { lines: 'curved' })).drawing.lines).toBe('curved')
    await expect(draw('a b', { lines: 'wavy' as never })).rejects.toThrow('use square, curved, straight')
  })
})

describe('a line that is not square', () => {
  const bypass = 'digraph { a -> "a wide box" -> c -> d; a -> d; a -> e }'

  test('is straight where nothing is in its way', () => {
    expect(picture('digraph { a -> b; a -> c; a -> d }', 'curved').bent).toBe(0)
  })

  test('turns only for what is in its way, which the reason names', () => {
    const { arrow, result } = picture(bypass, 'straight')
    expect(arrow('a', 'd').points.length).toBeGreaterThan(2)
    expect(
      explain(result, 'a>d')
        .map(({ text }) => text)
        .join(),
    ).toMatch(/turns to keep clear of (a wide box|c|e)\./)
  })

  test('has no sharp corner if it is curved', () => {
    expect(sharpestTurn(picture(bypass, 'curved').arrow('a', 'd').points)).toBeLessThan(0.4)
  })

  test('has none as one of a pair either', () => {
    const pairs = lines(
      2,
      (i) => `hub -> "client number ${i}" [label="a long request"]; "client number ${i}" -> hub [label=reply]`,
    )
    for (const { points } of picture(`digraph { ${pairs} }`, 'curved').arrows)
      expect(sharpestTurn(points)).toBeLessThan(0.4)
  })

  test('stays straight with a label, which moves to its side', () => {
    const { arrow, bent } = picture('digraph { a -> b [label=yes]; a -> c [label=no] }', 'curved')
    const { points, labels } = arrow('a', 'b')
    expect([bent, points[0].y < level(labels[0]), level(labels[0]) < points[1].y]).toEqual([0, true, true])
  })

  test('shares its head with like ones, or keeps it apart', () => {
    const chain = lines(5, (i) => `n${i} -> n${i + 1}; n${i} -> end`)
    const { arrows } = picture(`digraph { rankdir=LR; node [shape=box]; ${chain} }`, 'curved')
    const heads = arrows.filter(({ to }) => to === 'end').map(({ points }) => points.at(-1)!)
    const gaps = heads.flatMap((a, at) => heads.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)))
    expect(gaps.filter((gap) => gap >= 1 && gap < 7)).toEqual([])
  })

  test('lies along no other, even in a very wide fan', () => {
    const { lines: kind } = picture(`digraph { ${lines(40, (i) => `{ a b } -> n${i} -> { c d }`)} }`, 'curved')
    expect(kind).toBe('curved')
  })

  test("ends clear of a fold's badge", async () => {
    const text = `digraph { subgraph cluster_k { x; y } ${lines(6, (i) => `n${i} -> x`)} }`
    const { boxes, arrows } = (await draw(text, { lines: 'curved', fold: ['cluster_k'] })).drawing
    const folded = boxes.find((box) => box.folded)!
    const away = arrows.map(({ points }) => Math.hypot(points.at(-1)!.x - right(folded), points.at(-1)!.y - folded.y))
    expect(Math.min(...away)).toBeGreaterThan(10)
  })

  test('does not make a box grow', () => {
    const { box } = picture(
      `digraph { ${lines(30, (i) => `n${i} -> hub [color="#${i + 10}0000"]`)}; alone [label=hub] }`,
      'curved',
    )
    expect(box('hub').width).toBe(box('alone').width)
  })
})

describe.each(['square', 'curved'] as const)('with %s lines', (kind) => {
  const table = (name: string) => `${name} [shape=record label="{<a>one|<b>two|<c>three}"]`
  const meets = ({ x, y }, field) => field.x - 1 <= x && x <= right(field) + 1 && field.y < y && y < bottom(field)

  test.each([
    ['between boxes of one rank', '{ rank=same; u; w } u:a -> w:c', 0, 2],
    ['where cells lie along the flow', 'u:b -> w:b', 1, 1],
    ['on a back edge', 'w -> m -> u; u:c -> w:b', 2, 1],
  ])('an arrow meets its fields %s', (_, edges, from, to) => {
    const { box, arrow } = picture(`digraph { ${table('u')}; ${table('w')}; ${edges} }`, kind)
    const { points } = arrow('u', 'w')
    expect([meets(points[0], box('u').compartments![from]), meets(points.at(-1)!, box('w').compartments![to])]).toEqual(
      [true, true],
    )
  })

  test('a loop meets its fields', () => {
    const { box, arrow } = picture(`digraph { ${table('u')}; u:b -> u:a }`, kind)
    const [{ points }, [one, two]] = [arrow('u', 'u'), box('u').compartments!]
    expect([meets(points[0], two), points.at(-1)!.y < bottom(one)]).toEqual([true, true])
  })

  test('the order of fields counts as crossings do', () => {
    expect(
      picture(
        'digraph { p [shape=record label="<l>l|<r>r"]; p:r -> first; p:l -> second; first -> x; second -> y }',
        kind,
      ).crossings,
    ).toBe(0)
  })

  test.each(['TB', 'LR', 'BT'])('the labels of its ends stand there, running %s', (direction) => {
    const { box, arrow } = picture(
      `graph { rankdir=${direction}; owner -- pet [taillabel=1 label=keeps headlabel="0..*"] }`,
      kind,
    )
    const [tail, main, head] = arrow('owner', 'pet').labels
    expect([tail.text, main.text, head.text]).toEqual(['1', 'keeps', '0..*'])
    expect(distance(tail, box('owner'))).toBeLessThan(distance(head, box('owner')))
    expect(distance(head, box('pet'))).toBeLessThan(distance(tail, box('pet')))
  })

  test('an invisible point is a point', () => {
    const { box } = picture(
      'digraph { node [shape=box]; p [shape=point style=invis]; a -> p [arrowhead=none]; p -> b; p -> c [color=red]; p -> d }',
      kind,
    )
    expect([box('p').width, box('p').height]).toEqual([2, 2])
  })
})

test('a field that no line can reach gets a warning', async () => {
  const { diagnostics } = await draw('digraph { u [shape=record label="a|{b|<c>c|d}|e"]; u:c -> w }')
  expect(diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('cannot reach the field') },
  ])
})

test("a loop's label stands by the question that it answers", () => {
  const { box, arrow } = picture(
    'graph TD\nq1{stock?} -->|yes| mix --> bake --> q2{more?}\nq1 -->|no| buy --> mix\nq2 -->|again| q1\nq2 -->|done| e',
  )
  const [label] = arrow('q2', 'q1').labels
  expect(2 * distance(label, box('q2'))).toBeLessThan(distance(label, box('q1')))
})

describe('a graph with no flow', () => {
  test.each(['neato', 'fdp', 'sfdp', 'circo', 'twopi'])('has a cycle as a ring under %s, and says why', (layout) => {
    const { boxes, bent, width, height, result } = picture(
      `graph { layout=${layout}; a -- b -- c -- d -- e -- f -- g -- a }`,
      null,
    )
    const radii = boxes.map((box) => distance(box, { x: 0, y: 0, width, height }))
    expect([bent, Math.max(...radii) / Math.min(...radii) < 1.25]).toEqual([0, true])
    expect(explain(result, 'a')[0].text).toMatch(/^a is drawn towards b and g: in a graph with no flow/)
  })

  test('keeps what it pins, up to a common scale', () => {
    const { box } = picture(
      'graph { layout=neato; a [pos="0,0!"]; b [pos="4,0!"]; c [pos="0,2" pin=true]; a -- d -- b }',
      null,
    )
    expect([level(box('a')), middle(box('a'))]).toEqual([level(box('b')), middle(box('c'))])
    expect((middle(box('b')) - middle(box('a'))) / (level(box('a')) - level(box('c')))).toBeCloseTo(2, 1)
  })

  test('holds its clusters together, and takes a line round what is in its way', () => {
    const { arrow } = picture(
      'graph { layout=neato; a [pos="0,0!"]; b [pos="1,0!"]; c [pos="2,0!"]; a -- c; a -- b; subgraph cluster { x -- y } c -- x }',
      null,
    )
    expect(arrow('a', 'c').points.length).toBeGreaterThan(2)
  })

  test('keeps a line between two clusters apart from one between their boxes', () => {
    const { arrows } = picture(
      'graph { layout=fdp; subgraph clusterA { a } subgraph clusterB { b } a -- b; clusterA -- clusterB }',
      null,
    )
    const [[p, q], [other]] = arrows.map(({ points }) => points)
    expect(distanceTo({ p, q }, other)).toBeGreaterThanOrEqual(8)
  })

  test('is drawn in rows, with a warning, if it is too large', async () => {
    const { diagnostics } = await draw(`graph { layout=neato; ${lines(300, (i) => `n${i} -- n${i >> 1}`)} }`)
    expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('drawn in rows') }])
  })
})

test.each([
  ['digraph { splines=none; a -> b }', 'Edges are drawn all the same'],
  ['graph { layout=neato; splines=ortho; a [pos="1,1!"]; a -- b }', 'cannot keep its pinned positions'],
])('%s is not drawn as it asks, and says so', async (text, warning) => {
  expect((await draw(text)).diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(warning)])
})

test('a large chart gets square lines, and a very large one even if it asks for curves', async () => {
  const chain = (edges: number) => lines(edges, (i) => `n${i} -> n${i + 1}`)
  const unasked = await draw(`digraph { ${chain(251)} }`)
  expect([LinesChosen.in(unasked.log)[0].fields, unasked.diagnostics]).toEqual([{ kind: 'square', cause: 'large' }, []])
  expect((await draw(`digraph { splines=true; ${chain(251)} }`)).drawing.lines).toBe('curved')
  const { drawing, diagnostics } = await draw(`digraph { splines=true; ${chain(1001)} }`)
  expect([drawing.lines, diagnostics[0].message]).toEqual([undefined, expect.stringContaining('Lines are square')])
})

test('curves that cannot be kept apart give way to square lines, with a warning if they were asked for', async () => {
  const { drawing, diagnostics, log } = await draw(
    `digraph { splines=true; ${lines(22 * 22, (i) => `a${i % 22} -> b${Math.floor(i / 22)}`)} }`,
  )
  expect(segmentsOf(drawing.arrows).filter(({ p, q }) => p.x !== q.x && p.y !== q.y)).toEqual([])
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('lie along each other')])
  expect(JSON.stringify(LinesChosen.in(log))).toContain('but square in a part')
})

test('two lines into one box share a trunk only if they have no labels', () => {
  const ends = (label: string) => {
    const { arrows } = picture(`graph TD\na ---${label} c\nb ---${label} c`)
    return new Set(arrows.map(({ points }) => points.at(-1)!.x)).size
  }
  expect([ends(''), ends('|own|')]).toEqual([1, 2])
})

test('a point stays a point among curves that run both ways', () => {
  const { box } = picture(`digraph { p [shape=point style=invis]; ${lines(4, (i) => `p -> n${i} -> p`)} }`, 'curved')
  expect([box('p').width, box('p').height]).toEqual([2, 2])
})

test("Mermaid's blank node of no size is a point at which its edges join", () => {
  const { box } = picture('graph TD\na & b --- j[ ]:::empty --> c\nclassDef empty width:0px,height:0px')
  expect(box('j')).toMatchObject({ width: 2, height: 2, hidden: true, styles: ['joint'] })
})

test('an edge between the far fields of two records in one rank runs over both', () => {
  const { arrow } = picture(
    'digraph { node [shape=record]; b [label="<p>one|two"]; c [label="three|<q>four"]; { rank=same; b:p -> c:q } }',
  )
  expect(arrow('b', 'c').points).toHaveLength(4)
})

test('a short labelled line shares no trunk with just one other', () => {
  const { arrow } = picture('graph TD\na -->|own| z\nb --> z\nc -.-> z')
  expect(arrow('a', 'z').points.at(-1)).not.toEqual(arrow('b', 'z').points.at(-1))
})

test('a sideways list has boxes of one width, and all its labels above their lines', () => {
  const { arrows, distinct } = picture(
    `graph LR\n${lines(5, (i) => `n${i}[${'word '.repeat(i + 1)}] -->|step ${i}| z`)}`,
  )
  expect(arrows.filter(({ labels, points }) => bottom(labels[0]) > points[0].y)).toEqual([])
  expect(distinct('n1 n2 n3 n4', ({ width }) => width)).toBe(1)
})

test('a circle with a loop on one side and a stroke on the other stays round', () => {
  const text =
    'b0 [ b3; b2 ]\nb0 b0 -: go stop / alarm\nb2 b5\nb5 b3\nb1 b1 -: go\nb0 b1 -: / level\nb2 b0 -: _\nb1 @ circle'
  const { width, height } = picture(text).box('b1')
  expect(width).toBe(height)
})

test('the size that is given for a record leaves out the room for arrows that go round it', () => {
  const { box, result } = picture('digraph { n0 -> n8:q; n8 [shape=record label="<p>a|{b|<q>c}"] }')
  const sizes = explain(result, 'n8').filter(({ about }) => about === 'size')
  expect(sizes.map(({ text }) => Number(/(\d+) px/.exec(text)![1]))).toEqual([box('n8').width, box('n8').height])
})
