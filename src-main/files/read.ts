// The one reader of files, for the window and the command line. Whatever goes wrong is a FileError.
import { createReadStream } from 'node:fs'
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
