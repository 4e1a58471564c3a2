// How the pictures of saved files and of drafts were left, in a file for each. They are kept here, and not beside the
// user's files or in them, so that saving writes the text and nothing else.
import { createHash } from 'node:crypto'
import { readdir, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { Turns } from '../../src-shared/desktop/turns.ts'
import { readStored, writeStored } from './stored.ts'

const VERSION = 1
/** Past this many, those that changed longest ago go. */
export const MOST_ARRANGEMENTS = 200

export class Arrangements {
  readonly turns = new Turns()
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Null if there is none that can be used. */
  read(key: string): Promise<string | null> {
    return this.turns.take(async () => {
      const stored = await readStored(this.#pathOf(key))
      const isUsable = typeof stored === 'object' && stored.version === VERSION
      return isUsable && typeof stored.arrangement === 'string' ? stored.arrangement : null
    })
  }

  keep(key: string, arrangement: string): Promise<void> {
    return this.turns.take(async () => {
      await writeStored(this.#pathOf(key), { version: VERSION, arrangement })
      await this.#prune()
    })
  }

  /** As a rule there is none to remove or to move, so neither of these fails. */
  remove(key: string): Promise<void> {
    return this.turns.take(() => rm(this.#pathOf(key)).catch(() => {}))
  }

  move(from: string, to: string): Promise<void> {
    return this.turns.take(() => rename(this.#pathOf(from), this.#pathOf(to)).catch(() => {}))
  }

  #pathOf(key: string): string {
    return join(this.#folder, `${createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`)
  }

  async #prune(): Promise<void> {
    const paths = (await readdir(this.#folder)).map((name) => join(this.#folder, name))
    if (paths.length <= MOST_ARRANGEMENTS) return
    const dated = await Promise.all(paths.map(async (path) => ({ path, modified: (await stat(path)).mtimeMs })))
    dated.sort((a, b) => b.modified - a.modified)
    for (const { path } of dated.slice(MOST_ARRANGEMENTS)) await rm(path, { force: true })
  }
}
