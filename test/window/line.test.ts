import { expect, test } from 'vitest'
import { Line } from '../../src-renderer/advice/line.ts'
import { AdviceService } from '../../src-renderer/advice/service.ts'
import { Thread } from './thread.ts'

const source = { text: 'graph TD\na & b & c --> d & e & f' }

function start() {
  const threads = []
  return { threads, line: new Line(() => threads[threads.push(new Thread(() => new AdviceService())) - 1]) }
}

test('a move overtakes a search, and a withdrawn search gets no reply', async () => {
  const { line } = start()
  const [replies, search] = [[], new AbortController()]
  line.ask(source, search.signal, 'suggest', null).finally(() => replies.push('search'))
  expect((await line.ask(source, null, 'move', 'f', { leftOf: 'd' })).says).toContain('f left of d')
  search.abort()
  await line.ask(source, null, 'suggest', null)
  expect(replies).toEqual([])
})

test('a worker that dies fails its question, and another takes the next', async () => {
  const { line, threads } = start()
  const first = line.ask(source, null, 'crossings', null)
  threads[0].die()
  await expect(first).rejects.toThrow('out of memory')
  expect((await line.ask(source, null, 'crossings', null)).count).toBeGreaterThan(0)
})
