import type { HTMLButtonAttributes } from 'svelte/elements'
import { type CommandName, shortcutOf } from '../../src-shared/desktop/commands.ts'
import type { Documents } from '../documents/index.ts'

export type Running = (command: CommandName, label: string) => HTMLButtonAttributes

/** The attributes of a button that runs a command. A click on it leaves the focus where the user was typing. */
export function running(documents: Documents, command: CommandName, label: string): HTMLButtonAttributes {
  const shortcut = shortcutOf(command, documents.platform)
  return {
    title: shortcut ? `${label} (${shortcut})` : label,
    onmousedown: (event) => event.preventDefault(),
    onclick: () => documents.run(command),
  }
}
