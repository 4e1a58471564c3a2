import { describe, expect, test } from 'vitest'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { editing } from '../../src-shared/notations/mermaid/editing.ts'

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
  const renamed = (text: string, id: string, name: string) => {
    const renaming = editing.rename(text, id, name)
    return 'edits' in renaming ? applyEdits(text, renaming.edits) : renaming.refusal
  }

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
  const moved = (text: string, id: string, container: string | null) => {
    const edits = editing.moveInto(text, id, container)
    return edits && applyEdits(text, edits)
  }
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
    ['graph TD|a --> c|b(B)', 'a', 'b', 'graph TD|a --> c|b(B)|subgraph b["B"]|    a|end'],
    ['stateDiagram|a --> b|state S {|  c|}', 'a', 'S', 'stateDiagram|a --> b|state S {|  c|  a|}'],
    ['stateDiagram|state S {|  a --> b : go|}', 'b', null, 'stateDiagram|state S {|  a|}|a --> b : go'],
  ])('%s: %s into %s', (before, id, container, after) => {
    expect(moved(lines(before), id, container)).toBe(lines(after))
    expect(moved(before.replaceAll('|', '\r\n'), id, container)).toBe(after.replaceAll('|', '\r\n'))
  })

  test.each([
    ['graph TD|subgraph S|a|end', 'S', 'a'],
    ['graph TD|a', 'a', 'nowhere'],
    ['stateDiagram|state S {|[*] --> a|}', 'a', null],
  ])('there is no edit for %s: %s into %s', (text, id, container) => {
    expect(moved(lines(text), id, container)).toBeNull()
  })
})
