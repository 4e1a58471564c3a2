import { expect, test } from 'vitest'
import { draw, explain, move, search, suggest, toSvg } from '../../src-shared/index.ts'

const result = await draw('plant [ p: a cooling water pump with a long name ]\ncrew p: "start it\\nnow" / alarm')
const { drawing } = result

test.each([
  [() => toSvg(result), TypeError, 'not the whole result'],
  [() => toSvg(draw('a')), TypeError, 'not been awaited'],
  [() => toSvg(draw('a').drawing), TypeError, 'takes a drawing, not undefined'],
  [() => toSvg(drawing, 'dark'), TypeError, "such as { theme: 'dark' }"],
  [() => toSvg(drawing, { theme: 'x' }), RangeError, 'Unknown theme "x": use light or dark.'],
  [() => toSvg(drawing, { title: 1 }), TypeError, 'title must be a string'],
  [() => toSvg(drawing, { highlight: 'crew' }), TypeError, '{ matched, related }'],
  [() => toSvg(drawing, { highlight: ['crew'] }), TypeError, '{ matched, related }'],
  [() => toSvg(drawing, { highlight: { matched: 'crew' } }), TypeError, '{ matched, related }'],
  [() => search(draw('a'), 'a'), TypeError, 'not been awaited'],
  [() => search(drawing, 'a'), TypeError, 'not the drawing alone'],
  [() => search(result, /a/), TypeError, 'query must be a string'],
  [() => explain(draw('a'), 'a'), TypeError, 'not been awaited'],
  [() => explain(result, drawing.boxes[0]), TypeError, 'id must be a string'],
])('%s says what is wrong', (call, type, message) => {
  expect(call).toThrow(type)
  expect(call).toThrow(message)
})

test('draw rejects a wrong value, and ignores an unknown key', async () => {
  await expect(draw('a', 'elk')).rejects.toThrow("such as { engine: 'elk' }")
  await expect(draw('a', { log: false })).rejects.toThrow('log must be a string')
  expect((await draw('a', { colour: 'red' })).diagnostics).toEqual([])
})

test.each([
  [() => suggest(result), 'description must be a string'],
  [() => suggest('a', 'a'), 'options of suggest must be an object'],
  [() => suggest('a', { about: drawing.boxes[0] }), 'about must be a string'],
  [() => suggest('a', { fold: 'a' }), 'fold must be an array'],
  [() => suggest('a', { notation: 'uml' }), 'Unknown notation'],
  [() => move('a', 1, { above: 'b' }), 'id must be a string'],
  [() => move('a', 'a'), 'just one of the keys'],
  [() => move('a', 'a', { left: 'b' }), 'just one of the keys'],
  [() => move('a', 'a', { above: 'b', into: null }), 'just one of the keys'],
  [() => move('a', 'a', { above: null }), 'above must be a string'],
  [() => move('a', 'a', { into: null }, { engine: 'dot' }), 'Unknown engine'],
])('%s rejects, and says what is wrong', (call, message) => expect(call()).rejects.toThrow(message))

test('a result that went through JSON answers alike', () => {
  const copy = JSON.parse(JSON.stringify(result))
  expect([copy.drawing].map(toSvg)).toEqual([toSvg(drawing)])
  expect(search(copy, 'crew').related).toEqual(search(result, 'crew').related)
  expect(explain(copy, 'p').map(({ text }) => text)).toEqual(explain(result, 'p').map(({ text }) => text))
})

test('a drawing needs no `lines` or `align`, and a highlight no `related`', () => {
  const bare = JSON.parse(JSON.stringify(drawing, (key, value) => (/^(lines|align)$/.test(key) ? undefined : value)))
  const linesIn = (svg: string) => svg.match(/[^<>]+(?=<\/text>)/g)
  expect(linesIn(toSvg(bare))).toEqual(linesIn(toSvg(drawing)))
  expect(toSvg(bare, { highlight: { matched: ['p'] } })).toContain('data-id="p" data-highlight="matched"')
  expect(search({ drawing: bare, log: [] }, 'crew').matched).toEqual(['crew'])
})
