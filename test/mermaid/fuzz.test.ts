import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { editing } from '../../src-shared/notations/mermaid/editing.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { flowcharts, stateDiagrams } from './generate.ts'
import { read } from './read.ts'

const diagrams = fc.oneof(flowcharts, stateDiagrams)
const piece = fc.oneof(
  fc.constantFrom(...'[](){}|"`<>&;:@%#*=~.,-\\/\n\n\r\t\0\u2028\ud800 '),
  fc.constantFrom(...'--> -- -. == @{ ::: %% %%{ }%% --- [*] <br> #9; S1 A title: label: fill:red'.split(' ')),
  fc.constantFrom(
    '\nend\n',
    '\nsubgraph ',
    '\nstate ',
    '\nnote left of ',
    '\nstyle ',
    '\nlinkStyle ',
    '\ndirection LR\n',
  ),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const slipped = fc
  .tuple(diagrams, fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 8 }))
  .map(([diagram, slips]) =>
    slips.reduce((text, [seed, removed, added]) => {
      const at = seed % (text.length + 1)
      return text.slice(0, at) + added + text.slice(at + removed)
    }, diagram),
  )
const soup = fc
  .tuple(
    fc.constantFrom('graph TD\n', 'stateDiagram\n', '---\n', ''),
    fc.string({ unit: piece, maxLength: 40, size: 'max' }),
  )
  .map((parts) => parts.join(''))

/** Plain conditions, because `expect` is slow over thousands of readings. */
function faultsOf(text: string): string[] {
  const { model, diagnostics, boxes, arrows, arrowIds } = read(text)
  const { statements, mentions } = editing.outline(text)
  const spans = editing.highlight(text)
  const ids = new Set([...boxes.map(({ id }) => id), ...arrowIds])
  const ranges = [...diagnostics, ...[...boxes, ...arrows, ...statements, ...mentions].map(({ range }) => range)]
  const depthOf = (index: number, depth = 0): number =>
    index < 0 || depth > boxes.length ? depth : depthOf(model.boxes[index].parent, depth + 1)
  const holds = {
    'ids are unique': ids.size === boxes.length + arrows.length && !ids.has(''),
    'no box holds itself': boxes.every((_, index) => depthOf(index) <= boxes.length),
    'ranges are in the text': ranges.every(({ from, to }) => from >= 0 && from <= to && to <= text.length),
    'lines and columns are right': ranges.every(({ from, line, column }) => {
      const lines = text.slice(0, from).split(/\r\n?|\n/)
      return line === lines.length && column === lines[line - 1].length + 1
    }),
    'spans are in order': spans.every(
      ({ from, to }, index) => (spans[index - 1]?.to ?? 0) <= from && from < to && to <= text.length,
    ),
    'the outline names what is there': statements.every(({ elements }) => elements.every((id) => ids.has(id))),
    'texts hold no control character': !/(?!\n)\p{Cc}/u.test(
      [
        ...ids,
        ...boxes.map(({ label }) => label),
        ...arrows.map(({ text }) => text),
        ...diagnostics.map(({ message }) => message),
      ].join(),
    ),
  }
  return Object.entries(holds).flatMap(([rule, isKept]) => (isKept ? [] : rule))
}

const prefixes = (text: string) => Array.from({ length: text.length + 1 }, (_, length) => text.slice(0, length))

fuzz(
  'any text is read into a sound model',
  fc.property(fc.oneof(slipped, soup), (text) => void expect(faultsOf(text)).toEqual([])),
  1000,
)

fuzz(
  'so is every prefix of a diagram',
  fc.property(diagrams, (text) => void expect(prefixes(text.slice(0, 300)).flatMap(faultsOf)).toEqual([])),
  6,
)

test('and of the example, which never loses an arrow of a finished line', () => {
  const example = readFileSync('examples/release-pipeline.mmd', 'utf8')
  expect(read(example).diagnostics).toEqual([])
  for (const prefix of prefixes(example)) {
    const finished = read(prefix.slice(0, prefix.lastIndexOf('\n') + 1)).arrowIds
    expect([faultsOf(prefix), read(prefix).arrowIds.slice(0, finished.length)]).toEqual([[], finished])
  }
})

fuzz(
  'whatever is read is drawn',
  fc.asyncProperty(slipped, async (text) => {
    const { drawing } = await draw(text, { notation: 'mermaid' })
    expect(drawing.boxes.length).toBe(read(text).boxes.length)
  }),
  40,
)

fuzz(
  'a move changes the container of one box, and a renaming one id',
  fc.property(fc.oneof(diagrams, slipped), fc.nat(), fc.nat(), (text, first, second) => {
    const { boxes, parents, arrows } = read(text)
    fc.pre(boxes.length > 0)
    const { id } = boxes[first % boxes.length]
    const container = boxes[second % (boxes.length + 1)]?.id ?? null
    const { edits } = editing.moveInto(text, id, container)
    if (edits) expect(read(applyEdits(text, edits)).parents).toEqual({ ...parents, [id]: container })

    const renaming = editing.rename(text, id, 'fresh')
    if ('refusal' in renaming) return
    const after = read(applyEdits(text, renaming.edits))
    expect([after.boxes[first % boxes.length].id, after.boxes.length, after.arrows.length]).toEqual([
      'fresh',
      boxes.length,
      arrows.length,
    ])
  }),
)
