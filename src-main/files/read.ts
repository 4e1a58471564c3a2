// The one reader of files, for the window and the command line. Whatever goes wrong is a FileError.
import { createReadStream } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import type { ReadAt } from '../../src-shared/desktop/log-cursor.ts'
import { DecodeError } from '../../src-shared/files/decode.ts'
import { bytesWorthReading, HEAD_BYTES, type Input, interpret } from '../../src-shared/files/input.ts'
import { FileError, fileError } from './errors.ts'

/** A path, or a stream such as standard input. */
export type Source = string | AsyncIterable<Uint8Array>

export async function readInput(source: Source): Promise<Input> {
  const bytes = await readBytes(source)
  try {
    return interpret(bytes)
  } catch (error) {
    throw error instanceof DecodeError ? new FileError(error.message, { cause: error }) : error
  }
}

/** Fewer bytes if the file ends sooner. */
export async function readPart(path: string, from: number, length: number): Promise<Uint8Array> {
  try {
    const file = await open(path)
    return await readerOf(file)(from, length).finally(() => file.close())
  } catch (error) {
    throw fileError(error, 'read')
  }
}

export function readerOf(file: FileHandle): ReadAt {
  return async (from, length) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, from)
    return buffer.subarray(0, bytesRead)
  }
}

/** Stops just past the limit, so that a huge or endless source is refused at once. */
export async function readBytes(source: Source): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let length = 0
  let most = Infinity
  try {
    const stream = typeof source === 'string' ? createReadStream(source, { highWaterMark: 2 ** 20 }) : source
    for await (const chunk of stream) {
      chunks.push(chunk)
      length += chunk.length
      if (most === Infinity && length >= HEAD_BYTES) most = bytesWorthReading(Buffer.concat(chunks, HEAD_BYTES))
      if (length >= most) break
    }
  } catch (error) {
    throw fileError(error, 'read')
  }
  return Buffer.concat(chunks, Math.min(length, most))
}

/** A stream again, after its start has been looked at. */
export async function* joined(head: Uint8Array[], rest: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* head
    yield* rest
  } finally {
    await rest.return(undefined)
  }
}
