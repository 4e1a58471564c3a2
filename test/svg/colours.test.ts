import { colord } from 'colord'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Box } from '../../src-shared/drawing.ts'
import { arrowShapes, boxShapes, PALETTES, type Shape } from '../../src-shared/svg/index.ts'
import { arrow, box } from '../shapes/build.ts'
import { contrast } from './contrast.ts'

const channel = fc.oneof(fc.constantFrom(0, 255), fc.nat(255))
const colour = fc.record({ r: channel, g: channel, b: channel }).map((rgb) => colord(rgb).toHex())
const coloured = fc.record({
  styles: fc.array(fc.oneof(colour, fc.constantFrom('red', 'gray', 'teal', 'white', 'black', 'bold')), {
    maxLength: 2,
  }),
  colours: fc.option(fc.record({ fill: colour, line: colour, text: colour }, { requiredKeys: [] }), { nil: undefined }),
})

function paintOf(shapes: Shape[]) {
  const outline = shapes.find((shape) => shape.kind !== 'text')
  return { fill: outline?.fill, line: outline?.stroke?.colour, text: shapes.find(({ kind }) => kind === 'text')?.fill }
}

describe.each(Object.entries(PALETTES))('in the %s theme', (_, palette) => {
  const paintBox = (more: Partial<Box>, depth?: number) => paintOf(boxShapes(box('a', more), depth, palette))

  test('any colours can be read, within a container of any colours', () => {
    const property = fc.property(coloured, coloured, (inner, outer) => {
      const label = { x: 0, y: 0, width: 9, height: 9, text: 'a', lines: ['a'], align: 'left' as const, hidden: false }
      const points = [0, 50].map((y) => ({ x: 0, y }))
      const line = paintOf(
        arrowShapes(arrow('a', 'b', points, { ...inner, labels: [{ ...label, ...inner }] }), palette),
      )
      const [plain, bare, container] = [paintBox(inner), paintBox({ ...inner, shape: 'text' }), paintBox(outer, 1)]

      for (const { text, fill } of [plain, container]) expect(contrast(text!, fill!)).toBeGreaterThanOrEqual(4.5)
      for (const ground of [palette.background, container.fill!]) {
        expect(contrast(line.text!, ground)).toBeGreaterThanOrEqual(4.5)
        expect(contrast(bare.text!, bare.fill ?? ground)).toBeGreaterThanOrEqual(4.5)
        // The palette's own gray is meant to be faint, and has its contrast with the background alone.
        const least = ground === palette.background || !inner.styles.includes('gray') ? 3 : 2.5
        for (const each of [plain, line]) expect(contrast(each.line!, ground)).toBeGreaterThanOrEqual(least)
      }
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  test.each(['teal', 'navy', 'gold', '#f08'])('%s keeps its hue', (name) => {
    const { fill, line } = paintBox({ styles: [name] })
    for (const painted of [fill!, line!]) expect(Math.abs(colord(painted).hue() - colord(name).hue())).toBeLessThan(5)
  })

  test.each(['#ff0000', '#ffff00', '#ff9800', '#4caf50', '#ff99ff', '#000080', '#000000'])(
    'the strong fill %s stays, under any text and in the rim of a container',
    (fill) => {
      for (const text of [undefined, '#ffffff', '#000000']) {
        const painted = paintBox({ colours: { fill, text } }).fill
        expect(colord(painted).delta(fill)).toBeLessThan(0.08)
      }
      const container = boxShapes(box('a', { colours: { fill } }), 0, palette)
      expect(container.some(({ stroke }) => stroke?.colour === fill && stroke.width > 3)).toBe(true)
    },
  )

  test('what is no colour changes nothing', () => {
    expect(paintBox({ styles: ['constructor'], colours: { fill: 'url(#a)', text: '"/>' } })).toEqual(paintBox({}))
  })
})

test('colours that can be read are painted as they are in the light theme', () => {
  const colours = { fill: '#e1f5fe', line: '#01579b', text: '#222222' }
  expect(paintOf(boxShapes(box('a', { colours }), undefined, PALETTES.light))).toEqual(colours)
})

test.each(Object.entries(PALETTES))('in the %s theme a note is tinted, unless it has a colour', (_, palette) => {
  const paintNote = (more: Partial<Box>) => paintOf(boxShapes(box('a', { shape: 'note', ...more }), undefined, palette))
  const { fill, text } = paintNote({})
  expect(fill).toBe(palette.note)
  expect(contrast(fill, text)).toBeGreaterThan(4.5)
  expect(paintNote({ styles: ['red'] }).fill).toBe(palette.colours.get('red').fill)
  expect(paintNote({ colours: { fill: '#ffffff' } }).fill).not.toBe(palette.note)
})
