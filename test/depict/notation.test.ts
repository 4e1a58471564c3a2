import { describe, expect, test } from 'vitest'
import { read } from './read.ts'

type Wanted = { boxes?: string[]; arrows?: string[]; orders?: string[] }

function reads(cases: [text: string, wanted: Wanted][]) {
  test.each(cases)('%j', (text, wanted) => expect(read(text)).toMatchObject({ ...wanted, diagnostics: [] }))
}

describe('statements', () => {
  reads([
    ['', { boxes: [] }],
    [' ;;\n\n ; ', { boxes: [] }],
    ['a b c', { boxes: ['a', 'b', 'c'], orders: ['a/b', 'b/c'], arrows: [] }],
    ['a b -; - c d; - e f -', { orders: ['a|b', 'c|d', 'e|f'] }],
    ['a -', { boxes: ['a'], orders: [] }],
    ['a b: x y / z', { arrows: ['a>b:x|y', 'b>a:z'], orders: ['a/b'] }],
    ['a b:/z', { arrows: ['b>a:z'] }],
    ['a b: x /', { arrows: ['a>b:x'] }],
    ['a b:', { arrows: [], orders: ['a/b'] }],
    ['a b: _ / _', { arrows: ['a>b:', 'b>a:'] }],
    ['a b: _ x', { arrows: ['a>b:x'] }],
    ['a b: "_" _x ""', { arrows: ['a>b:_|_x'] }],
    ['a b c d: : x', { arrows: ['b>c:x'], orders: ['a/b', 'b/c', 'c/d'] }],
    ['a b: x  y, z / u v', { arrows: ['a>b:x y|z', 'b>a:u|v'] }],
    ['a b: ,x y,, "z,"', { arrows: ['a>b:x y|z,'] }],
    ['a b: > * - ->', { arrows: ['a>b:>|*|-|->'] }],
    ['a b -: x / y', { arrows: ['a->b:x', 'b->a:y'] }],
    ['a[b;c]', { boxes: ['a', 'b in a', 'c in a'], orders: [] }],
    ['a { b\n c }', { boxes: ['a@dashed', 'b in a', 'c in a'] }],
    ['a [ ]', { boxes: ['a'] }],
    ['a [ x ] b [ y ] -: go', { boxes: ['a', 'x in a', 'b', 'y in b'], arrows: ['a->b:go'] }],
    ['a [ x y ] b', { orders: ['x/y', 'a/b'] }],
    ['n: a b: x', { boxes: ['a', 'b'], arrows: ['a>b:x'] }],
    ['n: a b -; m: - c d', { boxes: ['a', 'b', 'c', 'd'], orders: ['a|b', 'c|d'] }],
    ['n: a b:', { orders: ['a/b'] }],
  ])
})

describe('words', () => {
  reads([
    ["a-b v1.2 f() C# 50% it's a\\b", { boxes: ['a-b', 'v1.2', 'f()', 'C#', '50%', "it's", 'a\\b'] }],
    ['I\\/O', { boxes: ['I/O'] }],
    ['"a; b: [c] # @" "-" "->"', { boxes: ['a; b: [c] # @', '-', '->'] }],
    ['"\\"x\\" \\\\ \\n \\t"', { boxes: ['"x" \\ \n \\t'] }],
    ['"a"; a', { boxes: ['a'] }],
    ['"say “hi”："', { boxes: ['say “hi”：'] }],
    ['“a b” „c d“ "e f”', { boxes: ['a b', 'c d', 'e f'] }],
    ['#x\n  #y; z\na # b; c\nd #', { boxes: ['a', 'd'] }],
    ['a #1; #2', { boxes: ['a', '#1', '#2'] }],
    ['a [ # note ]\n b ]', { boxes: ['a', 'b in a'] }],
    ['a b –; c d —; e–f', { orders: ['a|b', 'c|d'], boxes: ['a', 'b', 'c', 'd', 'e–f'] }],
    ['甲\u3000乙：一，二／三；丙\u00a0丁', { arrows: ['甲>乙:一|二', '乙>甲:三'], orders: ['甲/乙', '丙/丁'] }],
    ['caf\u00e9; cafe\u0301; "cafe\u0301"', { boxes: ['caf\u00e9'] }],
    ['\ufeff\u200b#c\npu\u200bm\u00adp\u200d x\u200cy \u200e-\u2060 #\u200b c', { orders: ['pump|xy'] }],
    ['e\u200b\u0301', { boxes: ['\u00e9'] }],
    ['👩‍🚒 👩🏽‍🔧 ❤️‍🔥 می\u200cرود क्\u200dष', { boxes: ['👩‍🚒', '👩🏽‍🔧', '❤️‍🔥', 'می\u200cرود', 'क्\u200dष'] }],
    ['a\rb\r\nc\u2028d\ve', { boxes: ['a', 'b', 'c', 'd', 'e'], orders: [] }],
    ['_a; _; b: _x; c: "_x"', { boxes: ['_a=', '_=', 'b=', 'c=_x'] }],
    ['__proto__ constructor: toString; hasOwnProperty: valueOf', { arrows: ['__proto__>constructor:toString'] }],
    ['a\0\x1b[2J ]', { boxes: ['a\0\x1b', '2J in a\0\x1b'] }],
    ['\x1b[2m#c\n\x1b[1;31ma\x1b[0mb\x1b[m "\x1b[0m"', { boxes: ['ab', '\x1b[0m'] }],
    ['graph { a; b }', { boxes: ['graph@dashed', 'a in graph', 'b in graph'] }],
    ['graph db: query; flowchart', { boxes: ['graph', 'db', 'flowchart'] }],
  ])
})

