// The native menus: the shared ones, with what only the system can do added.
import { basename } from 'node:path'
import { type BaseWindow, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { Command, MenuState } from '../../src-shared/desktop/commands.ts'
import type { FileRef } from '../../src-shared/desktop/host.ts'
import { type MenuItem, menusFor } from '../../src-shared/desktop/menus.ts'
import { showsFileDialog } from './dialogs.ts'

const isMac = process.platform === 'darwin'

const EXAMPLES = Object.keys(import.meta.glob('../../examples/*.{depict,mmd,dot}', { query: '?raw', eager: true })).map(
  (path) => basename(path),
)

/** On a Mac, the fields of a native dialog get these keys only from the menu, as Cocoa's actions. */
const COCOA_ACTIONS: Partial<Record<Command, string>> = isMac
  ? { undo: 'undo:', redo: 'redo:', selectAll: 'selectAll:' }
  : {}

const SEPARATOR: Item = { type: 'separator' }
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }]

type Run = (command: Command, window: BaseWindow | undefined) => void

/** The menus on show, as JSON. Replacing them closes one that is open. */
let shown = ''

export function showMenus(state: MenuState, recent: FileRef[], run: Run): void {
  const shared = menusFor({ ...state, recent, examples: EXAMPLES }, { host: 'electron', isMac })
  const wanted = JSON.stringify(shared)
  if (wanted === shown) return
  shown = wanted
  const menus = shared.map(({ label, items }): Item => {
    const submenu = items.map((item) => nativeItem(item, run))
    // Undo, redo and select all are commands, since their roles would go past the editor's own history.
    if (label === 'Edit')
      submenu.splice(
        submenu.findIndex(({ id }) => id === 'selectAll'),
        0,
        ...CLIPBOARD,
      )
    if (label === 'View') submenu.push(SEPARATOR, { role: 'togglefullscreen' })
    if (label === 'File' && !isMac) submenu.push({ role: 'quit' })
    if (label !== 'Help') return { label: isMac ? label : `&${label}`, submenu }
    return { role: 'help', submenu: isMac ? submenu : [...submenu, SEPARATOR, { role: 'about' }] }
  })
  const template: Item[] = isMac ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })] : menus
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

/** Electron has no menu of its own for a right click on text. */
export function showTextMenu(window: BaseWindow, isEditable: boolean): void {
  Menu.buildFromTemplate(isEditable ? CLIPBOARD : [{ role: 'copy' }]).popup({ window })
}

function nativeItem(item: MenuItem, run: Run): Item {
  if (item.kind === 'separator') return SEPARATOR
  // A single ampersand marks an access key.
  const label = item.label.replaceAll('&', '&&')
  if (item.kind === 'menu') return { label, submenu: item.items.map((inner) => nativeItem(inner, run)) }
  const action = COCOA_ACTIONS[item.command]
  return {
    id: item.command,
    label,
    type: item.mark ?? 'normal',
    checked: item.checked,
    // The page ignores a command that it has disabled.
    enabled: item.enabled || action !== undefined,
    accelerator: item.keys?.replace('Mod', 'CommandOrControl'),
    // The page handles its own keys. A Mac ignores this, and gives the menu only those that the page leaves.
    registerAccelerator: false,
    click(_item, window) {
      // Electron moves the mark itself, whether or not the page then agrees.
      if (item.mark) shown = ''
      if (action && (!window || showsFileDialog(window))) Menu.sendActionToFirstResponder(action)
      else run(item.command, window)
    },
  }
}

/** With no window, which only a Mac allows, these still make sense. */
export function worksWithoutWindow(command: Command): boolean {
  return /^(new|newWindow|open|recent:.*|example:.*)$/s.test(command)
}
