import { describe, expect, test } from 'vitest'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'
import { renameBox } from '../../src-shared/notations/depict/rename.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { mergeInto } from '../../src-shared/notations/merge.ts'
import { SourceMap } from '../../src-shared/notations/source-map.ts'
import { edited } from '../edited.ts'

const sourceMap = (text: string) => new SourceMap(text, editing.outline(text))

describe('the source map', () => {
  test.each([
    ['a b: x / y\na b: |z', ['a', 'b', 'a>b']],
    ['a b: x / y\na b|', ['a', 'b', 'a>b', 'b>a']],
    ['a; b # note|', ['b']],
    ['p [\n|  a\n]', ['a']],
    ['p [\n  a\n|\n]', ['p']],
    ['p [ a|; b ]', ['a']],
    ['p [ a; b ]|', ['p']],
    ['p: pump\npu|mp', ['p']],
    ['a\n|\nb', []],
  ])('at the cursor of %j are %j', (marked, ids) => {
    expect(sourceMap(marked.replace('|', '')).elementsAt(marked.indexOf('|'))).toEqual(ids)
  })

  test('an element knows its line', () => {
    const map = sourceMap('crew p: start\np: pump\npump crew: alarm\ncrew p: > @ red')
    expect(['p', 'crew', 'p>crew', 'nothing'].map((id) => map.lineOf(id))).toEqual([2, 1, 3, null])
  })

  test('a block is that of the container whose brackets they are', () => {
    const blocks = sourceMap('p [ a ]\np q [\n  r {\n b }\n]').blocks()
    expect(blocks.map(({ id }) => id)).toEqual(['q', 'r'])
  })
})

describe('renaming', () => {
  test.each([
    ['a b: a # a\n"a" [ c ]; ab', 'a', 'x', 'x b: a # a\nx [ c ]; ab'],
    ['a b', 'a', 'feed "pump"', '"feed \\"pump\\"" b'],
    ['a -> b; a @ red; a c', 'a', 'x y', 'x y -> b; x y @ red; "x y" c'],
    ['a->b: x', 'b', 'x y', 'a -> x y: x'],
    ['a -> b', 'a', 'x: y', '"x: y" -> b'],
    ['p [ a, b ]', 'a', 'x y', 'p [ x y, b ]'],
    ['a b', 'a', '-', '"-" b'],
    ['a; b a', 'a', '#1', '"#1"; b "#1"'],
    ['p: pump; a p; b pump', 'p', 'q', 'q: pump; a q; b pump'],
    ['n [ p: one ]; s [ p: two; p x ]; n.p s.p', 's.p', 'q', 'n [ p: one ]; s [ q: two; q x ]; n.p s.q'],
    ['n [ p: one ]; s [ p: two ]; n.p s.p', 's', 't', 'n [ p: one ]; t [ p: two ]; n.p t.p'],
  ])('in %j, %j to %j', (text, id, name, wanted) => {
    const outcome = renameBox(text, id, name)
    expect('edits' in outcome && applyEdits(text, outcome.edits)).toBe(wanted)
  })

  test.each([
    ['a b', 'b', 'another box'],
    ['a; p: pump', 'pump', 'another box'],
    ['a b', ' ', 'Type a name'],
    ['a b', 'x'.repeat(2001), 'too long'],
  ])('in %j is refused where it would change the picture (%#)', (text, name, says) => {
    expect(renameBox(text, 'a', name)).toEqual({ refusal: expect.stringContaining(says) })
  })
})

test.each([
  [
    'n: a b [ c ] -: x y, / z @ red # note',
    'n=chain a=box b=container c=box x y=label z=label red=style # note=comment',
  ],
  ['p: feed pump [', 'p=container feed pump=text'],
  ['a b -> c: x/y, z @ teal', 'a b=box c=box x/y=label z=label teal=style'],
  ['a->b', 'a=box b=box'],
  ['] @ red', 'red=style'],
])('the roles in %j', (line, wanted) => {
  const words = highlight(line).filter(({ role }) => role !== 'sign')
  expect(words.map(({ from, to, role }) => `${line.slice(from, to)}=${role}`).join(' ')).toBe(wanted)
})

test.each([
  ['a -> b: x; c -> d', 'c', 'a', 'a -> b: x; a -> d'],
  ['p: pump; q: tank; p x', 'p', 'tank', 'q; q: tank; q x'],
  ['a b', 'a', 'nobody', undefined],
])('in %j, %j is merged into %j', (text, id, name, wanted) => {
  const merged = mergeInto(editing, text, id, name)
  expect(merged ? applyEdits(text, merged.edits) : undefined).toBe(wanted)
})

test.each([
  ['p [ a ]\nb c: x', 'b', 'p', 'p [ a; b ]\nb c: x'],
  ['p [\n   a # why\n]\nb c -> d', 'b c', 'p', 'p [\n   a # why\n   "b c"\n]\nb c -> d'],
  ['a; b\n', 'a', 'b', 'a; b\nb [ a ]\n'],
  ['p [\n  a\n  b\n]\na c', 'a', null, 'p [\n  b\n]\na c'],
  ['p [ a -> b: x ] # why\nc', 'a', null, 'p [ b ] # why\na -> b: x\nc'],
  ['p [ a; b ]\nq [ c ]', 'a', 'q', 'p [ b ]\nq [ c; a ]'],
  ['p [ q [ a; b ] ]', 'a', 'p', 'p [ q [ b ]; a ]'],
  ['p [ b; q [ a ] ]', 'q', null, 'p [ b ]\nq [ a ]'],
  ['p [ a ]', 'a', 'p', 'p [ a ]'],
  ['p [ a ]', 'p', 'a', 'p would be inside itself'],
  ['p [ a ]', 'nobody', 'p', 'there is no box nobody'],
  ['p [ a b, c ]\nd e -> c', 'd e', 'p', 'p [ a b, c, d e ]\nd e -> c'],
  ['p [ a b, c, d ]', 'c', null, 'p [ a b, d ]\nc'],
  ['p [ a b, c @ red ]', 'c', null, 'p [ "a b" @ red ]\nc @ red'],
  ['p [\n  a b,\n  c d,\n  e\n]', 'c d', null, 'p [\n  a b,\n  e\n]\n"c d"'],
])('in %j, %j is moved into %j', (text, id, container, wanted) => {
  expect(edited(text, editing.moveInto(text, id, container))).toBe(wanted)
  const inWindows = (text: string) => text.replaceAll('\n', '\r\n')
  const crlf = inWindows(`${text}\n`)
  if (wanted.includes('[')) expect(edited(crlf, editing.moveInto(crlf, id, container))).toBe(inWindows(`${wanted}\n`))
})
