// One drawing with every shape, arrow end, kind of line and kind of colour.
import {
  ALL_SHAPES,
  type Arrow,
  type ArrowEnd,
  type Box,
  type Colours,
  type Drawing,
  END_PARTS,
} from '../../src-shared/drawing.ts'
import type { Field, ModelBox } from '../../src-shared/model/model.ts'
import { contentOf, drawnBox, drawnLabels, labelBlockOf, meetOutlines } from '../../src-shared/shapes/index.ts'
import { arrow, box, drawingOf, modelArrow, modelBox } from './build.ts'

export const ARROW_ENDS: ArrowEnd[] = [...END_PARTS, 'crow+circle', 'bar+bar', 'none+bar', 'left-arrow', 'right-arrow']

const COLOURS: Colours[] = [
  { fill: '#ff99ff', line: '#333333' },
  { fill: '#bbbbff' },
  { fill: '#ffff00' },
  { fill: '#e1f5fe', line: '#01579b' },
  { fill: '#326ce5', line: '#ffffff', text: '#ffffff' },
  { fill: '#ff0000' },
  { fill: '#d3d3d3', line: '#000000', text: '#000000' },
  { fill: '#000000' },
  { fill: '#4caf50', text: '#ffffff' },
  { line: '#ffff00', text: '#000080' },
]

const row = (...texts: string[]): Field => ({ axis: 'h', fields: texts.map((text) => ({ text })) })
const LISTING = 'loop:\n  %i = phi i32 [ 0, %entry ]\n  br i1 %done, label %exit'
const TABLE: Field = { axis: 'v', fields: [{ text: 'pumps' }, row('id', 'integer'), row('installed on', 'date')] }
const RECORDS: Partial<ModelBox>[] = [
  { fields: row('left', '', 'right') },
  { fields: TABLE, shape: 'text' },
  { fields: TABLE, shape: 'rounded', styles: ['blue'] },
  { fields: { axis: 'v', fields: [{ text: LISTING, align: 'left' }, row('T', 'F')] } },
  { fields: row('a', 'b'), shape: 'ellipse' },
  { label: LISTING, align: 'left', shape: 'note' },
  {
    label: 'WWWWWWWWWW slanted gone\nleft',
    runs: [
      { from: 0, to: 10, styles: ['bold'] },
      { from: 11, to: 18, styles: ['italic'] },
      { from: 19, to: 23, styles: ['struck'] },
      { from: 24, to: 28, styles: ['underlined', 'left'] },
    ],
  },
]

const WIDTH = 1080

export function sheet(): Drawing {
  const boxes: Box[] = []
  const arrows: Arrow[] = []
  let top = 40
  /** Sets boxes in a row, each with an arrow from a hidden box above it. */
  function addRow(models: Partial<ModelBox>[], arrowOf: (at: number) => Partial<Arrow> | null = () => null): void {
    const first = boxes.length
    let x = 30
    for (const [at, model] of models.entries()) {
      if (x > WIDTH - 260) {
        x = 30
        top = Math.max(...boxes.slice(first).map(({ y, height }) => y + height)) + 52
      }
      const added = box(model.label ?? 'record', { ...model, id: `${boxes.length}` }, { x, y: top })
      boxes.push(added)
      x += added.width + 18
      const [more, aim] = [arrowOf(at), added.x + Math.round(added.width * (model.shape ? 0.3 : 0.5))]
      const points = [
        { x: aim, y: top - (more?.tail ? 44 : 22) },
        { x: aim, y: top },
      ]
      if (more) arrows.push(arrow('above', added.id, points, more))
    }
    top = Math.max(...boxes.slice(first).map(({ y, height }) => y + height)) + 30
  }

  addRow(
    ALL_SHAPES.map((shape) => ({ label: shape, shape })),
    () => ({}),
  )
  const wordy = ['diamond', 'circle', 'ellipse', 'stadium', 'hexagon', 'cylinder'] as const
  addRow(wordy.map((shape) => ({ label: 'has the order been paid for in full?', shape })))
  addRow(RECORDS)
  for (const styles of [[], ['thick']]) {
    top += 22
    const lines = ['dashed', 'dotted', 'bold'].map((line) => [line, ...styles])
    addRow(
      [...ARROW_ENDS.map((label) => ({ label })), ...lines.map((styles) => ({ label: styles[0], styles }))],
      (at) => ({
        head: ARROW_ENDS[at],
        tail: ARROW_ENDS[at] ?? 'none',
        styles: lines[at - ARROW_ENDS.length] ?? styles,
      }),
    )
  }
  const names = ['red', 'green', 'blue', 'teal', 'gold', 'navy', 'hotpink', 'brown', 'lime', 'black', 'white', '#f80']
  addRow(
    names.map((label) => ({ label, styles: [label] })),
    (at) => ({ styles: [names[at]] }),
  )
  addRow(
    COLOURS.map((colours) => ({ label: colours.fill ?? 'no fill', colours })),
    (at) => ({ colours: COLOURS[at] }),
  )

  for (const [at, colours] of COLOURS.entries()) {
    const [x, id] = [30 + 94 * at, `group ${at}`]
    const group = modelBox(id, { colours })
    boxes.push(
      drawnBox(group, contentOf(group, true), { x, y: top, width: 84, height: 110 }, null, { x: x + 10, y: top + 6 }),
    )
    boxes.push({ ...box('in', { id: `in ${at}` }, { x: x + 10, y: top + 68 }), parent: id })
    const labels = drawnLabels(labelBlockOf(modelArrow('', ['label'])), { x: x + 36, y: top + 38 }, 'left')
    arrows.push(
      arrow(
        'above',
        `in ${at}`,
        [30, 68].map((y) => ({ x: x + 30, y: top + y })),
        { labels },
      ),
    )
  }
  boxes.push(box('above', { hidden: true }, { x: 0, y: 0 }))
  return meetOutlines(drawingOf(boxes, arrows, WIDTH, top + 130))
}
