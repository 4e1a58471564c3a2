import { messageOf } from '../error-message.ts'
import { Connection, type Thread } from '../layout/connection.ts'
import type { Question, Questions, Source } from './protocol.ts'
import type { AdviceService } from './service.ts'

const startAdviceWorker = (): Thread => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

/** The page's end of the worker that tries edits. It is started by the first question, and again after a fault. */
export class Line {
  readonly #startWorker: () => Thread
  #worker: Connection<AdviceService> | undefined
  /** The source that the worker has. */
  #sent: Source | undefined
  #nextId = 0

  constructor(startWorker = startAdviceWorker) {
    this.#startWorker = startWorker
  }

  /** Once `signal` has aborted, the worker drops the question, and the promise never settles. */
  ask<Q extends Question>(
    source: Source,
    signal: AbortSignal | null,
    question: Q,
    ...args: Parameters<Questions[Q]>
  ): Promise<ReturnType<Questions[Q]>> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) return
      if (!this.#worker || this.#worker.isLost) {
        this.#worker = new Connection(this.#startWorker())
        this.#sent = undefined
      }
      const [worker, id] = [this.#worker, this.#nextId++]
      signal?.addEventListener('abort', () => worker.call('withdraw', id).catch(() => {}))
      worker.call('answer', id, source === this.#sent ? null : source, question, args).then(
        (answer) => signal?.aborted || resolve(answer as ReturnType<Questions[Q]>),
        (error) => signal?.aborted || reject(new Error(messageOf(error))),
      )
      this.#sent = source
    })
  }
}
