// Random texts, one statement to a line, with nesting, cycles, both axes, loops, shapes and links to containers.
import fc from 'fast-check'
import { SHAPES } from '../../src-shared/drawing.ts'

const LABELS = [
  '',
  ': _',
  ': _',
  ': go',
  ': go stop / alarm',
  ': / level',
  ': a rather long label that must wrap, / ok',
]
const STYLES = ['hidden', 'bold', 'red', 'diamond', 'diamond', 'circle', 'lane', 'lane', ...SHAPES]

const nameOf = (box: number) => (box % 7 === 6 ? `long-name-of-box-${box}` : box % 11 === 10 ? `_b${box}` : `b${box}`)

/** A text runs mostly downward, or mostly sideways. */
const axes = fc.constantFrom(['', '', '', ' -'], ['', '', '', ' -'], [' -', ' -', ' -', ''])

export function descriptions({ boxes = 12, links = 20, nested = 8, sideways = true, styled = true } = {}) {
  return fc.tuple(fc.integer({ min: 2, max: boxes }), sideways ? axes : fc.constant([''])).chain(([count, axes]) => {
    const name = fc.nat(count - 1).map(nameOf)
    const link = fc.tuple(name, name, fc.constantFrom(...axes), fc.constantFrom(...LABELS))
    const holding = fc.tuple(name, name)
    const styling = fc.tuple(name, fc.constantFrom(...STYLES))
    return fc
      .tuple(
        fc.array(holding, { maxLength: nested, size: 'max' }),
        fc.array(link, { maxLength: links, size: 'max' }),
        fc.array(styling, { maxLength: styled ? 4 : 0 }),
      )
      .map(([holdings, links, stylings]) =>
        [
          ...holdings.map(([outer, inner]) => `${outer} [ ${inner} ]`),
          ...links.map(([from, to, axis, labels]) => `${from} ${to}${axis}${labels}`),
          ...stylings.map(([box, style]) => `${box} @ ${style}`),
        ].join('\n'),
      )
  })
}

const NODES = ['[box]', '[a longer text in a box]', '{is it?}', '{ok}', '((round))', '([pill])', '[(store)]', '{{hex}}']
const EDGES = ['-->', '-->', '-->', '--->', '<-->', '-.-', '-->|yes|', '-->|a rather long label that must wrap|', '~~~']
const direction = fc.constantFrom('TB', 'LR', 'BT', 'RL')

/** Mermaid flow charts in every direction, whose subgraphs nest, and may have edges and directions of their own. */
export function flowCharts({ boxes = 12, links = 18 } = {}) {
  return fc.integer({ min: 2, max: boxes }).chain((count) => {
    const node = fc.record({ shape: fc.constantFrom(...NODES), group: fc.nat(7) })
    const end = fc.oneof(
      { weight: 9, arbitrary: fc.nat(count - 1).map((box) => `n${box}`) },
      fc.constantFrom('g0', 'g2'),
    )
    const edge = fc.tuple(end, fc.constantFrom(...EDGES), end)
    const nodes = fc.array(node, { minLength: count, maxLength: count })
    return fc
      .tuple(
        fc.constantFrom('flowchart', 'flowchart', 'flowchart', 'swimlane-beta'),
        direction,
        direction,
        nodes,
        fc.array(edge, { maxLength: links, size: 'max' }),
      )
      .map(([kind, outer, inner, nodes, edges]) => {
        const within = (test: (group: number) => boolean) =>
          nodes.flatMap(({ shape, group }, box) => (test(group) ? [`n${box}${shape}`] : []))
        return [
          `${kind} ${outer}`,
          ...['subgraph g0', ...within((g) => g === 0), 'subgraph g1', ...within((g) => g === 1), 'end', 'end'],
          ...['subgraph g2', `direction ${inner}`, ...within((g) => g === 2), 'end'],
          ...within((g) => g > 2),
          ...edges.map((edge) => edge.join(' ')),
        ].join('\n')
      })
  })
}

/** DOT graphs with ranks, records, ellipses and edges that ask for no order. */
export function dotGraphs({ boxes = 10, links = 16 } = {}) {
  const node = fc.nat(boxes - 1).map((box) => `n${box}`)
  const attribute = fc.constantFrom(
    '',
    '',
    'label=go',
    'constraint=false',
    'minlen=2',
    'weight=5',
    'taillabel=1 headlabel=many',
    'style=dashed',
    'dir=both',
    'tailport=p headport=q',
    'tailport=q',
  )
  const shape = fc.constantFrom(
    'shape=box',
    'shape=record label="<p>a|{b|<q>c}"',
    'shape=point',
    'shape=point style=invis',
    'shape=diamond',
    'ordering=out',
    'ordering=in',
    'group=g',
  )
  const statement = fc.oneof(
    { weight: 10, arbitrary: fc.tuple(node, node, attribute).map(([a, b, with_]) => `${a} -> ${b} [${with_}]`) },
    fc.tuple(node, shape).map(([a, shape]) => `${a} [${shape}]`),
    fc
      .tuple(fc.constantFrom('same', 'same', 'min', 'max'), node, node)
      .map(([kind, a, b]) => `{ rank=${kind} ${a} ${b} }`),
    fc.tuple(fc.nat(2), node, node).map(([id, a, b]) => `subgraph cluster${id} { label=group ${a} ${b} }`),
  )
  return fc
    .tuple(direction, fc.array(statement, { maxLength: links, size: 'max' }))
    .map(([direction, statements]) => ['digraph {', `rankdir=${direction}`, ...statements, '}'].join('\n'))
}
