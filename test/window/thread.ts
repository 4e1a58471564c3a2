import { serve } from '../../src-renderer/worker/serve.ts'

/** Stands in for a worker, in this thread. `serviceFor` gets the page's listeners. */
export class Thread {
  onmessage = null
  onerror = null
  isSilent = false
  isTerminated = false
  /** The methods that were called, each with its arguments. */
  calls = []
  #receive

  constructor(serviceFor) {
    const port = {
      postMessage: (message) =>
        this.isSilent || this.isTerminated || this.onmessage({ data: structuredClone(message) }),
      addEventListener: (_, receive) => (this.#receive = receive),
    }
    const page = serve(
      serviceFor(() => page),
      port,
    )
  }

  postMessage(message) {
    this.calls.push([message.m, ...message.a])
    const data = structuredClone(message)
    queueMicrotask(() => this.#receive({ data }))
  }

  terminate() {
    this.isTerminated = true
  }

  die() {
    this.onerror({ message: 'out of memory', preventDefault() {} })
  }
}
