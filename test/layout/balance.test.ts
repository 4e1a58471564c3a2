// Forks, joins, frames and lanes, each beside the same text without its cause.
import { describe, expect, test } from 'vitest'
import { draw, explain } from '../../src-shared/index.ts'
import { bottom, level, lines, middle, picture, right } from './picture.ts'

const reasonsOf = (text: string, id: string) =>
  explain(picture(text).result, id)
    .map((reason) => reason.text)
    .join('\n')

describe('forks and joins', () => {
  test('stand midway between their branches, however wide those are', () => {
    const text =
      'graph TD\ntop --> a[A rather long branch] & b\na & b --> z[A join that is wider than both branches together]'
    const { box } = picture(text)
    expect([middle(box('top')), middle(box('z'))]).toEqual(Array(2).fill((middle(box('a')) + middle(box('b'))) / 2))
    expect(reasonsOf(text, 'top')).toContain('stands midway between its outermost branches')
  })

  test('are balanced from the inside out', () => {
    const { box } = picture(
      'graph TD\nr --> a & b\na --> c & d\nc & d --> g[A join that is very wide indeed]\nb --> e --> f\ng & f --> z',
    )
    for (const [hub, first, last] of ['r a b', 'a c d', 'g c d', 'z g f'].map((ids) => ids.split(' ').map(box)))
      expect(2 * middle(hub)).toBe(middle(first) + middle(last))
  })

  test('are not pushed off their axis by a side input, which keeps out of the order of the branches', () => {
    const { box, distinct } = picture('graph TD\ns --> g --> a & b\na & b --> z\nrule -.-> a\nnote --> z')
    expect([distinct('s g z', middle), box('a').x < box('b').x]).toEqual([1, true])
  })

  test.each([
    ['weight', 'digraph { node [shape=box]; a -> b; a -> c [weight=5]; b -> d; c -> d [weight=5] }'],
    ['group', 'digraph { node [shape=box]; a [group=g]; c [group=g]; d [group=g]; a -> b -> d; a -> c -> d }'],
    ['stroke', 'graph TD\na --> b --> d\na ==> c ==> d'],
  ])('give way to a main branch, by its %s', (_, text) => {
    expect(picture(text).distinct('a c d', middle)).toBe(1)
  })

  test('keep their branches as typed, long ones too', () => {
    const { box } = picture('graph TD\nhub --> a & b & c\nb --> b2 --> b3 --> sink\na & c --> sink')
    expect([box('a').x < box('b').x, box('b').x < box('c').x]).toEqual([true, true])
  })

  test('keep them so at the cost of a crossing, under `ordering`', () => {
    const edges = 'r -> a; r -> b; r -> c; a -> x; c -> x; b -> y; b -> z; a -> y'
    const { box, crossings } = picture(`digraph { ordering=out; ${edges} }`)
    expect([box('a').x < box('b').x, box('b').x < box('c').x, box('x').x < box('y').x]).toEqual([true, true, true])
    expect(crossings).toBeGreaterThan(picture(`digraph { ${edges} }`).crossings)
  })
})

describe('boxes in a chart', () => {
  test('are sized by their own text', () => {
    const { box } = picture('graph TD\np["two<br>lines"] --> z\na[step] --> z --> b[step]')
    expect([box('a').width, box('a').height]).toEqual([box('b').width, box('b').height])
  })

  test('are made equal where branches nearly are', () => {
    const { box } = picture(
      'graph TD\nq --> a[Accept] & b[Refuse it] & c[A much longer branch than those]\nr --> d[Accept] & e[Refuse it]',
    )
    expect([box('d').width === box('e').width, box('a').width < box('c').width]).toEqual([true, true])
  })

  test('do not grow for labels', () => {
    const edges = lines(4, (i) => `a -> b [label="a long condition ${i}"]`)
    const { box } = picture(
      `digraph { node [shape=box]; a [label="one box"]; b [label="one box"]; c [label="one box"]; ${edges} }`,
    )
    expect([box('a').width, box('b').width, middle(box('a'))]).toEqual([
      box('c').width,
      box('c').width,
      middle(box('b')),
    ])
  })
})