describe('identity', () => {
  reads([
    ['p: feed  pump', { boxes: ['p=feed pump'] }],
    ['p: I/O, fast - or not', { boxes: ['p=I/O, fast - or not'] }],
    ['p: feed pump [ x ] @ red', { boxes: ['p=feed pump@red', 'x in p'] }],
    ['a p; p: pump', { boxes: ['a', 'p=pump'] }],
    ['a pump; p: pump', { orders: ['a/p'] }],
    ['p: feed pump; a "feed pump"', { orders: ['a/p'] }],
    ['p: pump; p: pump [ x ]', { boxes: ['p=pump', 'x in p'] }],
    ['pump: Pump; Pump x', { boxes: ['pump=Pump', 'x'] }],
    ['a: s; b: s; s', { boxes: ['a=s', 'b=s', 's'] }],
    ['a: b; b: c; x b', { orders: ['x/b'], boxes: ['a=b', 'b=c', 'x'] }],
    ['x p; n [ p: pump ]', { boxes: ['x', 'p=pump in n', 'n'] }],
    ['n [ p: one ]; s [ p: two; p q ]; n.p s.p', { orders: ['s.p/q', 'p/s.p'] }],
    ['n [ p: one ]; p: top', { boxes: ['n', 'n.p=one in n', 'p=top'] }],
    ['n [ p: one ]; s [ t [ p q ] ]; s [ p: two ]', { orders: ['s.p/q'] }],
    ['n: north [ p: one ]; p: top; north [ p q ]; north.p r', { orders: ['n.p/q', 'n.p/r'] }],
    ['north [ p: one ]; p: top; n [ p q ]; n: north', { orders: ['n.p/q'] }],
    ['s.p [ v: two ]; n [ p: one [ v: three ] ]; s [ p: press ]; s.p.v n.p.v', { orders: ['v/p.v'] }],
    ['n [ v1.2: old ]; n.v1.2 x', { orders: ['v1.2/x'] }],
    ['n [ p ]; n.p; "n."; .p', { boxes: ['n', 'p in n', 'n.p', 'n.', '.p'] }],
    ['pump [ p: pump ]', { boxes: ['pump', 'p=pump in pump'] }],
    ['n [ n: inner ]', { boxes: ['n', 'n.n=inner in n'] }],
    ['n.p: one; p: two; n [ p: three ]', { boxes: ['n.p=one', 'p=two', 'n', 'n.p~2=three in n'] }],
    ['a [ x; b [ x ] ]', { boxes: ['a', 'x in b', 'b in a'] }],
    ['a [ b [ x ]; x ]', { boxes: ['a', 'b in a', 'x in b'] }],
    ['a [ x ]; b [ x ]; a [ b ]', { boxes: ['a', 'x in b', 'b in a'] }],
    ['x; a [ x ]; a [ y ]', { boxes: ['x in a', 'a', 'y in a'] }],
  ])
})

