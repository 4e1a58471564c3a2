import { afterEach, expect, test, vi } from 'vitest'
import { Forerunner, LONGEST_TEXT, MOST_ELEMENTS, MOST_TYPED, SLOW_MS } from '../../src-renderer/layout/forerunner.ts'
import type { Job, Outcome } from '../../src-renderer/layout/scheduler.ts'
import { draw } from '../../src-shared/index.ts'

const jobOf = (text: string, more = {}): Job => ({
  kind: 'text',
  text,
  engine: 'limner',
  levels: 'debug',
  document: 1,
  ...more,
})

async function shownOf(text: string): Promise<Outcome> {
  const { drawing, diagnostics } = await draw(text)
  return { job: jobOf(text), text, drawing, diagnostics }
}

async function rehearsed() {
  const [forerunner, shown] = [new Forerunner(), await shownOf('crew pump: start')]
  await forerunner.rehearse(shown, () => true)
  return { forerunner, shown }
}

afterEach(() => vi.restoreAllMocks())

test('an edit is left to the worker until a rehearsal has loaded the engine', async () => {
  expect(await new Forerunner().draw(jobOf('crew pump: stop'), await shownOf('crew pump: start'))).toBeUndefined()
})

test.each(['crew pump: stop / alarm', 'crew [ pump', 'flowchart LR\ncrew --> pump'])(
  'the page draws what the library does: %s',
  async (text) => {
    const { forerunner, shown } = await rehearsed()
    expect(await forerunner.draw(jobOf(text), shown)).toEqual(await shownOf(text))
  },
)

test.each([
  ['another document', jobOf('a b', { document: 2 })],
  ['an unfolding', jobOf('a b', { fold: [] })],
  ['a change of focus', jobOf('a b', { focus: ['a'] })],
  ['ELK', jobOf('a b', { engine: 'elk' })],
  ['a paste', jobOf('a b\n'.repeat(MOST_TYPED))],
])('%s is left to the worker', async (_, job) => {
  const { forerunner, shown } = await rehearsed()
  expect(await forerunner.draw(job, shown)).toBeUndefined()
})

test('so is an edit of a larger picture, of a long text, or of one whose layout failed', async () => {
  const { forerunner, shown } = await rehearsed()
  const large = await shownOf(Array.from({ length: MOST_ELEMENTS + 1 }, (_, i) => `n${i}`).join('\n'))
  const long = await shownOf('a b\n'.repeat(LONGEST_TEXT / 2))
  for (const last of [large, long, { ...shown, fault: 'It hung.' }])
    expect(await forerunner.draw(jobOf(`${last.text}\nc`), last)).toBeUndefined()
})

test('two slow layouts in a row leave pictures of that size to the worker', async () => {
  const { forerunner, shown } = await rehearsed()
  let [now, step] = [0, 0]
  vi.spyOn(performance, 'now').mockImplementation(() => (now += step))
  const drawn = []
  for (step of [2 * SLOW_MS, 0, 2 * SLOW_MS, 2 * SLOW_MS, 0])
    drawn.push(Boolean(await forerunner.draw(jobOf('a b'), shown)))
  expect(drawn).toEqual([true, true, true, true, false])
})
