import { expect, onTestFinished, test, vi } from 'vitest'
import { log } from '../../src-main/cli/commands/log.ts'
import { readTrace } from '../../src-shared/trace/index.ts'
import { PLANT, workspace } from './run.ts'

vi.mock('../../src-shared/layout/place/index.ts', () => ({
  place() {
    throw new RangeError('out of room')
  },
}))

test('when the engine throws, the trace holds the text and the log up to the fault', async () => {
  const { path, bytes } = workspace()
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => stderr.mockRestore())

  expect(await log(path('plant.depict'), '', { output: path('bug.cbor') })).toBe(1)
  expect(stderr.mock.calls).toEqual([[expect.stringMatching(/The layout failed.*out of room.*\n$/)]])

  const trace = readTrace(bytes('bug.cbor'))
  expect(trace.text).toBe(PLANT)
  expect(trace.log.map(({ name }) => name)).toEqual(['parse', 'model', 'rank', 'order', 'place'])
  expect(trace.log.at(-1).val).toMatchObject([{ level: 'error', fields: { error: { message: 'out of room' } } }])
})
