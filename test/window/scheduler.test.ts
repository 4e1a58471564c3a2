import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { HANG_MS } from '../../src-renderer/layout/connection.ts'
import { drawInPage, LONGEST_TEXT } from '../../src-renderer/layout/draw-in-page.ts'
import { PATIENCE_MS, Scheduler, SLOW_MS } from '../../src-renderer/layout/scheduler.ts'
import { Service } from '../../src-renderer/worker/service.ts'
import { draw } from '../../src-shared/draw.ts'
import { Thread } from './thread.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const jobOf = (text, options?) => ({ kind: 'text', text, engine: 'limner', levels: 'debug', document: 0, ...options })
/** Too long for the page. */
const long = (text) => text + '\n'.repeat(LONGEST_TEXT)

/** A real service, which falls silent after the rank stage of any text that says "stuck". */
function startWorker() {
  const thread = new Thread(
    (page) =>
      new Service((stage) => {
        const [, { text }] = thread.calls.findLast(([method]) => method === 'layOut')
        const sent = page().onStage.asEvent(stage)
        if (stage.name === 'rank' && text.includes('stuck')) thread.isSilent = true
        return sent
      }),
  )
  return thread
}

async function start() {
  const [threads, outcomes, refusals, progress] = [[], [], [], []]
  const scheduler = new Scheduler(() => threads[threads.push(startWorker()) - 1], {
    finished: (outcome) => outcomes.push(outcome),
    refused: (message) => refusals.push(message),
    progressed: (stages) => progress.push(stages),
  })
  const request = (text, options?) => scheduler.request(jobOf(text, options))
  const type = async (text) => {
    request(text)
    await vi.advanceTimersByTimeAsync(0)
  }
  const boxes = () => outcomes.at(-1).drawing.boxes.map(({ id }) => id)
  const found = async (query) => (await scheduler.ask('search', query)).matched
  const laidOut = () =>
    threads.flatMap(({ calls }) => calls.filter(([method]) => method === 'layOut').map(([, { text }]) => text.trim()))
  const topRows = async () => {
    const state = { query: '', narrow: true, toggled: new Map(), selected: null }
    const { rows } = await scheduler.ask('page', state, 0, 200)
    const firstStage = rows.findIndex(({ caption }) => caption?.includes('stages'))
    return rows.slice(firstStage).map(({ name, text }) => name.join('') || text.join(''))
  }
  await type('crew pump')
  return { scheduler, threads, outcomes, refusals, progress, request, type, boxes, found, laidOut, topRows }
}

test('the page draws each small edit, and the worker only the one that is asked about', async () => {
  const { type, outcomes, found, laidOut } = await start()
  for (const text of ['crew t', 'crew tank']) await type(text)
  expect([outcomes.length, laidOut()]).toEqual([3, []])
  expect([await found('tank'), await found('crew')]).toEqual([['tank'], ['crew']])
  expect([outcomes.length, laidOut()]).toEqual([3, ['crew tank']])
})

test('the page leaves a short text to the worker if it makes many arrows', async () => {
  const names = (letter) => Array.from({ length: 60 }, (_, at) => letter + at).join(' ')
  const drawn = (between) => drawInPage(jobOf(`digraph { {${names('a')}} ${between} {${names('b')}} }`))
  expect((await drawn('')).drawing.boxes).toHaveLength(120)
  expect(await drawn('->')).toBeUndefined()
})

test('of texts that come faster than they are laid out, only the last is shown', async () => {
  const { request, outcomes } = await start()
  await Promise.all(['a', 'a b', 'a b c'].map((text) => request(long(text))))
  expect(outcomes.map(({ text }) => text.trim())).toEqual(['crew pump', 'a b c'])
})

