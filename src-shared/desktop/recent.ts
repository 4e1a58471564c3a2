import type { FileRef, Shell } from './host.ts'

const MOST_RECENT = 10

export function changedRecent(recent: readonly FileRef[], change: Parameters<Shell['changeRecent']>[0]): FileRef[] {
  if (change === 'clear') return []
  const file = 'add' in change ? change.add : change.remove
  const others = recent.filter(({ id }) => id !== file.id)
  return 'add' in change ? [file, ...others].slice(0, MOST_RECENT) : others
}
