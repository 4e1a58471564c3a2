// The write-file-atomic package takes a short write for a whole one, so on a full disk it replaces a file with a stump.
import { randomBytes } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { codeOf, FileError, fileError, IS_FOLDER } from './errors.ts'

/**
 * Replaces a file all at once or not at all, and keeps its permissions, its owner and the symbolic links to it.
 * `mode` is for a new file. Whatever goes wrong is a FileError.
 */
export async function writeAtomically(path: string, data: Uint8Array | string, mode = 0o666): Promise<void> {
  try {
    const old = await stat(path).catch(unlessMissing)
    if (old?.isDirectory()) throw new FileError(IS_FOLDER)
    // A device or a pipe, such as /dev/null, must not be replaced.
    if (old && !old.isFile()) return await writeFile(path, data)
    if (old) await checkWritable(path, old)
    await replace(await targetOf(path), data, old, mode)
  } catch (error) {
    throw fileError(error, 'write')
  }
}

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error
}

/** Renaming needs only the folder's permission, so it would go straight past the file's. */
async function checkWritable(path: string, { mode }: Stats): Promise<void> {
  if ((mode & 0o222) === 0) throw new FileError('The file is read-only.')
  await access(path, constants.W_OK)
}

/** Follows symbolic links, even to a file that does not exist yet. */
async function targetOf(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined)
  return link === undefined ? path : targetOf(resolve(await realpath(dirname(path)), link))
}

async function replace(path: string, data: Uint8Array | string, old: Stats | undefined, mode: number): Promise<void> {
  const temporary = join(await realpath(dirname(path)), `.limner-${randomBytes(6).toString('hex')}.tmp`)
  const file = await open(temporary, 'wx', old ? old.mode & 0o777 : mode)
  try {
    try {
      await file.writeFile(data)
      if (old) {
        // Only root may give a file away, and some file systems have neither owners nor modes.
        await file.chown(old.uid, old.gid).catch(() => file.chown(-1, old.gid).catch(() => {}))
        await file.chmod(old.mode).catch(() => {})
      }
      await file.sync()
    } finally {
      await file.close()
    }
    await rename(temporary, path)
  } catch (error) {
    await rm(temporary, { force: true })
    throw error
  }
}
