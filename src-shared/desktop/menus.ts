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
import { ENDINGS, NOTATION_NAMES, notationOfFile, withoutEnding } from '../files/endings.ts'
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
  /** The names of their files. */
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

  return [
    menu('File', [
      'new',
      'newWindow',
      'open',
      menu('Open Recent', recent.length > 0 ? [...recentItems, '-', 'clearRecent'] : ['clearRecent']),
      menu('Open Example', exampleItems(examples)),
      '-',
      'save',
      'saveAs',
      'revert',
      '-',
      menu('Export', ['exportSvg', 'exportPng', 'exportPdf', 'copyImage', '-', 'exportHighlight']),
      ...(platform.host === 'electron' ? (['-', 'close'] as const) : []),
    ]),
    menu('Edit', [
      'undo',
      'redo',
      '-',
      'selectAll',
      '-',
      'find',
      'replace',
      'goToLine',
      '-',
      'comment',
      'rename',
      'fix',
      '-',
      'untangle',
      'tidy',
      'keep',
    ]),
    menu('View', [
      'fit',
      'zoomIn',
      'zoomOut',
      'actualSize',
      '-',
      menu('Folding', ['foldLevel', 'unfoldLevel', '-', 'foldAll', 'unfoldAll']),
      'focus',
      'showAll',
      '-',
      menu('Overlays', ['overlayRows', 'overlayBounds', 'overlayCrossings']),
      menu('Lines', ['linesAutomatic', 'linesSquare', 'linesCurved', 'linesStraight']),
      menu('Engine', ['engineLimner', 'engineElk']),
      menu('Theme', ['themeSystem', 'themeLight', 'themeDark']),
      'present',
      'fullScreen',
      '-',
      'nextDiagram',
      'previousDiagram',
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

/** A group for each notation. */
function exampleItems(files: readonly string[]): (MenuAction | '-')[] {
  const groups = Object.keys(ENDINGS).map((notation) => files.filter((file) => notationOfFile(file) === notation))
  const items = groups.map((group) => group.map((file) => action(`example:${file}`, exampleTitle(file))))
  return items.flatMap((group) => (group.length > 0 ? ['-' as const, ...group] : [])).slice(1)
}

function exampleTitle(file: string): string {
  const words = withoutEnding(file).replaceAll('-', ' ')
  const notation = notationOfFile(file) ?? 'depict'
  return (
    words.charAt(0).toUpperCase() + words.slice(1) + (notation === 'depict' ? '' : ` (${NOTATION_NAMES[notation]})`)
  )
}
