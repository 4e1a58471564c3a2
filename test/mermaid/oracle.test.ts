// Mermaid itself reads each generated text too, and the two readings must agree.
import fc from 'fast-check'
import { expect } from 'vitest'
import { fuzz } from '../fuzz/fuzz.ts'
import { flowcharts, stateDiagrams } from './generate.ts'
import { readByMermaid, shown, squeezed } from './mermaid.ts'
import { read } from './read.ts'

const ENDS: Record<string, string> = { none: 'none', arrow_point: 'arrow', arrow_circle: 'dot', arrow_cross: 'cross' }
const SHAPES: Record<string, string | undefined> = {
  squareRect: 'box',
  odd: 'ribbon',
  roundedRect: 'rounded',
  doublecircle: 'double-circle',
  lean_left: 'left-parallelogram',
  lean_right: 'parallelogram',
  inv_trapezoid: 'inverted-trapezoid',
  cyl: 'cylinder',
  diam: 'diamond',
  hex: 'hexagon',
  choice: 'diamond',
  fork: 'bar',
  join: 'bar',
  stateStart: 'start',
  stateEnd: 'end',
}

fuzz(
  'flow charts mean what they mean to Mermaid',
  fc.asyncProperty(flowcharts, async (text) => {
    const ours = read(text)
    const { nodes, edges, direction } = await readByMermaid(text)
    expect(ours.diagnostics).toEqual([])
    expect(ours.model.chart?.direction).toBe(direction)
    expect(
      ours.boxes.map(({ id, label, shape, parent }) => [id, squeezed(label), shape ?? 'box', parent]).sort(),
    ).toEqual(
      nodes
        .map(({ id, label, shape, parentId }) => [
          id,
          shown(label),
          shape === 'rect' ? 'box' : (SHAPES[shape] ?? shape),
          parentId ?? null,
        ])
        .sort(),
    )
    expect(
      ours.arrows.map(({ from, to, text, tail, head, hidden, styles, span }) => {
        return [
          from,
          to,
          squeezed(text),
          tail ?? 'none',
          head ?? 'arrow',
          hidden ? 'invisible' : (styles[0] ?? 'normal'),
          span,
        ]
      }),
    ).toEqual(
      edges.map(({ start, end, label, arrowTypeStart, arrowTypeEnd, pattern, minlen }) => {
        return [start, end, shown(label), ENDS[arrowTypeStart], ENDS[arrowTypeEnd], pattern, minlen]
      }),
    )
  }),
  100,
)

fuzz(
  'state diagrams mean what they mean to Mermaid',
  fc.asyncProperty(stateDiagrams, async (text) => {
    const ours = read(text)
    const { nodes, edges, direction } = await readByMermaid(text)
    expect(ours.diagnostics.filter(({ message }) => !message.includes('takes it out of'))).toEqual([])
    expect(ours.model.chart?.direction).toBe(direction)

    // What has no name is known by its kind and its container.
    const theirs = new Map(nodes.map((node) => [node.id, node]))
    const theirName = (id?: string): string => {
      if (id === undefined) return ''
      const { shape = 'rect', parentId } = theirs.get(id)!
      if (shape === 'divider') return `region in ${theirName(parentId)}`
      return shape.startsWith('state') ? `${SHAPES[shape]} in ${theirName(parentId)}` : shape === 'note' ? shape : id
    }
    const ourName = (id: string | null): string => {
      if (id === null) return ''
      const { shape = 'region', parent } = ours.box[id]
      return /start|end|region/.test(shape) ? `${shape} in ${ourName(parent)}` : shape === 'note' ? shape : id
    }

    expect(
      ours.boxes
        .map(({ id, label, shape, parent }) => [ourName(id), squeezed(label), shape === 'note' ? '' : ourName(parent)])
        .sort(),
    ).toEqual(
      nodes
        .filter(({ shape }) => shape !== 'noteGroup')
        .map(({ id, label, description = [], shape, parentId }) => [
          theirName(id),
          shape in SHAPES ? '' : shown([label, ...description].join('')),
          shape === 'note' ? '' : theirName(parentId),
        ])
        .sort(),
    )
    expect(ours.arrows.map(({ from, to, text }) => [ourName(from), ourName(to), squeezed(text)])).toEqual(
      edges.map(({ start, end, label = '' }) => [theirName(start), theirName(end), shown(label)]),
    )
  }),
  100,
)
