import { stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'

const POLL_MS = 100

/**
 * Calls `changed` after each save, until `stop` is aborted. `known` is the version that the caller has read.
 *
 * It asks after the path instead of subscribing to the file. That survives an editor that saves by renaming, a folder
 * that a checkout replaces, a symbolic link and a network disk, where the system's notifications do not.
 */
export async function watch(
  path: string,
  known: string,
  stop: AbortSignal,
  changed: () => Promise<void>,
): Promise<void> {
  let previous = known
  while (!stop.aborted) {
    await sleep(POLL_MS)
    const version = await versionOf(path)
    // A save takes several steps, so wait until the file has stood still for a moment.
    if (version === previous && version !== known) {
      known = version
      await changed()
    }
    previous = version
  }
}

export async function versionOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => undefined)
  return found ? [found.ino, found.size, found.mtimeNs, found.ctimeNs].join() : 'missing'
}

/** Lets Ctrl+C, or a closed pipe, end a command that would run for ever. */
export function untilInterrupted(stop = new AbortController()): AbortSignal {
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort())
  process.stdout.once('error', () => stop.abort())
  return stop.signal
}
