import { describe, expect, test } from 'vitest'
import { dagre } from '../../bench/engines/dagre.ts'
import { dot } from '../../bench/engines/dot.ts'
import { elkjs } from '../../bench/engines/elkjs.ts'
import { drawingOf, type Engine } from '../../bench/engines/engine.ts'
import { controlStructure, nested, packed, plainDag, row, smallParts, turned } from '../../bench/generate.ts'
import { toText } from '../../bench/graph.ts'
import { judge, swapsBetween } from '../../bench/judge.ts'
import { problemOf } from '../../bench/problem.ts'
import { geometricMean, median } from '../../bench/statistics.ts'
import { trial } from '../../bench/trial.ts'

/** Boxes of 40 by 20 at the corners given, and each arrow a stroke from the middle of one's bottom to the other's top. */
function sketch(text: string, corners: Record<string, [number, number]>) {
  const problem = problemOf(text)
  const box = (node: number) => {
    const [x, y] = corners[problem.nodes[node].id]
    return { x, y, width: 40, height: 20 }
  }
  const route = (edge: number) => {
    const [from, to] = [box(problem.edges[edge].source), box(problem.edges[edge].target)]
    return {
      points: [
        { x: from.x + 20, y: from.y + 20 },
        { x: to.x + 20, y: to.y },
      ],
    }
  }
  return { problem, drawing: drawingOf(problem, { width: 200, height: 300, box, route }) }
}

describe('the measures', () => {
  test('count crossings, straight arrows and area', () => {
    const { problem, drawing } = sketch('a c: _; a d: _; b c: _', {
      a: [0, 0],
      b: [100, 0],
      c: [0, 100],
      d: [100, 100],
    })
    const faultless = { collisions: 0, notAbove: 0, notLeftOf: 0, missing: 0 }
    expect(judge(problem, drawing)).toEqual({
      ...faultless,
      crossings: 1,
      arrows: 3,
      straight: 1,
      area: 60_000,
      zoom: 1,
    })
  })

  test('take the zoom that fits from the side that is furthest over', () => {
    const { problem, drawing } = sketch('a', { a: [0, 0] })
    expect(judge(problem, { ...drawing, width: 2400, height: 1000 }).zoom).toBe(0.5)
    expect(judge(problem, { ...drawing, width: 2400, height: 3600 }).zoom).toBe(0.25)
  })

  test('count each fault once, and no order that contradicts an earlier one', () => {
    const text = 'a b: _; b a; c a; c a; d a -; a d: _'
    const { problem, drawing } = sketch(text, { a: [0, 0], b: [0, 200], c: [0, 100], d: [100, 100] })
    drawing.arrows.pop()
    expect(judge(problem, drawing)).toMatchObject({ collisions: 1, notAbove: 1, notLeftOf: 1, missing: 1 })
  })

  test('count swaps among the pairs that stay side by side', () => {
    const before = sketch('a; b; c; d', { a: [0, 0], b: [50, 0], c: [100, 0], d: [150, 0] })
    const after = sketch('a; b; c; d; e', { a: [50, 0], b: [0, 0], c: [100, 0], d: [0, 100], e: [150, 0] })
    expect(swapsBetween(before.drawing, after.drawing)).toEqual({ pairs: 3, swapped: 1 })
  })

  test('average', () => {
    expect([median([9, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3])
    expect(geometricMean([1, 100])).toBeCloseTo(10)
  })
})

test.each([
  controlStructure(1, 60),
  plainDag(1, 30),
  row(5),
  nested(1, 32, 4),
  turned(controlStructure(1, 60)),
  smallParts(1, 20),
  packed(32, 2, 2),
])('every order of $name can hold', (graph) => {
  const { nodes, orders } = problemOf(toText(graph))
  expect([nodes.length, orders.length]).toEqual([graph.boxes.length, graph.links.length])
})

test.each(Object.entries({ dot, elkjs, dagre }))('%s is blamed for nothing in an easy drawing', async (_, load) => {
  const engine: Engine = await load()
  const problem = problemOf('boss crew: plan / report\ncrew plant: run\nplant [ pump tank: fill drain ]')
  const drawing = engine.read(await engine.run(engine.prepare(problem)), problem)
  expect(judge(problem, drawing)).toMatchObject({ arrows: 4, crossings: 0, collisions: 0, notAbove: 0, missing: 0 })
  expect(drawing.arrows.map(({ labels }) => labels.length)).toEqual([1, 1, 1, 1])
  expect(drawing.boxes[0].width).toBe(problem.nodes[0].width)
})

test.each(Object.entries({ dot, elkjs, dagre }))('%s draws a sideways graph sideways', async (_, load) => {
  const engine: Engine = await load()
  const problem = problemOf('ask a -: yes; ask b -: no')
  const drawing = engine.read(await engine.run(engine.prepare(problem)), problem)
  expect(judge(problem, drawing)).toMatchObject({ arrows: 2, notLeftOf: 0, missing: 0 })
})

test('the edges of a sideways graph are handed over from left to right', () => {
  const { nodes, edges, orders } = problemOf(toText(turned(controlStructure(1, 60))))
  const handed = edges.map(({ source, target }) => `${nodes[source].id} ${nodes[target].id}`)
  expect(orders.filter(({ before, after, axis }) => axis === 'h' && handed.includes(`${after} ${before}`))).toEqual([])
})

test('a trial gives an outcome for each problem, and goes on after a failure', async () => {
  const easy = problemOf('a b: go')
  const impossible = { ...easy, edges: [{ ...easy.edges[0], target: 9 }] }
  const [failed, drawn] = await trial({ engine: 'dagre', problems: [impossible, easy], warm: false })
  expect(failed).toHaveProperty('failure')
  expect(drawn).toMatchObject({ drawing: { arrows: [{ from: 'a', to: 'b' }] }, peakMegabytes: expect.any(Number) })
})

test("a trial's peak memory is its own, not its caller's", async () => {
  const ballast = Buffer.alloc(400 * 2 ** 20, 1)
  const [outcome] = await trial({ engine: 'dagre', problems: [problemOf('a b: go')], warm: false })
  expect(outcome).toHaveProperty(
    'peakMegabytes',
    expect.toSatisfy((peak) => peak > 20 && peak < ballast.length / 2 ** 20),
  )
})
