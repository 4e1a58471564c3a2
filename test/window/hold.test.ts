// Which drawing each layout starts from. What the engine makes of it is tested with the engine.
import { history, redo, undo } from '@codemirror/commands'
import { EditorState } from '@codemirror/state'
import { expect, test } from 'vitest'
import { pictureHistory, restorePicture } from '../../src-renderer/editor/picture-history.ts'
import { drawInPage } from '../../src-renderer/layout/draw-in-page.ts'
import { Hold, MOST_PASSED_OVER } from '../../src-renderer/layout/hold.svelte.ts'

const SITE = 'plant [ pump; tank ]\noffice [ desk ]\ncrew pump\ncrew desk'

function start(previous?) {
  const keeper = { key: 0, previous }
  const hold = new Hold(keeper)
  async function show(text, options = {}) {
    const asked = { kind: 'text', text, engine: 'limner', levels: 'off', document: 0, ...options }
    const job = { ...asked, previous: hold.previousFor(asked) }
    const picture = await drawInPage({ ...job, engine: 'limner' })
    hold.note({ job, text, ...picture })
    return { previous: job.previous, drawing: picture.drawing }
  }
  return { hold, keeper, show }
}

test('an edit starts from the picture on show, and the same text from where it did', async () => {
  const { show, keeper } = start()
  const first = await show('a b')
  expect([first.previous, keeper.previous]).toEqual([undefined, undefined])
  expect((await show('a b; a c')).previous).toBe(first.drawing)
  expect((await show('a b; a c', { levels: 'info' })).previous).toBe(first.drawing)
  expect(keeper.previous).toBe(first.drawing)
})

test('a document starts from what was kept with it', async () => {
  const { drawing } = await start().show('a b')
  const { show, keeper } = start(drawing)
  expect((await show('a b; a c')).previous).toBe(drawing)
  Object.assign(keeper, { key: 1, previous: undefined })
  expect((await show('a b', { document: 1 })).previous).toBeUndefined()
})

test('the other engine neither uses the picture nor takes its place', async () => {
  const { show } = start()
  const { drawing } = await show('a b')
  expect((await show('a b; a c', { engine: 'elk' })).previous).toBeUndefined()
  expect((await show('a b; a c')).previous).toBe(drawing)
})

test('lines that are no longer asked for are not passed on', async () => {
  const { show } = start()
  const { drawing } = await show('a b')
  expect((await show('a b', { lines: 'curved' })).drawing.lines).toBe('curved')
  expect((await show('a b')).drawing).toEqual(drawing)
})

test('a drawing that is handed in, or none, takes the place of the picture until that is restored', async () => {
  const { show, hold } = start()
  const [other, held] = [await show('a c; a b'), await show('a b; a c')]
  const { bases } = hold
  for (const drawing of [null, held.drawing]) {
    hold.restore(hold.basesWith(drawing))
    expect((await show('a b; a c')).previous).toBe(drawing ?? undefined)
  }
  hold.restore(bases)
  expect((await show('a b; a c')).previous).toBe(other.drawing)
})

test.each([
  ['a line that is cut', SITE, SITE.replace('office [ desk ]', '').replace('crew desk', '')],
  ['an open bracket', SITE, `site [\n${SITE}`],
  ['a line in a comment', 'digraph {\na -> b\nc -> d\n}', 'digraph {\na -> b\n// c -> d\n}'],
  ['a subgraph with no end', 'graph TD\na --> b\nc --> d', 'graph TD\nsubgraph s\na --> b\nc --> d'],
])('%s does not make it forget', async (_, whole, broken) => {
  const { show } = start()
  const { drawing } = await show(whole)
  await show(broken)
  expect((await show(`${broken} `)).previous).toBe(drawing)
  expect((await show(`${whole} `)).previous).toBe(drawing)
})

test('boxes that stay away are forgotten, and all of them with the text', async () => {
  const { show } = start()
  await show(SITE)
  for (let key = 0; key < MOST_PASSED_OVER; key++) await show(`crew${' '.repeat(key)}`)
  const { drawing } = await show('crew')
  expect((await show('crew;')).previous).toBe(drawing)
  await show('')
  expect((await show('crew')).previous).toBeUndefined()
})

test('a fold or a focus starts from the last picture, and its end from the one before it', async () => {
  const { show, keeper } = start()
  await show('crew desk')
  const whole = await show(SITE)
  const one = await show(SITE, { fold: ['plant'] })
  const both = await show(SITE, { fold: ['plant', 'office'] })
  const focused = await show(SITE, { fold: ['plant', 'office'], focus: ['office'] })
  expect(one.previous).toBe(whole.drawing)
  expect(both.previous).toBe(one.drawing)
  expect(focused.previous).toBe(both.drawing)
  expect(keeper.previous).toBe(whole.previous)
  expect((await show(SITE, { fold: ['plant'] })).previous).toBe(one.previous)
  expect((await show(SITE, { fold: ['office'] })).previous).toBe(whole.drawing)
  expect((await show(SITE)).previous).toBe(whole.previous)
})

test('a step of undo keeps one picture however many keys it joins, and redo the newest', () => {
  let saved = 0
  let state = EditorState.create({
    extensions: [
      history(),
      pictureHistory({
        get bases() {
          return saved
        },
      }),
    ],
  })
  const restored = []
  const dispatch = (transaction) => {
    state = transaction.state
    restored.push(transaction.effects.filter((effect) => effect.is(restorePicture)).map(({ value }) => value))
  }
  for (; saved < 5; saved++)
    state = state.update({ changes: { from: saved, insert: 'a' }, userEvent: 'input.type' }).state
  undo({ state, dispatch })
  redo({ state, dispatch })
  expect(restored).toEqual([[0], [5]])
})
