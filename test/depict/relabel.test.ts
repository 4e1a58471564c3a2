import { expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { edited } from '../edited.ts'

test.each([
  ['crew -> pump: go\npump @ red', 'pump', 'feed pump', 'crew -> feed pump: go\nfeed pump @ red'],
  ['p: pump\na p; b pump', 'p', 'feed pump', 'p: feed pump\na p; b "feed pump"'],
  ['p: pump; q: tank; a pump', 'p', 'tank', 'p: tank; q: tank; a p'],
  ['p: pump [ a ]', 'p', 'in/out\nflow', 'p: "in/out\\nflow" [ a ]'],
  ['_g [ a ]', '_g', 'plant', 'plant [ a ]'],
  ['a b\r\n', 'a', '', 'a b\r\na: ""\r\n'],
  ['a -> b: go, stop', 'a>b', 'set 5, 6', 'a -> b: go, "set 5, 6"', 1],
  ['a b: go / ack\na b: / ack @ red', 'b>a', 'all done', 'a b: go / "all done"\na b: / "all done" @ red'],
  ['a -> b -> c -: go', 'b->c', 'stop', 'a -> b -: go; b -> c -: stop'],
  ['a -> b: go', 'a>b', '_', 'a -> b: "_"'],
  ['a -> b # why', 'a>b', 'go', 'a -> b: go # why'],
  ['a b: _', 'a>b', 'go', 'a b: go'],
  ['a <-> b', 'b>a', 'ack', 'a <-> b\na <- b: ack'],
  ['a -> b: go', 'a>b', '', 'a -> b'],
  ['a -> b: go, stop', 'a>b', '', 'a -> b: stop'],
  ['a b: go', 'a>b', '', 'a b: _'],
  ['a -> b: go', 'a>b', ' go ', 'a -> b: go'],
  ['a -> b', 'a', 'b', 'The text cannot be changed, as a box would be lost, or be confused with another.'],
  ['a -> b', 'a', 'x'.repeat(2001), 'That text is too long.'],
  ['a -> b', 'z', 'x', 'There is no box or arrow `z`.'],
])('in %j, %j is given another text (%#)', (text, id, shown, wanted, label) => {
  expect(edited(text, editing.relabel(text, id, shown, label))).toBe(wanted)
})
