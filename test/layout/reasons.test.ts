// What the reasons say is so: each kind is tried against the drawing, or by drawing again.
import fc from 'fast-check'
import { expect } from 'vitest'
import type { Box, Drawing } from '../../src-shared/drawing.ts'
import { explain, move } from '../../src-shared/index.ts'
import { rowChain } from '../../src-shared/inspect/row-chain.ts'
import { findCrossings } from '../../src-shared/layout/check/index.ts'
import * as records from '../../src-shared/records/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions } from './descriptions.ts'
import { crossingsWith, rowsOf, swapping, texts, without } from './experiments.ts'
import { drawn } from './stages.ts'

const RUNS = 40
const boxIn = ({ boxes }: Drawing, id: string) => boxes.find((box) => box.id === id)!
const arrowIn = ({ arrows }: Drawing, id: string) => arrows.find((arrow) => arrow.id === id)!
/** Where a box starts and ends along its row, or down its column. */
const along = ({ x, y, width, height }: Box, sideways?: boolean) => (sideways ? [y, y + height] : [x, x + width])
const middle = (box: Box, sideways?: boolean) => (along(box, sideways)[0] + along(box, sideways)[1]) / 2
const supportOf = (log, id: string) => rowChain(log, id)[0].fields

const GLOSSARY =
  /\b(link|order|gap|level|block|upright|wire|post|course|tangle|part|strip|band|detour|lane|stroke|track|slack|play|tier|tray|component|segment|dummy|leg|bin|net|wish|trunk|shoulder)(s|ed)?\b/

fuzz(
  'every box and arrow has reasons that are short, plain and told once',
  fc.property(texts, (text) => {
    const result = drawn(text)
    const { boxes, arrows } = result.drawing
    const ids = [...boxes, ...arrows].map(({ id }) => id)
    for (const id of ids) {
      const reasons = explain(result, id)
      const expected = boxes.some((box) => box.id === id) ? ['row', 'order', 'size'] : ['route']
      expect([...new Set(reasons.map(({ about }) => about))]).toEqual(expected)
      expect(new Set(reasons.map(({ text }) => text)).size).toBe(reasons.length)
      for (const reason of reasons) {
        expect(reason.text.split(/\s+/).length).toBeLessThanOrEqual(50)
        expect(reason.text.replace(/“.*?”/g, '')).not.toMatch(GLOSSARY)
        expect(reason.text).not.toMatch(/\{\w+\}|undefined|NaN/)
        expect(ids).toEqual(expect.arrayContaining(reason.names))
        expect(reason.lines.filter((line) => line < 1 || line > text.split('\n').length)).toEqual([])
      }
    }
  }),
  RUNS,
)

fuzz(
  'a count of crossings is the one that is drawn',
  fc.property(texts, (text) => {
    const { log, drawing } = drawn(text, 'info')
    const [{ fields }] = records.CrossingCount.in(log)
    if (fields.crossings === undefined) expect(fields.proven).toBe(false)
    else expect(fields.crossings).toBe(findCrossings(drawing).length)
  }),
  3 * RUNS,
)

fuzz(
  'a swap saves the crossings that it is said to',
  fc.property(texts, (text) => {
    const { log, drawing } = drawn(text)
    const { length: now } = findCrossings(drawing)
    for (const { fields } of records.Neighbours.in(log)) {
      const { left, right, cause, sideways, saves = 0 } = fields
      expect(middle(boxIn(drawing, left), sideways)).toBeLessThan(middle(boxIn(drawing, right), sideways))
      // Trunks may cross more than the search counts.
      if (['missed', 'tie'].includes(cause) && !fields.estimated && !/digraph|flowchart|swimlane|@/.test(text))
        expect(now - crossingsWith(text, swapping(left, right))).toBe(saves)
    }
  }),
  RUNS,
)

