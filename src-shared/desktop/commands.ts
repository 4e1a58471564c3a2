// Every command, with its label and its shortcut. menus.ts arranges them, for the native menus and the page's alike.

export interface CommandInfo {
  label: string
  /** `Mod` is Command on a Mac and Control elsewhere. */
  keys?: string
  /** In place of `keys`, where browsers keep those for themselves; null for none. */
  browserKeys?: string | null
  /** The editor binds the keys itself, so they apply only while it has the focus. */
  inEditor?: true
  /** It shows whether it is on: alone, or as one choice of several. */
  mark?: 'checkbox' | 'radio'
}

/** Carried out by src-renderer/documents. */
export const DOCUMENT_COMMANDS = {
  new: { label: 'New', keys: 'Mod+N', browserKeys: 'Mod+Alt+N' },
  newWindow: { label: 'New Window', keys: 'Mod+Shift+N', browserKeys: null },
  open: { label: 'Open…', keys: 'Mod+O' },
  clearRecent: { label: 'Clear Recent Files' },
  openDraft: { label: 'Recover in a New Window' },
  allowAccess: { label: 'Allow Access' },
  save: { label: 'Save', keys: 'Mod+S' },
  saveAs: { label: 'Save As…', keys: 'Mod+Shift+S' },
  revert: { label: 'Revert to Saved' },
  close: { label: 'Close Window', keys: 'Mod+W', browserKeys: null },
  exportSvg: { label: 'Export as SVG…', keys: 'Mod+E' },
  exportPng: { label: 'Export as PNG…' },
  exportPdf: { label: 'Export as PDF…' },
  copyImage: { label: 'Copy as Image', keys: 'Mod+Shift+E' },
  exportHighlight: { label: 'Include the Highlight', mark: 'checkbox' },
  saveTraceJson: { label: 'Save Trace as JSON Lines…' },
  saveTraceCbor: { label: 'Save Trace as CBOR…' },
  closeTrace: { label: 'Close Trace or Log' },
  themeSystem: { label: 'System', mark: 'radio' },
  themeLight: { label: 'Light', mark: 'radio' },
  themeDark: { label: 'Dark', mark: 'radio' },
} as const satisfies Record<string, CommandInfo>

/** Carried out by the panes. */
const VIEW_COMMANDS = {
  undo: { label: 'Undo', keys: 'Mod+Z', inEditor: true },
  redo: { label: 'Redo', keys: 'Mod+Shift+Z', inEditor: true },
  selectAll: { label: 'Select All', keys: 'Mod+A', inEditor: true },
  find: { label: 'Find…', keys: 'Mod+F', inEditor: true },
  replace: { label: 'Replace…', keys: 'Mod+Alt+F' },
  goToLine: { label: 'Go to Line…', keys: 'Mod+Alt+G', inEditor: true },
  comment: { label: 'Toggle Comment', keys: 'Mod+/', inEditor: true },
  rename: { label: 'Rename…', keys: 'F2' },
  fix: { label: 'Apply the Fix', keys: 'Mod+.', inEditor: true },
  untangle: { label: 'Untangle', keys: 'Mod+Alt+U', mark: 'checkbox' },
  tidy: { label: 'Tidy', keys: 'Mod+Alt+Y' },
  keep: { label: 'Keep This Arrangement', keys: 'Mod+Alt+P' },

  fit: { label: 'Fit to Pane', keys: 'Mod+0' },
  zoomIn: { label: 'Zoom In', keys: 'Mod+=', browserKeys: null },
  zoomOut: { label: 'Zoom Out', keys: 'Mod+-', browserKeys: null },
  actualSize: { label: 'Actual Size' },
  foldLevel: { label: 'Fold a Level', keys: 'F9' },
  unfoldLevel: { label: 'Unfold a Level', keys: 'Shift+F9' },
  foldAll: { label: 'Fold All' },
  unfoldAll: { label: 'Unfold All' },
  focus: { label: 'Focus', keys: 'Mod+Shift+F' },
  showAll: { label: 'Leave the Focus' },
  overlayRows: { label: 'Rows', mark: 'checkbox' },
  overlayBounds: { label: 'Bounds', mark: 'checkbox' },
  overlayCrossings: { label: 'Crossings', mark: 'checkbox' },
  engineLimner: { label: 'Limner', mark: 'radio' },
  engineElk: { label: 'ELK', mark: 'radio' },
  linesAutomatic: { label: 'Automatic', mark: 'radio' },
  linesSquare: { label: 'Square', mark: 'radio' },
  linesCurved: { label: 'Curved', mark: 'radio' },
  linesStraight: { label: 'Straight', mark: 'radio' },
  present: { label: 'Present', keys: 'Mod+Shift+L', mark: 'checkbox' },
  fullScreen: { label: 'Present the Diagram Alone', keys: 'Mod+Shift+Enter', mark: 'checkbox' },
  nextDiagram: { label: 'Next Diagram of the Page', keys: 'F7' },
  previousDiagram: { label: 'Previous Diagram of the Page', keys: 'Shift+F7' },
  focusEditor: { label: 'Go to the Description', keys: 'Mod+1' },
  focusDiagram: { label: 'Go to the Diagram', keys: 'Mod+2' },
  focusLog: { label: 'Go to the Log', keys: 'Mod+3' },

  searchLog: { label: 'Search the Log', keys: 'Mod+K' },
  searchLine: { label: 'Search for This Line', keys: 'Mod+Alt+K' },
  nextHit: { label: 'Next Hit', keys: 'F4' },
  previousHit: { label: 'Previous Hit', keys: 'Shift+F4' },
  showHighlight: { label: 'Bring the Highlight into View' },

  guide: { label: 'Syntax Guide', keys: 'F1' },
} as const satisfies Record<string, CommandInfo>

