// The file that a save writes first: `.limner-<computer>-<process>-<random>.tmp`. A process that is killed cannot
// remove its own, so the name says whose it is.
import { createHash, randomBytes } from 'node:crypto'
import { lstat, readdir, rm } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { ownerOf } from './process.ts'

const COMPUTER = createHash('sha256').update(hostname()).digest('hex').slice(0, 8)
/** Version 0.1 wrote only the random part. */
const NAME = /^\.limner-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.tmp$/
/** No save takes this long, on whichever computer shares the folder. */
const ABANDONED_MS = 24 * 60 * 60_000

const tidied = new Set<string>()

export function temporaryIn(folder: string): string {
  return join(folder, `.limner-${COMPUTER}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`)
}

/** Removes what killed saves have left. It looks at each folder once in a run, and never fails. */
export async function removeLeftovers(folder: string): Promise<void> {
  if (tidied.has(folder)) return
  tidied.add(folder)
  for (const name of await readdir(folder).catch(() => [])) {
    const [isTemporary, computer, writer] = NAME.exec(name) ?? []
    if (!isTemporary) continue
    const path = join(folder, name)
    if ((computer === COMPUTER && !ownerOf(Number(writer))) || (await isOld(path))) await rm(path).catch(() => {})
  }
}

async function isOld(path: string): Promise<boolean> {
  const stats = await lstat(path).catch(() => null)
  return stats !== null && Date.now() - stats.mtimeMs > ABANDONED_MS
}
