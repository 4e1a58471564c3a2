// How far a growing file has been read.

/** So many of the last bytes read are read again, to tell a file that has grown from one that was written anew. */
const OVERLAP_BYTES = 2 ** 16
const MOST_BYTES = 2 ** 23

/**
 * What a look at a followed file finds: its next bytes, which are none once it has been read to its end, or that what
 * comes next is the start of a file. After `rotated` that file continues the log, and after `replaced` it is another log.
 */
export type Growth = { bytes: Uint8Array; size: number } | 'rotated' | 'replaced' | 'missing'

/** Up to `length` bytes of a file. */
export type ReadAt = (from: number, length: number) => Promise<Uint8Array>

export class LogCursor {
  position = 0
  #last: Uint8Array = new Uint8Array()

  /** Whether a file has the last bytes read, in the same place. */
  async fits(read: ReadAt): Promise<boolean> {
    return this.#startsWithLast(await read(this.position - this.#last.length, this.#last.length))
  }

  /** Moves on through a file of this size. Undefined if the file has changed in any other way than by growing. */
  async advance(read: ReadAt, size: number): Promise<Uint8Array | undefined> {
    if (size < this.position) return undefined
    const overlap = this.#last.length
    const bytes = await read(this.position - overlap, overlap + Math.min(size - this.position, MOST_BYTES))
    if (!this.#startsWithLast(bytes)) return undefined
    this.position += bytes.length - overlap
    this.#last = Uint8Array.from(bytes.subarray(-OVERLAP_BYTES))
    return bytes.subarray(overlap)
  }

  #startsWithLast(bytes: Uint8Array): boolean {
    return this.#last.every((byte, at) => byte === bytes[at])
  }
}
