import { afterEach, expect, test, vi } from 'vitest'
import { Chores } from '../../src-renderer/layout/chores.ts'

afterEach(() => void vi.useRealTimers())

test('a chore is done once, after a whole pause, unless it is dropped', () => {
  vi.useFakeTimers()
  const [chores, done] = [new Chores(), []]
  chores.add(() => done.push('soon'), 100)
  chores.add(() => done.push('late'), 500)
  vi.advanceTimersByTime(99)
  chores.postpone()
  vi.advanceTimersByTime(99)
  expect(done).toEqual([])
  vi.advanceTimersByTime(1)
  chores.postpone()
  vi.advanceTimersByTime(499)
  chores.drop()
  vi.runAllTimers()
  expect(done).toEqual(['soon'])
})
