// What menus can ask of the editor. Each also has its usual key.
import { redo, selectAll, toggleComment, undo } from '@codemirror/commands'
import { gotoLine, openSearchPanel } from '@codemirror/search'
import type { Command } from '@codemirror/view'
import { fixNearest } from './fixes.ts'
import { withinDiagram } from './page-commands.ts'

/** Opens the same panel as find, and starts in its second field if there is already something to find. */
const replace: Command = (view) => {
  openSearchPanel(view)
  const [find, replacement] = view.dom.querySelectorAll<HTMLInputElement>('.cm-search .cm-textfield')
  if (find.value !== '') replacement?.focus()
  return true
}

export const COMMANDS = {
  undo,
  redo,
  selectAll,
  find: openSearchPanel,
  replace,
  comment: withinDiagram(toggleComment),
  goToLine: gotoLine,
  fix: fixNearest,
} satisfies Record<string, Command>

export type EditorCommand = keyof typeof COMMANDS
