import type { Start } from '../../src-shared/desktop/host.ts'
import type { Parts } from './commands.svelte.ts'
import { FIRST_EXAMPLE } from './examples.ts'

/** Fills a new window: with its draft, else with its file, else at the very first start with an example. */
export async function openAtStart(
  { draft, file, isFirstEver, otherDrafts, warnings }: Start,
  { host, messages, description, opener }: Parts,
): Promise<void> {
  opener.recent = await host.recent()
  if (draft) await description.recover(draft)
  else if (file) await opener.openNamed(file)
  else if (isFirstEver) await opener.openExample(FIRST_EXAMPLE)
  for (const text of warnings) messages.tell({ text, severity: 'warning' })

  // Each new window recovers one draft and passes on the rest. A browser opens a tab only on a click.
  if (otherDrafts === 0) return
  if (host.kind === 'electron') return host.openWindow('draft')
  const windows = otherDrafts === 1 ? 'Another window' : `${otherDrafts} other windows`
  messages.tell({ text: `${windows} left unsaved text.`, severity: 'warning', command: 'openDraft' })
}
