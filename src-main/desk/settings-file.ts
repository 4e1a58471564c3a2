import * as z from 'zod/mini'
import { SETTINGS } from '../../src-shared/desktop/settings.ts'
import { Turns } from '../../src-shared/desktop/turns.ts'
import { readStored, setAside, type Stored, writeStored } from './stored.ts'

const VERSION = 1

const BOUNDS = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().check(z.positive()),
  height: z.int().check(z.positive()),
  isMaximized: z.boolean(),
})

/** The window's settings, and those that only the hosts use. */
const ALL_SETTINGS = z.extend(SETTINGS, {
  hasStarted: z.catch(z.boolean(), false),
  /** Electron's recent files, as absolute paths. */
  recent: z.catch(z.array(z.string()), []),
  bounds: z.catch(z.nullable(BOUNDS), null),
  /** The browser keeps its recent files by origin, so the server comes back to the same port when it can. */
  port: z.catch(z.int().check(z.gte(1024), z.lte(65535)), 0),
})

export type Bounds = z.infer<typeof BOUNDS>
export type AllSettings = z.infer<typeof ALL_SETTINGS>

/** Each change is merged into what the file holds then, so other processes' and later releases' keys survive. */
export class SettingsFile {
  readonly turns = new Turns()
  readonly #path: string
  readonly #warn: (warning: string) => void
  /** Changes that the disk has not taken. They hold for this run, and are tried again with the next. */
  #unwritten: Partial<AllSettings> = {}

  constructor(path: string, warn: (warning: string) => void) {
    this.#path = path
    this.#warn = warn
  }

  read(): Promise<AllSettings> {
    return this.turns.take(async () => ALL_SETTINGS.parse({ ...(await this.#load()), ...this.#unwritten }))
  }

  change(change: Partial<AllSettings> | ((now: AllSettings) => Partial<AllSettings>)): Promise<void> {
    return this.turns.take(async () => {
      const stored = await this.#load()
      const now = ALL_SETTINGS.parse({ ...stored, ...this.#unwritten })
      Object.assign(this.#unwritten, typeof change === 'function' ? change(now) : change)
      if (!stored) throw new Error(`${this.#path} cannot be read.`)
      await writeStored(this.#path, { version: VERSION, ...stored, ...this.#unwritten })
      this.#unwritten = {}
    })
  }

  /** For what the user did not ask to have remembered, and so need not hear about. */
  async changeQuietly(change: Parameters<SettingsFile['change']>[0]): Promise<void> {
    await this.change(change).catch(() => {})
  }

  /** Null for a file that is there but cannot be read, which must not be written over. */
  async #load(): Promise<Stored | null> {
    const stored = await readStored(this.#path)
    if (stored === 'unreadable') return null
    if (stored === 'damaged') {
      this.#warn(
        `The settings were damaged, so the defaults are in use. They are kept as ${await setAside(this.#path)}`,
      )
    }
    return typeof stored === 'string' ? {} : stored
  }
}
