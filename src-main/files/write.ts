// The write-file-atomic package ignores a partial write, so on a full disk it replaces a file with its first part.
import { constants, type Stats } from 'node:fs'
import { access, open, readlink, realpath, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { codeOf, FileError, fileError, IS_FOLDER } from './errors.ts'
import { renamePatiently } from './rename.ts'
import { removeLeftovers, temporaryIn } from './temporary.ts'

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
  return link === undefined ? path : targetOf(resolve(await folderOf(path), link))
}

/** Windows cannot give the real path on some volumes, such as RAM disks, which can still be written. */
function folderOf(path: string): Promise<string> {
  return realpath(dirname(path)).catch(() => dirname(path))
}

async function replace(path: string, data: Uint8Array | string, old: Stats | undefined, mode: number): Promise<void> {
  const folder = await folderOf(path)
  await removeLeftovers(folder)
  const temporary = temporaryIn(folder)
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
    await renamePatiently(temporary, path)
  } catch (error) {
    // What keeps it from being removed must not hide why the save failed.
    await rm(temporary, { force: true }).catch(() => {})
    throw error
  }
}
