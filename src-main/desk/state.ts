import { join, resolve } from 'node:path'
import envPaths from 'env-paths'
import { Arrangements } from './arrangements.ts'
import { Drafts } from './drafts.ts'
import { SettingsFile } from './settings-file.ts'

export function stateFolder(): string {
  return resolve(process.env.LIMNER_STATE_DIR || envPaths('limner', { suffix: '' }).data)
}

/** For what can be fetched again. */
export function cacheFolder(): string {
  return process.env.LIMNER_STATE_DIR ? join(stateFolder(), 'cache') : envPaths('limner', { suffix: '' }).cache
}

/** What Limner keeps between runs. Both hosts use the same folder, and may do so at the same time. */
export class State {
  readonly settings: SettingsFile
  readonly drafts: Drafts
  readonly arrangements: Arrangements
  readonly #warnings = new Set<string>()

  constructor(folder: string) {
    const warn = (warning: string): void => void this.#warnings.add(warning)
    this.settings = new SettingsFile(join(folder, 'settings.json'), warn)
    this.drafts = new Drafts(join(folder, 'drafts'), warn)
    this.arrangements = new Arrangements(join(folder, 'arrangements'))
  }

  /** Those that no window has shown yet. */
  takeWarnings(): string[] {
    const warnings = [...this.#warnings]
    this.#warnings.clear()
    return warnings
  }

  /** Waits for the writes that are under way. */
  async flush(): Promise<void> {
    await Promise.all([this.settings, this.drafts, this.arrangements].map(({ turns }) => turns.finished()))
  }
}
