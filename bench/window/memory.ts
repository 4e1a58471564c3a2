import type { CDPSession, Page } from '@playwright/test'

export interface Memory {
  /** The bytes of data that the page and each of its workers hold, by the thread's id. */
  heaps: Map<string, number>
  nodes: number
  listeners: number
}

/** What is still held after a full collection. */
export async function memoryOf(page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page)
  // This collection runs the finalisers that let go of the rest, which the snapshot's own then collects.
  await session.send('HeapProfiler.collectGarbage')
  const chunks: string[] = []
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk))
  await session.send('HeapProfiler.takeHeapSnapshot')
  const heaps = new Map([['page', dataIn(chunks)]])
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  for (const { type, targetId } of (await session.send('Target.getTargets')).targetInfos) {
    if (type === 'worker') heaps.set(targetId, dataIn(await snapshotOfWorker(session, targetId)))
  }
  await session.detach()
  return { heaps, nodes, listeners: jsEventListeners }
}

async function snapshotOfWorker(session: CDPSession, targetId: string): Promise<string[]> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId })
  const chunks: string[] = []
  const done = new Promise<string[]>((resolve, reject) =>
    session.on('Target.receivedMessageFromTarget', (event) => {
      if (event.sessionId !== sessionId) return
      const { id, method, params, error } = JSON.parse(event.message)
      if (method === 'HeapProfiler.addHeapSnapshotChunk') chunks.push(params.chunk)
      else if (error) reject(new Error(error.message))
      else if (id === 1) resolve(chunks)
    }),
  )
  const message = JSON.stringify({ id: 1, method: 'HeapProfiler.takeHeapSnapshot' })
  await session.send('Target.sendMessageToTarget', { sessionId, message })
  return done
}

interface Snapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } }
  nodes: number[]
}

/** Compiled code and its type feedback are left out: they grow by megabytes for as long as the engine warms up. */
function dataIn(chunks: string[]): number {
  const { snapshot, nodes }: Snapshot = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size, code] = [fields.indexOf('type'), fields.indexOf('self_size'), types[0].indexOf('code')]
  let bytes = 0
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at + type] !== code) bytes += nodes[at + size]
  return bytes
}

/** Gives the box on the last line a new name, again and again, and waits for each picture. */
export async function editRepeatedly(page: Page, from: number, to: number): Promise<void> {
  for (let edit = from; edit < to; edit++) {
    await page.keyboard.press('Shift+Home')
    await page.keyboard.insertText(`edit${edit}`)
    await page.waitForFunction((edit) => document.querySelector(`[data-id="edit${edit}"]`) !== null, edit)
  }
}
