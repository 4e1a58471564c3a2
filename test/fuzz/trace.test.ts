import fc from 'fast-check'
import { expect } from 'vitest'
import { search } from '../../src-shared/inspect/index.ts'
import { tree } from '../../src-shared/log/index.ts'
import { readCbor, writeCbor } from '../../src-shared/trace/cbor.ts'
import { readTrace, TraceError, writeTrace } from '../../src-shared/trace/index.ts'
import { sanitizeSvg } from '../../src-shared/trace/sanitize.ts'
import { sample } from '../inspect/sample.ts'
import { fuzz } from './fuzz.ts'

const files = [writeTrace(sample(), 'json'), writeTrace(sample(), 'cbor')]

function expectRefusedOrUsable(bytes: Uint8Array) {
  let trace
  try {
    trace = readTrace(bytes)
  } catch (error) {
    expect(error).toBeInstanceOf(TraceError)
    return
  }
  expect(search(structuredClone(trace), 'pump; key=*; line:1; nothing').error).toBeUndefined()
  trace.log.forEach(tree((text) => expect(text).not.toMatch(/[^\P{Cc}\n]/u)))
  expect(readTrace(writeTrace(trace, 'cbor')).log).toHaveLength(trace.log.length)
}

const edit = fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 }))

fuzz(
  'a trace with damaged bytes is refused or usable',
  fc.property(fc.constantFrom(0, 1), fc.array(edit, { minLength: 1, maxLength: 3 }), (file, edits) => {
    const bytes = [...files[file]]
    for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added)
    expectRefusedOrUsable(Uint8Array.from(bytes))
  }),
)

const key = fc.constantFrom('$type', 'value', 'key', 'alias', 'elements', 'lines', 'toString', 'toJSON', '__proto__')
const hostile = fc.oneof(fc.jsonValue(), fc.dictionary(key, fc.oneof(fc.jsonValue(), fc.constant('SeenLoc'))))

fuzz(
  'a trace with any one value replaced is refused or usable',
  fc.property(fc.nat(), hostile, (at, replacement) => {
    const lines = Buffer.from(files[0]).toString().trimEnd().split('\n')
    const rewrite = (replace: (value: unknown) => unknown) =>
      lines.map((line) => JSON.stringify(JSON.parse(line, (_, value) => replace(value)))).join('\n')
    let count = 0
    rewrite((value) => (count++, value))
    let left = at % count
    expectRefusedOrUsable(Buffer.from(rewrite((value) => (left-- === 0 ? replacement : value))))
  }),
)

const text = fc.string({ unit: fc.constantFrom(...'ab 0019.é👍\ufeff'), maxLength: 40, size: 'max' })
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.jsonValue(),
    fc.array(tie('value')),
    fc.dictionary(fc.constantFrom('a', '1', '__proto__'), tie('value')),
  ),
}))

fuzz(
  'any plain values come back from CBOR',
  fc.property(fc.array(value), (values) => {
    expect(JSON.stringify([...readCbor(writeCbor(values))])).toBe(JSON.stringify(values))
  }),
)

const MARKUP =
  '<svg|<g|<title|<script|<style|<image|</g>|</title>|</svg>|>|/>| onload="x"| href="x"| fill="| style="fill:| data-id=\'|url(|#a)|"|\'|&|\\|<!--|x'

fuzz(
  'a sanitised picture holds only what draws, and is stable',
  fc.property(fc.string({ unit: fc.constantFrom(...MARKUP.split('|')), maxLength: 30, size: 'max' }), (content) => {
    const safe = sanitizeSvg(`<svg>${content}`)
    expect(sanitizeSvg(safe)).toBe(safe)
    for (const [tag] of safe.matchAll(/<[^>]*>?/g)) {
      expect(tag).toMatch(/^<\/?(svg|g|title)( (xmlns|data-id)="[^"<]*"| (fill|style)="([^"(\\&<]|url\(#)*")*\/?>$/)
    }
  }),
  1000,
)
