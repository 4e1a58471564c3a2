import { describe, expect, test } from 'vitest'
import { draw, search, toSvg } from '../../src-shared/index.ts'
import { ALL_SHAPES, type Arrow, type Box } from '../../src-shared/drawing.ts'
import { describe as inWords, figuresOf, PALETTES, type Highlight } from '../../src-shared/svg/index.ts'
import { EXAMPLES } from '../examples.ts'
import { arrow, box, drawingOf } from '../shapes/build.ts'
import { ARROW_ENDS, sheet } from '../shapes/sheet.ts'
import { contrast } from './contrast.ts'

const drawn = async (text: string) => (await draw(text, { log: 'off' })).drawing
const all = (svg: string, pattern: RegExp) => [...svg.matchAll(pattern)].map((match) => match[1])

describe('toSvg', () => {
  test.each(EXAMPLES)('writes $name as plain shapes and text', async ({ text }) => {
    const svg = toSvg(await drawn(text))
    expect(new Set(all(svg, /<(\w+)/g))).toEqual(new Set(['svg', 'title', 'desc', 'rect', 'g', 'path', 'text']))
    expect(svg).not.toMatch(/NaN|undefined|href|url\(/)
  })

  test('lets no markup in through the numbers or colours of a drawing', async () => {
    const markup = '"/><script>'
    const json = JSON.stringify(await drawn('a b: go @ teal\na @ teal\nb @ cylinder'))
    const hostile = json.replace(/(?<=:)[\d.]+|"#\w+"|"left"|"center"/g, JSON.stringify(markup))
    expect(toSvg({ ...JSON.parse(hostile), width: 100, height: 100 })).not.toContain('<script')
  })

  test('has a title, and a description of what is shown', async () => {
    const drawing = await drawn('plant [ p: feed pump ]\ncrew p: start stop / alarm\nspare @ hidden')
    expect(toSvg(drawing)).toContain('<title>Diagram of 3 boxes and 2 arrows</title>')
    expect(toSvg(drawing, { title: 'Pumps & <valves>' })).toContain('<title>Pumps &amp; &lt;valves&gt;</title>')
    expect(all(toSvg(drawing), /<desc>([^<]*)/g)[0].split('\n')).toEqual([
      'Boxes: plant, crew.',
      'plant holds feed pump.',
      'crew to feed pump: start, stop.',
      'feed pump to crew: alarm.',
    ])
  })

  test('gives a long name whole only once', async () => {
    const name = 'x'.repeat(2000)
    const sentences = inWords(await drawn(`a: ${name}\na b: _\na c: _`))
    expect(sentences.map((sentence) => sentence.includes(name))).toEqual([true, false, false])
  })

  test('marks every element with its id, and the highlighted ones with how', async () => {
    const result = await draw('crew pump: start\npump tank: fill\nspare')
    const ids = [...result.drawing.boxes, ...result.drawing.arrows].map(({ id }) => id.replace('>', '&gt;'))
    expect(all(toSvg(result.drawing), /data-id="([^"]*)"/g)).toEqual(ids)
    expect(toSvg(result.drawing)).not.toContain('data-highlight')

    const svg = toSvg(result.drawing, { highlight: search(result, 'pump') })
    expect(all(svg, /data-id="([^"]*)" data-highlight="matched"/g)).toEqual(['pump'])
    expect(all(svg, /data-id="([^"]*)" data-highlight="related"/g)).toContain('tank')
  })

  test('paints nothing for what is hidden, but still the arrows of a hidden box', async () => {
    const svg = toSvg(await drawn('a b: go\nb @ hidden\na c: secret\na c: * @ hidden'))
    expect(all(svg, /<text[^>]*>([^<]*)/g)).toEqual(['a', 'c', 'go'])
    expect(all(svg, /<(path)/g)).toHaveLength(2)
  })

  test.each([
    ['AbstractAuthenticationProviderFactory', 250, 1],
    ['first line\nand a second line that is a good deal longer', 140, 3],
  ])('wraps %j to the room that it has in a drawing kept without lines', (label, width, count) => {
    const kept = { ...box(label), lines: undefined, title: { x: 0, y: 0, width, height: 16 * count } }
    expect(all(toSvg(drawingOf([kept as unknown as Box])), /<(text) /g)).toHaveLength(count)
  })

  test('gives an empty drawing a size that viewers accept', () => {
    expect(toSvg({ version: 1, width: 0, height: 0, boxes: [], arrows: [] })).toContain('width="1" height="1"')
  })
})

describe('shapes and lines', () => {
  const points = [0, 50].map((y) => ({ x: 0, y }))
  const looksOf = (...drawings: Parameters<typeof drawingOf>[]) =>
    new Set(drawings.map((parts) => JSON.stringify(figuresOf(drawingOf(...parts)))))

  test('each shape, end and kind of line has a look of its own', () => {
    const frame = { width: 80, height: 40 }
    // Only its proportions tell a circle from an ellipse, with one outline or two.
    expect(looksOf(...ALL_SHAPES.map((shape): [Box[]] => [[box('', { shape }, frame)]])).size).toBe(
      ALL_SHAPES.length - 2,
    )
    const kinds = [
      ...ARROW_ENDS.flatMap((end) => [{ head: end }, { head: 'dot' as const, tail: end, styles: ['red'] }]),
      ...['dashed', 'dotted', 'thick', 'bold'].map((style) => ({ styles: [style] })),
    ]
    expect(looksOf(...kinds.map((kind): [Box[], Arrow[]] => [[], [arrow('a', 'b', points, kind)]])).size).toBe(
      kinds.length,
    )
  })

  test.each(['crow+open-box', 'diamond+diamond+diamond+diamond'] as const)('%s fits a short arrow', (head) => {
    const [{ shapes }] = figuresOf(drawingOf([], [arrow('a', 'b', points, { head })]))
    const ys = shapes.slice(1).flatMap(({ d }) => all(d, /[ML]\S+ ([\d.]+)/g).map(Number))
    expect(Math.min(...ys)).toBeCloseTo(50 - 14, 1)
    expect(Math.max(...ys)).toBe(50)
  })

  test('an end or a shape that is not known is left plain', () => {
    const svg = toSvg(drawingOf([box('a', { shape: 'constructor' })], [arrow('a', 'b', points, { head: 'x+y' })]))
    expect(svg).toBe(
      toSvg(drawingOf([box('a')], [arrow('a', 'b', points, { head: 'none' })])).replace('a with', 'a to'),
    )
  })

  test('are all written with sound numbers, highlighted or not', () => {
    const drawing = sheet()
    const matched = [...drawing.boxes, ...drawing.arrows].map(({ id }) => id)
    expect(toSvg(drawing) + toSvg(drawing, { highlight: { matched, related: [] } })).not.toMatch(
      /NaN|undefined|Infinity/,
    )
  })

  test('a listing keeps its indents', () => {
    const svg = toSvg(drawingOf([box('if a:\n\tgo  on', { align: 'left' })]))
    expect(all(svg, /text-anchor="start"[^>]*>([^<]*)/g)).toEqual(['if a:', '____go__on'.replaceAll('_', '\u00a0')])
  })

  test('the description says which way a line runs', () => {
    const arrows = [arrow('a', 'b', points, { head: 'none' }), arrow('a', 'b', points, { tail: 'arrow' })]
    expect(inWords(drawingOf([], arrows))).toEqual(['a with b.', 'a to and from b.'])
  })
})

test('matched, related and plain differ in shape, not only in colour', async () => {
  const drawing = await drawn('a b: _')
  for (const id of ['a', drawing.arrows[0].id]) {
    const colourless = (highlight?: Highlight) => {
      const { shapes } = figuresOf(drawing, { highlight }).find((figure) => figure.id === id)!
      return JSON.stringify(shapes).replace(/#[0-9a-f]{6}/g, '')
    }
    const looks = [undefined, { matched: [id], related: [] }, { matched: [], related: [id] }].map(colourless)
    expect(new Set(looks).size).toBe(3)
  }
})

test.each(Object.entries(PALETTES))(
  'in the %s theme, text and lines have the contrast that WCAG asks',
  (_, palette) => {
    const { background, box, arrow, container, highlight, colours } = palette
    const inks = [...colours.values()]
    const grounds = [background, ...container.fills, ...inks.map(({ wash }) => wash)]

    for (const { text, fill } of [box, ...inks]) expect(contrast(text, fill), text).toBeGreaterThan(4.5)
    for (const { text } of [arrow, container, ...inks])
      for (const ground of grounds) expect(contrast(text, ground), `${text} on ${ground}`).toBeGreaterThan(4.5)
    for (const { line } of [box, arrow, container, highlight, ...inks])
      expect(contrast(line, background), line).toBeGreaterThan(3)
  },
)
