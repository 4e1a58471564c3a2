import fc from 'fast-check'
import { expect } from 'vitest'
import { complete, find, hitFinder, indexLog, search, shownNames, termFor } from '../../src-shared/inspect/index.ts'
import { fits } from '../../src-shared/inspect/pattern.ts'
import { sample } from '../inspect/sample.ts'
import { fuzz } from './fuzz.ts'

const result = sample()
const index = indexLog(result)
const everything = index.records.map((_, at) => at)

const PIECES = 'pump crew 1v 0h row key why. __proto__ constructor stage: type: level: line: template: warn order 2'
const piece = fc.oneof(
  fc.constantFrom(...PIECES.split(' ')),
  fc.constantFrom(...' ;-*"“”\\<>=!:.([\n\0\ud800İ'),
  fc.string({ unit: 'binary', maxLength: 2 }),
)
const query = fc.string({ unit: piece, maxLength: 12 })
const term = fc.constantFrom(
  ...'pump pu* 1v feed stage:order type:SolvedLocs level:info line:1 row>0 a "a b"'.split(/ (?!b)/),
)

fuzz(
  'any query gives an answer or an error within it, and can be completed',
  fc.property(query, fc.nat(), (text, cursor) => {
    const { error, matched, related, query } = find(index, text)
    if (error) expect(text.slice(error.from, error.to)).not.toBe('')
    expect(matched.filter((id) => related.includes(id))).toEqual([])
    for (const { from, to } of hitFinder(index, query, shownNames(result.drawing))([{ text, isValue: true }]))
      expect(to).toBeGreaterThan(from)
    const { from, to } = complete(index, text, cursor % (text.length + 1))
    expect(from <= to && to <= text.length).toBe(true)
  }),
  1000,
)

fuzz(
  'spaces intersect, semicolons unite and a minus complements',
  fc.property(term, term, (a, b) => {
    const positions = (text: string) => find(index, text).positions
    const [inA, inB] = [new Set(positions(a)), new Set(positions(b))]
    expect(positions(`${a} ${b}`)).toEqual(everything.filter((at) => inA.has(at) && inB.has(at)))
    expect(positions(`${a};${b}`)).toEqual(everything.filter((at) => inA.has(at) || inB.has(at)))
    expect(positions(`-${a}`)).toEqual(everything.filter((at) => !inA.has(at)))
  }),
)

fuzz(
  'the term for any id matches its box',
  fc.property(query, (id) => {
    fc.pre(id !== '')
    const drawing = { ...result.drawing, boxes: [{ ...result.drawing.boxes[0], id }], arrows: [] }
    expect(search({ drawing, log: result.log }, termFor(id)).matched).toEqual([id])
  }),
  500,
)

const letters = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 6 })

fuzz(
  'a pattern fits what its regular expression fits',
  fc.property(fc.array(letters, { minLength: 1, maxLength: 4 }), letters, (parts, text) => {
    expect(fits(parts, text)).toBe(new RegExp(`^${parts.join('.*')}$`).test(text))
  }),
)
