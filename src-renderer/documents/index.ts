import type { Bridge } from '../../src-shared/desktop/host.ts'
import { Documents } from './documents.svelte.ts'
import { electronHost } from './hosts/electron.ts'
import { followWindow } from './window.svelte.ts'

export { default as DocumentLayer } from './DocumentLayer.svelte'
export type { Documents }
export type { OpenLog } from './opener.svelte.ts'

/** Connects to whichever host shows this page, and opens what the window should start with. */
export async function openDocuments(): Promise<Documents> {
  const { limner: bridge } = window as { limner?: Bridge }
  const host = bridge ? electronHost(bridge) : (await import('./hosts/browser.ts')).browserHost()
  const documents = await Documents.start(host, navigator.platform.startsWith('Mac'))
  followWindow(documents, host)
  return documents
}
