// Where a command's product goes: a file, or standard output.
import { fstatSync, statSync, writeFileSync } from 'node:fs'
import { codeOf, fileError } from '../files/errors.ts'
import { writeAtomically } from '../files/write.ts'
import { concerning, Failure, wrongCall } from './failure.ts'

/** A path, or undefined for standard output. */
export type Target = string | undefined

/** Refuses, before any work is done, to write over the input or to fill a terminal with bytes. */
export function chooseTarget(file: string, output: string | undefined, format: string): Target {
  if (output === '') throw wrongCall('Give -o the name of a file.')
  if (output !== undefined && output !== '-') {
    if (isSameFile(file, output)) throw wrongCall(`${output} is the file being read. Give -o another name.`)
    return output
  }
  if (process.stdout.isTTY && ['png', 'pdf', 'cbor'].includes(format)) {
    throw wrongCall(`${format.toUpperCase()} is not for a terminal. Give -o a file, or pipe the output.`)
  }
  return undefined
}

function isSameFile(file: string, output: string): boolean {
  try {
    const read = file === '-' ? fstatSync(0, { bigint: true }) : statSync(file, { bigint: true })
    const written = statSync(output, { bigint: true })
    return read.isFile() && read.dev === written.dev && read.ino === written.ino
  } catch {
    return false
  }
}

/** A file is replaced all at once, so that a viewer never shows half of it. */
export async function writeWhole(target: Target, data: Uint8Array | string): Promise<void> {
  if (target === undefined) await writeStandardOutput(data).catch((error) => failToWrite(target, error))
  else await concerning(target, () => writeAtomically(target, data))
}

export async function writeStandardOutput(data: Uint8Array | string): Promise<void> {
  // Node's stream takes a short write to a file for a whole one, and so would hide a full disk.
  if (fstatSync(1).isFile()) return writeFileSync(1, data)
  return new Promise((resolve, reject) => process.stdout.write(data, (error) => (error ? reject(error) : resolve())))
}

/** A pipe that its reader has closed, as `head` does, is no failure. */
export function failToWrite(target: Target, error: unknown): void {
  if (['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '')) return
  throw new Failure(target ?? '<stdout>', fileError(error, 'write').message)
}
