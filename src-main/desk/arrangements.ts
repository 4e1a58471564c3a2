// How the pictures of saved files were left, one small file for each. They are kept here, and not beside the user's
// files or in them, so that saving writes the text and nothing else.
import { createHash } from 'node:crypto'
import { readdir, rm, stat } from 'node:fs/promises'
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
  read(file: string): Promise<string | null> {
    return this.turns.take(async () => {
      const stored = await readStored(this.#pathOf(file))
      const isUsable = typeof stored === 'object' && stored.version === VERSION
      return isUsable && typeof stored.arrangement === 'string' ? stored.arrangement : null
    })
  }

  keep(file: string, arrangement: string | null): Promise<void> {
    return this.turns.take(async () => {
      if (arrangement === null) return rm(this.#pathOf(file), { force: true })
      await writeStored(this.#pathOf(file), { version: VERSION, file, arrangement })
      await this.#prune()
    })
  }

  #pathOf(file: string): string {
    return join(this.#folder, `${createHash('sha256').update(file).digest('hex').slice(0, 32)}.json`)
  }

  async #prune(): Promise<void> {
    const paths = (await readdir(this.#folder)).map((name) => join(this.#folder, name))
    if (paths.length <= MOST_ARRANGEMENTS) return
    const dated = await Promise.all(paths.map(async (path) => ({ path, modified: (await stat(path)).mtimeMs })))
    dated.sort((a, b) => b.modified - a.modified)
    for (const { path } of dated.slice(MOST_ARRANGEMENTS)) await rm(path, { force: true })
  }
}
