import { HANG_MS } from '../layout/connection.ts'
import type { Call, Question, Questions, Reply, Source } from './protocol.ts'

interface Waiting {
  resolve(value: never): void
  reject(error: Error): void
}

/** The page's end of the worker that tries edits. It is started by the first question, and again after a fault. */
export class Line {
  readonly #waiting = new Map<number, Waiting>()
  #worker: Worker | undefined
  #nextId = 0

  /** Once `signal` has aborted, the worker drops the question, and the promise never settles. */
  ask<Q extends Question>(
    source: Source,
    signal: AbortSignal | null,
    question: Q,
    ...args: Parameters<Questions[Q]>
  ): Promise<ReturnType<Questions[Q]>> {
    const id = this.#nextId++
    return new Promise<ReturnType<Questions[Q]>>((resolve, reject) => {
      if (signal?.aborted) return
      this.#post({ id, source, question, args })
      this.#waiting.set(id, { resolve, reject })
      signal?.addEventListener('abort', () => this.#waiting.delete(id) && this.#post({ withdrawn: id }))
      setTimeout(() => this.#waiting.has(id) && this.#fail(`It gave no answer for ${HANG_MS / 1000} seconds.`), HANG_MS)
    })
  }

  #post(call: Call): void {
    this.#worker ??= this.#start()
    this.#worker.postMessage(call)
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const waiting = this.#waiting.get(data.id)
      this.#waiting.delete(data.id)
      if ('error' in data) waiting?.reject(new Error(data.error))
      else waiting?.resolve(data.value as never)
    }
    worker.onerror = (event) => {
      event.preventDefault()
      this.#fail(event.message || 'Its worker could not be started.')
    }
    return worker
  }

  #fail(reason: string): void {
    this.#worker?.terminate()
    this.#worker = undefined
    for (const { reject } of this.#waiting.values()) reject(new Error(reason))
    this.#waiting.clear()
  }
}
