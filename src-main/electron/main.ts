// Electron's main process: the life of the app. Files, drafts and settings are the business of ../desk.
import { mkdirSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, ipcMain, type IpcMainInvokeEvent, nativeTheme } from 'electron'
import type { Reply } from '../../src-shared/desktop/host.ts'
import { answer, fileRef } from '../desk/desk.ts'
import { State, stateFolder } from '../desk/state.ts'
import { CHANNELS } from './channels.ts'
import { giveUp } from './give-up.ts'
import { PAGE, preparePage, servePage } from './page.ts'
import type { Window } from './window.ts'
import { Windows } from './windows.ts'

const REFUSED: Reply = { error: 'Only Limner’s own page may ask this.' }

/** What follows the program, and the app's folder if it is not packaged. Chromium's switches can stand anywhere. */
const named = process.argv
  .filter((argument) => !argument.startsWith('-'))
  .slice(process.defaultApp ? 2 : 1)
  .map(pathOf)

/** A Linux desktop may name a file by its address. One that is not on this computer is left for the window to refuse. */
function pathOf(argument: string): string {
  try {
    return fileURLToPath(argument)
  } catch {
    return resolve(argument)
  }
}

try {
  app.setName('Limner')
  app.setAboutPanelOptions({ applicationName: 'Limner', applicationVersion: app.getVersion() })
  keepDataIn(join(stateFolder(), 'electron'))
  // The files travel as data, because the arguments of a second instance arrive reordered.
  if (app.requestSingleInstanceLock({ files: named })) start(named)
  else app.quit()
} catch (error) {
  giveUp(String(error))
}

/** The lock on a single instance is kept there too. */
function keepDataIn(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    app.setPath('userData', folder)
  } catch {
    // Electron's own folder will do, and the window reports that drafts cannot be kept.
  }
}

function start(firstFiles: string[]): void {
  const state = new State(stateFolder())
  const windows = new Windows(state)

  preparePage()
  answerPages(windows)
  // Awaiting this at the top level would hang.
  const started = app.whenReady().then(async () => {
    servePage(fileURLToPath(new URL('../renderer', import.meta.url)))
    nativeTheme.themeSource = (await state.settings.read()).theme
    await windows.showMenus()
  })

  const report = (error: unknown): void => windows.failed(String(error))

  async function open(files: string[]): Promise<void> {
    for (const path of files) await windows.open({ path }).catch(report)
    if (files.length === 0) await windows.open('draft').catch(report)
  }

  // A Mac names files by this event, even before the app is ready.
  let waiting: string[] | null = firstFiles
  app.on('open-file', (event, path) => {
    event.preventDefault()
    if (waiting) waiting.push(path)
    else void open([path])
  })
  const opened = started.then(() => {
    const files = waiting ?? []
    waiting = null
    return open(files)
  }, report)
  app.on('second-instance', (_event, _argv, _folder, data) => {
    void opened.then(() => open((data as { files?: string[] } | null)?.files ?? []))
  })
  app.on('activate', () => void opened.then(() => windows.isEmpty && void open([])))

  app.on('before-quit', () => (windows.isQuitting = true))
  app.on('window-all-closed', () => process.platform !== 'darwin' && app.quit())
  app.on('will-quit', (event) => {
    event.preventDefault()
    void state.flush().then(() => app.exit(0))
  })
}

function answerPages(windows: Windows): void {
  const callerOf = ({ sender, senderFrame }: IpcMainInvokeEvent): Window | undefined =>
    senderFrame?.url.startsWith(PAGE) ? windows.showing(sender) : undefined

  ipcMain.handle(CHANNELS.call, (event, method: unknown, args: unknown) => {
    const window = callerOf(event)
    return window ? answer(window.calls, method, args) : REFUSED
  })

  ipcMain.handle(CHANNELS.dropped, (event, path: string): Reply => {
    if (!callerOf(event)) return REFUSED
    if (!isAbsolute(path)) return { error: 'It is not a file on this computer. Save it first.' }
    windows.chosen.add(path)
    return { value: fileRef(path) }
  })
}
