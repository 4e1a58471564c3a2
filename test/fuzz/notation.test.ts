import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw, type Result } from '../../src-shared/index.ts'
import { highlight } from '../../src-shared/notations/depict/highlight.ts'
import { Problems } from '../../src-shared/notations/problems.ts'
import { renameBox } from '../../src-shared/notations/depict/rename.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { readWhole } from '../../src-shared/notations/depict/read-whole.ts'
import { SourceMap } from '../../src-shared/notations/source-map.ts'
import { spell, spellByArrow } from '../../src-shared/notations/depict/spell.ts'
import { styleOf } from '../../src-shared/notations/depict/styles.ts'
import { Scanner } from '../../src-shared/notations/depict/tokens.ts'
import { indexLog } from '../../src-shared/inspect/index.ts'
import { EXAMPLES } from '../examples.ts'
import { read } from '../depict/read.ts'
import { fuzz } from './fuzz.ts'

const name = fc.constantFrom(...'a b c d e A a.b b.a _ _g "a b" __proto__ 水 a>b'.split(/ (?!b")/))
const sign = fc.constantFrom(
  ...':::;;\n\n,//-@[[]]{}"#>*',
  '->',
  '->',
  '<-',
  '=>',
  '1.',
  '5',
  "'",
  '```',
  'red',
  'hidden',
)
const oddity = fc.oneof(
  fc.constantFrom(...'\\“”：；–\r\t\u00a0\u200b\u200d\u0301\u2028\0\x1b\ud800', '\x1b[0m'),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const piece = fc.oneof({ arbitrary: name, weight: 6 }, { arbitrary: sign, weight: 5 }, oddity)
const soup = fc.string({
  unit: fc.tuple(piece, fc.constantFrom(' ', ' ', ' ', '')).map((parts) => parts.join('')),
  maxLength: 40,
  size: 'max',
})

/** An example with a few slips of the hand. */
const slipped = fc
  .tuple(fc.constantFrom(...EXAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 4 }))
  .map(([example, slips]) =>
    slips.reduce((text, [seed, removed, added]) => {
      const at = seed % (text.length + 1)
      return text.slice(0, at) + added + text.slice(at + removed)
    }, example.text),
  )

/** Plain conditions, because `expect` is slow over thousands of drawings. */
function faultsOf(text: string, { drawing, diagnostics }: Result): string[] {
  const { boxes, arrows } = drawing
  const ids = new Set([...boxes, ...arrows].map(({ id }) => id))
  const places = [...boxes, ...arrows.flatMap(({ points, labels }) => [...points, ...labels])]
  const holds = {
    'ids are unique': ids.size === boxes.length + arrows.length,
    'arrows have both ends': arrows.every(({ from, to, points }) => ids.has(from) && ids.has(to) && points.length > 1),
    'all is on the page': places.every(({ x, y }) => x >= 0 && y >= 0 && x <= drawing.width && y <= drawing.height),
    'ranges are in the text': diagnostics.every(({ from, to }) => from >= 0 && from <= to && to <= text.length),
    'lines and columns agree with ranges': diagnostics.every(({ from, line, column }) => {
      const lines = text.slice(0, from).split(/\r\n?|\n/)
      return line === lines.length && column === lines[line - 1].length + 1
    }),
    'messages hold no control character': diagnostics.every(({ message }) => !/\p{Cc}/u.test(message)),
  }
  return Object.entries(holds).flatMap(([rule, isKept]) => (isKept ? [] : [rule]))
}

test.each(EXAMPLES)(
  'every prefix of $name is drawn',
  async ({ text }) => {
    for (let length = 0; length <= text.length; length++) {
      const typed = text.slice(0, length)
      expect(faultsOf(typed, await draw(typed, { log: 'off' })), typed).toEqual([])
    }
  },
  600_000,
)

fuzz(
  'any text is drawn, with a log that can be read to the end',
  fc.asyncProperty(fc.oneof({ arbitrary: soup, weight: 9 }, slipped), async (text) => {
    const result = await draw(text)
    expect(faultsOf(text, result)).toEqual([])
    const { records } = indexLog(result)
    expect(records.filter(({ template }) => template === 'failed: {error}')).toEqual([])
    for (const record of records) if (record.kind === 'svg') expect(record.val).toMatch(/^<svg/)
  }),
)

/** Words that say something without being shown. */
const SILENT_WORDS = new Set(['', '-', '_', '>', '*'])

fuzz(
  'no word is dropped without a diagnostic',
  fc.property(soup, (text) => {
    const { model, diagnostics } = read(text)
    if (diagnostics.length > 0) return
    const arrows = model.links.flatMap(({ forward, reverse }) => [forward, reverse])
    const labels = arrows.flatMap((arrow) => arrow?.labels.map(({ text }) => text) ?? [])
    const named = readWhole(text).reading.clauses.flatMap(({ statement: { chain, chainName, shownText } }) => [
      ...chain.map(({ word }) => word.text),
      chainName?.text,
      shownText?.text,
    ])
    const kept = [...labels, ...named].join('\n')
    const scanner = new Scanner(text, new Problems())
    for (let token = scanner.next(); token; token = scanner.next()) {
      if (!/word|quoted/.test(token.kind) || styleOf(token.text)) continue
      for (const word of token.text.split(/<?-?->|<--?|[–—]>/))
        if (!SILENT_WORDS.has(word)) expect(kept).toContain(word)
    }
  }),
  1000,
)

fuzz(
  'a line with an error leaves the lines around it as they were',
  fc.property(soup, (text) => {
    const line = text.replace(/[[{]/g, '')
    expect(read(`top mid: x\n${line}\nmid low: y`).arrows).toEqual(expect.arrayContaining(['top>mid:x', 'mid>low:y']))
  }),
)

fuzz(
  'any name, once spelled, reads back as one box',
  fc.property(soup, (text) => {
    const [box] = read(`"${text.replace(/["“”„‟\\\r\v\f\u0085\u2028\u2029]/g, '').replaceAll('\n', '\\n')}x"`).model
      .boxes
    for (const name of [box.id, box.id.slice(0, -1)].filter((name) => /[!-~]$/.test(name))) {
      expect(read(spell(name))).toMatchObject({ diagnostics: [], model: { boxes: [{ id: name }] } })
      expect(read(`${spellByArrow(name)} -> z`).model.boxes).toMatchObject([{ id: name }, { id: 'z' }])
    }
  }),
)

fuzz(
  'the editor can highlight, map and rename any text',
  fc.property(soup, fc.nat(), piece, (text, seed, name) => {
    highlight(text).reduce((end, { from, to }) => {
      expect(end <= from && from < to && to <= text.length).toBe(true)
      return to
    }, 0)
    const map = new SourceMap(text, editing.outline(text))
    for (const id of map.elementsAt(seed % (text.length + 1))) expect(map.lineOf(id)).toBeGreaterThan(0)
    const { boxes } = map.outline.model
    if (boxes.length === 0) return
    const outcome = renameBox(text, boxes[seed % boxes.length].id, name)
    if ('edits' in outcome) expect(read(applyEdits(text, outcome.edits)).boxes).toHaveLength(boxes.length)
  }),
  500,
)

const errorsIn = (text: string) => read(text).diagnostics.filter(({ severity }) => severity === 'error').length

fuzz(
  'no fix brings an error into a text that had none',
  fc.property(fc.oneof(soup, slipped), (text) => {
    for (const line of text.split(/[;\n]/).filter((line) => errorsIn(line) === 0)) {
      for (const { fix } of editing.advise!(line)) {
        if (!fix) continue
        const fixed = applyEdits(line, fix.edits)
        expect(fixed).not.toBe(line)
        expect(errorsIn(fixed), JSON.stringify([line, fixed])).toBe(0)
      }
    }
  }),
  500,
)

fuzz(
  'a move changes the container of its box, or is refused',
  fc.property(fc.oneof(soup, slipped), fc.nat(), fc.nat(), (text, first, second) => {
    const { boxes } = read(text).model
    if (boxes.length === 0) return
    const [{ id }, container] = [boxes[first % boxes.length], boxes[second % (boxes.length + 1)]?.id ?? null]
    const { edits } = editing.moveInto(text, id, container)
    if (!edits) return
    const moved = read(applyEdits(text, edits)).model.boxes
    expect(moved[moved.find((box) => box.id === id)!.parent]?.id ?? null).toBe(container)
  }),
)
