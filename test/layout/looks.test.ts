// Each decision that makes a picture look meant or fit the screen, beside the same text without its cause.
import { describe, expect, test } from 'vitest'
import { CrossingCount, Width } from '../../src-shared/records/index.ts'
import { bottom, level, lines, middle, picture, right } from './picture.ts'
import { drawn, recordsAt } from './stages.ts'

describe('sideways', () => {
  test('a component that runs mostly sideways is turned, with its titles on top', () => {
    const { box, distinct, bent } = picture('desk [ triage fix -: bug; triage plan -: wish ]; user triage -: mail')
    expect([distinct('fix plan', middle), bent]).toEqual([1, 0])
    expect(bottom(box('desk').title!)).toBeLessThan(box('triage').y)
  })

  test('in a downward picture the sideways targets of a box, and its sources, stack in a column', () => {
    const chain = 'top ask: _; ask next: _; next last: _; last end: _'
    const targets = picture(`${chain}; ask a -: yes; ask longer -: no; ask c -: maybe`)
    expect([targets.distinct('a longer c', middle), targets.distinct('a longer c', level), targets.crossings]).toEqual([
      1, 3, 0,
    ])
    expect(level(targets.box('a'))).toBe(level(targets.box('ask')))
    expect(picture(`${chain}; a ask -: _; longer ask -: _`).distinct('a longer', middle)).toBe(1)
    expect(picture(`${chain}; ask a -: _; ask b -: _; a b -`).distinct('ask a b', level)).toBe(1)
  })

  test("a container's contents may run another way than the picture", () => {
    const { box, distinct } = picture('crew line: run; line store: fill; line [ cut fold -: _; cut trim -: _ ]')
    expect(distinct('fold trim', middle)).toBe(1)
    expect(bottom(box('crew'))).toBeLessThan(box('line').y)
  })

  test('a component stays downward if one of its vertical orders could not hold otherwise', () => {
    const { box } = picture('p [ a; c ]; a b c; a x -: _; x y -: _')
    expect([bottom(box('a')) < box('b').y, bottom(box('b')) < box('c').y]).toEqual([true, true])
  })
})

describe('fitting the screen', () => {
  test('components stay in one row while they fit, and then are packed in reading order', () => {
    expect(new Set(picture(lines(10, (i) => `item${i}`)).boxes.map(level)).size).toBe(1)
    const { boxes, width, height } = picture(lines(60, (i) => `item${i}`))
    expect([width <= 1200, width / height < 4]).toEqual([true, true])
    expect(boxes.toSorted((a, b) => a.y - b.y || a.x - b.x)).toEqual(boxes)
  })

  test('loose boxes are packed within a container too', () => {
    const { box } = picture(`crew store: count\nstore [\n${lines(40, (i) => `crate${i}`)}\n]`)
    expect(box('store').width / box('store').height).toBeLessThan(3)
  })

  test('a row too long for the screen is set in tiers, at the cost of no bend or crossing', () => {
    const hub = (count: number) => picture(lines(count, (i) => `depot van${i}: _`))
    const tiersOf = ({ boxes }: ReturnType<typeof hub>) => new Set(boxes.slice(1).map(level)).size
    expect([tiersOf(hub(12)), tiersOf(hub(24))]).toEqual([1, 2])
    expect(hub(32)).toMatchObject({ bent: 0, crossings: 0 })
    expect(hub(32).width).toBeLessThanOrEqual(1300)
  })

  test('labels of feedback drop beneath those of actions only where the row is too long', () => {
    const isDropped = (count: number) => {
      const { arrow } = picture(lines(count, (i) => `hub n${i}: "start the motor" / "speed of the motor"`))
      return arrow('n0', 'hub').labels[0].y > arrow('hub', 'n0').labels[0].y
    }
    expect([isDropped(4), isDropped(12)]).toEqual([false, true])
  })

  test('an arrow bends where being straight would cost too much width', () => {
    // One row is crowded to the arrow's left and the other to its right, so that straight it adds their widths.
    const sheared = (count: number) => {
      const row = (name: string) => lines(count, (i) => `${name}${i}`).replaceAll('\n', ' ')
      return picture(`${row('upper')} a -; b ${row('lower')} -; a b: _`)
    }
    expect(sheared(4).bent).toBe(0)
    expect([sheared(12).bent, sheared(12).width <= 1200]).toEqual([1, true])
  })

  test('arrows are shorter in a picture too long for the screen', () => {
    const lengthIn = (count: number) => {
      const [from, to] = picture(lines(count, (i) => `n${i} n${i + 1}: _`)).arrows[0].points
      return to.y - from.y
    }
    expect(lengthIn(30)).toBeLessThan(lengthIn(5))
  })
})

