// What a command's FILE turns out to hold.
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { diagnostic } from '../../src-shared/diagnostic.ts'
import { isMarkdown, isNamedAsText, notationOfFile } from '../../src-shared/files/endings.ts'
import { holdsDiagrams } from '../../src-shared/notations/fence.ts'
import type { PageDiagram } from '../../src-shared/notations/page-diagram.ts'
import type { Notation } from '../../src-shared/result.ts'
import { isLog, LOG_HEAD_BYTES, logTooLarge, MAX_LOG_BYTES } from '../../src-shared/program-log/sniff.ts'
import { fileError } from '../files/errors.ts'
import { joined, readInput } from '../files/read.ts'
import { concerning } from './failure.ts'
import { reportDiagnostics } from './report.ts'

interface Named {
  /** What messages call the file. */
  readonly name: string
}

export interface Text extends Named {
  readonly kind: 'text'
  readonly text: string
  readonly notation?: Notation
  /** The Markdown page that it is in, its place there, and its number among the page's diagrams, from 1. */
  readonly within?: { readonly page: string; readonly diagram: PageDiagram; readonly number: number }
}

/** What gives one picture. */
export type Diagram = Text | (Named & { readonly kind: 'trace'; readonly bytes: Uint8Array })

export interface Page extends Named {
  readonly kind: 'page'
  readonly text: string
  readonly diagrams: readonly PageDiagram[]
}

export interface OtherLog extends Named {
  readonly kind: 'log'
  readonly chunks: readonly Uint8Array[]
}

export type Source = Diagram | Page | OtherLog

export const START = { from: 0, to: 0, line: 1, column: 1 }

export function nameOf(file: string): string {
  return file === '-' ? '<stdin>' : file
}

/**
 * A trace is told by its bytes. Otherwise `notation` decides, then the file's ending, and then its text. A description
 * may have any name, so an ending such as `.log` counts only where a log is expected.
 */
export async function readSource(
  file: string,
  notation: Notation | undefined,
  { expectsLog = false } = {},
): Promise<Source> {
  const name = nameOf(file)
  const input = await concerning(name, async () => {
    const stream = chunksOf(file)
    const head = await gather(stream, LOG_HEAD_BYTES)
    const mayBeLog = !notation && !isNamedAsText(file)
    if (mayBeLog && isLog(Buffer.concat(head), expectsLog ? file : ''))
      return { kind: 'log' as const, chunks: await restOfLog(file, head, stream) }
    return readInput(joined(head, stream))
  })
  if (input.kind !== 'text') return { ...input, name }

  const { text, guess } = input
  if (guess) reportDiagnostics(name, [diagnostic('warning', guess, START)])
  notation ??= notationOfFile(file)
  if (notation || !(isMarkdown(file) || holdsDiagrams(text))) return { kind: 'text', name, text, notation }
  const { readPage } = await import('../../src-shared/notations/markdown.ts')
  return { kind: 'page', name, text, diagrams: readPage(text).diagrams }
}

export async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 })
  } catch (error) {
    throw fileError(error, 'read')
  }
}

/** Reads until it has so many bytes, and leaves the stream open. */
async function gather(stream: AsyncIterator<Uint8Array>, bytes: number): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = []
  for (let length = 0; length < bytes;) {
    const next = await stream.next()
    if (next.done) break
    chunks.push(next.value)
    length += next.value.length
  }
  return chunks
}

/** Stops past the limit, which is enough for the reader to refuse it. */
async function restOfLog(file: string, head: Uint8Array[], stream: AsyncGenerator<Uint8Array>): Promise<Uint8Array[]> {
  try {
    const known = file === '-' ? undefined : await stat(file).catch(() => undefined)
    if (known && known.size > MAX_LOG_BYTES) throw logTooLarge()
    return [...head, ...(await gather(stream, MAX_LOG_BYTES + 1))]
  } finally {
    await stream.return(undefined)
  }
}
