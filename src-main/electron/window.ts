// One native window, and its end of the bridge.
import { randomUUID } from 'node:crypto'
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BrowserWindow, clipboard, ClipboardItem, nativeTheme } from 'electron'
import type { Command } from '../../src-shared/desktop/commands.ts'
import type { Rect } from '../../src-shared/drawing.ts'
import type { ElectronCalls, FileRef, Shell, WindowState } from '../../src-shared/desktop/host.ts'
import { type Content, createDesk, fileRef } from '../desk/desk.ts'
import type { State } from '../desk/state.ts'
import { CHANNELS } from './channels.ts'
import { ask, chooseToOpen, chooseToSave } from './dialogs.ts'
import { showTextMenu } from './menu.ts'
import { PAGE } from './page.ts'

/** What a window needs of the app as a whole. */
export interface Owner extends Pick<Shell, 'recent' | 'changeRecent' | 'openWindow'> {
  state: State
  /** The paths that the user has chosen, in any window. */
  chosen: Set<string>
  changed(window: Window): void
  refusedToClose(): void
  /** The window has no page, and will get none. */
  failed(reason: string, window: Window): void
}

/** From the bundle, which is out/main/index.js. */
const besideBundle = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** A page that crashes again this soon is given up, rather than reloaded for ever. */
const CRASH_LOOP_MS = 10_000

export class Window {
  readonly native: BrowserWindow
  readonly calls: ElectronCalls
  /** As the page last reported it. */
  shown: WindowState
  readonly #owner: Owner
  /** Whether the page is there to answer a command. */
  #isListening = false
  /** It is closing or has failed, so later failures of its page are not reported. */
  #isOver = false
  #pending: Command[] = []
  #lastCrash = -Infinity

  constructor(owner: Owner, content: Content, bounds: Rect, isMaximized: boolean) {
    const id = randomUUID()
    const file = typeof content === 'object' ? fileRef(content.path) : null
    this.#owner = owner
    this.shown = { file, isModified: false, menus: { checked: [], disabled: [] } }
    this.calls = this.#callsFor(id, content)
    this.native = new BrowserWindow({
      ...bounds,
      minWidth: 720,
      minHeight: 480,
      show: false,
      title: 'Limner',
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171d' : '#ffffff',
      ...(process.platform !== 'darwin' && { icon: besideBundle('../../resources/icon.png') }),
      webPreferences: {
        preload: besideBundle('../preload/index.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    })
    owner.state.drafts.windows.add(id)
    this.native.on('closed', () => {
      owner.state.drafts.windows.delete(id)
      void this.calls.unfollow()
    })
    // Not on `ready-to-show`, which may never come on Wayland (electron/electron#48859).
    if (isMaximized) this.native.maximize()
    this.native.show()
    this.#listen()
    this.native.loadURL(PAGE).catch(({ message }: Error) => this.#fail(`Its page did not load: ${message}`))
  }

  send(command: Command): void {
    if (!this.#isListening) return command === 'close' ? this.native.close() : void this.#pending.push(command)
    const { webContents } = this.native
    const deliver = (): void => webContents.send(CHANNELS.command, command)
    if (command !== 'fullScreen') return deliver()
    // A page gets full screen only just after a gesture. A click in a native menu is none, but a script run like this is.
    webContents
      .executeJavaScript('0', true)
      .then(deliver)
      .catch(() => {})
  }

  bringForward(): void {
    if (this.native.isMinimized()) this.native.restore()
    this.native.focus()
  }

  #listen(): void {
    const { native } = this
    native.on('close', (event) => {
      // A page that cannot answer must not hold the window open. Its draft stays for the next start.
      if (this.shown.isModified && this.#isListening) {
        event.preventDefault()
        this.send('close')
      } else {
        this.#isOver = true
        const bounds = { ...native.getNormalBounds(), isMaximized: native.isMaximized() }
        void this.#owner.state.settings.changeQuietly({ bounds })
      }
    })
    native.webContents.on('unresponsive', () => (this.#isListening = false))
    native.webContents.on('responsive', () => this.#resume())
    native.webContents.on('render-process-gone', (_event, { reason }) => {
      this.#isListening = false
      if (reason === 'clean-exit') return
      if (Date.now() - this.#lastCrash < CRASH_LOOP_MS) return this.#fail(`Its page keeps stopping (${reason}).`)
      this.#lastCrash = Date.now()
      // Not from within the event, while Chromium is still taking the old process down.
      setImmediate(() => native.isDestroyed() || native.webContents.reload())
    })
    native.webContents.on('did-navigate', (_event, _url, status) => {
      if (status >= 400) this.#fail(`Its page is missing (${status}).`)
    })
    native.webContents.on('preload-error', (_event, _path, { message }) => this.#fail(`Its preload failed: ${message}`))
    native.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
      if (isEditable || selectionText) showTextMenu(native, isEditable)
    })
  }

  #fail(reason: string): void {
    if (this.#isOver) return
    this.#isOver = true
    // A window must not be destroyed from within an event of its page.
    setImmediate(() => this.native.isDestroyed() || this.#owner.failed(reason, this))
  }

  #callsFor(id: string, content: Content): ElectronCalls {
    const { state, chosen, recent, changeRecent, openWindow } = this.#owner
    const desk = createDesk({
      state,
      chosen,
      window: id,
      // After a crash, the page comes back to the file that it had then.
      content: () => (this.shown.file ? { path: this.shown.file.id } : content),
      regain: (file) => isAbsolute(file.id) && Boolean(chosen.add(file.id)),
    })
    const choose = async (
      dialog: (near: string | undefined) => Promise<string | undefined>,
    ): Promise<FileRef | null> => {
      const path = await dialog((this.shown.file ?? (await recent())[0])?.id)
      if (path) chosen.add(path)
      return path ? fileRef(path) : null
    }
    const pickToSave = (name: string): Promise<FileRef | null> =>
      choose((near) => chooseToSave(this.native, name, near))

    return {
      ...desk,
      recent,
      changeRecent,
      openWindow,
      pickToOpen: () => choose((near) => chooseToOpen(this.native, near)),
      pickToSave,
      pickToExport: pickToSave,
      ask: (question) => ask(this.native, question),
      show: async (shown) => this.#show(shown),

      async changeSettings(change) {
        // The title bar, menus and dialogs follow the page's theme.
        if (change.theme) nativeTheme.themeSource = change.theme
        await desk.changeSettings(change)
      },

      async copyImage(drawing, options) {
        const { bytes, warnings } = await desk.render(drawing, 'png', options)
        const png = new Blob([new Uint8Array(bytes)], { type: 'image/png' })
        await clipboard.write([new ClipboardItem({ 'image/png': png })])
        return warnings
      },

      answerClose: async (mayClose) => {
        if (!mayClose) return this.#owner.refusedToClose()
        this.shown = { ...this.shown, isModified: false }
        this.native.close()
      },
    }
  }

  #show(shown: WindowState): void {
    if (this.native.isDestroyed()) return
    this.shown = shown
    if (process.platform === 'darwin') {
      this.native.setDocumentEdited(shown.isModified)
      this.native.setRepresentedFilename(shown.file?.id ?? '')
    }
    this.#owner.changed(this)
    this.#resume()
  }

  #resume(): void {
    this.#isListening = true
    for (const command of this.#pending.splice(0)) this.send(command)
  }
}
