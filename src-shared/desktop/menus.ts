// The menus as plain data, which Electron and the page each turn into their own.
import {
  type Command,
  type CommandName,
  COMMANDS,
  keysOf,
  type MenuState,
  type Platform,
  shortcutOf,
} from './commands.ts'
import type { FileRef } from './host.ts'

export interface MenuAction {
  kind: 'action'
  command: Command
  label: string
  enabled: boolean
  /** As in the table of commands, and as shown to users. */
  keys?: string
  shortcut?: string
  mark?: 'checkbox' | 'radio'
  checked?: boolean
}

export interface Menu {
  kind: 'menu'
  label: string
  items: MenuItem[]
}

export type MenuItem = MenuAction | Menu | { kind: 'separator' }

export interface MenuContents extends MenuState {
  recent: readonly FileRef[]
  /** File names without their extension. */
  examples: readonly string[]
}

export function menusFor({ checked, disabled, recent, examples }: MenuContents, platform: Platform): Menu[] {
  const itemOf = (entry: CommandName | '-' | MenuItem): MenuItem => {
    if (entry === '-') return { kind: 'separator' }
    if (typeof entry !== 'string') return entry
    const { label, mark } = COMMANDS[entry]
    return {
      ...action(entry, label),
      enabled: !disabled.includes(entry) && (entry !== 'clearRecent' || recent.length > 0),
      keys: keysOf(entry, platform),
      shortcut: shortcutOf(entry, platform),
      mark,
      checked: checked.includes(entry),
    }
  }
  const menu = (label: string, entries: (CommandName | '-' | MenuItem)[]): Menu => ({
    kind: 'menu',
    label,
    items: entries.map(itemOf),
  })
  const recentItems = recent.map((file) => action(`recent:${file.id}`, recentLabel(file, recent)))
  const exampleItems = examples.map((name) => action(`example:${name}`, exampleTitle(name)))

  return [
    menu('File', [
      'new',
      'newWindow',
      'open',
      menu('Open Recent', recent.length > 0 ? [...recentItems, '-', 'clearRecent'] : ['clearRecent']),
      menu('Open Example', exampleItems),
      '-',
      'save',
      'saveAs',
      'revert',
      '-',
      menu('Export', ['exportSvg', 'exportPng', 'exportPdf', 'copyImage', '-', 'exportHighlight']),
      ...(platform.host === 'electron' ? (['-', 'close'] as const) : []),
    ]),
    menu('Edit', ['undo', 'redo', '-', 'selectAll', '-', 'find', 'replace', 'goToLine', '-', 'comment', 'rename']),
    menu('View', [
      'fit',
      'zoomIn',
      'zoomOut',
      'actualSize',
      '-',
      menu('Overlays', ['overlayRows', 'overlayBounds', 'overlayCrossings']),
      menu('Engine', ['engineLimner', 'engineElk']),
      menu('Theme', ['themeSystem', 'themeLight', 'themeDark']),
      'present',
      '-',
      'focusEditor',
      'focusDiagram',
      'focusLog',
    ]),
    menu('Log', [
      'searchLog',
      'searchLine',
      'nextHit',
      'previousHit',
      'showHighlight',
      '-',
      'saveTraceJson',
      'saveTraceCbor',
      'closeTrace',
    ]),
    menu('Help', ['guide']),
  ]
}

function action(command: Command, label: string): MenuAction {
  return { kind: 'action', command, label, enabled: true }
}

/** Files of the same name are told apart by their paths. */
function recentLabel({ id, name }: FileRef, recent: readonly FileRef[]): string {
  return id.endsWith(name) && recent.some((other) => other.name === name && other.id !== id) ? id : name
}

function exampleTitle(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
}