describe('links', () => {
  reads([
    ['a b: x y; a b: z, x; b a: u / v', { arrows: ['a>b:x|y|z|v', 'b>a:u'], orders: ['a/b', 'a/b', 'b/a'] }],
    ['a b: x; a b -: y', { arrows: ['a>b:x', 'a->b:y'] }],
    ['a a: x', { arrows: ['a>a:x'], orders: [] }],
    ['a a: x / y', { arrows: ['a>a:x', 'a>a~2:y'] }],
    ['a [ b ]; b a: x', { arrows: ['b>a:x'], orders: [] }],
    ['a b: x; a>b', { arrows: ['a>b~2:x'] }],
    ['a- b: x; a b -: y', { arrows: ['a->b:x', 'a->b~2:y'] }],
  ])

  test('the first statement about a pair sets its direction, even with no arrow', () => {
    expect(read('a b; b a: x').model.links).toMatchObject([{ from: 0, to: 1, forward: null, reverse: { id: 'b>a' } }])
  })

  test('an order knows whether it has an arrow, and where it was stated', () => {
    expect(read('x\n  a b c: go').model.orders).toMatchObject([
      { labelled: true, range: { line: 2, column: 3, from: 4, to: 7 } },
      { labelled: false, range: { line: 2, column: 5, from: 6, to: 9 } },
    ])
  })
})

describe('styles', () => {
  const link = 'a b: x y / z;'
  reads([
    ['a @red, bold @ dashed', { boxes: ['a@red@bold@dashed'] }],
    ['a @ red; a @ blue; a @ red', { boxes: ['a@blue@red'] }],
    [`${link} a b @ red`, { boxes: ['a@red', 'b@red'], arrows: ['a>b@red:x@red|y@red', 'b>a@red:z@red'] }],
    [`${link} a b: y, w @ red`, { boxes: ['a', 'b'], arrows: ['a>b:x|y@red|w@red', 'b>a:z'] }],
    [`${link} b a: z @ red`, { arrows: ['a>b:x|y', 'b>a:z@red'] }],
    [`${link} a b: > @ red`, { boxes: ['a', 'b'], arrows: ['a>b@red:x|y', 'b>a@red:z'] }],
    [`${link} a b: / > @ red`, { arrows: ['a>b:x|y', 'b>a@red:z'] }],
    [`${link} a b: > / @ red`, { arrows: ['a>b@red:x|y', 'b>a:z'] }],
    [`${link} b a: / > @ red`, { arrows: ['a>b@red:x|y', 'b>a:z'], orders: ['a/b'] }],
    [`${link} a b: * @ red`, { boxes: ['a', 'b'], arrows: ['a>b@red:x@red|y@red', 'b>a@red:z@red'] }],
    [`${link} a b: / * @ red`, { arrows: ['a>b:x|y', 'b>a@red:z@red'] }],
    ['a b: x; a b: > @ red', { arrows: ['a>b@red:x'] }],
    ['a b: > @ red', { boxes: ['a', 'b'], arrows: [], orders: [] }],
    ['a b: _ @ red', { arrows: ['a>b@red:'] }],
    ['a b: ">" @ red', { arrows: ['a>b:>@red'] }],
    ['a b: > @ red; a b: x', { arrows: ['a>b@red:x'] }],
    ['a b @ red', { orders: ['a/b'] }],
    ['a b; b a @ red', { orders: ['a/b'] }],
    ['a b -: x; a b @ red', { orders: ['a|b'], arrows: ['a->b@red:x@red'] }],
    ['a b @ red; a b -: x', { orders: ['a|b'] }],
    ['a b -: x; a b: x @ red', { orders: ['a|b'], arrows: ['a->b:x@red'] }],
    ['a b: x; a b -: y; a b -: > @ red', { arrows: ['a>b:x', 'a->b@red:y'] }],
    ['a [ b ]; a b @ red', { boxes: ['a@red', 'b in a@red'] }],
  ])

  test('`hidden` sets the flag of a box, an arrow or a label', () => {
    const { boxes, links } = read('a b: x / y; a @ hidden; a b: x / > @ hidden').model
    expect(boxes.map(({ hidden }) => hidden)).toEqual([true, false])
    expect(links[0].forward).toMatchObject({ hidden: false, labels: [{ hidden: true }] })
    expect(links[0].reverse).toMatchObject({ hidden: true, labels: [{ hidden: false }] })
  })
})
