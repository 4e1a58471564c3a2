import { expect, test } from 'vitest'
import { read } from './read.ts'

test.each<[string, object]>([
  ['flight crew -> brake unit', { arrows: ['flight crew>brake unit:'], orders: ['flight crew/brake unit'] }],
  ['a <- b: x y', { arrows: ['b>a:x y'], orders: ['a/b'] }],
  ['a <-> b: x', { arrows: ['a>b:x', 'b>a:'] }],
  ['a → b ← c --> d', { arrows: ['a>b:', 'c>b:', 'c>d:'], orders: ['a/b', 'b/c', 'c/d'] }],
  ['a -> b -> c: x', { arrows: ['a>b:x', 'b>c:x'] }],
  ['a -> b -: x; a <- b -: y; b -> c -', { arrows: ['a->b:x', 'b->a:y', 'b->c:'], orders: ['a|b', 'a|b', 'b|c'] }],
  ['a->b: x y', { arrows: ['a>b:x y'] }],
  ['a -> b->c', { orders: ['a/b', 'b/c'] }],
  ['a -> b: on/off, set 5 L/min, at 9:30, 1,000 rpm', { arrows: ['a>b:on/off|set 5 L/min|at 9:30|1,000 rpm'] }],
  ['a -> b: note: x / y -> z', { arrows: ['a>b:note: x / y -> z'] }],
  [
    'p [ a -> b: flow [L/min], f(x, y) ]; c',
    { arrows: ['a>b:flow [L/min]|f(x, y)'], boxes: ['p', 'a in p', 'b in p', 'c'] },
  ],
  ['a -> b: bus@lane', { arrows: ['a>b:bus@lane'] }],
  ['a -> b: ops@site, hold @ 5 bar', { arrows: ['a>b:ops@site|hold @ 5 bar'] }],
  ['a -> b: _, "x, y", "_" # why', { arrows: ['a>b:x, y|_'] }],
  ['I/O unit -> level > 5 -high', { boxes: ['I/O unit', 'level > 5 -high'] }],
  ['"a: b" -> "->"', { boxes: ['a: b', '->'] }],
  ['a -> b: x; a b: y / z', { arrows: ['a>b:x|y', 'b>a:z'] }],
  ['p: feed pump; a -> p; feed pump -> b', { arrows: ['a>p:', 'p>b:'] }],
  ['loop: a b -> c: at 9:30', { boxes: ['a b', 'c'], arrows: ['a b>c:at 9:30'] }],
  ['a -> pump house [ b -> c ]: x', { boxes: ['a', 'pump house', 'b in pump house', 'c in pump house'] }],
  ['a -> b: x; a -> b: y @ red', { boxes: ['a', 'b'], arrows: ['a>b@red:x|y@red'] }],
  ['a -> b -: x; a -> b @ dotted', { arrows: ['a->b@dotted:x'], orders: ['a|b'] }],
  ['feed pump @ red; p [ feed pump ]; a -> feed pump', { boxes: ['feed pump in p@red', 'p', 'a'] }],
  ['pump house [ b ]; a -> pump house', { boxes: ['pump house', 'b in pump house', 'a'] }],
  [
    'pump house [ pump -> a ]; pump house @ red',
    { boxes: ['pump house@red', 'pump in pump house', 'a in pump house'] },
  ],
  ['crew -> a; crew plant [ b ]', { orders: ['crew/a', 'crew/plant'] }],
  ['a -> b; c d', { orders: ['a/b', 'c/d'] }],
])('%j', (text, wanted) => expect(read(text)).toMatchObject({ ...wanted, diagnostics: [] }))
