import fc from 'fast-check'
import { expect, test } from 'vitest'
import { drawWith } from '../../src-shared/draw.ts'
import { draw, search, type Drawing } from '../../src-shared/index.ts'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { descriptions, flowCharts } from './descriptions.ts'
import { modelOf, silent } from './stages.ts'

const TEXT = `plant [ pump valve: open; store [ tank ] ]
crew pump: start / alarm
crew valve: shut
valve drain: _
office crew: plan`

const arrowsOf = ({ arrows }: Drawing) =>
  arrows.map(({ from, to, labels }) => `${from}>${to}:${labels.map(({ text }) => text)}`)

test('a folded container is a plain box, and arrows to what it held end at it, merged by pair', async () => {
  const { drawing, diagnostics } = await draw(TEXT, { fold: ['plant', 'crew', 'nothing'] })
  expect(drawing.boxes.map(({ id, folded }) => [id, folded])).toEqual([
    ['plant', 4],
    ['crew', undefined],
    ['drain', undefined],
    ['office', undefined],
  ])
  expect(arrowsOf(drawing)).toEqual(['crew>plant:start,shut', 'plant>crew:alarm', 'plant>drain:', 'office>crew:plan'])
  expect(diagnostics).toEqual([])
})

test('a search marks the folded container that holds a match', async () => {
  const result = await draw(TEXT, { fold: ['plant'] })
  for (const query of ['tank', 'open']) expect(search(result, query).matched).toEqual(['plant'])
})

test('a merged arrow counts the labels that it has no room for', async () => {
  const text = Array.from({ length: 9 }, (_, i) => `p [ n${i} ]; crew n${i}: do${i}`).join('\n')
  expect(arrowsOf((await draw(text, { fold: ['p'] })).drawing)).toEqual(['crew>p:do0,do1,do2,do3,do4,and 4 more'])
})

test('fold must be a list of ids', async () => {
  await expect(draw(TEXT, { fold: 'plant' as never })).rejects.toThrow('The option fold must be an array')
})

test('focus keeps a box, its neighbours and the containers around them', async () => {
  const { drawing } = await drawWith(TEXT, { focus: ['pump'] }, silent)
  expect(drawing.boxes.map(({ id }) => id)).toEqual(['plant', 'pump', 'valve', 'crew'])
  expect(arrowsOf(drawing)).toEqual(['pump>valve:open', 'crew>pump:start', 'pump>crew:alarm'])
})

fuzz(
  'whatever is folded or in focus, nothing collides and no new problem is reported',
  fc.asyncProperty(fc.oneof(descriptions(), flowCharts()), fc.nat(), fc.nat(), async (text, a, b) => {
    const { boxes } = modelOf(text)
    const fold = boxes.filter((_, box) => (a >> (box % 30)) & 1).map(({ id }) => id)
    const focus = b % 2 === 0 || boxes.length === 0 ? [] : [boxes[b % boxes.length].id]
    const { drawing, diagnostics } = await drawWith(text, { fold, focus }, silent)
    expect(findCollisions(drawing)).toEqual([])
    expect(drawing.boxes.filter(({ parent }) => fold.includes(parent!))).toEqual([])
    if ((await drawWith(text, {}, silent)).diagnostics.length === 0) expect(diagnostics).toEqual([])
  }),
)
