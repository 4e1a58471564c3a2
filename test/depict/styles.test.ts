import { expect, test } from 'vitest'
import { SHAPES } from '../../src-shared/drawing.ts'
import { read } from './read.ts'

test.each(SHAPES)('%s is a shape', (shape) => {
  expect(read(`a @ circle; a @ ${shape}`)).toMatchObject({ diagnostics: [], model: { boxes: [{ shape, styles: [] }] } })
})

test.each([
  ['teal', '#008080'],
  ['Teal', '#008080'],
  ['#F80', '#ff8800'],
  ['#123456', '#123456'],
])('%s colours boxes, arrows and labels', (typed, colour) => {
  const { model, diagnostics } = read(`a b: x; a b @ ${typed} # a comment`)
  expect(diagnostics).toEqual([])
  expect(model.boxes[0].colours?.line).toBe(colour)
  expect(model.links[0].forward).toMatchObject({ colours: { line: colour }, labels: [{ colours: { text: colour } }] })
})

test('the later colour wins, be it of the palette or not', () => {
  const [a, b] = read('a @ red teal; b @ teal; b @ grey').model.boxes
  expect(a).toMatchObject({ styles: [], colours: { line: '#008080' } })
  expect([b.styles, b.colours]).toEqual([['gray'], undefined])
})

test('the later kind of line wins, and reaches the arrow of a label', () => {
  expect(read('a { b } @ dotted').boxes).toEqual(['a@dotted', 'b in a'])
  expect(read('a b: x @ dotted thick').model.links[0].forward?.styles).toEqual(['dotted', 'thick'])
})

test.each(['constructor', '__proto__', 'transparent', '#12', 'ff8800'])('%s is no style', (word) => {
  expect(read(`a @ ${word}`).diagnostics).toMatchObject([{ severity: 'warning' }])
})
