// What authors and tools do in DOT to make a picture read well, and what becomes of it.
import { describe, expect, test } from 'vitest'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { draw, explain, toSvg } from '../../src-shared/index.ts'
import { SAME_SHAPES } from '../../src-shared/notations/dot/shapes.ts'
import { figuresOf } from '../../src-shared/svg/index.ts'
import { contrast } from '../svg/contrast.ts'
import { digraph } from './read.ts'

async function picture(text: string, engine: 'limner' | 'elk' = 'limner') {
  const { drawing } = await draw(text, { notation: 'dot', engine })
  expect(findCollisions(drawing)).toEqual([])
  const shapesOf = (id: string, theme: 'light' | 'dark' = 'light') =>
    figuresOf(drawing, { theme }).find((figure) => figure.id === id)!.shapes
  return { drawing, shapesOf, box: Object.fromEntries(drawing.boxes.map((box) => [box.id, box])) }
}

describe('fontsize', () => {
  test('enlarges what is clearly larger than its like, and shrinks nothing', () => {
    const { boxes } = digraph(
      'node [fontsize=8] a b c d; e [fontsize=4] f [fontsize=9] g [fontsize=11] h [fontsize=14] i [fontsize=99]',
    )
    expect(boxes.map(({ styles }) => styles.join())).toEqual(['', '', '', '', '', '', 'large', 'larger', 'largest'])
    expect(digraph('node [fontsize=30] a b').boxes.flatMap(({ styles }) => styles)).toEqual([])
  })

  test('gives a box, a label and a title the room that they are painted in', async () => {
    const { box, drawing, shapesOf } = await picture(
      'digraph { label=Name fontsize=40; node [shape=box label=Name] c [fontsize=40] a -> b [label=go] b -> c [label=go fontsize=40] }',
    )
    expect([box.c.title!.height, box.title.title!.height, box.a.title!.height]).toEqual([32, 32, 16])
    expect(drawing.arrows.map(({ labels }) => labels[0].height)).toEqual([14, 28])
    expect([shapesOf('c').at(-1), shapesOf('b>c').at(-1)]).toMatchObject([
      { font: { size: 26 } },
      { font: { size: 22 } },
    ])
  })
})

describe('a node that cannot be seen', () => {
  test.each(['shape=point style=invis', 'shape=point width=0', 'shape=none label="" width=0'])(
    'joins the arrows that meet at it: %s',
    async (attributes) => {
      const { drawing, shapesOf, box } = await picture(`digraph { p [${attributes}] a -> p -> { b c d } }`)
      const { x, y, width, height } = box.p
      expect(shapesOf('p')).toMatchObject([{ kind: 'rect', x, y, width, height: 2 }])
      for (const { from, points } of drawing.arrows) {
        const end = from === 'p' ? points[0] : points.at(-1)!
        expect(end.x >= x && end.x <= x + width && end.y >= y && end.y <= y + height).toBe(true)
      }
    },
  )

  test('stays unseen at the end of a single arrow', async () => {
    const { shapesOf } = await picture('digraph { p [shape=point style=invis] p -> a; p -> b [style=invis] }')
    expect(shapesOf('p')).toEqual([])
  })

  test('gets a frame if it was an image', () => {
    expect(digraph('a [shape=none label="" image="a.png"]').box.a.shape).toBe('box')
  })
})

describe('a table', () => {
  const table = (attributes: string, rows: string) =>
    `digraph { t [shape=plain label=<<table ${attributes}>${rows}</table>>] }`
  const row = (text: string, attributes = '') => `<tr><td ${attributes}>${text}</td></tr>`

  test.each(['light', 'dark'] as const)('keeps the colours and the weight of a cell, readable in %s', async (theme) => {
    const { box, shapesOf } = await picture(
      table('', row('<font color="white"><b>users</b></font>', 'bgcolor="navy"') + row('id')),
    )
    expect(box.t.compartments![0]).toMatchObject({ styles: ['bold'], colours: { fill: '#000080', text: '#ffffff' } })
    expect(box.t.compartments![1]).not.toHaveProperty('colours')
    const [, ground, , heading, plain] = shapesOf('t', theme)
    expect([heading, plain]).toMatchObject([{ font: { weight: 600 } }, { font: { weight: 400 } }])
    expect(contrast(heading.fill!, ground.fill!)).toBeGreaterThanOrEqual(4.5)
  })

  test('with no cell borders is parted only by its rules and ports', async () => {
    const rows = `${row('name')}<hr/>${row('a')}${row('b')}${row('c', 'port="c"')}`
    const linesIn = async (attributes: string) =>
      (await picture(table(attributes, rows))).box.t.compartments!.map(({ lines }) => lines.join())
    expect(await linesIn('cellborder="0"')).toEqual(['name', 'a,b', 'c'])
    expect(await linesIn('')).toEqual(['name', 'a', 'b', 'c'])
  })

  test('lets no markup in as the colour of a cell', async () => {
    const { drawing } = await picture(table('', row('a', `bgcolor='red" onload="x'`) + row('b')))
    expect(toSvg(drawing)).not.toContain('onload')
  })
})

