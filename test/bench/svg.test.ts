import { expect, test, vi } from 'vitest'
import { flowChart, tangled, toDot, toMermaid } from '../../bench/charts.ts'
import { drawnByAll, race, restarting } from '../../bench/svg/race.ts'
import { draw } from '../../src-shared/index.ts'

const files = ['a', 'bb'].map((text) => ({ name: text, text }))

test.each([toMermaid, toDot])('a generated chart says the same in each notation (%#)', async (write) => {
  const chart = tangled(flowChart(3, 25), 40)
  const { drawing, diagnostics } = await draw(write(chart))
  const labels = chart.runs.flatMap(({ title, steps }) => [title ?? [], steps.map(({ label }) => label)].flat())
  expect(diagnostics).toEqual([])
  expect(drawing.boxes.map(({ label }) => label).sort()).toEqual(labels.sort())
  expect(drawing.arrows).toHaveLength(40)
})

test('a race gives each runner its median on each file', async () => {
  const steady = async (text: string) => text.length
  const slowAtFirst = vi.fn(async (text: string) => 10 * text.length).mockResolvedValueOnce(1000)
  const runners = [steady, slowAtFirst].map((time) => ({ name: '', time }))
  expect(await race(runners, files)).toEqual([
    [1, 2],
    [10, 20],
  ])
})

test('a file that one runner cannot draw is named and left out', async () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {})
  const time = async (text: string) => (text === 'a' ? Promise.reject(new Error('no')) : 1)
  expect(await drawnByAll([{ name: 'dot', time }], files)).toEqual([files[1]])
  expect(said).toHaveBeenCalledExactlyOnceWith('Left out a, which dot cannot draw: no')
  said.mockRestore()
})

test('a peer that crashes is started again, once for each text', async () => {
  const time = await restarting(async () => {
    let calls = 0
    return async (text) => (++calls > 2 || text === 'bad' ? Promise.reject(new Error('crash')) : calls)
  })
  expect([await time('a'), await time('a'), await time('a')]).toEqual([1, 2, 1])
  await expect(time('bad')).rejects.toThrow('crash')
})