describe('trunks', () => {
  const headsIn = (text: string) =>
    new Set(picture(text).arrows.map(({ points }) => JSON.stringify(points.at(-1)))).size

  test('give like arrows one head, and unlike ones their own', () => {
    expect(headsIn('graph TD\na & b & c --> z')).toBe(1)
    expect(headsIn('graph TD\na & b --> z\nc -.-> z')).toBe(2)
  })

  test('never make an arrow seem to join boxes that it does not', () => {
    const { arrows } = picture('graph TD\na --> x & y\nb --> y & z')
    const shares = (arrow: (typeof arrows)[number], end: number) =>
      arrows.some((other) => other !== arrow && other.points.at(end)!.x === arrow.points.at(end)!.x)
    expect(arrows.filter((arrow) => shares(arrow, 0) && shares(arrow, -1))).toEqual([])
  })

  test('gather the early exits of a chain of questions, each labelled at its start', () => {
    const { arrow, box } = picture(`graph TD\n${lines(4, (i) => `q${i}{ok?} -->|no| fail\nq${i} -->|yes| q${i + 1}`)}`)
    const exits = ['q0', 'q1', 'q2'].map((from) => arrow(from, 'fail'))
    expect(new Set(exits.map(({ points }) => points[1].x)).size).toBe(1)
    for (const { from, labels } of exits) expect(Math.abs(level(labels[0]) - level(box(from)))).toBeLessThan(16)
  })
})

describe('containers', () => {
  const chains = 'graph TD\nsubgraph p\na --> b --> c --> d\nend\nsubgraph q\nw --> x --> y --> z\nend\n'

  test('are stacked where an edge runs from the end of one to the start of the next, and share their sides', () => {
    const text = `${chains}d --> w`.replace('x -->', 'x[wider] -->')
    const { box } = picture(text)
    expect(bottom(box('p'))).toBeLessThan(box('q').y)
    expect([box('p').x, right(box('p'))]).toEqual([box('q').x, right(box('q'))])
  })

  test('are entered by their own edge to a box in them, and left by the edge back', () => {
    const { box, arrow } = picture('graph TD\nsubgraph p\na\nend\np --> a\na --> p')
    expect([arrow('p', 'a').points[0].y, arrow('a', 'p').points.at(-1)!.y]).toEqual([box('p').y, bottom(box('p'))])
  })

  test('pass on in one line an arrow that ends on them, to the box that they point at and beyond', () => {
    const { arrow } = picture('graph TD\nsubgraph p\nside -->|a label| a\nend\nin --> p\np --> a\np --> out')
    const points = [arrow('in', 'p'), arrow('p', 'a'), arrow('p', 'out')].flatMap(({ points }) => points)
    expect(new Set(points.map(({ x }) => x)).size).toBe(1)
  })

  test('that answer each other have on top the one that the flow reaches, whichever asks first', () => {
    const { box } = picture(
      'graph TD\nsubgraph p\npod\nend\nsubgraph q\nuser\nwatch\nend\nuser --> pod\npod --> watch\nstart --> pod',
    )
    expect(bottom(box('p'))).toBeLessThan(box('q').y)
  })

  test('stand side by side where stacking would make the edge long, and say so', () => {
    const { box } = picture(`${chains}a --> z`)
    expect(box('p').y).toBe(box('q').y)
    expect(reasonsOf(`${chains}a --> z`, 'p')).toContain(
      'p is not wholly above q, since that would make the arrow between a and z at least 6 rows longer',
    )
  })

  test('are stacked for a request and its reply, which then do not cross', () => {
    const { box, crossings, bent } = picture(
      'graph TD\nsubgraph p\nsend\ninbox\nend\nsubgraph q\ntake\npush\nend\nsend --> take\npush --> inbox',
    )
    expect([bottom(box('p')) < box('q').y, crossings, bent]).toEqual([true, 0, 0])
  })

  test('have their titles in the top left corner, whatever passes', () => {
    const { box } = picture('a-rather-long-title [ a; b ]\ntop a: _\ntop b: _')
    expect(box('a-rather-long-title').title!.x - box('a-rather-long-title').x).toBe(14)
  })

  test.each([
    ['TB', 'LR', level, (a, b) => a.x < b.x],
    ['TB', 'RL', level, (a, b) => a.x > b.x],
    ['TB', 'BT', middle, (a, b) => a.y > b.y],
    ['LR', 'TB', middle, (a, b) => a.y < b.y],
    ['RL', 'BT', middle, (a, b) => a.y > b.y],
  ])(
    'in a chart that runs %s keep the direction %s, with edges that leave them and with none',
    (outer, inner, across, isBefore) => {
      for (const body of ['a --> b --> c\nend\nb --> out', 'a\nb\nc\nend']) {
        const { box, distinct } = picture(`flowchart ${outer}\nsubgraph g\ndirection ${inner}\n${body}`)
        expect([distinct('a b c', across), isBefore(box('a'), box('b')), isBefore(box('b'), box('c'))]).toEqual([
          1,
          true,
          true,
        ])
      }
    },
  )

  test('wrap where a row of them is too wide, and say so', () => {
    const unit = (i: number) =>
      `unit${i} [ lead${i} left${i}: start stop; lead${i} right${i}: start stop; lead${i} gauge${i}: / reading ]\ndesk lead${i}: mode`
    const tops = (count: number) =>
      new Set(
        picture(lines(count, unit))
          .boxes.filter(({ id }) => id.startsWith('unit'))
          .map(({ y }) => y),
      ).size
    expect([tops(3), tops(10) > 1, picture(lines(10, unit)).crossings]).toEqual([1, true, 0])
    expect(reasonsOf(lines(10, unit), 'unit1')).toContain('would be too wide for the screen')
  })

  test('keep a chain that asks for no rows in its order', () => {
    const { box } = picture('digraph { a -> x; b -> y; a -> b [constraint=false]; subgraph cluster { a x } }')
    expect(right(box('a'))).toBeLessThan(box('b').x)
  })
})

