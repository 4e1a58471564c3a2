import { rename } from 'node:fs/promises'
import { codeOf } from './errors.ts'

/** How Windows reports a file that a virus scanner or an indexer has open, as they do with every new one. */
const LOCKED = ['EPERM', 'EACCES', 'EBUSY']
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280]

/** Renames a file, and on Windows waits a few seconds for a lock on either name to pass. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (!LOCKED.includes(codeOf(error) ?? '')) throw error
    }
    await new Promise((resolve) => setTimeout(resolve, pause))
  }
  await rename(from, to)
}
