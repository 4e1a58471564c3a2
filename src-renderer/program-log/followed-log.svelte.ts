import { TraceError } from '../../src-shared/trace/sniff.ts'
import type { LogTail } from '../documents/log-tail.ts'
import { Connection, startLogWorker, WorkerLost } from '../layout/connection.ts'
import type { LogSummary } from '../layout/views.ts'
import { type HeldLog, type Pose, watch, type Watched } from '../layout/watch.svelte.ts'
import type { Service } from '../worker/service.ts'
import { messageOf } from '../error-message.ts'

const LOOK_MS = 250
/** A large log is indexed again after each gain, so the rest between looks grows with the time that takes. */
const REST_PER_WORK = 3

interface Owner {
  /** None of the log could be read. */
  onRefused(message: string): void
  onError(message: string): void
}

/** A program's log in a worker of its own, which keeps up with the file. */
export class FollowedLog implements HeldLog {
  /** Undefined until the file has been read. */
  summary = $state.raw<LogSummary>()
  isMissing = $state(false)
  /** Whether the log holds the lines of a file that has since been rotated. */
  spansFiles = $state(false)
  /** Why the window is behind the file. */
  trouble = $state<string>()

  readonly #worker = new Connection<Service>(startLogWorker())
  readonly #tail: LogTail
  readonly #owner: Owner
  #timer: ReturnType<typeof setTimeout> | undefined
  #isClosed = false

  constructor(tail: LogTail, owner: Owner) {
    this.#tail = tail
    this.#owner = owner
    void this.#follow()
  }

  readonly ask: HeldLog['ask'] = (question, ...args) => this.#worker.call('ask', question, args) as Promise<never>

  readonly report = (error: unknown): void => {
    if (this.#isClosed) return
    if (error instanceof WorkerLost) this.trouble = `The log is lost, and must be opened again. ${error.message}`
    else this.#owner.onError(messageOf(error))
  }

  watch<T>(fallback: T, pose: Pose<T>): Watched<T> {
    return watch(fallback, () => (this.summary ? pose() : null), this.report)
  }

  close(): void {
    this.#isClosed = true
    clearTimeout(this.#timer)
    this.#tail.close()
    this.#worker.close('The log was closed.')
  }

  async #follow(): Promise<void> {
    let work = 0
    let wasRead = false
    try {
      const gain = await this.#tail.look()
      this.isMissing = gain === 'missing'
      this.spansFiles = this.#tail.spansFiles
      wasRead = true
      const start = Date.now()
      if (typeof gain === 'object') this.summary = await this.#worker.call('readLog', gain)
      if (!this.#worker.isLost) this.trouble = undefined
      work = Date.now() - start
    } catch (error) {
      if (this.#isClosed) return
      const message = messageOf(error)
      // The tail has moved on, so what the worker did not take cannot be offered again.
      const isFinal = wasRead || error instanceof TraceError
      // Past a limit, the lines of rotated files make room.
      if (isFinal && this.spansFiles && !this.#worker.isLost) this.#tail.restart()
      else if (!isFinal) this.trouble = `What the file has gained cannot be read. ${message}`
      else if (this.summary) return void (this.trouble = `The file is no longer followed. ${message}`)
      else return this.#owner.onRefused(message)
      this.spansFiles &&= !isFinal
    }
    if (!this.#isClosed) this.#timer = setTimeout(() => this.#follow(), Math.max(LOOK_MS, REST_PER_WORK * work))
  }
}
