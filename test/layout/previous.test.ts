import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { type Drawing, draw, explain, type Rect } from '../../src-shared/index.ts'
import { findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions, dotGraphs, flowCharts } from './descriptions.ts'
import { lines, middle } from './picture.ts'
import { drawn, everyRecord, recordsAt } from './stages.ts'

const anyText = fc.oneof(descriptions(), descriptions({ boxes: 30, links: 40, nested: 20 }), flowCharts(), dotGraphs())
const boxIn = ({ boxes }: Drawing, id: string) => boxes.find((box) => box.id === id)!
const held = (text: string, previous?: Drawing) => drawn(text, 'off', undefined, previous).drawing
const inTurn = (...texts: string[]) => texts.reduce<Drawing | undefined>((last, text) => held(text, last), undefined)!
const leftToRight = (drawing: Drawing, ids: string) =>
  ids
    .split(' ')
    .sort((a, b) => middle(boxIn(drawing, a)) - middle(boxIn(drawing, b)))
    .join(' ')

/** The pairs that stand side by side in both drawings, the other way round. */
function swapped(before: Drawing, after: Drawing) {
  const isLeftOf = (a?: Rect, b?: Rect) =>
    a && b && a.y < b.y + b.height && b.y < a.y + a.height && a.x + a.width <= b.x
  return before.boxes.flatMap((a) =>
    before.boxes.flatMap((b) =>
      isLeftOf(a, b) && isLeftOf(boxIn(after, b.id), boxIn(after, a.id)) ? `${a.id} ${b.id}` : [],
    ),
  )
}

const FORK = 'top -> a: x\ntop -> b: x\ntop -> c: x'
const TURNED_FORK = 'top -> c: x\ntop -> b: x\ntop -> a: x'

