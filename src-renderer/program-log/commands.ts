// What the commands of the panes do while a program's log is open. The others are disabled.
import {
  type CommandName,
  COMMANDS,
  DOCUMENT_COMMANDS,
  type MenuState,
  type ViewCommand,
} from '../../src-shared/desktop/commands.ts'

export type LogCommands = Partial<Record<ViewCommand, () => void>>

/** A native menu gives these to the search field. */
const FOR_FIELDS: CommandName[] = ['undo', 'redo', 'selectAll']

export function menuStateOf(commands: LogCommands): MenuState {
  const isIdle = (name: CommandName): boolean =>
    !(name in DOCUMENT_COMMANDS || name in commands || FOR_FIELDS.includes(name))
  return { checked: [], disabled: (Object.keys(COMMANDS) as CommandName[]).filter(isIdle) }
}