describe('looking meant', () => {
  test('a bare column shares a centre line, and the arrow bends instead', () => {
    const arrows = 'feed one: _; feed a-long-second: _; feed three: _'
    expect(picture(`${arrows}; one a-long-second three: _ : _`).bent).toBe(0)
    const { distinct, bent } = picture(`${arrows}; one a-long-second three`)
    expect([distinct('one a-long-second three', middle), bent > 0]).toEqual([1, true])
  })

  test('boxes with the same neighbours are about the same size', () => {
    const { box } = picture(lines(10, (i) => `server${i % 2} disk${i >> 1}: _`))
    expect(Math.abs(box('server0').width - box('server1').width)).toBeLessThan(10)
    const leaves = picture('hub a: _; hub a-very-long-name: _')
    expect(leaves.box('a-very-long-name').width / leaves.box('a').width).toBeLessThan(1.5)
  })

  test('a parent in a tree is centred over its children, and what leads to it follows', () => {
    const { box } = picture(`chief boss: _; boss big: _; boss small: _\n${lines(6, (i) => `big n${i}: _`)}`)
    expect(Math.abs(middle(box('boss')) - (box('big').x + right(box('small'))) / 2)).toBeLessThanOrEqual(1)
    expect(Math.abs(middle(box('chief')) - middle(box('boss')))).toBeLessThanOrEqual(1)
  })

  test('arrows meet a diamond at its corners, and it does not stretch', () => {
    const { box, arrow } = picture('crew ready: _; ready go: yes; ready wait: no; ready stop: never; ready @ diamond')
    const ready = box('ready')
    expect([
      arrow('crew', 'ready').points.at(-1),
      ...['go', 'wait', 'stop'].map((to) => arrow('ready', to).points[0]),
    ]).toEqual([
      { x: middle(ready), y: ready.y },
      { x: ready.x, y: level(ready) },
      { x: middle(ready), y: bottom(ready) },
      { x: right(ready), y: level(ready) },
    ])
    expect(ready.width).toBe(picture('ready @ diamond').box('ready').width)
  })
})

describe('charts', () => {
  test('boxes do not stretch, and a parent stands over the middle of its children', () => {
    const { box } = picture('flowchart TB\nparent --> first & second & third')
    expect(box('parent').width).toBe(picture('flowchart TB\nparent').box('parent').width)
    expect(middle(box('parent'))).toBe(middle(box('second')))
  })

  test('the main way lines up, and a way round it bends', () => {
    expect(
      picture('flowchart TB\nreceive --> validate --> archive\nreceive --> archive').distinct(
        'receive validate archive',
        middle,
      ),
    ).toBe(1)
  })

  test('the start comes first, and few edges run backward', () => {
    const backward = (text: string) => {
      const { arrows, box } = picture(`flowchart TB\n${text}`)
      return arrows.filter(({ from, to }) => box(to).y < box(from).y).map(({ id }) => id)
    }
    expect(backward('a --> b\nb --> c\nc --> a\nstart --> a')).toEqual(['c>a'])
    expect(backward('user --> api --> job --> mail --> user\ntimer --> job')).toEqual(['mail>user'])
    expect(backward('a --> b --> c --> a')).toEqual(['c>a'])
    expect(backward('s --> a --> b\ns --> b\nb --> x & y & z\nx & y & z --> a')).toEqual(['a>b'])
    // Turning the one edge into the loop would save a backward edge, but put the loop ahead of its start.
    expect(backward('start --> off --> on --> off\non --> stale --> off\nstale --> lost --> off')).not.toContain(
      'off>on',
    )
  })

  test('a long edge leaves and enters by the sides, with two bends', () => {
    expect(picture('digraph { a -> b -> c -> d; a -> d }').arrow('a', 'd').points).toHaveLength(4)
  })

  test.each(['TB', 'LR'])('an edge leaves a record by the field that it names, running %s', (direction) => {
    const { box, arrow } = picture(
      `digraph { rankdir=${direction}; a [shape=record label="{br|{<t>T|<f>F}}"]; no; a:f -> no; a:t -> yes }`,
    )
    const [, whenTrue, whenFalse] = box('a').compartments!
    const [across, centre] = direction === 'TB' ? (['x', middle] as const) : (['y', level] as const)
    expect(Math.abs(arrow('a', 'yes').points[0][across] - centre(whenTrue))).toBeLessThanOrEqual(1)
    expect(Math.abs(arrow('a', 'no').points[0][across] - centre(whenFalse))).toBeLessThanOrEqual(1)
  })

  test('an edge and its answer run as a close pair, and parallel edges stay apart', () => {
    const { arrow } = picture('flowchart TB\na -->|ask| b\nb -->|answer| a')
    expect(arrow('b', 'a').points[0].x - arrow('a', 'b').points[0].x).toBe(10)
    expect(new Set(picture('flowchart TB\na --> b\na --> b').arrows.map(({ points }) => points[0].x)).size).toBe(2)
  })

  test('ranks, lengths and edges that ask for no order are kept', () => {
    const { box, distinct } = picture(
      'digraph { a -> b -> c; a -> d [minlen=2]; e -> a [constraint=false]; { rank=same; b -> f }; a -> z; { rank=max; z } }',
    )
    expect([distinct('c d z', level), distinct('b f', level), distinct('a e', level)]).toEqual([1, 1, 1])
    expect(right(box('b'))).toBeLessThan(box('f').x)
  })

  test('an ellipse that many edges meet grows across the flow, and is no balloon', () => {
    const hub = picture(`digraph { rankdir=LR; ${lines(18, (i) => `n${i} -> hub [color="#${i + 10}0000"]`)} }`).box(
      'hub',
    )
    expect(hub.height / hub.width).toBeGreaterThan(2)
  })

  test('two edges leave a small circle by the side that faces the flow', () => {
    const { box, arrow } = picture('digraph { node [shape=circle label=""]; a -> b; a -> c }')
    for (const to of ['b', 'c']) expect(arrow('a', to).points[0].y).toBeGreaterThan(level(box('a')))
  })

  test('a title stands over the middle of the picture', () => {
    const { boxes, width } = picture('---\ntitle: Orders\n---\nflowchart LR\na --> b --> c')
    const [title] = boxes.toSorted((a, b) => a.y - b.y)
    expect([title.label, Math.abs(middle(title) - width / 2) <= 1]).toEqual(['Orders', true])
  })
})