fuzz(
  'a reason that blames crossings survives the move',
  fc.asyncProperty(texts, async (text) => {
    for (const { fields } of records.Neighbours.in(drawn(text).log).filter(
      ({ fields }) => fields.cause === 'crossings',
    )) {
      const moved = await move(text, fields.right, fields.sideways ? { above: fields.left } : { leftOf: fields.left })
      if ('after' in moved) expect(moved.after.crossings).toBeGreaterThan(moved.before.crossings)
    }
  }),
  RUNS,
)

fuzz(
  'where the text is said to set a side, its lines alone keep the two from being swapped',
  fc.property(descriptions({ links: 10, nested: 0, styled: false }), (text) => {
    for (const { fields } of records.Neighbours.in(drawn(text).log)) {
      if (fields.cause !== 'stated') continue
      const cited = text.split('\n').filter((_, at) => fields.lines!.includes(at + 1))
      const opposite = `${fields.right} ${fields.left}${fields.sideways ? '' : ' -'}`
      const { diagnostics } = drawn([...cited, opposite].join('\n'), 'off')
      expect(diagnostics.at(-1)?.message).toContain('contradicts')
    }
  }),
  RUNS,
)

fuzz(
  'each step of a chain is tight, and the chain ends in the first row',
  fc.property(texts, (text) => {
    const { drawing, log } = drawn(text)
    const components = rowsOf(text)
    const rowOf = (id: string, edge: 'top' | 'bottom') =>
      components.flatMap((rows) => rows[edge][rows.model.boxes.findIndex((box) => box.id === id)] ?? []).at(-1)!
    for (const { id } of drawing.boxes) {
      const chain = rowChain(log, id).map(({ fields }) => fields)
      expect([chain[0].box, chain.at(-1)!.cause, chain.at(-1)!.row]).toEqual([id, 'page', 0])
      for (const step of chain.slice(0, -1)) {
        expect(step.row).toBe(rowOf(step.box, step.edge))
        const apart = Math.abs(step.row - rowOf(step.other!, step.otherEdge!))
        const isApart = ['stated', 'reversed', 'extended', 'inner arrow', 'stacked', 'wrapped'].includes(step.cause)
        const asksForMore = step.cause === 'stated' && /--->|minlen/.test(text)
        expect(asksForMore ? Math.min(apart, 1) : apart).toBe(Number(isApart))
      }
    }
  }),
  RUNS,
)

fuzz(
  'the lines of a chain, with the nesting, keep a box that is pushed down as low as it is',
  fc.property(descriptions({ sideways: false, styled: false, links: 10, nested: 4 }), (text) => {
    const result = drawn(text)
    for (const { id } of result.drawing.boxes) {
      const chain = rowChain(result.log, id).map(({ fields }) => fields)
      const isPushed = chain.every((step, at) => at === 0 || step.row < chain[at - 1].row)
      if (!isPushed || !chain.slice(0, -1).every(({ cause }) => cause === 'stated')) continue
      const { lines } = explain(result, id)[0]
      const kept = text.split('\n').filter((line, at) => line.includes('[') || lines.includes(at + 1))
      expect(supportOf(drawn([...kept, id].join('\n')).log, id).row).toBeGreaterThanOrEqual(chain[0].row)
    }
  }),
  RUNS,
)

fuzz(
  'a box that is drawn down against something names what draws it',
  fc.property(texts, (text) => {
    const { log } = drawn(text)
    for (const { fields, template } of records.RowSupport.in(log)) {
      if (!/is at the (bottom|right) of|is just/.test(template!)) continue
      expect(fields.towards).toBeDefined()
      if (fields.towards !== fields.drawn && !/digraph|flowchart|swimlane/.test(text)) {
        const line = text.split('\n')[fields.lines![0] - 1]
        expect(line).not.toContain('[')
      }
    }
  }),
  RUNS,
)

fuzz(
  'a size is the one that is drawn',
  fc.property(texts, (text) => {
    const { log, drawing } = drawn(text)
    for (const { fields } of [...records.Width.in(log), ...records.Height.in(log)]) {
      const measure = fields.width === undefined ? 'height' : 'width'
      const box = boxIn(drawing, fields.box)
      expect(fields[measure]).toBe(box[measure])
      if (fields.cause === 'match') expect(boxIn(drawing, fields.first!)[measure]).toBe(box[measure])
    }
  }),
  RUNS,
)

