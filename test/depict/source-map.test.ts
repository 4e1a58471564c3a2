import { describe, expect, test } from 'vitest'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'
import { renameBox } from '../../src-shared/notations/depict/rename.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { sourceMap } from '../../src-shared/notations/depict/source-map.ts'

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

  test('an element knows its line, and a box how often it is named', () => {
    const map = sourceMap('crew p: start\np: pump\npump crew: alarm\ncrew p: > @ red')
    expect(['p', 'crew', 'p>crew', 'nothing'].map((id) => map.lineOf(id))).toEqual([2, 1, 3, null])
    expect(map.mentionsOf('p')).toBe(4)
  })
})

describe('renaming', () => {
  test.each([
    ['a b: a # a\n"a" [ c ]; ab', 'a', 'x', 'x b: a # a\nx [ c ]; ab'],
    ['a b', 'a', 'feed "pump"', '"feed \\"pump\\"" b'],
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
  ['] @ red', 'red=style'],
])('the roles in %j', (line, wanted) => {
  const words = highlight(line).filter(({ role }) => role !== 'sign')
  expect(words.map(({ from, to, role }) => `${line.slice(from, to)}=${role}`).join(' ')).toBe(wanted)
})
