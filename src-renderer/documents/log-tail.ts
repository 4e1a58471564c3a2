// What a log's file has gained since the last look.
import type { Desk, FileRef } from '../../src-shared/desktop/host.ts'
import { logTooLarge, MAX_LOG_BYTES } from '../../src-shared/program-log/sniff.ts'

/** A line without its end is taken to be the last once the file has stood still this long. */
export const STILL_MS = 1000
const LINE_ENDS = [0x0a, 0x0d]

export interface Gain {
  chunks: Uint8Array[]
  /** Whether they start at the top of the file, and take the place of all before. */
  isAnew: boolean
  /** Whether the last line is to be read, though it has no end. */
  isEnd: boolean
}

type Files = Pick<Desk, 'follow' | 'unfollow'>

export class LogTail {
  /** Whether the log on show started in a file that has since been rotated. */
  spansFiles = false
  readonly #files: Files
  readonly #file: FileRef
  #reader = crypto.randomUUID()
  /** What has been read and not yet handed on. */
  #gain: Gain = { chunks: [], isAnew: false, isEnd: false }
  /** How many bytes of the present file have been read. */
  #position = 0
  #changedAt = 0
  /** The last line has its end, lacks it, or has been handed on without it. */
  #lastLine: 'whole' | 'open' | 'ended' = 'whole'

  constructor(files: Files, file: FileRef) {
    this.#files = files
    this.#file = file
  }

  /** Undefined if there is nothing new. After a failure the next look goes on from the same place. */
  async look(): Promise<Gain | 'missing' | undefined> {
    const isMissing = await this.#read()
    const gain = this.#gain
    if (isMissing && gain.chunks.length === 0) return 'missing'
    if (this.#lastLine === 'open' && Date.now() - this.#changedAt >= STILL_MS) {
      gain.isEnd = true
      this.#lastLine = 'ended'
    }
    this.#gain = { chunks: [], isAnew: false, isEnd: false }
    return gain.chunks.length > 0 || gain.isAnew || gain.isEnd ? gain : undefined
  }

  /** The next look starts at the top of the present file. */
  restart(): void {
    this.#reader = crypto.randomUUID()
  }

  close(): void {
    // A host that cannot be reached has let go already.
    this.#files.unfollow(this.#reader).catch(() => {})
  }

  /** Reads up to the size that the file has now, however fast it grows. True if the file is missing. */
  async #read(): Promise<boolean> {
    for (let goal = Infinity; this.#position < goal;) {
      const growth = await this.#files.follow(this.#file, this.#reader)
      if (growth === 'missing') return true
      if (typeof growth === 'string') {
        this.#startFile(growth === 'rotated')
        // The old file's last line is ended before the new one's first is read.
        if (growth === 'rotated') break
      } else if (growth.size > MAX_LOG_BYTES) throw logTooLarge()
      else if (growth.bytes.length === 0) break
      // A line that was taken for the last has gone on, and must be read again.
      else if (this.#lastLine === 'ended') this.restart()
      else {
        this.#take(growth.bytes)
        goal = Math.min(goal, growth.size)
      }
    }
    return false
  }

  #startFile(continuesLog: boolean): void {
    this.#gain = continuesLog ? { ...this.#gain, isEnd: true } : { chunks: [], isAnew: true, isEnd: false }
    this.spansFiles = continuesLog
    this.#position = 0
    this.#lastLine = 'whole'
  }

  #take(bytes: Uint8Array): void {
    this.#gain.chunks.push(bytes)
    this.#position += bytes.length
    this.#changedAt = Date.now()
    // UTF-16 has a zero beside the byte of a line end.
    const last = bytes.findLast((byte) => byte !== 0)
    if (last !== undefined) this.#lastLine = LINE_ENDS.includes(last) ? 'whole' : 'open'
  }
}
