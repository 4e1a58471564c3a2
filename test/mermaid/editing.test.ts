import { describe, expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/mermaid/editing.ts'
import { edited } from '../edited.ts'

const cut = (text: string, { from, to }: { from: number; to: number }) => text.slice(from, to)

test('each word has its role, on a half-typed line too', () => {
  const text = 'graph LR\n%% limner: x\nsubgraph S\na[t]:::c -->|l| S\nend\nb --> c['
  expect(editing.highlight(text).map((span) => `${span.role} ${cut(text, span)}`)).toEqual(
    `keyword graph, keyword LR, comment %% limner: x, keyword subgraph, container S, box a, sign [, text t, sign ], sign :::, style c, sign -->, sign |, label l, sign |, container S, keyword end, box b, sign -->, box c, sign [`.split(
      ', ',
    ),
  )
})

test('the outline joins statements and names to elements', () => {
  const text = 'graph TD\nsubgraph S\n  a --> b\nend\nstyle a fill:red\nlinkStyle 0 stroke:red'
  const { statements, mentions } = editing.outline(text)
  expect(statements.map(({ range, elements }) => [cut(text, range), ...elements])).toEqual([
    ['subgraph S\n  a --> b\nend', 'S'],
    ['a --> b', 'a', 'b', 'a>b'],
    ['style a fill:red', 'a'],
    ['linkStyle 0 stroke:red', 'a>b'],
  ])
  expect(mentions.map(({ range, id }) => cut(text, range) + id + range.line)).toEqual(['SS2', 'aa3', 'bb3', 'aa5'])
})

test('a name is spelt as Mermaid takes it', () => {
  expect(['a-b', 'größe', 'two words', 'end'].map(editing.spell)).toEqual(['a-b', 'größe', 'two_words', 'end_'])
})

describe('rename', () => {
  const renamed = (text: string, id: string, name: string) => edited(text, editing.rename(text, id, name))

  test.each([
    ['graph TD\n§[a] -->|a| b %% a\nclass b,§ c\nclick § "a"', 'a', 'pump'],
    ['graph TD\nsubgraph §\nb\nend\nc --> §', 'a', 'pump'],
    ['graph TD\nsubgraph §\nb\nend', 'Old title', 'New title'],
    ['stateDiagram\nstate "a" as §\n[*] --> § : a\nnote left of § : a', 'a', 'Idle'],
  ])('changes the names alone: %j', (text, id, name) => {
    expect(renamed(text.replaceAll('§', id), id, name)).toBe(text.replaceAll('§', name))
  })

  test.each([
    ['a', 'b', 'another box'],
    ['a', 'two words', 'a: two words'],
    ['a', 'x-y', 'cannot take'],
    ['a', ' ', 'Type a name'],
    ['start', 'x', 'no name'],
    ['z', 'x', 'no box'],
  ])('refuses %s to %j', (id, name, refusal) => {
    expect(renamed('stateDiagram\n[*] --> a\na --> b', id, name)).toContain(refusal)
  })
})

describe('moveInto', () => {
  const moved = (text: string, id: string, container: string | null) =>
    edited(text, editing.moveInto(text, id, container))
  const lines = (text: string) => text.replaceAll('|', '\n')

  test.each([
    ['graph TD|a --> b|subgraph S|  c|end', 'a', 'S', 'graph TD|a --> b|subgraph S|  c|  a|end'],
    [
      'graph TD|subgraph S|  a[A]|  b|end|subgraph T|  c|end',
      'a',
      'T',
      'graph TD|subgraph S|  b|end|subgraph T|  c|  a[A]|end',
    ],
    ['graph TD|subgraph S|  a[A]|  b|end', 'a', null, 'graph TD|subgraph S|  b|end|a[A]'],
    ['graph TD|subgraph S|  a|  b|end|a --> b', 'a', null, 'graph TD|subgraph S|  b|end|a --> b'],
    ['graph TD|subgraph S|  a --> b|end', 'a', null, 'graph TD|subgraph S|  b|end|a --> b'],
    [
      'graph TD|subgraph S|  a --> b|end|subgraph T|  c|end',
      'b',
      'T',
      'graph TD|subgraph S|  a|end|a --> b|subgraph T|  c|  b|end',
    ],
    [
      'graph TD|subgraph S|  a|end|subgraph T|  b|end',
      'S',
      'T',
      'graph TD|subgraph T|  b|  subgraph S|    a|  end|end',
    ],
    ['graph TD|a --> c|b(B)', 'a', 'b', 'graph TD|a --> c|b(B)|subgraph b[B]|    a|end'],
    ['stateDiagram|a --> b|state S {|  c|}', 'a', 'S', 'stateDiagram|a --> b|state S {|  c|  a|}'],
    ['stateDiagram|state S {|  a --> b : go|}', 'b', null, 'stateDiagram|state S {|  a|}|a --> b : go'],
  ])('%s: %s into %s', (before, id, container, after) => {
    expect(moved(lines(before), id, container)).toBe(lines(after))
    expect(moved(before.replaceAll('|', '\r\n'), id, container)).toBe(after.replaceAll('|', '\r\n'))
  })

  test.each([
    ['graph TD|subgraph S|a|end', 'S', 'a', 'S would be inside itself'],
    ['stateDiagram|state S {|a|--|b|}', 'b', null, 'its region would be empty'],
    ['stateDiagram|a : x|a : y|b', 'b', 'a', 'only one text'],
    ['graph TD|a', 'a', 'nowhere', 'there is no box nowhere'],
    ['stateDiagram|state S {|[*] --> a|}', 'a', null, 'start would be lost'],
  ])('there is no edit for %s: %s into %s', (text, id, container, refusal) => {
    expect(moved(lines(text), id, container)).toContain(refusal)
  })
})

describe('relabel', () => {
  test.each([
    ['a --> b:::c', 'b', 'Feed pump', 'a --> b[Feed pump]:::c'],
    ['a([Old]) --> b', 'a', 'f("x")\nnext', 'a(["f(#quot;x#quot;)<br>next"]) --> b'],
    ['a@{ shape: cyl, label: old }', 'a', 'x, y', 'a@{ shape: cyl, label: "x, y" }'],
    [`a["fa:fa-car <a href='Car'>Car</a>"]`, 'a', 'Van', `a["fa:fa-car <a href='Car'>Van</a>"]`],
    ['a["<b>Head</b><br>body"]', 'a', 'Head\ntail', 'a["<b>Head</b><br>tail"]'],
    [`a["see <a href='u'>this</a>"]`, 'a', 'that', 'markup that would be lost'],
    ['subgraph S\na\nend', 'S', 'The plant', 'subgraph S [The plant]\na\nend'],
    ['subgraph S ["Old"]\na\nend', 'S', 'New', 'subgraph S [New]\na\nend'],
    ['subgraph Old one\na\nend', 'Old one', 'New one', 'subgraph New one\na\nend'],
    ['a -->|yes| b', 'a>b', 'n > 0', 'a -->|"n > 0"| b'],
    ['a -- yes --> b', 'a>b', 'no', 'a -- no --> b'],
    ['a <-. yes .-> b', 'a>b', '', 'a <-.-> b'],
    ['a --> b --> c', 'b>c', 'go', 'a --> b -->|go| c'],
    ['a -->|go| b & c', 'a>b', 'stop', 'the text of the arrow from a to c would change'],
  ])('in the flow chart %j, %s shows %j', (body, id, shown, wanted) => {
    const text = `graph TD\n${body}`
    expect(edited(text, editing.relabel(text, id, shown))).toContain(wanted)
  })

  test.each([
    ['  a --> b %% why', 'b', 'At rest', '  a --> b %% why\n  b : At rest'],
    ['state "Old" as a', 'a', 'x; y', 'state "x#59; y" as a'],
    ['a : one\na : two', 'a', 'one\nthree', 'a : one\na : three'],
    ['state S {\na\n}', 'S', 'Busy', 'state "Busy" as S {'],
    ['a --> b', 'a>b', 'go', 'a --> b : go'],
    ['a --> b : go\nb', 'a>b', '', 'a --> b\nb'],
    ['note left of a\n  old\nend note', 'a.note', 'new', 'note left of a\n  new\nend note'],
    ['note left of a\r\n  old\r\nend note', 'a.note', 'new', '  new\r\nend note'],
    ['state "one" as a\na : two', 'a', 'x', 'several texts'],
    ['[*] --> a', 'start', 'x', 'no text'],
    ['state k <<choice>>', 'k', 'x', 'as a state'],
  ])('in the state diagram %j, %s shows %j', (body, id, shown, wanted) => {
    const text = `stateDiagram\n${body}`
    expect(edited(text, editing.relabel(text, id, shown))).toContain(wanted)
  })

  test.each([
    ['New', 'New'],
    ['Step 1: fill', '"Step 1: fill"'],
  ])('the title becomes %j', (shown, typed) => {
    const text = '---\ntitle: Old\n---\ngraph TD\na'
    expect(edited(text, editing.relabel(text, 'title', shown))).toBe(text.replace('Old', typed))
  })
})
