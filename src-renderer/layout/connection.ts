import type { LogRecord } from '../../src-shared/log/index.ts'
import type { Call, Reply } from './protocol.ts'
import type { Service } from '../worker/service.ts'

/** Whatever is within the notation's limits takes a third of this. */
export const HANG_MS = 30_000

/** As much of a Worker as a connection uses. */
export interface Thread {
  postMessage(call: Call): void
  terminate(): void
  onmessage: ((event: MessageEvent<Reply>) => void) | null
  onerror: ((event: ErrorEvent) => void) | null
}

/** The worker died, hung or was stopped before it answered. */
export class WorkerLost extends Error {}

interface Waiting {
  resolve(value: unknown): void
  reject(error: Error): void
  watchdog: ReturnType<typeof setTimeout>
}

/** The window's end of a worker. Every call settles, whatever becomes of the worker. */
export class Connection {
  onStage: (summary: LogRecord) => void = () => {}
  readonly #thread: Thread
  readonly #waiting = new Map<number, Waiting>()
  #nextId = 0
  #loss: WorkerLost | undefined

  constructor(thread: Thread) {
    this.#thread = thread
    thread.onmessage = ({ data }) => this.#receive(data)
    thread.onerror = (event) => {
      event.preventDefault()
      this.close(`Its worker ${event.message ? `stopped: ${event.message}` : 'could not be started.'}`)
    }
  }

  get isLost(): boolean {
    return this.#loss !== undefined
  }

  call<Method extends keyof Service>(
    method: Method,
    ...args: Parameters<Service[Method]>
  ): Promise<Awaited<ReturnType<Service[Method]>>> {
    return new Promise((resolve, reject) => {
      if (this.#loss) return reject(this.#loss)
      const id = this.#nextId++
      this.#thread.postMessage({ id, method, args })
      const watchdog = setTimeout(() => this.close(`It gave no answer for ${HANG_MS / 1000} seconds.`), HANG_MS)
      this.#waiting.set(id, { resolve, reject, watchdog })
    })
  }

  close(reason: string): void {
    this.#loss ??= new WorkerLost(reason)
    this.#thread.terminate()
    for (const { reject, watchdog } of this.#waiting.values()) {
      clearTimeout(watchdog)
      reject(this.#loss)
    }
    this.#waiting.clear()
  }

  #receive(reply: Reply): void {
    if ('stage' in reply) return this.onStage(reply.stage)
    const waiting = this.#waiting.get(reply.id)
    if (!waiting) return
    this.#waiting.delete(reply.id)
    clearTimeout(waiting.watchdog)
    if ('error' in reply) waiting.reject(new Error(reply.error))
    else waiting.resolve(reply.value)
  }
}
