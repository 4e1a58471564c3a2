import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { EDIT_GAP_MS } from '../../src-renderer/worker/edit-start.ts'
import { Service } from '../../src-renderer/worker/service.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

const [BEFORE, AFTER] = ['crew pump\ncrew valve', 'crew pump\ncrew valve\npump valve']
const STATE = { query: '', narrow: true, toggled: new Map(), selected: null }

function start() {
  const service = new Service(() => {})
  const show = (text, options = {}) =>
    service.layOut({ kind: 'text', text, engine: 'limner', levels: 'debug', document: 0, ...options })
  return { service, show, ask: (question, ...args) => service.ask(question, args) }
}

test('an edit is all that is typed without a rest', async () => {
  const { service, show, ask } = start()
  for (const text of [BEFORE, AFTER, `${AFTER} `]) await show(text)
  expect(await service.tellWhatMoved()).toBe(true)
  expect(ask('page', STATE, 0, 2).rows[1].text.join('')).toContain('valve moved from row 1 to row 2')
  vi.advanceTimersByTime(EDIT_GAP_MS)
  await show(`${AFTER}\n`)
  expect(await service.tellWhatMoved()).toBe(false)
})

test.each([{ document: 1 }, { engine: 'elk' }, { focus: ['pump'] }])('%o is no edit', async (options) => {
  const { service, show } = start()
  await show(BEFORE)
  await show(AFTER, options)
  expect(await service.tellWhatMoved()).toBe(false)
})

test('the group comes first, knows the old places, and stays out of a trace', async () => {
  const { service, show, ask } = start()
  const { drawing } = await show(BEFORE)
  await show(AFTER)
  const trace = await ask('encode', 'json')
  await service.tellWhatMoved()

  const [group, reason] = ask('page', STATE, 0, 2).rows
  const { id, x, y, width, height } = drawing.boxes.find(({ id }) => id === 'valve')
  expect(group.name.join('')).toMatch(/^The edit moved/)
  expect(ask('formerPlaces', group.key)).toContainEqual({ id, x, y, width, height })
  expect(ask('formerPlaces', reason.key)).toEqual([{ id, x, y, width, height }])
  expect(ask('details', reason.key, '')).toMatchObject({ elements: [{ id: 'valve' }], lines: [3] })
  expect(await ask('encode', 'json')).toEqual(trace)
})
