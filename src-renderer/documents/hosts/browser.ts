// The desktop's jobs, done with a browser's means and the server's desk.
import { get, set } from 'idb-keyval'
import type { Desk, FileRef, Host } from '../../../src-shared/desktop/host.ts'
import { changedRecent } from '../../../src-shared/desktop/recent.ts'
import { BrowserFiles, copyNamed, isBrowserFile } from './browser-files.ts'
import { DESK_METHODS, remote } from './remote.ts'
import { Socket } from './socket.ts'
import { thisTab } from './tab.ts'

export function browserHost(): Host {
  const tab = thisTab()
  const address = new URL('socket', location.href.replace(/^http/, 'ws'))
  address.search = String(new URLSearchParams({ window: tab.id, content: location.hash.slice(1) }))
  const desk = remote<Desk>(DESK_METHODS, new Socket(address).call)
  const files = new BrowserFiles()

  const keeperOf = (file: FileRef): Desk | BrowserFiles => (isBrowserFile(file) ? files : desk)
  const canReach = (file: FileRef): Promise<boolean> =>
    isBrowserFile(file) ? files.has(file) : desk.stamp(file).then(Boolean, () => false)
  const storedRecent = async (): Promise<FileRef[]> => (await get<FileRef[]>('recent').catch(() => [])) ?? []

  return {
    ...desk,
    kind: 'browser',

    async start() {
      const start = await desk.start()
      const { draft } = start
      if (draft?.file && isBrowserFile(draft.file) && !(await files.has(draft.file))) draft.file = draft.stamp = null
      if (tab.file && (await canReach(tab.file))) start.file = tab.file
      return start
    },

    read: (file) => keeperOf(file).read(file),
    write: (file, bytes, over) => keeperOf(file).write(file, bytes, over),
    stamp: (file) => keeperOf(file).stamp(file),

    pickToOpen: async () => files.pickToOpen(await storedRecent()),
    pickToSave: async (name) => files.pickToSave(name, await storedRecent()),
    pickToExport: async (name) => copyNamed(name),
    dropped: async (file, handle) => files.dropped(file, handle, await storedRecent()),

    async recent() {
      const stored = await storedRecent()
      const reachable = await Promise.all(stored.map(canReach))
      return stored.filter((_, index) => reachable[index])
    },

    async changeRecent(change) {
      if (change !== 'clear' && 'add' in change && !(await canReach(change.add))) return
      const before = await storedRecent()
      const after = changedRecent(before, change)
      await set('recent', after)
      for (const file of before) if (!after.some(({ id }) => id === file.id)) await files.forget(file)
    },

    async copyImage(drawing, options) {
      // The clipboard is claimed at once, while the key press or click still counts, and filled when the picture comes.
      const picture = desk.render(drawing, 'png', options)
      const blob = picture.then(({ bytes }) => new Blob([new Uint8Array(bytes)], { type: 'image/png' }))
      const written = navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })])
      return (await Promise.all([picture, written]))[0].warnings
    },

    async show({ file }) {
      tab.file = file
    },

    async openWindow(content) {
      window.open(`${location.pathname}#${content}`, '_blank', 'noopener')
    },

    // A browser has no native menus, and asks about closing through `beforeunload`.
    onCommand() {},
    async answerClose() {},
  }
}
