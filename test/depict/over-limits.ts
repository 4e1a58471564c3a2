// A program that draws the costliest texts that pass each limit, and prints what is said of them and how soon.
import { draw } from '../../src-shared/index.ts'
import { MAX_TEXT_BYTES } from '../../src-shared/model/limits.ts'
import { readTrace } from '../../src-shared/trace/index.ts'
import { MAX_TRACE_BYTES } from '../../src-shared/trace/sniff.ts'

const many = (count: number, piece: (index: number) => string) => Array.from({ length: count }, (_, i) => piece(i))
/** The limit is met only at the end of 2 MB. */
const after = (filler: string, end: string) =>
  filler.repeat((MAX_TEXT_BYTES - end.length - 1) / filler.length) + '\n' + end

const boxes = many(5001, (i) => `b${i}`).join('\n')
const links = many(20_001, (i) => `a${i % 200} b${Math.floor(i / 200)}: x`).join('\n')
const refusal = (text: string) => async () => (await draw(text)).diagnostics.map(({ message }) => message)

const ATTEMPTS: [limit: string, attempt: () => Promise<unknown>][] = [
  ['2 MB', refusal('a b\n'.repeat(25_000_000))],
  ['5,000 boxes', refusal(many(250_000, (i) => `b${i}`).join('\n'))],
  ['5,000 boxes', refusal(after('a\n', boxes))],
  ['5,000 boxes', refusal(after('a:b\n', boxes))],
  ['20,000 links', refusal(many(120_000, (i) => `a${i % 400} b${Math.floor(i / 400)}: go`).join('\n'))],
  ['20,000 links', refusal(after('a b:x\n', links))],
  ['20,000 links', refusal(after('a b ', links))],
  ['32 deep', refusal(after('a[b]\n', many(33, (i) => `c${i} [ c${i + 1} ]`).join('\n')))],
  ['32 deep', refusal(after('a[', ''))],
  ['2,000 characters', refusal(after('a\n', 'x'.repeat(2001)))],
  ['2,000 characters', refusal('e' + '\u0301\u0323'.repeat(500_000))],
  ['100 MB', async () => readTrace(new Uint8Array(MAX_TRACE_BYTES + 1))],
]

for (const [limit, attempt] of ATTEMPTS) {
  const start = performance.now()
  const messages = await attempt().catch((error: Error) => [error.message])
  console.log(JSON.stringify({ limit, ms: Math.round(performance.now() - start), messages }))
}