test('compass points put two branches on their sides, unless a hint says otherwise', async () => {
  const yesIsRight = async (body: string) => {
    const { box } = await picture(`digraph {\n${body}\n}`)
    return box.yes.x > box.no.x
  }
  expect(await yesIsRight('d -> yes; d -> no')).toBe(false)
  expect(await yesIsRight('d:e -> yes; d -> no [tailport=sw]')).toBe(true)
  expect(await yesIsRight('d:e -> yes; d:w -> no\n// limner: yes no -')).toBe(false)
  expect(digraph('rankdir=LR d:s -> a; d:n -> b').model.orders).toMatchObject([{ before: 2, after: 1, axis: 'v' }])
  expect(digraph('d:e -> a; d:w -> b; a -> b').model.orders).toEqual([])
})

test('a sheer edge is not thick', () => {
  const { arrows } = digraph('edge [penwidth=2] a -> b [color="#00000033"] b -> c [color="#000000"]')
  expect(arrows.map(({ styles }) => styles)).toEqual([[], ['thick']])
})

test('a dark double circle shows its ring', async () => {
  const [outer, inner] = (
    await picture('digraph { a [shape=doublecircle style=filled color=black label=""] }')
  ).shapesOf('a')
  expect([outer.fill, inner.fill]).toEqual(['#ffffff', '#000000'])
})

test('the first node declared starts a loop, if no more edges then run backward', async () => {
  const { box } = await picture('digraph { start; subgraph cluster { build -> test } start -> build; test -> start }')
  expect(box.start.y).toBeLessThan(box.build.y)
})

test.each(['limner', 'elk'] as const)('outside dot, plain lines spread from the middle (%s)', async (engine) => {
  const rowsOf = async (settings: string) =>
    new Set(
      (await picture(`graph { ${settings} a -- b -- c -- d -- e -- f -- a }`, engine)).drawing.boxes.map(({ y }) => y),
    ).size
  expect([await rowsOf('layout=neato splines=ortho'), await rowsOf('')]).toEqual([4, 6])
})

test('the reasons say that plain lines spread from the middle only where they do', async () => {
  const routeOf = async (setting: string) =>
    explain(await draw(`graph { ${setting}; a -- b -- c -- d -- e }`), 'a>b').map(({ text }) => text)
  expect(await routeOf('layout=neato splines=ortho')).toContain(
    'a → b has no direction, and a graph of such lines spreads from its middle.',
  )
  expect(await routeOf('layout=dot')).toContain('a → b runs down from a to b, the way the chart runs.')
})

test.each([
  ['crow', 'crow'],
  ['crowodot', 'crow+circle'],
  ['teetee', 'bar+bar'],
  ['noneteenone', 'none+bar'],
  ['invempty', 'open-inverted'],
  ['halfopen', 'left-vee'],
  ['ornormalobox', 'right-triangle+open-box'],
])('the arrowhead %s is %s', (name, end) => {
  const { arrows, diagnostics } = digraph(`a -> b [dir=both arrowhead=${name} arrowtail=${name}]`)
  expect([arrows[0].head, arrows[0].tail, diagnostics]).toEqual([end, end, []])
})

test.each([
  ['shape=polygon sides=5', 'pentagon'],
  ['shape=polygon', 'box'],
  ['shape=octagon peripheries=3', 'triple-octagon'],
  ['peripheries=2', 'double-ellipse'],
  ['shape=Mdiamond', 'marked-diamond'],
])('%s is a %s', (attributes, shape) => {
  const { box, diagnostics } = digraph(`a [${attributes}]`)
  expect([box.a.shape, diagnostics]).toEqual([shape, []])
})

test.each(['TB', 'LR'])('every shape is met by its arrows, and nothing collides (%s)', async (direction) => {
  const edges = [...SAME_SHAPES.keys()].map((shape) => `${shape} [shape=${shape}] { a b } -> ${shape} -> { c d }`)
  const { box } = await picture(`digraph { rankdir=${direction} ${edges.join('\n')} }`)
  expect(box.star.shape).toBe('star')
})

test.each(['TB', 'LR'])('every shape is met by slanting arrows (%s)', async (direction) => {
  for (const shape of SAME_SHAPES.keys()) {
    const edges = `s [shape=${shape}] { a b c } -> s -> { d e f }`
    const { box } = await picture(`digraph { splines=true rankdir=${direction} ${edges} }`)
    expect(box.s.shape ?? 'box').toBe(SAME_SHAPES.get(shape))
  }
})

test('an edge with a list of colours is lines side by side', async () => {
  const { shapesOf } = await picture('digraph { a -> b [color="red:blue"]; c -> d [color="black:invis:black"] }')
  const strands = (id: string) => shapesOf(id).filter((shape) => shape.kind === 'path' && shape.part === 'shaft')
  expect(strands('a>b')).toMatchObject([{ stroke: { colour: '#ff0000' } }, { stroke: { colour: '#0000ff' } }])
  expect(new Set(strands('c>d').map((shape) => shape.kind === 'path' && shape.d)).size).toBe(2)
  expect(digraph('a -> b [color="red:blue"]').diagnostics).toEqual([])
})

test('a part of a label in a smaller size is set small', async () => {
  const label = 'label=<name<br/><font point-size="10">note</font>>'
  const { drawing, box } = await picture(`digraph { a [${label}] b [fontsize=10 ${label}] }`)
  expect([box.a.runs, box.b.runs]).toEqual([[{ from: 5, to: 9, styles: ['small'] }], undefined])
  expect(toSvg(drawing)).toContain('<tspan font-size="80%">note</tspan>')
})

test('a small shape with no text stays small', async () => {
  const { box } = await picture('digraph { m [shape=diamond label="" width=.1 height=.1]; { a b } -> m -> c }')
  expect([box.m.shape, box.m.width, box.m.height]).toEqual(['diamond', 12, 12])
})
