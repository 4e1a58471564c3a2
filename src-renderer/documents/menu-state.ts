import type { CommandName, MenuState } from '../../src-shared/desktop/commands.ts'
import type { Settings } from '../../src-shared/desktop/settings.ts'

const NEED_A_DRAWING: CommandName[] = [
  'exportSvg',
  'exportPng',
  'exportPdf',
  'copyImage',
  'exportHighlight',
  'saveTraceJson',
  'saveTraceCbor',
]

const THEME_COMMANDS = { system: 'themeSystem', light: 'themeLight', dark: 'themeDark' } as const

interface Situation {
  settings: Settings
  /** What is shown in place of the description. */
  overlay?: 'trace' | 'log'
  canRevert: boolean
  hasSeveralDiagrams: boolean
}

/** Adds what the documents check and disable in the menus to what the panes do. */
export function menuStateOf(ofPanes: MenuState | undefined, situation: Situation): MenuState {
  const { settings, overlay, canRevert, hasSeveralDiagrams } = situation
  const checked = [...(ofPanes?.checked ?? []), THEME_COMMANDS[settings.theme]]
  if (settings.exportHighlight) checked.push('exportHighlight')

  const disabled = [...(ofPanes?.disabled ?? [])]
  if (overlay === 'log') disabled.push(...NEED_A_DRAWING)
  if (overlay) disabled.push('save', 'saveAs')
  else disabled.push('closeTrace')
  if (overlay || !canRevert) disabled.push('revert')
  if (overlay || !hasSeveralDiagrams) disabled.push('nextDiagram', 'previousDiagram')
  return { checked, disabled }
}
