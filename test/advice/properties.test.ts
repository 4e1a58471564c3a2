import fc from 'fast-check'
import { afterAll, describe, expect } from 'vitest'
import { move, Original, suggest } from '../../src-shared/advice/index.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions, dotGraphs, flowCharts } from '../layout/descriptions.ts'
import { boxOf, drawn, expectTrue, meaningOf, stands } from './judge.ts'

const SIDES = ['above', 'below', 'leftOf', 'rightOf', 'into']
const moves = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...SIDES), fc.nat()), { minLength: 3, maxLength: 3 })

describe.each([
  ['depict', descriptions({ boxes: 9, links: 14, nested: 4 })],
  ['Mermaid', flowCharts({ boxes: 9, links: 14 })],
  ['DOT', dotGraphs({ boxes: 8 })],
])('in %s', (_, texts) => {
  const made = { moves: 0, suggestions: 0 }
  afterAll(() => expect(Object.values(made)).not.toContain(0))

  fuzz(
    'a move draws what it promised, or cites lines of the text',
    fc.asyncProperty(texts, moves, async (text, moves) => {
      for (const [first, side, second] of moves) {
        const ids = (await drawn(text)).drawing.boxes.map(({ id }) => id)
        if (ids.length === 0) return
        const id = ids[first % ids.length]
        const other = side === 'into' && second % 3 === 0 ? null : ids[second % ids.length]
        const outcome = await move(await Original.of(text), id, { [side]: other })
        if (!('text' in outcome)) {
          if (id !== other) expect(outcome.lines, outcome.says).not.toEqual([])
          for (const line of outcome.lines) expect(text.split('\n')[line - 1]).toMatch(/\S/)
          continue
        }
        const [before, after] = await expectTrue(text, outcome)
        expect(stands(after, id, side, other)).toBe(true)
        expect(meaningOf(after)).toEqual(meaningOf(before, side === 'into' ? { [id]: other } : {}))
        expect(outcome.drawing).toEqual(after)
        expect(applyEdits(text, outcome.edits)).toBe(outcome.text)
        text = outcome.text
        made.moves++
      }
    }),
    15,
  )

  fuzz(
    'however often a box is moved, it has one hint at most',
    fc.asyncProperty(texts, moves, async (text, moves) => {
      const ids = (await drawn(text)).drawing.boxes.map(({ id }) => id)
      if (ids.length === 0) return
      for (const [, side, second] of moves.filter(([, side]) => side !== 'into')) {
        const outcome = await move(await Original.of(text), ids.at(-1), { [side]: ids[second % ids.length] })
        if ('text' in outcome) text = outcome.text
        const hints = text.split('\n').filter((line) => /# hint|limner:/.test(line))
        // What an earlier hint said of other boxes stays, on a line that no longer names this one.
        const own = hints.filter((line) => line.split(/[\s"]+/).includes(ids.at(-1)))
        expect(own.length).toBeLessThanOrEqual(1)
      }
    }),
    15,
  )

  fuzz(
    'a suggestion draws what it says, with fewer crossings',
    fc.asyncProperty(texts, async (text) => {
      const suggestions = await suggest(await Original.of(text))
      const counts = suggestions.map(({ after }) => after.crossings)
      expect(counts).toEqual(counts.toSorted((a, b) => a - b))
      for (const suggestion of suggestions) {
        const { says, names, before, after } = suggestion
        const [old, drawing] = await expectTrue(text, suggestion)
        expect(after.crossings).toBeLessThan(before.crossings)
        expect(says).toMatch(new RegExp(`: ${before.crossings} crossings? becomes? ${after.crossings}$`))
        const [id, other = null] = names
        const side = { ' above ': 'above', ' left of ': 'leftOf' }[/ above | left of /.exec(says)?.[0]]
        if (side) expect([stands(old, id, side, other), stands(drawing, id, side, other)]).toEqual([false, true])
        if (/ (inside|out of|outside) /.test(says)) expect(meaningOf(drawing)).toEqual(meaningOf(old, { [id]: other }))
        if (says.includes(' out of ')) expect(boxOf(old, id).parent).not.toBe(null)
        made.suggestions++
      }
    }),
    30,
  )
})
