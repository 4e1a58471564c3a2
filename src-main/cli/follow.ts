// The bytes of a file or a pipe, as they come.
import { stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileError } from '../files/errors.ts'
import { FollowedFile } from '../files/followed.ts'
import { chunksOf } from './source.ts'

const POLL_MS = 100

/** `caught up` follows the first reading of a file to its end. The other words come before the start of another file. */
export type News = Uint8Array | 'caught up' | 'rotated' | 'replaced'

/** A pipe ends when it is closed, and a file only with `stop`. */
export async function* follow(file: string, stop: AbortSignal): AsyncGenerator<News> {
  try {
    const isFile = file !== '-' && (await stat(file)).isFile()
    yield* isFile ? growthOf(file, stop) : chunksOf(file)
  } catch (error) {
    throw fileError(error, 'read')
  }
}

async function* growthOf(path: string, stop: AbortSignal): AsyncGenerator<News> {
  const file = new FollowedFile(path)
  try {
    for (let hasCaughtUp = false; !stop.aborted;) {
      const growth = await file.next()
      if (growth === 'rotated' || growth === 'replaced') yield growth
      else if (growth !== 'missing' && growth.bytes.length > 0) yield growth.bytes
      else {
        if (!hasCaughtUp) yield 'caught up'
        hasCaughtUp = true
        await sleep(POLL_MS)
      }
    }
  } finally {
    await file.close()
  }
}