describe('a drawing that starts from the previous one', () => {
  it.each([
    ['a description', TURNED_FORK, FORK],
    ['Mermaid', 'flowchart TB\ntop --> c & b & a', 'flowchart TB\ntop --> a & b & c'],
    ['DOT', 'digraph { top -> c; top -> b; top -> a }', 'digraph { top -> a; top -> b; top -> c }'],
    [
      'a chart with edges that lead back',
      'flowchart TB\ntop --> c & b & a --> z --> top\nz --> y --> top',
      'flowchart TB\ntop --> a & b & c --> z --> top\nz --> y --> top',
    ],
    ['components', 'c; b; a', 'a; b; c'],
    ['a container', 'unit [ c; b; a ]', 'unit [ a; b; c ]'],
  ])('keeps the sides of %s, whatever the order of the text', (_, before, after) => {
    expect(leftToRight(inTurn(after), 'a b c')).toBe('a b c')
    expect(leftToRight(inTurn(before, after), 'a b c')).toBe('c b a')
  })

  it('keeps the order from top to bottom in a chart that runs sideways', () => {
    const drawing = inTurn('flowchart LR\ntop --> b & a', 'flowchart LR\ntop --> a & b')
    expect(boxIn(drawing, 'b').y).toBeLessThan(boxIn(drawing, 'a').y)
  })

  it('puts a new box where it crosses nothing, and else where the text has it', () => {
    const before = 'top -> a: x\ntop -> b: x\na -> c: x\nb -> d: x'
    expect(leftToRight(inTurn(before, `${before}\na -> e: x`), 'c d e')).toBe('c e d')
    expect(leftToRight(inTurn(FORK, FORK.replace('\n', '\ntop -> new: x\n')), 'a b c new')).toBe('a new b c')
  })

  it('keeps a box in its place while it is renamed', () => {
    const renamed = ['p', 'pu', 'valve'].map((name) => FORK.replace('-> a', `-> ${name}`))
    expect(leftToRight(inTurn(TURNED_FORK, FORK, ...renamed), 'valve b c')).toBe('c b valve')
    expect(leftToRight(inTurn('b; pump', 'pump; b', 'pumps; b'), 'pumps b')).toBe('b pumps')
  })

  it('keeps a box in its place when a new container is put round it', () => {
    expect(leftToRight(inTurn(TURNED_FORK, `unit [ a ]\n${FORK}\nz [ c ]`), 'a b c')).toBe('c b a')
  })

  it('keeps loose boxes on their sides where one stands in a corner of a large group and one beside it', () => {
    const text = `flowchart TB\nsubgraph wide\n${lines(8, (i) => `n${i}[box]`)}\nend\nsubgraph low\nend0\nend\nn7 --> end0\nfirst\nlast`
    const previous = inTurn(text)
    const [wide, low] = ['wide', 'low'].map((id) => boxIn(previous, id))
    Object.assign(boxIn(previous, 'first'), { x: wide.x, y: low.y + 20 })
    Object.assign(boxIn(previous, 'last'), { x: previous.width + 20, y: wide.y })
    expect(leftToRight(held(text, previous), 'first wide last')).toBe('first wide last')
  })

  it('gives way to a stated order', () => {
    expect(leftToRight(inTurn(FORK, `${FORK}\nb a -`), 'a b c')).toBe('b a c')
  })

  it('moves a box that a new link touches if that saves a crossing, and leaves a crossing elsewhere', () => {
    const before = `${FORK}\na -> d: x\nb -> e: x\ntop -> p: x\ntop -> q: x\np -> r: x\nq -> s: x`
    const previous = inTurn(`${before}\na b c p q -\nd e s r -`, before)
    const after = held(`${before}\nc -> d: x`, previous)
    expect([findCrossings(previous).length, findCrossings(after).length]).toEqual([1, 1])
    expect(swapped(previous, after)).toEqual(['b c'])
  })

  it('takes a crossing sooner than move a box past many others', () => {
    const before = `${lines(9, (i) => `top -> a${i}: x`)}\na0 -> b0: x\na4 -> b4: x`
    const [previous, text] = [inTurn(before), `${before}\na8 -> b0: x`]
    expect([findCrossings(held(text)).length, findCrossings(held(text, previous)).length]).toEqual([0, 1])
    expect(swapped(previous, held(text, previous))).toEqual([])
  })

  it('keeps a container on its side when it is folded', async () => {
    const text = 'unit [ x -> y: go ]\ntop -> x: go\ntop -> a: go\ntop -> b: go'
    const previous = inTurn(`${text}\nb unit -\na b -`, text)
    expect(leftToRight((await draw(text, { fold: ['unit'] })).drawing, 'a b unit')).toBe('unit a b')
    expect(leftToRight((await draw(text, { fold: ['unit'], previous })).drawing, 'a b unit')).toBe('a b unit')
  })

  it('keeps the kind of lines that Limner chose, unless another is asked for', async () => {
    const sparse = `flowchart TB\n${lines(5, (i) => `a${i} --> a${i + 1}`)}`
    const dense = `${sparse}\na0 --> a2 & a3 & a4 & a5\na1 --> a3 & a4`
    const previous = inTurn(sparse)
    expect(inTurn(dense).lines).toBe('curved')
    expect(held(dense, previous).lines).toBeUndefined()
    expect((await draw(dense, { previous, lines: 'straight' })).drawing.lines).toBe('straight')
  })

  it('keeps the places of a graph with no flow', () => {
    const ring = (more: string) => `graph { layout=neato; ${more} a -- b -- c -- d -- e -- a }`
    const offsets = (drawing: Drawing) =>
      [...'bcde'].map((id) => [
        boxIn(drawing, id).x - boxIn(drawing, 'a').x,
        boxIn(drawing, id).y - boxIn(drawing, 'a').y,
      ])
    expect(offsets(inTurn(ring('d -- f;')))).not.toEqual(offsets(inTurn(ring(''))))
    expect(offsets(inTurn(ring(''), ring('d -- f;')))).toEqual(offsets(inTurn(ring(''))))
  })

  it.each(['rankdir=LR', 'layout=neato'])('is laid out afresh when the file comes to ask for %s', (setting) => {
    const graph = (first: string) => `digraph { ${first} c1; a1; b1; top -> { a b c }; a -> a1; b -> b1; c -> c1 }`
    expect(inTurn(graph(''), graph(`${setting};`))).toEqual(inTurn(graph(`${setting};`)))
    expect(inTurn(graph(`${setting};`), graph(''))).toEqual(inTurn(graph('')))
  })

  it('is the one of the text alone if the two share nothing', () => {
    expect(inTurn('digraph { p -> r; q -> s; p -> s }', FORK)).toEqual(inTurn(FORK))
  })

  it('says that a box was held, and under which name', async () => {
    const result = await draw(FORK.replace('-> a', '-> z'), { previous: inTurn(TURNED_FORK) })
    const reasons = (id: string) => explain(result, id).map(({ text }) => text)
    expect(reasons('c')).toContain('c is left of b, held as in the previous picture.')
    expect(reasons('top')).toContain('top is held: its place starts from the previous picture.')
    expect(reasons('z')).toContain('z is held: its place starts from that of a in the previous picture.')
  })

  it('passes over what is damaged in it, and refuses what is no drawing', async () => {
    const previous = JSON.parse(JSON.stringify(inTurn(TURNED_FORK)))
    previous.boxes.push(null, { id: 'b', x: 'left' }, 7)
    previous.arrows.push(null, { from: 'top', to: 'a', points: [null, {}] })
    expect(leftToRight((await draw(FORK, { previous })).drawing, 'a b c')).toBe('c b a')
    await expect(draw(FORK, { previous: (await draw(FORK)) as never })).rejects.toThrow('not the whole result')
  })
})

fuzz(
  'with any previous drawing, nothing collides, every order holds that held without it, and the log can be read',
  fc.property(anyText, anyText, (earlier, text) => {
    const { model, drawing, log } = drawn(text, 'debug', undefined, JSON.parse(JSON.stringify(held(earlier))))
    expect(findCollisions(drawing)).toEqual([])
    const refused = new Set(recordsAt(log, 'rank', 'refused').map(({ fields }) => fields!.line))
    for (const { before, after, axis, range } of model.orders) {
      const [a, b] = [before, after].map((box) => boxIn(drawing, model.boxes[box].id))
      if (!refused.has(range.line)) expect(axis === 'v' ? a.y + a.height < b.y : a.x + a.width < b.x).toBe(true)
    }
    expect(everyRecord(log).filter(({ level, fields }) => level === 'error' && fields?.error)).toEqual([])
  }),
)

fuzz(
  'no box changes sides when the same text is drawn again from any picture of it',
  fc.property(anyText, anyText, (earlier, text) => {
    const previous = held(text, held(earlier))
    expect(swapped(previous, held(text, previous))).toEqual([])
  }),
)