test.each([String, long])('the notation and the earlier drawing reach the engine: %#', async (padded) => {
  const { request, outcomes } = await start()
  const text = padded('digraph { a -> b; a -> c }')
  const { drawing: previous } = await draw('a c; a b')
  for (const notation of ['dot', 'depict']) {
    await request(text, { notation, previous })
    expect(outcomes.at(-1).drawing).toEqual((await draw(text, { notation, previous })).drawing)
  }
  expect(outcomes.at(-1).drawing).not.toEqual(outcomes.at(-2).drawing)
})

test('a drawing that the worker has is not sent to it again', async () => {
  const { request, outcomes, threads } = await start()
  await request(long('a c; a b'))
  const { drawing: previous } = outcomes.at(-1)
  for (const text of [long('a b; a c'), long('a b; a c; c d')]) {
    await request(text, { previous })
    expect(outcomes.at(-1).drawing).toEqual((await draw(text, { previous })).drawing)
    expect(threads[0].calls.at(-1)[1].previous).toBeUndefined()
  }
})

test('a question is answered of the newest text', async () => {
  const { request, found } = await start()
  request(long('crew tank'))
  const answer = found('tank; drain')
  request(long('crew drain'))
  expect(await answer).toEqual(['drain'])
})

test('a slow layout reports its stages', async () => {
  const { type, progress } = await start()
  await type(long('stuck'))
  await vi.advanceTimersByTimeAsync(SLOW_MS)
  expect(progress.at(-1)).toEqual(['parse', 'model', 'rank'])
})

test.each([0, PATIENCE_MS])('an edit %i ms into a slow layout overtakes it', async (delay) => {
  const { type, threads, boxes, outcomes, progress } = await start()
  await type(long('stuck'))
  await vi.advanceTimersByTimeAsync(delay)
  await type(long('free'))
  await vi.advanceTimersByTimeAsync(PATIENCE_MS - delay)
  expect(boxes()).toEqual(['free'])
  expect(outcomes.some(({ fault }) => fault)).toBe(false)
  expect(progress.at(-1)).toBeNull()
  expect(threads.map(({ isTerminated }) => isTerminated)).toEqual([true, false])
})

test.each([
  ['hangs', () => vi.advanceTimersByTimeAsync(HANG_MS), /no answer for 30 seconds/],
  ['dies', (thread) => thread.die(), /out of memory/],
])('a worker that %s leaves the last picture and the log so far', async (_, fail, fault) => {
  const { type, threads, boxes, outcomes, topRows } = await start()
  await type(long('stuck'))
  await fail(threads[0])
  await vi.advanceTimersByTimeAsync(0)
  expect(outcomes.at(-1)).toMatchObject({ text: long('stuck'), fault: expect.stringMatching(fault) })
  expect(boxes()).toEqual(['crew', 'pump'])
  expect(await topRows()).toEqual(['parse', 'model', 'rank', expect.stringMatching(fault)])

  await type(long('free'))
  expect(outcomes.at(-1).fault).toBeUndefined()
  expect(boxes()).toEqual(['free'])
})

test('a log that is lost with its worker is written again', async () => {
  const { threads, outcomes, found } = await start()
  await found('crew')
  threads[0].die()
  expect(await found('pump')).toEqual(['pump'])
  expect(outcomes).toHaveLength(1)
})

test('workers that keep dying are not started for ever', async () => {
  const { type, threads, found } = await start()
  await type(long('stuck'))
  threads[0].die()
  await vi.advanceTimersByTimeAsync(0)
  threads[1].die()
  await expect(found('pump')).rejects.toThrow(/out of memory/)
  expect(threads).toHaveLength(2)
})

test('a damaged trace is refused, and what was on show stays, though the trace displaced another text', async () => {
  const { scheduler, request, refusals, outcomes, found } = await start()
  const bytes = await scheduler.ask('encode', 'json')
  request(long('crew tank'))
  await scheduler.request({ kind: 'trace', name: 'cut', bytes: bytes.slice(0, bytes.length / 2) })
  expect(refusals).toEqual([expect.stringMatching(/cut off/)])
  expect(outcomes).toHaveLength(1)
  expect(await found('pump')).toEqual(['pump'])
})
