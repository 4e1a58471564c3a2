import { expect, test, vi } from 'vitest'
import { draw, search } from '../../src-shared/index.ts'

const { layout } = vi.hoisted(() => ({ layout: vi.fn() }))
vi.mock('elkjs/lib/elk.bundled.js', () => ({
  default: class {
    layout = layout
  },
}))

test('when ELK throws, the result has an error and a record of it', async () => {
  layout.mockRejectedValue(new Error('java.lang.NullPointerException\n  at somewhere'))
  const result = await draw('crew pump: start', { engine: 'elk' })
  expect(result.diagnostics).toMatchObject([
    {
      severity: 'error',
      message: "ELK cannot lay this out (java.lang.NullPointerException). Use Limner's own engine.",
    },
  ])
  expect(result.drawing.boxes).toEqual([])
  expect(search(result, 'level:error').records).toHaveLength(1)
})

test('an arrow that ELK leaves without a route is an error, not a missing arrow', async () => {
  layout.mockImplementation(async (graph) => graph)
  const { diagnostics } = await draw('crew pump: start', { engine: 'elk' })
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('no route') }])
})
