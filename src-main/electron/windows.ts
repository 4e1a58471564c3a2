// All the windows, and what they share: the recent files, the menus and quitting.
import { app, type BaseWindow, dialog, screen, type WebContents } from 'electron'
import { type Command, type CommandName, COMMANDS } from '../../src-shared/desktop/commands.ts'
import type { FileRef, Shell } from '../../src-shared/desktop/host.ts'
import { changedRecent } from '../../src-shared/desktop/recent.ts'
import { type Content, fileRef } from '../desk/desk.ts'
import type { State } from '../desk/state.ts'
import { placeWindow } from './bounds.ts'
import { giveUp } from './give-up.ts'
import { showMenus, worksWithoutWindow } from './menu.ts'
import { type Owner, Window } from './window.ts'

const NO_WINDOW = {
  checked: [],
  disabled: (Object.keys(COMMANDS) as CommandName[]).filter((command) => !worksWithoutWindow(command)),
}

export class Windows implements Owner {
  readonly state: State
  readonly chosen = new Set<string>()
  /** A window that asks about its text interrupts a quit, which goes on once that window has closed. */
  isQuitting = false
  /** The one that last had the focus is last. */
  #all: Window[] = []
  #hasShownPage = false

  constructor(state: State) {
    this.state = state
  }

  get isEmpty(): boolean {
    return this.#all.length === 0
  }

  showing(contents: WebContents): Window | undefined {
    return this.#all.find(({ native }) => !native.isDestroyed() && native.webContents === contents)
  }

  /** A file that is open already only has its window brought forward. */
  async open(content: Content): Promise<Window> {
    const { bounds } = await this.state.settings.read()
    if (typeof content === 'object') {
      const existing = this.#all.find(({ shown }) => shown.file?.id === content.path)
      existing?.bringForward()
      if (existing) return existing
      this.chosen.add(content.path)
    }
    const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea)
    const window = new Window(
      this,
      content,
      placeWindow(bounds, screens, this.#all.length),
      bounds?.isMaximized ?? false,
    )
    const others = (): Window[] => this.#all.filter((other) => other !== window)
    this.#all.push(window)
    window.native.on('focus', () => {
      this.#all = [...others(), window]
      void this.showMenus()
    })
    window.native.on('closed', () => {
      this.#all = others()
      if (this.isQuitting && !this.#all.some(({ shown }) => shown.isModified)) setImmediate(() => app.quit())
      else void this.showMenus()
    })
    return window
  }

  readonly openWindow: Shell['openWindow'] = async (content) => {
    await this.open(content === 'draft' ? 'draft' : 'blank')
  }

  readonly recent = async (): Promise<FileRef[]> => {
    const { recent } = await this.state.settings.read()
    for (const path of recent) this.chosen.add(path)
    return recent.map(fileRef)
  }

  readonly changeRecent: Shell['changeRecent'] = async (change) => {
    const added = change !== 'clear' && 'add' in change ? change.add.id : undefined
    // Whatever is on the list can be read, so only what the user chose may get onto it.
    if (added !== undefined && !this.chosen.has(added)) return
    if (process.platform !== 'linux') {
      if (added) app.addRecentDocument(added)
      if (change === 'clear') app.clearRecentDocuments()
    }
    await this.state.settings.changeQuietly(({ recent }) => ({
      recent: changedRecent(recent.map(fileRef), change).map(({ id }) => id),
    }))
    await this.showMenus()
  }

  changed(window: Window): void {
    this.#hasShownPage = true
    if (window === this.#all.at(-1)) void this.showMenus()
  }

  refusedToClose(): void {
    this.isQuitting = false
  }

  /** Once a page has run there may be text to lose, so only the window that failed goes. Its draft stays. */
  failed(reason: string, window?: Window): void {
    if (!this.#hasShownPage) return giveUp(reason)
    dialog.showErrorBox(
      'A window could not be shown',
      `${reason}\n\nAny unsaved text comes back when Limner next starts.`,
    )
    window?.native.destroy()
  }

  async showMenus(): Promise<void> {
    const recent = await this.recent()
    showMenus(this.#all.at(-1)?.shown.menus ?? NO_WINDOW, recent, (command, from) => void this.#run(command, from))
  }

  async #run(command: Command, from: BaseWindow | undefined): Promise<void> {
    const window = this.#all.find(({ native }) => native === from) ?? this.#all.at(-1)
    if (window) return window.send(command)
    const opened = await this.open('blank')
    if (command !== 'new' && command !== 'newWindow') opened.send(command)
  }
}