test('a loop on a small mark keeps clear of its other arrows', () => {
  expect(picture('a b; b a: go / ok; a a: go / stop; a @ start').crossings).toBe(0)
})

const row = (name: string) => lines(12, (i) => `${name}${i}`).replaceAll('\n', ' ')

test.each([
  ['a column', 'feed one: _; feed two: _; one two', 'feed one: _; feed two: _; one two: _', 'column', 'size'],
  ['a left-of order', 'a b: _; a b -', 'a b: _', 'left of', 'left of'],
  ['the width', `${row('upper')} a -; b ${row('lower')} -; a b: _`, 'upper a -; b lower -; a b: _', 'width', 'width'],
  ['the size of a box', 'flowchart TB\na --> one\na -.-> two', 'a one: _; a two: _', 'size', 'size'],
])('an arrow that is said to bend for %s is straight without it', (_, text, without, ...causes) => {
  const shapes = recordsAt(drawn(text).log, 'route', 'routes').flatMap(({ fields }) => fields!.shape ?? [])
  const bent = shapes.filter((shape) => shape !== 'straight')
  expect([bent.length, picture(without).bent]).toEqual([picture(text).bent, 0])
  expect(bent.length > 0 && bent.every((cause) => causes.includes(cause as string))).toBe(true)
})

test('the numbers in the picture of constraints do not overprint', () => {
  const { val } = recordsAt(drawn('x y: go\nx z: _\nx y').log, 'rank').find(({ name }) => name === 'constraint graph')!
  const notes = [...(val as string).matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>([\d, ]+)</g)]
  expect(notes.map((note) => note[3])).toEqual(['1, 3', '2'])
  expect(Math.hypot(+notes[0][1] - +notes[1][1], +notes[0][2] - +notes[1][2])).toBeGreaterThan(12)
})

test('a circle stays round where other strokes push its own off the middle of the row', () => {
  const { box } = picture(
    'p [ a ]; p ring -: _; p b; a b -: a rather long label that must wrap, / ok; c d: / level; d p: go; ring @ circle',
  )
  expect(box('ring').height).toBe(box('ring').width)
})

test('a column does not cost the order of the text where that has no crossing', () => {
  const { box } = picture('t a: _; t b: _; t c: _; b d; c e: _; t e: _')
  expect([box('a').x < box('b').x, box('b').x < box('c').x]).toEqual([true, true])
})

test('a circle stays round with a loop each way', () => {
  const { width, height } = picture('a a: go stop / alarm; a @ circle').box('a')
  expect(width).toBe(height)
})

test("a label is not named for the room that a container's title takes", () => {
  const { log } = drawn('b8 [ b3 ]; b0 b3: go stop / alarm')
  expect(Width.in(log).find(({ fields }) => fields.box === 'b8')!.fields.labels ?? []).toEqual([])
})

test('no count of crossings is promised where loops stand on a slanted side', () => {
  const { log } = drawn('flowchart TB\na{{hex}} --> a\na --> b')
  expect(CrossingCount.in(log)[0].fields.crossings).toBeUndefined()
})
