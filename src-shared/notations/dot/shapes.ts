// Graphviz's shapes and arrowheads, as the nearest of Limner's.
import type { ArrowEnd, Shape } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import type { Token } from './tokens.ts'
import type { Warnings } from './unsupported.ts'

function byName<Value extends string>(names: Partial<Record<Value, string>>): Map<string, Value> {
  const entries = Object.entries(names) as [Value, string][]
  return new Map(entries.flatMap(([value, list]) => list.split(' ').map((name) => [name, value] as const)))
}

export const SAME_SHAPES = byName<Shape>({
  box: 'box rect rectangle square record',
  rounded: 'Mrecord',
  ellipse: 'ellipse oval',
  circle: 'circle',
  'double-circle': 'doublecircle',
  diamond: 'diamond',
  cylinder: 'cylinder',
  hexagon: 'hexagon',
  parallelogram: 'parallelogram',
  trapezoid: 'trapezium',
  note: 'note',
  text: 'plaintext plain none',
  start: 'point',
})

const NEAR_SHAPES = byName<Shape>({
  subroutine: 'component Msquare',
  ellipse: 'egg',
  circle: 'Mcircle',
  diamond: 'Mdiamond star',
  hexagon: 'pentagon septagon octagon doubleoctagon tripleoctagon house invhouse',
  trapezoid: 'invtrapezium triangle invtriangle',
  text: 'underline',
})

const SAME_ENDS = byName<ArrowEnd>({
  arrow: 'normal vee open',
  none: 'none',
  triangle: 'onormal empty',
  dot: 'dot',
  circle: 'odot',
  diamond: 'diamond',
  'open-diamond': 'odiamond ediamond',
  bar: 'tee',
})

const NEAR_ENDS = byName<ArrowEnd>({
  arrow: 'inv crow curve icurve halfopen',
  triangle: 'oinv invempty',
  diamond: 'box',
  'open-diamond': 'obox',
})

/** An arrowhead is up to four parts, each perhaps open (`o`) and halved (`l`, `r`). */
const FIRST_PART = /^(?:none)*([oe]?)[lr]?(normal|vee|open|empty|dot|diamond|tee|inv|crow|i?curve|box)/

export function shapeOf(name: Token | undefined, warnings: Warnings): Shape {
  if (!name?.text) return 'ellipse'
  const same = SAME_SHAPES.get(name.text)
  if (same) return same
  const near = NEAR_SHAPES.get(name.text) ?? 'box'
  warnings.once(`The shape ${cite(name.text)} is drawn as ${cite(near)}.`, name)
  return near
}

export function arrowEndOf(name: Token | undefined, warnings: Warnings): ArrowEnd {
  if (!name?.text) return 'arrow'
  const same = SAME_ENDS.get(name.text)
  if (same) return same
  const [, open = '', part = ''] = FIRST_PART.exec(name.text) ?? []
  const known = [name.text, open + part, part].map((name) => SAME_ENDS.get(name) ?? NEAR_ENDS.get(name))
  // Graphviz too draws no head for a name that it does not know.
  const near = known.find(Boolean) ?? 'none'
  warnings.once(`The arrowhead ${cite(name.text)} is drawn as ${cite(near)}.`, name)
  return near
}
