import { describe, expect, test } from 'vitest'
import { read } from './read.ts'

/** The text marks the diagnostic's range with « and ». */
function reports(severity: string, cases: [marked: string, says: string, stillDrawn?: object][]) {
  test.each(cases)('%j', (marked, says, stillDrawn = {}) => {
    const range = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 }
    const lines = marked.slice(0, range.from).split(/\r\n?|\n/)
    const place = { line: lines.length, column: lines.at(-1)!.length + 1 }
    const result = read(marked.replace(/[«»]/g, ''))
    expect(result.diagnostics).toMatchObject([{ severity, ...range, ...place, message: expect.stringContaining(says) }])
    expect(result).toMatchObject(stillDrawn)
  })
}

describe('errors', () => {
  reports('error', [
    ['a b\r\n«: x»\r\nc', 'two boxes before their colon', { boxes: ['a', 'b', 'c'] }],
    ['a b: x «: y»', 'takes one colon', { arrows: ['a>b:x'] }],
    ['n: a b c: x : y «:»', 'takes 2 colons'],
    ['p: tank«: 2»', 'in quotes'],
    ['«p:»', '`p: text`', { boxes: ['p'] }],
    ['a «[» b\nc', 'Type `]`', { boxes: ['a', 'b in a', 'c in a'] }],
    ['a «{» b [ c ]', 'Type `}`'],
    ['a [ b «}»; c', 'Type `]` here', { boxes: ['a', 'b in a', 'c'] }],
    ['a «]»\nb', 'closes nothing', { boxes: ['a', 'b'] }],
    ['«[» a b ]', '`_group [ pump ]`', { orders: ['a/b'] }],
    ['a b: x «[» c ]', 'straight after the name', { boxes: ['a', 'b', 'c'], arrows: ['a>b:x'] }],
    ['a @ red «[» c ]', 'straight after the name', { boxes: ['a@red', 'c'] }],
    ['a «"b c»\nd e', 'not closed', { orders: ['a/b c', 'd/e'] }],
    ['a [ «"b »]; d e', 'not closed', { boxes: ['a', 'b in a', 'd', 'e'] }],
    ['a «""» b: x', 'needs a name', { boxes: ['a', 'b'], arrows: [] }],
    ['a«,» b', 'Only spaces'],
    ['a b «/» c', 'after a colon'],
    ['a b «//» a note', 'starts with `#`', { boxes: ['a', 'b'], orders: ['a/b'] }],
    ['«I/O» b', '`I\\/O` or `"I/O"`', { boxes: ['I/O', 'b'] }],
    ['a b: x / y «/» z', 'one `/`', { arrows: ['a>b:x', 'b>a:y|z'] }],
    ['«-»', '`inlet pump -`'],
    ['a «->»', 'a box at each end', { boxes: ['a'] }],
    ['a -> «->» b', 'is enough', { arrows: ['a>b:'] }],
    ['a [ x ] «b» -> c', 'between two boxes', { arrows: ['b>c:'] }],
    ['a «@»', '`@ red`', { boxes: ['a'] }],
    ['«@ red»', '`pump @ red`'],
    ['a b @ red«: x»', 'Styles come last'],
  ])
})

describe('warnings', () => {
  reports('warning', [
    ['a «-» b', '`a b -`', { orders: ['a|b'] }],
    ['pump\n«Pump»; Pump', 'differ only in case', { boxes: ['pump', 'Pump'] }],
    ['p: pump; «Pump»', 'differ only in case'],
    ['a @ «shiny» bold', 'Type a colour such as', { boxes: ['a@bold'] }],
    ['a b: x @ «diamond»', 'A shape is for a box', { boxes: ['a', 'b'] }],
    ['p: one\np: «two»', 'already shows `one` (line 1)', { boxes: ['p=one'] }],
    ['a [ x ]\nb [ «x» ]', '`x` is in `a` (line 1)', { boxes: ['a', 'x in a', 'b'] }],
    ['a [ «a» ]', 'cannot hold itself', { boxes: ['a'] }],
    ['a [ b [ c ] ]\nc [ «a» ]', '`c` is within `a`', { boxes: ['a', 'b in a', 'c in b'] }],
    ['«a a»', '`a a: _`', { orders: [] }],
    ['a [ b ]; «b a»', '`b` is within `a`', { orders: [] }],
    ['a @ «\x1bc\x07»', '`\ufffdc\ufffd`'],
  ])
})

describe('what is read as a description, and is none, gets one error that names it', () => {
  const empty = { boxes: [] }
  reports('error', [
    ['«graph TD»\n  A[Start] --> B{Ready?}\n  B -->|yes| C', 'Mermaid', empty],
    ['%% note\n«flowchart LR; a-->b»', 'Mermaid', empty],
    ['---\ntitle: x\n---\n«sequenceDiagram»\n  A->>B: hi', 'Mermaid', empty],
    ['«stateDiagram-v2»\r\n  [*] --> Still', 'Mermaid', empty],
    ['«```mermaid»\ngraph TD\n```', 'Mermaid', empty],
    ['«digraph G { a -> b [label="x"]; }»', 'DOT', empty],
    ['/* c\n */\n// d\n«strict digraph "a b"»\n{ a -> b }', 'DOT', empty],
    ['«graph {»\n a -- b\n}', 'DOT', empty],
    ['«{"version":1,"width":0,"height":0,"boxes":[],"arrows":[]}»\n', 'a drawing in JSON', empty],
    ['«{»\n  "arrows": [\n    {\n      "from": "a",', 'a drawing in JSON', empty],
    ['«<svg xmlns="http://www.w3.org/2000/svg">»\n<title>a</title>\n</svg>', 'a picture in SVG', empty],
    ['«@startuml»\nA -> B', 'PlantUML', empty],
  ])
})

test('a flood of mistakes is cut short, and counted', () => {
  const { diagnostics } = read(']'.repeat(5000))
  expect(diagnostics).toHaveLength(1001)
  expect(diagnostics.at(-1)).toMatchObject({ severity: 'error', message: expect.stringContaining('(4000)') })
})
