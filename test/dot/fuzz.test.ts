import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/dot/editing.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { read } from './read.ts'
import { wellFormed } from './texts.ts'

const EXAMPLE = readFileSync('examples/firmware-release.dot', 'utf8')

const piece = fc.oneof(
  fc.constantFrom(...'{}[]=;,:+"<>|\\#\n\r -', '->', '--', '/*', '*/', '//', '&#0;', '<td>', '</tr>'),
  fc.constantFrom(
    ...'a b cluster_a subgraph node digraph label= shape=record rank=same lhead= color= layout=fdp'.split(' '),
  ),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const slipped = fc
  .tuple(
    fc.oneof(wellFormed, fc.constantFrom(EXAMPLE, '')),
    fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { maxLength: 12 }),
  )
  .map(([start, slips]) =>
    slips.reduce((text, [seed, removed, insert]) => {
      const from = seed % (text.length + 1)
      return applyEdits(text, [{ from, to: from + removed, insert }])
    }, start),
  )

function faultsOf(text: string): string[] {
  const { boxes, arrows, ids, edges, diagnostics } = read(text)
  const { statements, mentions } = editing.outline(text)
  const spans = editing.highlight(text)
  const all = new Set([...ids, ...edges])
  const ranges = [...diagnostics, ...[...boxes, ...arrows, ...statements, ...mentions].map(({ range }) => range)]
  const holds = {
    'ids are unique': all.size === boxes.length + arrows.length,
    'arrows have both ends': arrows.every(({ from, to }) => from !== null && to !== null),
    'ranges are in the text': ranges.every(({ from, to }) => from >= 0 && from <= to && to <= text.length),
    'lines and columns agree with ranges': ranges.every(({ from, line, column }) => {
      const lines = text.slice(0, from).split(/\r\n?|\n/)
      return lines.length === line && lines[line - 1].length + 1 === column
    }),
    'the outline names what is drawn': statements.every(({ elements }) => elements.every((id) => all.has(id))),
    'spans are in order': spans.every(({ from, to }, index) => from < to && from >= (spans[index - 1]?.to ?? 0)),
  }
  return Object.keys(holds).filter((name) => !holds[name])
}

fuzz(
  'any text is read to a sound model',
  fc.property(slipped, (text) => void expect(faultsOf(text)).toEqual([])),
)

test('every prefix of a file is read, says that it is unfinished, and keeps the edges of its whole lines', () => {
  expect(read(EXAMPLE).diagnostics).toEqual([])
  let wholeLines = 0
  for (let length = EXAMPLE.indexOf('digraph') + 1; length < EXAMPLE.trimEnd().length; length++) {
    const text = EXAMPLE.slice(0, length)
    const { errors, edges } = read(text)
    expect([faultsOf(text), errors.length > 0, edges.length >= wholeLines], text).toEqual([[], true, true])
    if (text.endsWith('\n')) wholeLines = edges.length
  }
})

fuzz(
  'a move changes one container and no edge, and a renamed box keeps its place',
  fc.property(wellFormed, fc.nat(), fc.nat(), (text, which, where) => {
    const before = read(text)
    fc.pre(before.ids.length > 0)
    const containers = [...new Set([null, ...Object.values(before.parents)])]
    const [id, container] = [before.ids[which % before.ids.length], containers[where % containers.length]]
    const { edits } = editing.moveInto(text, id, container)
    if (edits) {
      const after = read(applyEdits(text, edits))
      expect([after.errors, after.parents, after.edges.toSorted()]).toEqual([
        [],
        { ...before.parents, [id]: container },
        before.edges.toSorted(),
      ])
    }
    const renaming = editing.rename(text, id, 'cluster "new"')
    if ('edits' in renaming)
      expect(read(applyEdits(text, renaming.edits)).ids.indexOf('cluster "new"')).toBe(before.ids.indexOf(id))
  }),
)
