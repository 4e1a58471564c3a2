// Styles within a label, from each notation to the picture.
import { describe, expect, test } from 'vitest'
import { draw, toSvg } from '../../src-shared/index.ts'
import { figuresOf } from '../../src-shared/svg/index.ts'

const inMermaid = (label: string) => `flowchart TD\na["${label}"]`
const inDot = (label: string) => `digraph { a [shape=box label=<${label}>] }`

async function drawn(text: string) {
  const { drawing, diagnostics } = await draw(text, { log: 'off' })
  expect(diagnostics).toEqual([])
  expect(JSON.stringify(drawing)).not.toMatch(/[\ufdd0-\ufdef]/)
  const lines = figuresOf(drawing).flatMap(({ shapes }) => shapes.filter(({ kind }) => kind === 'text'))
  return { drawing, box: drawing.boxes[0], lines }
}

const runsOf = ({ lines, runs = [] }) =>
  runs.map(({ from, to, styles }) => `${styles}: ${lines.join('\n').slice(from, to)}`)

describe.each([
  ['Mermaid', inMermaid],
  ['DOT', inDot],
])('in %s', (_, holding) => {
  test.each([
    ['10<sup>6</sup> cells', '10⁶ cells'],
    ['2<sup>n-1</sup> H<sub>2</sub>O <sup>14</sup>C', '2ⁿ⁻¹ H₂O ¹⁴C'],
    ['10<sup>&minus;<b>3</b></sup>', '10⁻³'],
    ['V<sub>dd</sub> x<sub>a,b</sub> C<sub>d</sub>H', 'V_dd x_(a,b) C_(d)H'],
    ['e<sup>x<sup>2</sup></sup>', 'e^(x²)'],
    ['Acme<sup>&reg;</sup><br/><sub>small print</sub>', 'Acme®\nsmall print'],
  ])('%s reads %j', async (label, text) => {
    expect((await drawn(holding(label))).box.label).toBe(text)
  })

  test('styles are runs beside the plain text', async () => {
    const { box, drawing } = await drawn(holding('<b> a <i>b</i></b>  c <s>d<br/>e</s> <u>&lt;f</u><i> </i>'))
    expect(box.label).toBe('a b c d\ne <f')
    expect(runsOf(box)).toEqual(['bold: a ', 'bold,italic: b', 'struck: d\ne', 'underlined: <f'])
    expect(toSvg(drawing)).toContain('<tspan font-weight="600" font-style="italic">b</tspan> c <tspan')
    expect(toSvg(drawing)).toContain('<tspan text-decoration="underline">&lt;f</tspan>')
  })

  test('a run follows its words when they wrap', async () => {
    const { box } = await drawn(holding(`${'many words '.repeat(6)}<i>these</i> ${'x'.repeat(90)}<b>y</b>z`))
    expect(box.lines.length).toBeGreaterThan(2)
    expect(runsOf(box)).toEqual(['italic: these', 'bold: y'])
  })

  test('a bold part takes the room that it needs', async () => {
    const [plain, part, whole] = await Promise.all(
      ['little filter kit', '<b>little filter</b> kit', '<b>little filter kit</b>'].map(
        async (label) => (await drawn(holding(label))).box.title.width,
      ),
    )
    expect(plain).toBeLessThan(part)
    expect(part).toBeLessThan(whole)
  })

  test('a line from right to left is styled whole or not at all', async () => {
    const { lines } = await drawn(holding('<i>שלום עולם</i><br/>שלום <i>עולם</i>'))
    expect(lines.map(({ spans }) => spans?.length)).toEqual([1, undefined])
  })
})

test.each([
  [
    inMermaid('Head<ul><li>a<ol start=3><li>b</li><li>c</li></ol></li></ul>end'),
    'Head|• a|   3. b|   4. c|end',
    'msssm',
  ],
  [inMermaid('`Head\n- a\n2. b`'), 'Head|• a|2. b', 'mss'],
  [inMermaid("<div style='text-align:left'>a<center>b</center>c</div><p align=right>d</p>"), 'a|b|c|d', 'smse'],
  [`${inMermaid('a<br>b')}\nstyle a text-align:left`, 'a|b', 'ss'],
  [String.raw`digraph { a [label="Head\n  a\lb\r"] }`, 'Head|  a|b', 'mse'],
  [inDot('Head<br/>&nbsp;a<br align="left"/>'), 'Head| a', 'ms'],
])('each line of %j keeps its side', async (text, shown, anchors) => {
  const { lines } = await drawn(text)
  expect(lines.map(({ text }) => text.replaceAll('\u00a0', ' ')).join('|')).toBe(shown)
  expect(lines.map(({ anchor }) => anchor[0]).join('')).toBe(anchors)
})

test('Markdown and CSS style the labels of arrows and the titles of containers', async () => {
  const { drawing } = await drawn(
    'flowchart TD\nsubgraph "`The **big** one`"\na -->|"`*x* ***y***`"| b\nend\nstyle b text-decoration:line-through',
  )
  expect(drawing.boxes[0].id).toBe('The big one')
  expect(drawing.boxes.map(runsOf)).toEqual([['bold: big'], [], ['struck: b']])
  expect(runsOf(drawing.arrows[0].labels[0])).toEqual(['italic: x', 'bold,italic: y'])
})

test('the fields of a table and the texts of a state keep their own runs', async () => {
  const table = await drawn(
    inDot('<table cellborder="0"><tr><td><i>a</i></td></tr><tr><td>b <s>c</s></td></tr></table>'),
  )
  expect(runsOf(table.box)).toEqual(['italic: a', 'struck: c'])
  const state = await drawn('stateDiagram-v2\ns : <b>head\ns : a *b*')
  expect(state.box.compartments.map(runsOf)).toEqual([['bold: head'], ['italic: b']])
})
