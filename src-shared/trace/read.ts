import type * as z from 'zod/mini'
import type { Drawing } from '../drawing.ts'
import type { Fields, LogRecord } from '../log/index.ts'
import { type Encoding, fromPlain } from '../log/plain.ts'
import { COMPACT, READABLE } from '../log/value.ts'
import type { Result } from '../result.ts'
import { readCbor } from './cbor.ts'
import { readJsonLines } from './json-lines.ts'
import { VALUE_TYPES } from './location.ts'
import { sanitizeSvg } from './sanitize.ts'
import * as schema from './schema.ts'
import { cutOff, damaged, MAX_TRACE_BYTES, tooLarge, TraceError, traceFormat } from './sniff.ts'

/** All that a layout took and gave, so that it can be searched without laying out again. */
export interface Trace extends Result {
  text: string
}

/** Reads an untrusted file. Whatever is wrong with it, the error is a `TraceError`. */
export function readTrace(bytes: Uint8Array): Trace {
  if (bytes.length > MAX_TRACE_BYTES) throw tooLarge()
  const format = traceFormat(bytes)
  if (!format) throw new TraceError('This is not a Limner trace.')
  const items = format === 'json' ? readJsonLines(bytes) : readCbor(bytes)
  const next = (): unknown => {
    const item = items.next()
    if (item.done) throw cutOff()
    return item.value
  }

  checkHeader(next())
  const { text, drawing, diagnostics } = parse(schema.subject, next(), 'its text and drawing')
  checkReferences(drawing)

  const encoding = { format: format === 'json' ? READABLE : COMPACT, types: VALUE_TYPES }
  const log: LogRecord[] = []
  const openGroups = [log]
  let count = 0
  let item = next()
  for (; !has(item, 'records'); item = next()) {
    const entry = parse(schema.entry, item, `record ${++count}`)
    if (entry.path.length >= openGroups.length) throw damaged(`record ${count} lacks its group`)
    const record = toRecord(entry, encoding)
    openGroups.length = entry.path.length + 1
    openGroups[entry.path.length].push(record)
    if (record.kind === 'group') openGroups.push(record.val)
  }
  const { records } = parse(schema.footer, item, 'its end')
  if (records !== count) throw damaged(`it holds ${count} records, and should hold ${records}`)
  if (!items.next().done) throw damaged('something follows its end')
  return { text, drawing, diagnostics, log }
}

function has(item: unknown, key: string): boolean {
  return typeof item === 'object' && item !== null && Object.hasOwn(item, key)
}

function checkHeader(item: unknown): void {
  if (has(item, 'path')) {
    throw new TraceError('This holds records alone, with no drawing, and is not a trace. Save one without a query.')
  }
  if (!has(item, 'limner')) throw new TraceError('This is not a Limner trace.')
  const { version } = parse(schema.header, item, 'its header')
  if (version > schema.VERSION) {
    throw new TraceError(
      `This trace is of version ${version}, from a newer Limner. This one reads up to version ${schema.VERSION}: update it to open the trace.`,
    )
  }
}

function parse<T>(shape: z.ZodMiniType<T>, item: unknown, what: string): T {
  const parsed = shape.safeParse(item)
  if (parsed.success) return parsed.data
  const where = parsed.error.issues[0].path.join('.')
  throw damaged(where ? `in ${what}, ${where} is not valid` : `${what} is not valid`)
}

/** Views key their elements by id and follow parents upward, so a repeated id or a cycle would break them. */
function checkReferences({ boxes, arrows }: Drawing): void {
  const boxIds = new Set<string>()
  for (const { id, parent } of boxes) {
    if (parent !== null && !boxIds.has(parent)) throw damaged('a box comes before its container')
    boxIds.add(id)
  }
  if (arrows.some(({ from, to }) => !boxIds.has(from) || !boxIds.has(to)))
    throw damaged('an arrow lacks one of its boxes')
  const ids = new Set([...boxIds, ...arrows.map(({ id }) => id)])
  if (ids.size < boxes.length + arrows.length) throw damaged('two elements share an id')
}

function toRecord(entry: z.infer<typeof schema.entry>, encoding: Encoding): LogRecord {
  const { kind, level, names, name, ty, template, val = '' } = entry
  const head = {
    level,
    names,
    ...(name !== undefined && { name }),
    ...(ty !== undefined && { ty }),
    ...(template !== undefined && { template }),
    ...(entry.fields !== undefined && { fields: fromPlain(entry.fields, entry.types, encoding) as Fields }),
  }
  return kind === 'group' ? { ...head, kind, val: [] } : { ...head, kind, val: kind === 'svg' ? sanitizeSvg(val) : val }
}
