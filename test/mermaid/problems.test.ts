import { describe, expect, test } from 'vitest'
import { MAX_BOXES, MAX_DEPTH, MAX_TEXT_BYTES, MAX_WORD } from '../../src-shared/model/limits.ts'
import { flow, read } from './read.ts'

const FLOW = 'graph TD\np --> q\n'
const STATE = 'stateDiagram\np --> q\n'

/** «» marks where the one problem is. The lines around it must still draw. */
function expectOne(severity: string, head: string, marked: string, message: string) {
  const text = `${head}${marked}\nq --> r`
  const { diagnostics, arrowIds } = read(text.replace(/[«»]/g, ''))
  const lines = text.slice(0, text.indexOf('«')).split('\n')
  const place = {
    from: text.indexOf('«'),
    to: text.indexOf('»') - 1,
    line: lines.length,
    column: lines.at(-1)!.length + 1,
  }
  expect(diagnostics).toEqual([{ severity, message: expect.stringContaining(message), ...place }])
  expect(arrowIds).toEqual(expect.arrayContaining(['p>q', 'q>r']))
}

describe('an error stands at its place, and the rest draws', () => {
  test.each([
    ['a«[half»', '`]`'],
    ['a«(("half»\nb["whole"]', '`))`'],
    ['a -->«|half»', '`|`'],
    ['a «-->|text|»', 'the name of a node'],
    ['a «--» half', '`-->`'],
    ['a «--»', '`-->`'],
    ['a «-.» half', '`.->`'],
    ['a «-->»;', 'the name of a node'],
    ['subgraph s\na «-->»\nend', 'the name of a node'],
    ['a «-->»\nstyle a fill:red', 'the name of a node'],
    ['a --> «end»', '`End`'],
    ['a «->» b', 'an arrow'],
    ['a «b»', 'an arrow'],
    ['a «&»', 'the name of a node'],
    ['a«:::»', 'a class'],
    ['a«@{» shape: cy', '`}`'],
    ['«]»', 'the name of a node'],
    ['«subgraph s»', 'never closed'],
    ['«end»', 'closes no subgraph'],
    ['«style p»', 'a style'],
    ['«linkStyle»', 'the number of an edge'],
    ['direction «up»', 'a direction'],
    ['«graph LR»', 'one diagram'],
  ])('flow chart: %j', (marked, message) => expectOne('error', FLOW, marked, message))

  test.each([
    ['a «-->»', 'the name of a state'],
    ['a «->» b', '`-->`'],
    ['a«-b» --> c', '`-->`'],
    ['a --> b «-->» c', 'a new line'],
    ['«state "half»', 'as Name'],
    ['«state S {»', 'never closed'],
    ['«}»', 'closes no state'],
    ['«--»', 'composite'],
    ['«note right of p»', '`end note`'],
    ['note «over» p', '`left of`'],
  ])('state diagram: %j', (marked, message) => expectOne('error', STATE, marked, message))

  test.each([
    ['«flowchar TD»\np --> q', 'starts with its kind'],
    ['«p --> q»', 'starts with its kind'],
    ['graph «XY»\np --> q', 'a direction'],
  ])('header: %j', (marked, message) => expectOne('error', '', marked, message))
})

describe('what Mermaid would refuse or misread is drawn, with a warning', () => {
  test.each([
    [FLOW, 'a[«f(x)»] --> b', 'in quotes'],
    [FLOW, 'a -->|«f(x)»| b', 'in quotes'],
    [FLOW, 'a[«/etc/hosts»] --> b[/x/]', 'in quotes'],
    [FLOW, 'a(«(1) first»)', 'in quotes'],
    [FLOW, 'a[«1) first»]', 'in quotes'],
    [FLOW, 'a« »[text]', 'no space'],
    [FLOW, 'a «<---» b', 'other end'],
    [FLOW, 'a «<--» b\nb --> c', 'swap the nodes'],
    [STATE, 'state A {\na\n}\nstate B {\nb --> «a»\n}', 'takes it out of `A`'],
    [FLOW, 'a@{«shape: blob»}', 'not a known shape'],
    [FLOW, 'linkStyle «7» stroke:red', 'no edge'],
    [STATE, 'a --> «b;»', 'part of the name'],
    [STATE, 'a --> b : one«;» two', '`#59;`'],
    [STATE, 'state a «: text»', 'ignores'],
  ])('%j %j', (head, marked, message) => expectOne('warning', head, marked, message))
})

