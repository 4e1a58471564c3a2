// A log's file as it grows, is rotated or is written anew, for the command line and the window.
import { type FileHandle, open, readdir, stat } from 'node:fs/promises'
import { dirname, join, parse } from 'node:path'
import { type Growth, LogCursor } from '../../src-shared/desktop/log-cursor.ts'
import { codeOf, fileError } from './errors.ts'
import { readerOf } from './read.ts'

/** A copy that is older than this when the log is emptied is taken for a backup. */
const OLDEST_COPY_MS = 60_000

/** The file is kept open, so that its last lines can be read after it has been renamed or removed. */
export class FollowedFile {
  readonly #path: string
  #file: FileHandle | undefined
  #cursor = new LogCursor()
  /** Whether the open file has gained bytes since it was last found at the path. */
  #hadLateLines = false
  #isClosed = false

  constructor(path: string) {
    this.#path = path
  }

  async next(): Promise<Growth> {
    try {
      return await this.#next()
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return 'missing'
      throw fileError(error, 'read')
    } finally {
      if (this.#isClosed) await this.close()
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await this.#file?.close()
  }

  async #next(): Promise<Growth> {
    const file = (this.#file ??= await open(this.#path))
    // The path is looked at first, so that all that was written before a rotation is read before the next file.
    const named = await stat(this.#path, { bigint: true }).catch(() => undefined)
    const held = await file.stat({ bigint: true })
    const hasMoved = named?.ino !== held.ino
    const size = Number(held.size)
    const bytes = await this.#cursor.advance(readerOf(file), size)
    if (!bytes) {
      const copy = hasMoved ? undefined : await this.#findCopy(held.mtimeMs)
      await this.#hold(copy)
      return copy ? this.#next() : 'replaced'
    }
    if (bytes.length > 0) this.#hadLateLines = hasMoved
    if (bytes.length > 0 || !hasMoved) return { bytes, size }
    if (!named) return 'missing'

    const isKept = held.nlink > 0n
    // A program goes on writing to the old file until it is told to open the new one.
    if (isKept && named.size === 0n) return { bytes, size }
    const growth = isKept || this.#hadLateLines ? 'rotated' : 'replaced'
    await this.#hold(undefined)
    return growth
  }

  /** Goes on in a copy of the file, or else starts again with whatever is at the path. */
  async #hold(copy: FileHandle | undefined): Promise<void> {
    const former = this.#file
    this.#file = copy
    this.#hadLateLines = false
    if (!copy) this.#cursor = new LogCursor()
    await former?.close()
  }

  /** logrotate's `copytruncate` copies a log to a name such as `app.log.1` or `app-2026.log`, and then empties it. */
  async #findCopy(changedAt: bigint): Promise<FileHandle | undefined> {
    const { name: stem, base } = parse(this.#path)
    const folder = dirname(this.#path)
    for (const name of await readdir(folder).catch(() => [])) {
      if (name === base || !name.startsWith(stem)) continue
      const found = await stat(join(folder, name)).catch(() => undefined)
      if (!found?.isFile() || found.mtimeMs < Number(changedAt) - OLDEST_COPY_MS) continue
      const copy = await open(join(folder, name)).catch(() => undefined)
      if (copy && (await this.#cursor.fits(readerOf(copy)))) return copy
      await copy?.close()
    }
    return undefined
  }
}
