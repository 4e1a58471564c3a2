import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { HANG_MS } from '../../src-renderer/layout/connection.ts'
import { serve } from '../../src-renderer/worker/serve.ts'
import { LULL_MS, PATIENCE_MS, Scheduler } from '../../src-renderer/layout/scheduler.ts'
import { MOST_IN_SMALL_DRAWING } from '../../src-renderer/layout/views.ts'
import { draw } from '../../src-shared/draw.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
afterEach(() => void vi.useRealTimers())

/** A real service, which falls silent after the rank stage of any text that says "stuck". */
class Thread {
  onmessage = null
  onerror = null
  isTerminated = false
  isStuck = false
  text = ''
  calls = []
  take = serve((reply) => {
    if (!this.isStuck && !this.isTerminated) this.onmessage({ data: structuredClone(reply) })
    if (reply.stage?.name === 'rank' && this.text.includes('stuck')) this.isStuck = true
  })

  postMessage(call) {
    this.calls.push(call.method)
    if (call.method === 'layOut') this.text = call.args[0]
    queueMicrotask(() => this.take(call))
  }

  terminate() {
    this.isTerminated = true
  }

  die() {
    this.onerror({ message: 'out of memory', preventDefault() {} })
  }
}

async function start() {
  const [threads, outcomes, refusals, progress] = [[], [], [], []]
  const scheduler = new Scheduler(() => threads[threads.push(new Thread()) - 1], {
    finished: (outcome) => outcomes.push(outcome),
    refused: (message) => refusals.push(message),
    progressed: (stages) => progress.push(stages),
  })
  const request = (text, ready?) =>
    scheduler.request({ kind: 'text', text, engine: 'limner', levels: 'debug', document: 0 }, ready)
  const type = async (text) => {
    request(text)
    await vi.advanceTimersByTimeAsync(0)
  }
  const boxes = () => outcomes.at(-1).drawing.boxes.map(({ id }) => id)
  const topRows = async () => {
    const state = { query: '', narrow: true, toggled: new Map(), selected: null }
    const { rows } = await scheduler.ask('page', state, 0, 200)
    const firstStage = rows.findIndex(({ caption }) => caption?.includes('stages'))
    return rows.slice(firstStage).map(({ name, text }) => name.join('') || text.join(''))
  }
  await type('crew pump')
  return { scheduler, threads, outcomes, refusals, progress, request, type, boxes, topRows }
}

test('of texts that come faster than they are laid out, only the last is shown', async () => {
  const { request, type, outcomes } = await start()
  request('a')
  request('a b')
  await type('a b c')
  expect(outcomes.map(({ text }) => text)).toEqual(['crew pump', 'a b c'])
})

test('the notation of the file reaches the worker', async () => {
  const { scheduler, outcomes } = await start()
  const job = { kind: 'text', text: 'digraph { a -> b }', engine: 'limner', levels: 'debug', document: 0 }
  for (const notation of ['dot', 'depict']) {
    scheduler.request({ ...job, notation })
    await vi.waitUntil(() => outcomes.at(-1).job.notation === notation, { timeout: 60_000 })
    expect(outcomes.at(-1).drawing).toEqual((await draw(job.text, { notation })).drawing)
  }
  expect(outcomes.at(-1).drawing).not.toEqual(outcomes.at(-2).drawing)
})

test('an edit of a large drawing is laid out only at a lull in typing', async () => {
  const { type, outcomes, threads } = await start()
  const large = Array.from({ length: MOST_IN_SMALL_DRAWING }, (_, at) => `b${at}`).join('\n')
  await type(`${large}\nw`)
  await type(`${large}\nx`)
  await vi.advanceTimersByTimeAsync(LULL_MS - 1)
  await type(`${large}\nxy`)
  await vi.advanceTimersByTimeAsync(LULL_MS + 1)
  expect(outcomes.map(({ text }) => text)).toEqual(['crew pump', `${large}\nw`, `${large}\nxy`])
  expect(threads.flatMap(({ calls }) => calls)).toHaveLength(3)
})

test('one worker does all the quick layouts, and a question meanwhile is answered of the one that is shown', async () => {
  const { scheduler, request, threads } = await start()
  request('crew tank')
  const answer = scheduler.ask('search', 'tank')
  request('crew drain')
  expect((await answer).matched).toEqual([])
  expect((await scheduler.ask('search', 'drain')).matched).toEqual(['drain'])
  expect(threads.filter(({ calls }) => calls.length > 0)).toHaveLength(1)
})

test('a job that is not ready holds back questions, which its layout then answers', async () => {
  const { scheduler, request, boxes } = await start()
  request('crew tank', new Promise((resolve) => setTimeout(resolve, 10)))
  const answer = scheduler.ask('search', 'tank')
  await vi.advanceTimersByTimeAsync(9)
  expect(boxes()).toEqual(['crew', 'pump'])
  await vi.advanceTimersByTimeAsync(1)
  expect((await answer).matched).toEqual(['tank'])
})