describe('lanes', () => {
  test.each([
    'guest [ ask; eat ]; waiter [ jot ]; cook [ fry ]\nguest @ lane; waiter @ lane; cook @ lane\nask -> jot; jot -> fry; fry -> eat',
    'swimlane-beta\nsubgraph guest\nask\neat\nend\nsubgraph waiter\nsubgraph pad\njot\nend\nend\nsubgraph cook\nfry\nend\nask --> fry --> jot\nfry --> eat',
  ])('are of one length and in their typed order, and arrows run through them: %j', (text) => {
    const { box, distinct, arrow } = picture(text)
    expect([distinct('guest waiter cook', ({ y }) => y), distinct('guest waiter cook', bottom)]).toEqual([1, 1])
    expect([right(box('guest')) < box('waiter').x, right(box('waiter')) < box('cook').x]).toEqual([true, true])
    expect(arrow('fry', 'eat').points.every(({ y }) => y < bottom(box('waiter')))).toBe(true)
  })

  test('change places for a hint, with no warning', async () => {
    const text = 'swimlane-beta\nsubgraph p\na\nend\nsubgraph q\nb\nend\na --> b\n%% limner: q p -'
    const { drawing, diagnostics } = await draw(text)
    const [p, q] = drawing.boxes.filter(({ parent }) => parent === null)
    expect([right(q) < p.x, diagnostics]).toEqual([true, []])
  })
})

test('heavy invisible edges keep each column under its heading, in the order that the headings are given', () => {
  const columns = ['c', 'a', 'd', 'b'].map(
    (id) => `${id}0 -> ${id}1 [style=invis, weight=10]; ${id}1 -> ${id}2 -> ${id}3 -> ${id}4;`,
  )
  const { distinct } = picture(`digraph { ${columns.join(' ')} a2 -> c3; { rank=same; a0 -> b0 -> c0 -> d0 } }`)
  expect([...'abcd'].map((id) => distinct(`${id}0 ${id}1`, middle))).toEqual([1, 1, 1, 1])
})

test('a box with many arrows still stretches when another is stated above it', () => {
  expect(picture('a hub: go\nb hub: go\nc hub: go\nnote hub').bent).toBe(0)
})

test('a loose box stands in a free corner, if there is one', () => {
  const tree = `graph TD\ntop --> mid --> ${lines(8, (i) => `leaf${i}`).replaceAll('\n', ' & ')}`
  const [alone, withLoose] = [picture(tree), picture(`${tree}\nkey`)]
  expect([withLoose.width, withLoose.height]).toEqual([alone.width, alone.height])
  expect(reasonsOf(`${tree}\nkey`, 'key')).toContain('stands in a free corner')
  expect(picture('graph TD\na --> b --> c\nkey').width).toBeGreaterThan(picture('graph TD\na --> b --> c').width)
})

test('a label is named for a width only if the box grows with it', () => {
  const text = 'b0 [ b1 ]\nb0 [ b3 ]\nb4 b0: go stop / alarm\nb4 b2: go stop / alarm\nb1 b3\nb0 b2: go stop / alarm'
  const grows = picture(text.replaceAll('alarm', 'alarmWWW')).box('b0').width > picture(text).box('b0').width
  expect(/px wide.*alarm/.test(reasonsOf(text, 'b0'))).toBe(grows)
})
