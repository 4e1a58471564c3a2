// The bytes of a file or a pipe, as they come.
import { open, stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, fileError } from '../files/errors.ts'
import { chunksOf } from './source.ts'

const POLL_MS = 100
const CHUNK_BYTES = 2 ** 20
/** So many of the last bytes read are read again, to tell a file that has grown from one that was written anew. */
const OVERLAP_BYTES = 256

/** `caught up` follows the first reading of a file to its end, and `anew` comes before the start of another file. */
export type Gain = Uint8Array | 'caught up' | 'anew'

/** A pipe ends when it is closed, and a file only with `stop`. */
export async function* follow(file: string, stop: AbortSignal): AsyncGenerator<Gain> {
  try {
    const isFile = file !== '-' && (await stat(file)).isFile()
    yield* isFile ? growthOf(file, stop) : chunksOf(file)
  } catch (error) {
    throw fileError(error, 'read')
  }
}

/** Like `watch`, it asks after the path, and so survives a log that is rotated, emptied or removed for a while. */
async function* growthOf(path: string, stop: AbortSignal): AsyncGenerator<Gain> {
  let [position, last, inode] = [0, Buffer.alloc(0), -1n]
  for (let isFirst = true; !stop.aborted; isFirst = false) {
    const file = await open(path).catch((error) => (codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error)))
    try {
      const { ino, size } = (await file?.stat({ bigint: true })) ?? { ino: inode, size: 0n }
      const read = async (from: number, length: number): Promise<Buffer> => {
        const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, Number(size) - from)))
        return buffer.subarray(0, (await file?.read(buffer, 0, buffer.length, from))?.bytesRead ?? 0)
      }
      if (file && position > 0 && (ino !== inode || !last.equals(await read(position - last.length, last.length)))) {
        ;[position, last] = [0, Buffer.alloc(0)]
        yield 'anew'
      }
      inode = ino
      while (!stop.aborted) {
        const chunk = await read(position, CHUNK_BYTES)
        if (chunk.length === 0) break
        position += chunk.length
        last = Buffer.concat([last, chunk.subarray(-OVERLAP_BYTES)]).subarray(-OVERLAP_BYTES)
        yield chunk
      }
    } finally {
      await file?.close()
    }
    if (isFirst) yield 'caught up'
    await sleep(POLL_MS)
  }
}
