// What a log's file has gained since the last look.
import type { Desk, FileRef, Stamp } from '../../src-shared/desktop/host.ts'
import { MOST_PART_BYTES } from '../../src-shared/files/input.ts'
import { logTooLarge, MAX_LOG_BYTES } from '../../src-shared/trace/log-sniff.ts'

/** So many of the last bytes read are read again, to tell a file that has grown from one that was written anew. */
const OVERLAP_BYTES = 256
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

type Files = Pick<Desk, 'readPart' | 'stamp'>

export class LogTail {
  readonly #files: Files
  readonly #file: FileRef
  #position = 0
  #last: Uint8Array = new Uint8Array()
  #stamp: Stamp | undefined
  #changedAt = 0
  #hasEnded = false

  constructor(files: Files, file: FileRef) {
    this.#files = files
    this.#file = file
  }

  /** Undefined if there is nothing new. After a failure the next look starts from the same place. */
  async look(): Promise<Gain | 'missing' | undefined> {
    const stamp = await this.#files.stamp(this.#file)
    if (stamp === null) return 'missing'
    if (stamp === this.#stamp) return this.#endLastLine()

    // A line that was taken for the last may have gone on since.
    const gained = this.#position > 0 && !this.#hasEnded ? await this.#readGrowth() : undefined
    const chunks = gained ?? (await this.#readFrom(0))
    if (!gained) [this.#position, this.#last] = [0, new Uint8Array()]
    for (const chunk of chunks) {
      this.#position += chunk.length
      this.#last = new Uint8Array([...this.#last, ...chunk.subarray(-OVERLAP_BYTES)]).subarray(-OVERLAP_BYTES)
    }
    // The stamp was taken first, so that a change during the reading shows up as a change.
    this.#stamp = stamp
    this.#changedAt = Date.now()
    this.#hasEnded = false
    return { chunks, isAnew: !gained, isEnd: false }
  }

  /** Undefined if the file has changed in any other way than by growing. */
  async #readGrowth(): Promise<Uint8Array[] | undefined> {
    const last = this.#last
    const { bytes, size } = await this.#files.readPart(this.#file, this.#position - last.length, last.length)
    const hasGrown = size > this.#position && last.every((byte, at) => byte === bytes[at])
    return hasGrown ? this.#readFrom(this.#position) : undefined
  }

  /** Up to the size that the file has now, however fast it grows. */
  async #readFrom(start: number): Promise<Uint8Array[]> {
    const { size } = await this.#files.readPart(this.#file, 0, 0)
    if (size > MAX_LOG_BYTES) throw logTooLarge()
    const chunks: Uint8Array[] = []
    for (let at = start; at < size;) {
      const { bytes } = await this.#files.readPart(this.#file, at, Math.min(size - at, MOST_PART_BYTES))
      if (bytes.length === 0) break
      chunks.push(bytes)
      at += bytes.length
    }
    return chunks
  }

  #endLastLine(): Gain | undefined {
    // UTF-16 has a zero beside the byte of a line end.
    const last = this.#last.findLast((byte) => byte !== 0)
    const isOpen = last !== undefined && !LINE_ENDS.includes(last) && !this.#hasEnded
    if (!isOpen || Date.now() - this.#changedAt < STILL_MS) return undefined
    this.#hasEnded = true
    return { chunks: [], isAnew: false, isEnd: true }
  }
}