test('a refused trace leaves the log of the picture on show, though it displaced another text', async () => {
  const { scheduler, request, refusals } = await start()
  request('crew tank')
  scheduler.request({ kind: 'trace', name: 'empty', bytes: new Uint8Array() })
  await vi.waitUntil(() => refusals.length > 0, { timeout: 60_000 })
  expect((await scheduler.ask('search', 'pump')).matched).toEqual(['pump'])
})

test('a rehearsal gives way to an edit, keeps the log, and is not repeated for a picture of like size', async () => {
  const { scheduler, type, threads } = await start()
  const rehearsals = () => threads.flatMap(({ calls }) => calls).filter((method) => method === 'rehearse').length
  await Promise.all([scheduler.rehearse(), type('crew tank')])
  await scheduler.rehearse()
  expect(rehearsals()).toBe(1)

  await type('a b c d e')
  await scheduler.rehearse()
  expect(rehearsals()).toBeGreaterThan(2)
  expect((await scheduler.ask('search', 'e')).matched).toEqual(['e'])
})

test('a slow layout reports its stages, while the last one still answers questions', async () => {
  const { scheduler, type, progress } = await start()
  await type('stuck')
  const early = scheduler.ask('search', 'crew')
  await vi.advanceTimersByTimeAsync(PATIENCE_MS)
  expect((await early).matched).toEqual(['crew'])
  expect(progress.at(-1)).toEqual(['parse', 'model', 'rank'])
  expect((await scheduler.ask('search', 'pump')).matched).toEqual(['pump'])
})

test.each([0, PATIENCE_MS])('an edit %i ms into a slow layout overtakes it', async (delay) => {
  const { type, threads, boxes, outcomes, progress } = await start()
  await type('stuck')
  await vi.advanceTimersByTimeAsync(delay)
  await type('free')
  await vi.advanceTimersByTimeAsync(PATIENCE_MS - delay)
  expect(boxes()).toEqual(['free'])
  expect(outcomes.some(({ fault }) => fault)).toBe(false)
  expect(progress.at(-1)).toBeNull()
  expect(threads.filter(({ isTerminated }) => !isTerminated)).toHaveLength(2)
})

test('the worker after one that was overtaken gets longer to warm up', async () => {
  const { type, threads } = await start()
  await type('stuck')
  await vi.advanceTimersByTimeAsync(PATIENCE_MS)
  await type('still stuck')
  await type('free')
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS - 1)
  expect(threads.filter(({ isTerminated }) => isTerminated)).toHaveLength(1)
  await vi.advanceTimersByTimeAsync(1)
  expect(threads.filter(({ isTerminated }) => isTerminated)).toHaveLength(2)
})

test.each([
  ['hangs', () => vi.advanceTimersByTimeAsync(HANG_MS), /no answer for 30 seconds/],
  ['dies', (threads) => threads.find(({ isStuck }) => isStuck).die(), /out of memory/],
])('a worker that %s leaves the last picture and the log so far', async (_, fail, fault) => {
  const { type, threads, boxes, outcomes, topRows } = await start()
  await type('stuck')
  await fail(threads)
  await vi.advanceTimersByTimeAsync(0)
  expect(outcomes.at(-1)).toMatchObject({ text: 'stuck', fault: expect.stringMatching(fault) })
  expect(boxes()).toEqual(['crew', 'pump'])
  expect(await topRows()).toEqual(['parse', 'model', 'rank', expect.stringMatching(fault)])

  await type('free')
  expect(outcomes.at(-1).fault).toBeUndefined()
  expect(boxes()).toEqual(['free'])
})

test('the death of the worker on show is reported once, at the next question', async () => {
  const { scheduler, threads, outcomes } = await start()
  threads.find(({ text }) => text === 'crew pump').die()
  await expect(scheduler.ask('search', 'pump')).rejects.toThrow(/out of memory/)
  await scheduler.ask('search', 'pump')
  expect(outcomes.filter(({ fault }) => fault)).toHaveLength(1)
})

test('a damaged trace is refused, and what was on show stays', async () => {
  const { scheduler, refusals, outcomes } = await start()
  const bytes = await scheduler.ask('encode', 'json')
  scheduler.request({ kind: 'trace', name: 'cut', bytes: bytes.slice(0, bytes.length / 2) })
  await expect.poll(() => refusals).toEqual([expect.stringMatching(/cut off/)])
  expect(outcomes).toHaveLength(1)
  expect((await scheduler.ask('search', 'pump')).matched).toEqual(['pump'])
})
