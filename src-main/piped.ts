// How what is piped to `limner -` reaches the window.
import { randomUUID } from 'node:crypto'
import { mkdir, open } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { isLog, LOG_HEAD_BYTES, MAX_LOG_BYTES } from '../src-shared/program-log/sniff.ts'
import { type State, stateFolder } from './desk/state.ts'
import { fileError } from './files/errors.ts'
import { joined, readInput } from './files/read.ts'
import { writeAtomically } from './files/write.ts'

/**
 * Text has no file, so it is left as a draft. A trace or a log cannot be a draft, and is given a file, whose path this
 * returns. A log's file goes on growing for as long as the pipe is open.
 */
export async function keepPiped(
  pipe: AsyncIterable<Uint8Array>,
  { drafts }: State,
  onFailure: (reason: string) => void,
): Promise<string | undefined> {
  const rest = chunksOf(pipe)
  let head = Buffer.alloc(0)
  while (head.length < LOG_HEAD_BYTES) {
    const next = await rest.next()
    if (next.done) break
    head = Buffer.concat([head, next.value])
    if (!isLog(head)) continue
    const path = await keepAs('piped.log', head)
    append(path, rest, head.length).catch((error) => onFailure(fileError(error, 'write').message))
    return path
  }

  const input = await readInput(joined([head], rest))
  if (input.kind === 'trace') return keepAs('piped.trace', input.bytes)
  await drafts.leave(randomUUID(), { name: 'stdin', text: input.text, format: input.format, file: null, stamp: null })
  return undefined
}

async function keepAs(name: string, bytes: Uint8Array): Promise<string> {
  const path = join(stateFolder(), name)
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch(() => {})
  await writeAtomically(path, bytes, 0o600)
  return path
}

/** Past the limit it only drains the pipe, so that the program that writes is not held up. */
async function append(path: string, chunks: AsyncIterable<Uint8Array>, size: number): Promise<void> {
  const file = await open(path, 'a')
  try {
    for await (const chunk of chunks) {
      if (size <= MAX_LOG_BYTES) await file.appendFile(chunk)
      size += chunk.length
    }
  } finally {
    await file.close()
  }
}

async function* chunksOf(pipe: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* pipe
  } catch (error) {
    // The launcher closes the pipe when it is told to stop.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw fileError(error, 'read')
  }
}