describe('each kind that is not supported gets one warning', () => {
  test.each([
    [FLOW, '«%%{init: {"theme": "dark"}}%%»\n%%{wrap}%%', 'settings'],
    ['', `---\n«config:»\n  look: neo\n---\n%%{init: {}}%%\n${FLOW}`, 'settings'],
    [FLOW, '«click p "javascript:alert(1);"»\nclick q call f()', 'never followed'],
    [FLOW, 'a[«fa:fa-car x»]\nb@{ icon: "fa:user" }', 'Icons'],
    [FLOW, 'a["«<img src=\'x\'>»"]\nb@{ img: "x.png" }', 'Images'],
    [FLOW, 'a["«$$\\nu$$»"]\nb["$$y$$"]', 'Formulas'],
    [FLOW, 'a[«List<T>»]\nb[Set<T>]', 'HTML'],
    [FLOW, 'style p «font-size:30px»,rx:4', 'Of styles'],
    [FLOW, 'style p «fill:var(--x)»,color:nope', 'colour'],
    [FLOW, 'linkStyle 0 «interpolate basis»\nlinkStyle default interpolate step', 'A curve is not read'],
    [FLOW, 'a e@--> b\ne@{«animate: true»}\ne@{animation: fast}', 'animated'],
    [FLOW, 'subgraph s\na\nend\ns@{«view: collapsed»}', 'collapsed'],
    [STATE, '«scale 350 width»\nscale 2 width', 'scale'],
    [STATE, '«note "a" as N»\nnote "b" as M', 'no state'],
  ])('%j %j', (head, marked, message) => expectOne('warning', head, marked, message))
})

test.each([
  ['sequenceDiagram\n  A->>B: hi', 'a sequence diagram'],
  ['%% why\nerDiagram\n  A ||--o{ B : has', 'an entity relationship diagram'],
  ['pie title Pets\n  "Dogs" : 3', 'a pie chart'],
  ['radar-beta\n  axis a', '`radar-beta`'],
])('another kind gets one message that names it: %j', (text, name) => {
  expect(read(text)).toMatchObject({
    boxes: [],
    diagnostics: [{ severity: 'error', message: expect.stringContaining(name) }],
  })
})

describe('limits', () => {
  const many = (count: number, line: (index: number) => string, between = '\n') =>
    Array.from({ length: count }, (_, index) => line(index)).join(between)
  const group = many(142, (index) => `n${index}`, ' & ')

  test.each([
    ['2 MB', `%% ${'x'.repeat(MAX_TEXT_BYTES)}`],
    ['boxes', many(MAX_BOXES + 1, (index) => `n${index}`)],
    ['links', `${group} --> ${group}`],
    ['deep', many(MAX_DEPTH + 1, (index) => `subgraph s${index}`)],
    ['deep', many(MAX_DEPTH + 1, (index) => `subgraph s${index + 1}\ns${index}\nend`)],
    ['characters', 'n'.repeat(MAX_WORD + 1)],
    ['characters', `a -->|${'n'.repeat(MAX_WORD + 1)}| b`],
  ])('one error past the limit: %s', (limit, body) => {
    expect(flow(body)).toMatchObject({ boxes: [], diagnostics: [{ message: expect.stringContaining(limit) }] })
  })

  test('a text at the limits is read', () => {
    const nest = `${many(MAX_DEPTH, (index) => `subgraph s${index}`)}\n${'😀'.repeat(MAX_WORD)}${'\nend'.repeat(MAX_DEPTH)}`
    const { boxes, arrowIds, diagnostics } = flow(
      `${nest}\n${many(MAX_BOXES - MAX_DEPTH - 1, (index) => `n0 --> n${index}`)}${'\nn0 --> n1'.repeat(15_000)}`,
    )
    expect([boxes.length, arrowIds.at(-1), diagnostics]).toEqual([MAX_BOXES, 'n0>n1~15001', []])
  })
})
