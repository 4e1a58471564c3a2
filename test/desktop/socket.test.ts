import { decode, encode } from 'cborg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Socket } from '../../src-renderer/documents/hosts/socket.ts'

test('a call to a server that has gone silent fails, and the next one connects again', async () => {
  const opened = []
  class Silent {
    static OPEN = 1
    readyState = 1
    send = vi.fn()
    close = vi.fn()
    constructor() {
      opened.push(this)
    }
  }
  vi.stubGlobal('WebSocket', Silent)
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())

  const socket = new Socket(new URL('ws://made-up.invalid/'))
  const unanswered = socket.call('start', [])
  vi.runAllTimers()
  expect(await unanswered).toEqual({ error: expect.stringContaining('has stopped') })

  const answered = socket.call('start', [])
  const [first, second] = opened
  // The old socket's end comes late, and must not fail the new one's calls.
  first.onclose()
  second.onmessage({ data: encode({ id: decode(second.send.mock.calls[0][0]).id, value: 'here' }) })
  expect([(await answered).value, vi.getTimerCount()]).toEqual(['here', 0])
})
