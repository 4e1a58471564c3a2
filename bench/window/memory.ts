import type { CDPSession, Page } from '@playwright/test'

export interface Memory {
  /** Of the page and its workers together. */
  heapBytes: number
  nodes: number
  listeners: number
}

/** What is still held after a full collection. */
export async function memoryOf(page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page)
  // The first collection runs the finalisers that let go of the rest.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  let heapBytes = (await session.send('Runtime.getHeapUsage')).usedSize
  for (const { type, targetId } of (await session.send('Target.getTargets')).targetInfos) {
    if (type !== 'worker') continue
    const { sessionId } = await session.send('Target.attachToTarget', { targetId })
    await askWorker(session, sessionId, 'HeapProfiler.collectGarbage')
    heapBytes += (await askWorker<{ usedSize: number }>(session, sessionId, 'Runtime.getHeapUsage')).usedSize
  }
  await session.detach()
  return { heapBytes, nodes, listeners: jsEventListeners }
}

let lastId = 0

async function askWorker<T>(session: CDPSession, sessionId: string, method: string): Promise<T> {
  const id = ++lastId
  const reply = new Promise<T>((resolve, reject) =>
    session.on('Target.receivedMessageFromTarget', ({ message }) => {
      const { id: repliesTo, result, error } = JSON.parse(message)
      if (repliesTo === id && error) reject(new Error(error.message))
      else if (repliesTo === id) resolve(result)
    }),
  )
  await session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
  return reply
}

/** Gives the box on the last line a new name, again and again, and waits for each picture. */
export async function editRepeatedly(page: Page, from: number, to: number): Promise<void> {
  for (let edit = from; edit < to; edit++) {
    await page.keyboard.press('Shift+Home')
    await page.keyboard.insertText(`edit${edit}`)
    await page.waitForFunction((edit) => document.querySelector(`[data-id="edit${edit}"]`) !== null, edit)
  }
}
