// Ties the documents to the window for as long as it lives: its title, theme, keys and closing.
import { type Command, commandFor } from '../../src-shared/desktop/commands.ts'
import type { Host } from '../../src-shared/desktop/host.ts'
import type { Documents } from './documents.svelte.ts'

/** Asking works for every kind of file and disk, where watching does not. */
const CHECK_MS = 1000

export function followWindow(documents: Documents, host: Host): void {
  $effect.root(() => {
    $effect(() => void (document.title = documents.title))
    $effect(() => void (document.documentElement.dataset.theme = documents.settings.theme))
    // Compared as text, so that the native menus are rebuilt only when they differ.
    const state = $derived(JSON.stringify(documents.windowState))
    // A window that is closing no longer listens.
    $effect(() => void host.show(JSON.parse(state)).catch(() => {}))
  })

  void documents.check()
  setInterval(() => documents.check(), CHECK_MS)
  addEventListener('focus', () => documents.check())

  host.onCommand((command) => editsField(command) || documents.run(command))
  addEventListener('keydown', (event) => {
    const command = event.defaultPrevented ? undefined : commandFor(event, documents.platform)
    if (!command) return
    event.preventDefault()
    if (!documents.messages.question) void documents.run(command)
  })

  // Electron asks through the `close` command instead.
  addEventListener('beforeunload', (event) => {
    void documents.keepDraft()
    if (host.kind === 'browser' && documents.isModified) event.preventDefault()
  })
}

/** The native Edit menu speaks to the whole window, but means the field that has the focus. */
function editsField(command: Command): boolean {
  const isForField =
    ['undo', 'redo', 'selectAll'].includes(command) && document.activeElement?.matches('input, textarea')
  if (isForField) document.execCommand(command)
  return Boolean(isForField)
}
