// Unsaved text, one file for each window: `<window>.<process>.json`. A draft whose window or process is gone is an
// orphan, and another window adopts it by renaming it, which only one can do.
import { readdir, readFile, rm, stat } from 'node:fs/promises'
import { uptime } from 'node:os'
import { join } from 'node:path'
import * as z from 'zod/mini'
import { DEFAULT_FORMAT } from '../../src-shared/files/decode.ts'
import type { Draft } from '../../src-shared/desktop/host.ts'
import { Turns } from '../../src-shared/desktop/turns.ts'
import { codeOf } from '../files/errors.ts'
import { ownerOf } from '../files/process.ts'
import { renamePatiently } from '../files/rename.ts'
import { readStored, setAside, writeStored } from './stored.ts'

const VERSION = 1
const FILE_NAME = /^([\w-]+)\.(\d+)\.json$/

const FORMAT = z.object({
  encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']),
  bom: z.boolean(),
  lineEnd: z.enum(['\n', '\r\n', '\r']),
})

/** Only the text is essential. */
const DRAFT = z.object({
  name: z.catch(z.string(), 'Recovered'),
  file: z.catch(z.nullable(z.object({ id: z.string(), name: z.string() })), null),
  stamp: z.catch(z.nullable(z.string()), null),
  format: z.catch(FORMAT, DEFAULT_FORMAT),
  text: z.string(),
})

interface Adoption {
  draft: Draft | null
  /** The window that left it, unless it is this one's own. */
  from?: string
  /** How many orphans are left. */
  others: number
}

interface Orphan {
  window: string
  path: string
  draft: Draft
  modified: number
}

export class Drafts {
  readonly turns = new Turns()
  /** The windows of this process that are open. */
  readonly windows = new Set<string>()
  readonly #folder: string
  readonly #warn: (warning: string) => void

  constructor(folder: string, warn: (warning: string) => void) {
    this.#folder = folder
    this.#warn = warn
  }

  keep(window: string, draft: Draft | null): Promise<void> {
    return this.turns.take(() => (draft ? write(this.#pathOf(window), draft) : remove(this.#pathOf(window))))
  }

  /** Leaves a draft for the next window of any process. */
  leave(name: string, draft: Draft): Promise<void> {
    return this.turns.take(() => write(this.#pathOf(name, 0), draft))
  }

  /** Gives the window's own draft, else the newest orphan that `wants` accepts. */
  adopt(window: string, wants: (draft: Draft) => boolean): Promise<Adoption> {
    return this.turns.take(async () => {
      const own = await this.#read(this.#pathOf(window))
      const orphans = await this.#orphans()
      if (own) return { draft: own, others: orphans.length }
      for (const { window: from, path, draft } of orphans.filter((orphan) => wants(orphan.draft))) {
        const failure = await renamePatiently(path, this.#pathOf(window)).catch(codeOf)
        // If it is gone, another process was first. In a read-only folder it stays where it is, but can still be shown.
        if (failure !== 'ENOENT') return { draft, from, others: failure ? 0 : orphans.length - 1 }
      }
      return { draft: null, others: orphans.length }
    })
  }

  #pathOf(window: string, owner = process.pid): string {
    return join(this.#folder, `${window}.${owner}.json`)
  }

  async #orphans(): Promise<Orphan[]> {
    const orphans: Orphan[] = []
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const [, window, owner] = FILE_NAME.exec(name) ?? []
      const path = join(this.#folder, name)
      const stats = window && (await stat(path).catch(() => null))
      if (!stats || this.#isHeld(window, Number(owner), stats.mtimeMs)) continue
      const draft = await this.#read(path)
      if (draft) orphans.push({ window, path, draft, modified: stats.mtimeMs })
    }
    return orphans.sort((a, b) => b.modified - a.modified)
  }

  #isHeld(window: string, owner: number, modified: number): boolean {
    if (owner === process.pid) return this.windows.has(window)
    // After a restart of the computer, the number belongs to some other process.
    return modified > Date.now() - 1000 * uptime() && ownerOf(owner) === 'this user'
  }

  async #read(path: string): Promise<Draft | null> {
    const stored = await readStored(path)
    if (stored === 'missing') return null
    if (stored === 'unreadable') {
      this.#warn(`Some unsaved text could not be read from ${path}`)
      return null
    }
    return DRAFT.safeParse(stored).data ?? this.#salvage(path)
  }

  /** The text is written last, so a file that was cut off still holds the start of it. */
  async #salvage(path: string): Promise<Draft | null> {
    const text = salvagedText(await readFile(path, 'utf8').catch(() => ''))
    const aside = await setAside(path)
    const outcome = text ? 'What could be read is recovered, and the' : 'The'
    this.#warn(`A draft of unsaved text was damaged. ${outcome} file is kept as ${aside}`)
    if (!text) return null
    // With no file, since a part of the text must not be saved over the whole by habit.
    const draft = DRAFT.parse({ text })
    if (aside !== path) await write(path, draft).catch(() => {})
    return draft
  }
}

async function write(path: string, draft: Draft): Promise<void> {
  await writeStored(path, { version: VERSION, ...DRAFT.parse(draft) })
}

async function remove(path: string): Promise<void> {
  await rm(path, { force: true }).catch((error) => {
    if (codeOf(error) !== 'ENOTDIR') throw error
  })
}

function salvagedText(json: string): string {
  const start = /"text":\s*"/.exec(json)
  if (!start) return ''
  const pieces = json.slice(start.index + start[0].length).matchAll(/[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-f]{4}/gy)
  return JSON.parse(`"${Array.from(pieces, ([piece]) => piece).join('')}"`)
}
