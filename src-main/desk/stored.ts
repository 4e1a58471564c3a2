// Limner's own files: JSON, private to the user, and never thrown away when they cannot be understood.
import { mkdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { codeOf, fileError } from '../files/errors.ts'
import { renamePatiently } from '../files/rename.ts'
import { writeAtomically } from '../files/write.ts'

export type Stored = Record<string, unknown>

export async function readStored(path: string): Promise<Stored | 'missing' | 'damaged' | 'unreadable'> {
  try {
    const value: unknown = JSON.parse((await readFile(path, 'utf8')).replace(/^\ufeff/, ''))
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Stored) : 'damaged'
  } catch (error) {
    if (error instanceof SyntaxError || codeOf(error) === 'EISDIR') return 'damaged'
    return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR' ? 'missing' : 'unreadable'
  }
}

export async function writeStored(path: string, value: Stored): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((error) => {
    throw fileError(error, 'write')
  })
  await writeAtomically(path, JSON.stringify(value, null, 2) + '\n', 0o600)
}

/** Moves a damaged file out of the way, and gives where it now is. */
export async function setAside(path: string): Promise<string> {
  const aside = `${path}.${Date.now()}.damaged`
  return renamePatiently(path, aside).then(
    () => aside,
    () => path,
  )
}
