import { type BirpcReturnBuiltin, createBirpc } from 'birpc'

/** Whatever is within the notation's limits takes a third of this. */
export const HANG_MS = 30_000

/** As much of a Worker as a connection uses. */
export type Thread = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>

export const startLogWorker = (): Thread =>
  new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' })

/** The worker died, hung or was stopped before it answered. */
export class WorkerLost extends Error {}

/** The page's end of a worker that runs `serve`. Every call settles, whatever becomes of the worker. */
export class Connection<Service extends object> {
  readonly #thread: Thread
  readonly #remote: BirpcReturnBuiltin<Service, object>
  #loss: WorkerLost | undefined

  /** The worker may call `listeners` in its turn. */
  constructor(thread: Thread, listeners: object = {}) {
    this.#thread = thread
    this.#remote = createBirpc<Service, object, false>(listeners, {
      post: (message) => thread.postMessage(message),
      on: (receive) => void (thread.onmessage = ({ data }) => receive(data)),
      proxify: false,
      // Its own would fail one call, and leave the worker hanging.
      timeout: -1,
    })
    thread.onerror = (event) => {
      event.preventDefault()
      this.close(`Its worker ${event.message ? `stopped: ${event.message}` : 'could not be started.'}`)
    }
  }

  get isLost(): boolean {
    return this.#loss !== undefined
  }

  readonly call: BirpcReturnBuiltin<Service>['$call'] = (method, ...args) => {
    if (this.#loss) return Promise.reject(this.#loss)
    const watchdog = setTimeout(() => this.close(`It gave no answer for ${HANG_MS / 1000} seconds.`), HANG_MS)
    return this.#remote.$call(method, ...args).finally(() => clearTimeout(watchdog))
  }

  close(reason: string): void {
    this.#loss ??= new WorkerLost(reason)
    this.#thread.terminate()
    this.#remote.$close(this.#loss)
  }
}
