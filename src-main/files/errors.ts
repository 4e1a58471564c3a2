/** A file that cannot be read or written. The message is for users, and follows the file's name. */
export class FileError extends Error {
  override readonly name = 'FileError'
}

export const IS_FOLDER = 'This is a folder, not a file.'

const EITHER: Record<string, string> = {
  EISDIR: IS_FOLDER,
  ENOTDIR: 'A part of this path is a file, not a folder.',
  ENAMETOOLONG: 'The name is too long.',
  ELOOP: 'Its symbolic links lead in a circle.',
  EBUSY: 'Another program is using the file.',
  EIO: 'The disk reported an error.',
}

const CAUSES: Record<'read' | 'write', Record<string, string>> = {
  read: {
    ...EITHER,
    ENOENT: 'There is no such file.',
    EACCES: 'You do not have permission to read this file.',
    EPERM: 'You do not have permission to read this file.',
  },
  write: {
    ...EITHER,
    ENOENT: 'Its folder does not exist.',
    EACCES: 'You do not have permission to write there.',
    EPERM: 'You do not have permission to write there, or another program has locked the file.',
    EROFS: 'The disk is read-only.',
    ENOSPC: 'The disk is full.',
    EDQUOT: 'Your disk quota is used up.',
    EFBIG: 'The file would be larger than the system allows.',
  },
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Puts an error of the file system into words. */
export function fileError(error: unknown, doing: 'read' | 'write'): FileError {
  if (error instanceof FileError) return error
  const message =
    CAUSES[doing][codeOf(error) ?? ''] ?? `The system could not ${doing} it (${(error as Error).message}).`
  return new FileError(message, { cause: error })
}
