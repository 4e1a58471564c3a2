// What the browser keeps between visits: the recent files, and the handles that lead back to files.
import { delMany, get, keys, set, update } from 'idb-keyval'
import type { FileRef } from '../../../src-shared/desktop/host.ts'

export const HANDLE_PREFIX = 'handle:'

/** How many tabs' handles are kept. A tab may close without notice, and its draft may still need the handle. */
const MOST_TABS = 50

/** Pairs of a tab's id and that of the file it shows, the newest first. */
type Shown = [tab: string, file: string][]

export async function storedRecent(): Promise<FileRef[]> {
  return (await get<FileRef[]>('recent').catch(() => [])) ?? []
}

export async function storeRecent(recent: FileRef[]): Promise<void> {
  await set('recent', recent)
  await forgetUnusedHandles()
}

export function storedHandle<Handle>(id: string): Promise<Handle | undefined> {
  return get<Handle>(id).catch(() => undefined)
}

/** Without storage, a handle lasts as long as the page. */
export async function storeHandle(id: string, handle: FileSystemHandle): Promise<void> {
  await set(id, handle).catch(() => {})
}

/** Keeps the handle of the file that a tab shows, if any, whatever becomes of the recent files. */
export async function storeShown(tab: string, file: { id: string; handle: FileSystemHandle } | null): Promise<void> {
  await update<Shown>('shown', (shown = []) => {
    const others = shown.filter(([other]) => other !== tab)
    return file ? [[tab, file.id], ...others.slice(0, MOST_TABS - 1)] : others
  })
  if (file) await storeHandle(file.id, file.handle)
  await forgetUnusedHandles()
}

async function forgetUnusedHandles(): Promise<void> {
  const handles = (await keys<string>()).filter((key) => key.startsWith(HANDLE_PREFIX))
  const [recent = [], shown = []] = await Promise.all([get<FileRef[]>('recent'), get<Shown>('shown')])
  const used = new Set([...recent.map(({ id }) => id), ...shown.map(([, file]) => file)])
  await delMany(handles.filter((id) => !used.has(id)))
}