fuzz(
  'a box that spans its arrows shrinks without them, and grows with a label that holds them apart',
  fc.property(descriptions({ sideways: false, styled: false, nested: 2, links: 10 }), (text) => {
    const { log, drawing } = drawn(text)
    for (const { fields } of records.Width.in(log)) {
      const { box, cause, lines, labels } = fields
      const widthIn = (text: string) => boxIn(drawn(text, 'off').drawing, box).width
      const arrowLines = lines!.filter((line) => !text.split('\n')[line - 1].includes('['))
      const said = text
        .split('\n')
        .flatMap((line, at) => (line.split(/[ :]/).includes(box) && line.includes(':') ? [at + 1] : []))
      // A second statement about the same arrow is not cited, and would keep it.
      const isSaidTwice = said.some((line) => !arrowLines.includes(line))
      if (cause === 'arrows' && !isSaidTwice)
        expect(widthIn(without(text, arrowLines, box))).toBeLessThan(fields.width!)
      const label = labels?.find((label) => !label.includes(' '))
      const isFitted = records.Unfitted.in(log).length > 0 || drawing.width > 700
      if (!label || isFitted) continue
      // A longer label may make an arrow bend instead, which is another picture.
      const longer = drawn(text.replaceAll(label, `${label}WWW`), 'off').drawing
      const bendsIn = ({ arrows }: Drawing) => arrows.map(({ points }) => points.length).join()
      if (bendsIn(longer) === bendsIn(drawing)) expect(boxIn(longer, box).width).toBeGreaterThan(fields.width!)
    }
  }),
  RUNS,
)

fuzz(
  'what is said of a place along a row is seen in the drawing',
  fc.property(texts, (text) => {
    const { log, drawing } = drawn(text)
    for (const { fields } of records.Anchor.in(log)) {
      const { sideways } = supportOf(log, fields.box)
      const [box, other] = [fields.box, fields.first ?? fields.box].map((id) => boxIn(drawing, id))
      const joins = ({ from, to }) => [from, to].includes(box.id) && [from, to].includes(other.id)
      if (fields.cause === 'straight')
        expect(drawing.arrows.filter(joins).map(({ points }) => points.length)).toContain(2)
      if (['fork', 'join', 'frame', 'axis'].includes(fields.cause)) {
        const between = (middle(other, sideways) + middle(boxIn(drawing, fields.last!), sideways)) / 2
        expect(Math.abs(middle(box, sideways) - between)).toBeLessThanOrEqual(1)
      }
      if (fields.cause === 'frame') expect(along(box, sideways)).toEqual(along(other, sideways))
      if (fields.cause === 'middle')
        expect(Math.abs(middle(box, sideways) - middle(other, sideways))).toBeLessThanOrEqual(1)
      if (fields.cause === 'before') expect(along(box, sideways)[1]).toBeLessThan(along(other, sideways)[0])
      if (fields.cause === 'after') expect(along(box, sideways)[0]).toBeGreaterThan(along(other, sideways)[1])
      if (fields.cause === 'contents') expect(other.parent).toBe(box.id)
    }
    for (const { fields } of records.CentreLine.in(log)) {
      const { sideways } = supportOf(log, fields.before)
      const [a, b] = [fields.before, fields.after].map((id) => middle(boxIn(drawing, id), sideways))
      expect(a === b).toBe(fields.holds)
    }
  }),
  RUNS,
)

fuzz(
  'an arrow is straight, or crosses another, just where that is said',
  fc.property(texts, (text) => {
    const { log, drawing } = drawn(text)
    const crossed = findCrossings(drawing).flatMap(({ arrows }) => arrows)
    for (const { fields } of records.Route.in(log)) {
      expect(arrowIn(drawing, fields.arrow).points.length === 2).toBe(fields.shape === 'straight')
      if (fields.shape === 'crossing') expect(crossed).toContain(fields.arrow)
    }
  }),
  2 * RUNS,
)
