import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Comparer, EDIT_GAP_MS } from '../../src-renderer/layout/comparer.ts'
import { Inspector } from '../../src-renderer/worker/inspector.ts'
import { serve } from '../../src-renderer/worker/serve.ts'
import { draw } from '../../src-shared/draw.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

const [BEFORE, AFTER] = ['crew pump\ncrew valve', 'crew pump\ncrew valve\npump valve']
const STATE = { query: '', narrow: true, toggled: new Map(), selected: null }

function start() {
  const comparer = new Comparer(() => {
    const take = serve((reply) => thread.onmessage({ data: structuredClone(reply) }))
    const thread = { postMessage: take, terminate() {}, onmessage: null, onerror: null }
    return thread
  })
  async function show(text, options = {}) {
    const result = await draw(text)
    comparer.note({ ...result, text, job: { kind: 'text', text, engine: 'limner', document: 0, ...options } })
    return result
  }
  return { comparer, show }
}

test('an edit is all that is typed without a rest', async () => {
  const { comparer, show } = start()
  for (const text of [BEFORE, AFTER, `${AFTER} `]) await show(text)
  expect((await comparer.compare()).val[0].val).toContain('valve moved from row 1 to row 2')
  vi.advanceTimersByTime(EDIT_GAP_MS)
  await show(`${AFTER}\n`)
  expect(await comparer.compare()).toBeUndefined()
})

test.each([{ document: 1 }, { engine: 'elk' }, { focus: ['pump'] }])('%o is no edit', async (options) => {
  const { comparer, show } = start()
  await show(BEFORE)
  await show(AFTER, options)
  expect(await comparer.compare()).toBeUndefined()
})

test('the group comes first, knows the old places, and stays out of a trace', async () => {
  const { comparer, show } = start()
  const { drawing } = await show(BEFORE)
  const inspector = new Inspector({ text: AFTER, ...(await show(AFTER)) })
  const trace = await inspector.encode('json')
  inspector.putFirst(await comparer.compare())

  const [group, reason] = inspector.page(STATE, 0, 2).rows
  const { id, x, y, width, height } = drawing.boxes.find(({ id }) => id === 'valve')
  expect(group.name.join('')).toMatch(/^The edit moved/)
  expect(inspector.formerPlaces(group.key)).toContainEqual({ id, x, y, width, height })
  expect(inspector.formerPlaces(reason.key)).toEqual([{ id, x, y, width, height }])
  expect(inspector.details(reason.key, '')).toMatchObject({ elements: [{ id: 'valve' }], lines: [3] })
  expect(await inspector.encode('json')).toEqual(trace)
})
