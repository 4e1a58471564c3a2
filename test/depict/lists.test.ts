import { expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { read } from './read.ts'

test.each([
  ['p [ main computer, brake unit, doors ]', ['p', 'main computer in p', 'brake unit in p', 'doors in p'], []],
  ['p [\n  a b,\n  c d\n]', ['p', 'a b in p', 'c d in p'], []],
  ['p [ a b, c [ d e, I/O ], ]', ['p', 'a b in p', 'c in p', 'd e in c', 'I/O in c'], []],
  ['p [ a b, c - ]', ['p', 'a b in p', 'c in p'], ['a b|c']],
  ['p [ a b, c @ red, bold ]', ['p', 'a b in p@red@bold', 'c in p@red@bold'], []],
  ['big p [ a b, c ]\na b @ red', ['big p', 'a b in big p@red', 'c in big p'], []],
  ['p [ a, b; "c" d ]', ['p', 'a in p', 'b in p', 'c in p', 'd in p'], ['c/d']],
])('commas part the members in %j', (text, boxes, orders) => {
  expect(read(text)).toMatchObject({ boxes, orders, diagnostics: [] })
  expect(editing.advise!(text)).toEqual([])
})

test.each([
  ['p [ a b: x, y z ]', { arrows: ['a>b:x|y z'] }],
  ['p [ a b: x y,\nc d ]', { arrows: ['a>b:x y'], orders: ['a/b', 'c/d'] }],
  ['p [ a: x, y ]', { boxes: ['p', 'a=x, y in p'] }],
  ['p [ a b @ red, bold ]', { orders: ['a/b'] }],
  ['p [ a -> b,c ]', { arrows: ['a>b,c:'] }],
])('the commas of %j make no list', (text, meaning) => {
  expect(read(text)).toMatchObject({ ...meaning, diagnostics: [] })
})
