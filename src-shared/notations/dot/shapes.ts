// Graphviz's shapes and arrowheads, by Limner's names.
import type { ArrowEnd, EndPart, Shape } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { type Attributes, numberOf } from './attributes.ts'
import type { Token } from './tokens.ts'
import { UNSUPPORTED, type Warnings } from './unsupported.ts'

function byName<Value extends string>(names: Partial<Record<Value, string>>): Map<string, Value> {
  const entries = Object.entries(names) as [Value, string][]
  return new Map(entries.flatMap(([value, list]) => list.split(' ').map((name) => [name, value] as const)))
}

export const SAME_SHAPES = byName<Shape>({
  box: 'box rect rectangle record',
  square: 'square',
  rounded: 'Mrecord',
  ellipse: 'ellipse oval',
  egg: 'egg',
  circle: 'circle',
  'double-circle': 'doublecircle',
  triangle: 'triangle',
  'inverted-triangle': 'invtriangle',
  diamond: 'diamond',
  parallelogram: 'parallelogram',
  trapezoid: 'trapezium',
  'inverted-trapezoid': 'invtrapezium',
  house: 'house',
  'inverted-house': 'invhouse',
  pentagon: 'pentagon',
  hexagon: 'hexagon',
  heptagon: 'septagon',
  octagon: 'octagon',
  'double-octagon': 'doubleoctagon',
  'triple-octagon': 'tripleoctagon',
  star: 'star',
  'marked-diamond': 'Mdiamond',
  'marked-square': 'Msquare',
  'marked-circle': 'Mcircle',
  cylinder: 'cylinder',
  note: 'note',
  tab: 'tab',
  folder: 'folder',
  cube: 'box3d',
  component: 'component',
  signpost: 'cds',
  'right-arrow': 'rarrow',
  'left-arrow': 'larrow',
  underline: 'underline',
  text: 'plaintext plain none',
  start: 'point',
})

const NEAR_SHAPES = byName<Shape>({ 'right-arrow': 'rpromoter', 'left-arrow': 'lpromoter' })

/** By their number of sides, from 3. */
const POLYGONS: readonly Shape[] = ['triangle', 'box', 'pentagon', 'hexagon', 'heptagon', 'octagon']

/** By their number of outlines, from 2. */
const RINGED: Partial<Record<Shape, readonly Shape[]>> = {
  box: ['double-box'],
  ellipse: ['double-ellipse'],
  circle: ['double-circle'],
  'double-circle': ['double-circle'],
  octagon: ['double-octagon', 'triple-octagon'],
  start: ['end'],
}

export function shapeOf(attributes: Attributes, warnings: Warnings): Shape {
  const { peripheries } = attributes
  const shape = singleShapeOf(attributes, warnings)
  const more = Math.trunc(numberOf(peripheries, 1)) - 1
  if (!peripheries || more < 1) return shape
  const ringed = RINGED[shape] ?? []
  if (more > ringed.length) warnings.once(UNSUPPORTED.outlines, peripheries)
  return ringed.slice(0, more).at(-1) ?? shape
}

function singleShapeOf({ shape: name, sides }: Attributes, warnings: Warnings): Shape {
  if (!name?.text) return 'ellipse'
  const isPolygon = name.text === 'polygon'
  const same = isPolygon ? POLYGONS.at(Math.max(0, numberOf(sides, 4) - 3)) : SAME_SHAPES.get(name.text)
  if (same) return same
  const near = isPolygon ? 'ellipse' : (NEAR_SHAPES.get(name.text) ?? 'box')
  warnings.once(`The shape ${cite(name.text)} is drawn as ${cite(near)}.`, name)
  return near
}

/** `o` makes a part open, if it has such a form. */
const PARTS = byName<EndPart>({
  none: 'none',
  arrow: 'normal',
  triangle: 'onormal',
  vee: 'vee',
  inverted: 'inv',
  'open-inverted': 'oinv',
  crow: 'crow',
  dot: 'dot',
  circle: 'odot',
  diamond: 'diamond',
  'open-diamond': 'odiamond',
  box: 'box',
  'open-box': 'obox',
  bar: 'tee',
  curve: 'curve',
  'inverted-curve': 'icurve',
})

/** Graphviz still takes these names from before its parts could be joined. */
const OLD_NAMES = new Map([
  ['invempty', 'oinv'],
  ['empty', 'onormal'],
  ['ediamond', 'odiamond'],
  ['halfopen', 'lvee'],
  ['open', 'vee'],
])
const OLD_NAME = new RegExp([...OLD_NAMES.keys()].join('|'), 'g')
const PART = /(o?)([lr]?)(none|normal|vee|inv|crow|dot|diamond|box|tee|i?curve)/gy
const MOST_PARTS = 4

export function arrowEndOf(name: Token | undefined, warnings: Warnings): ArrowEnd {
  if (!name?.text) return 'arrow'
  const text = name.text.replace(OLD_NAME, (old) => OLD_NAMES.get(old) ?? old)
  const found = [...text.matchAll(PART)].slice(0, MOST_PARTS)
  const parts = found.map(([, open, half, kind]) => {
    const part = PARTS.get(open + kind) ?? PARTS.get(kind)
    return half === '' || kind === 'dot' || kind === 'none' ? part : `${half === 'l' ? 'left' : 'right'}-${part}`
  })
  while (parts.at(-1) === 'none') parts.pop()
  // Graphviz too draws no head for a name that it does not know.
  const end = (parts.join('+') || 'none') as ArrowEnd
  if (found.map(([whole]) => whole).join('') !== text)
    warnings.once(`The arrowhead ${cite(name.text)} is drawn as ${cite(end)}.`, name)
  return end
}
