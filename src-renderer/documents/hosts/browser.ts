// The desktop's jobs, done with a browser's means and the server's desk.
import type { Desk, FileRef, Host } from '../../../src-shared/desktop/host.ts'
import { changedRecent } from '../../../src-shared/desktop/recent.ts'
import { BrowserFiles, copyNamed, isBrowserFile, lasting } from './browser-files.ts'
import { storedRecent, storeRecent } from './browser-store.ts'
import { DESK_METHODS, remote } from './remote.ts'
import { Socket } from './socket.ts'
import { thisTab } from './tab.ts'

export function browserHost(): Host {
  const tab = thisTab()
  const address = new URL('socket', location.href.replace(/^http/, 'ws'))
  address.search = String(new URLSearchParams({ window: tab.id, content: location.hash.slice(1) }))
  const desk = remote<Desk>(DESK_METHODS, new Socket(address).call)
  const files = new BrowserFiles()
  let shownId: string | undefined

  const keeperOf = (file: FileRef): Desk | BrowserFiles => (isBrowserFile(file) ? files : desk)
  const canReach = (file: FileRef): Promise<boolean> =>
    isBrowserFile(file) ? files.has(file) : desk.stamp(file).then(Boolean, () => false)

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
    readPart: (file, from, length) => keeperOf(file).readPart(file, from, length),
    follow: (file, reader) => keeperOf(file).follow(file, reader),
    write: (file, bytes, over) => keeperOf(file).write(file, bytes, over),
    stamp: (file) => keeperOf(file).stamp(file),
    arrangementOf: (owner) => desk.arrangementOf(lasting(owner)),
    keepArrangement: (owner, arrangement) => desk.keepArrangement(lasting(owner), arrangement),

    permission: { isMissing: (file) => files.lacksPermission(file), request: (file) => files.requestPermission(file) },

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
      const added = change !== 'clear' && 'add' in change ? change.add : undefined
      if (added && !(await canReach(added))) return
      await storeRecent(changedRecent(await storedRecent(), change))
      if (added) await files.keep(added)
    },

    async copyImage(drawing, options) {
      // The clipboard is claimed at once, while the key press or click still counts, and filled when the picture comes.
      const picture = desk.render(drawing, 'png', options)
      const blob = picture.then(({ bytes }) => new Blob([new Uint8Array(bytes)], { type: 'image/png' }))
      const written = navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })])
      return (await Promise.all([picture, written]))[0].warnings
    },

    async show({ file }) {
      const isNews = file?.id !== shownId
      tab.file = file
      shownId = file?.id
      if (isNews) await files.keepFor(tab.id, file)
    },

    async openWindow(content) {
      window.open(`${location.pathname}#${content}`, '_blank', 'noopener')
    },

    // A browser has no native menus, and asks about closing through `beforeunload`.
    onCommand() {},
    async answerClose() {},
  }
}
