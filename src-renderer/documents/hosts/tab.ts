import type { FileRef } from '../../../src-shared/desktop/host.ts'

/** What a tab takes with it through a reload. */
export interface Tab {
  /** Names the tab's draft. */
  readonly id: string
  /** Undefined until the tab has shown a document. */
  file?: FileRef | null
}

/** It is stored only while the page is away, because a duplicated tab gets a copy of the storage. */
export function thisTab(): Tab {
  const key = `tab ${location.pathname}`
  const stored = withStorage((storage) => JSON.parse(storage.getItem(key) ?? 'null') as Tab | null)
  const tab = stored ?? { id: crypto.randomUUID() }
  const remove = (): void => withStorage((storage) => storage.removeItem(key))
  remove()
  addEventListener('pageshow', remove)
  addEventListener('pagehide', () => withStorage((storage) => storage.setItem(key, JSON.stringify(tab))))
  return tab
}

/** Browsers that are set to block site data throw. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}