export type DocumentCommand = keyof typeof DOCUMENT_COMMANDS
export type ViewCommand = keyof typeof VIEW_COMMANDS
export type CommandName = DocumentCommand | ViewCommand

/** `recent:` is followed by a file's id, and `example:` by the name of an example's file. */
export type Command = CommandName | `recent:${string}` | `example:${string}`

export const COMMANDS: Record<CommandName, CommandInfo> = { ...DOCUMENT_COMMANDS, ...VIEW_COMMANDS }

export interface MenuState {
  checked: CommandName[]
  disabled: CommandName[]
}

export interface Platform {
  host: 'electron' | 'browser'
  isMac: boolean
}

export function keysOf(command: CommandName, { host }: Platform): string | undefined {
  const { keys, browserKeys = keys } = COMMANDS[command]
  return host === 'browser' ? (browserKeys ?? undefined) : keys
}

const MAC_SIGNS = { Alt: '⌥', Shift: '⇧', Mod: '⌘' }

/** As the platform writes it: `Ctrl+Shift+S`, or `⇧⌘S`. */
export function shortcutOf(command: CommandName, platform: Platform): string | undefined {
  const keys = keysOf(command, platform)
  if (!keys || !platform.isMac) return keys?.replace('Mod', 'Ctrl')
  const parts = keys.split('+')
  const signs = Object.entries(MAC_SIGNS).flatMap(([name, sign]) => (parts.includes(name) ? [sign] : []))
  return signs.join('') + parts.at(-1)
}

export type KeyPress = Record<'key' | 'code', string> & Record<'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey', boolean>

/** The command that a key press means anywhere in the window. */
export function commandFor(press: KeyPress, platform: Platform): CommandName | undefined {
  const [mod, other] = platform.isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey]
  if (other) return undefined
  const parts = [mod && 'Mod', press.altKey && 'Alt', press.shiftKey && 'Shift', keyOf(press, platform)]
  const keys = parts.filter(Boolean).join('+')
  const names = Object.keys(COMMANDS) as CommandName[]
  return names.find((name) => !COMMANDS[name].inEditor && keysOf(name, platform) === keys)
}

/** A key that gives no Latin letter goes by its place, unless that is AltGr (Control and Alt) typing a character. */
function keyOf({ key, code, altKey }: KeyPress, { isMac }: Platform): string {
  if (/^[a-z\d]$/i.test(key) || (altKey && !isMac)) return key.toUpperCase()
  if (key === '-' || key === '=') return key
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key
}
