// A sequence of plain values as CBOR, with repeated texts and keys replaced by references. docs/formats.md describes it.
import { encode, Tokenizer, Type } from 'cborg'
import { CBOR_MARK, cutOff, damaged, tooLarge, TraceError } from './sniff.ts'

/** The key of a map that holds one text in pieces. */
const PIECES = -1
/** Whole numbers that read back as the same digits. */
const NUMBER = /(0|[1-9]\d{0,8})/
/** Shorter texts, such as names, tend to repeat whole. */
const MIN_SPLIT_LENGTH = 16

export function writeCbor(values: Iterable<unknown>): Uint8Array {
  const texts = new Map<string, Uint8Array>()
  const shapes = new Map<string, number>()
  let shapeCount = 0

  function packWhole(text: string): string | Uint8Array {
    if (text.length < 2) return text
    const known = texts.get(text)
    if (!known) texts.set(text, toBytes(texts.size))
    return known ?? text
  }

  function packText(text: string): unknown {
    const pieces = text.length < MIN_SPLIT_LENGTH ? [] : text.split(NUMBER)
    if (pieces.length < 2) return packWhole(text)
    const packed = pieces.flatMap((piece, i) => (i % 2 ? Number(piece) : piece ? packWhole(piece) : []))
    return new Map([[PIECES, packed]])
  }

  function pack(value: unknown): unknown {
    if (typeof value === 'string') return packText(value)
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map(pack)
    const keys = Object.keys(value)
    const signature = JSON.stringify(keys)
    const shape = shapes.get(signature)
    const items = Object.values(value).map(pack)
    if (shape !== undefined) return new Map([[shape, items]])
    // A shape gets its number when its object ends, as only then does the reader have all the keys.
    shapes.set(signature, shapeCount++)
    return new Map(keys.map((key, i) => [key, items[i]]))
  }

  // Unsorted, since a text must come before the references to it.
  const chunks = [CBOR_MARK, ...Array.from(values, (value) => encode(pack(value), { mapSorter: undefined }))]
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

function toBytes(index: number): Uint8Array {
  const bytes: number[] = []
  for (let rest = index; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff)
  return Uint8Array.from(bytes)
}

/** References let a small file stand for a huge one, so what it unpacks to is limited too. */
const MAX_UNPACKED = 200_000_000
const COST_OF_VALUE = 4
const COST_OF_COLLECTION = 24
const MAX_DEPTH = 64

export function* readCbor(bytes: Uint8Array): Generator<unknown> {
  const tokens = new Tokenizer(bytes.subarray(CBOR_MARK.length), { allowIndefinite: false, allowBigInt: false })
  const texts: string[] = []
  const shapes: string[][] = []
  let unpacked = 0

  function spend(cost: number): void {
    if ((unpacked += cost) > MAX_UNPACKED) throw tooLarge(`${MAX_UNPACKED / 1e6} MB unpacked`)
  }

  function next(): ReturnType<Tokenizer['next']> {
    if (tokens.done()) throw cutOff()
    spend(COST_OF_VALUE)
    return tokens.next()
  }

  function read(depth: number): unknown {
    const { type, value } = next()
    if (type === Type.array || type === Type.map) {
      if (depth > MAX_DEPTH) throw damaged('its values are nested too deeply')
      spend(COST_OF_COLLECTION)
      if (type === Type.map) return readMap(value, depth + 1)
      const items: unknown[] = []
      while (items.length < value) items.push(read(depth + 1))
      return items
    }
    if (type === Type.tag || type === Type.break || type === Type.undefined) throw damaged('it holds unknown CBOR')
    if (type !== Type.string && type !== Type.bytes) return value
    const text = type === Type.string ? value : texts[(value as Uint8Array).reduce((sum, byte) => sum * 256 + byte, 0)]
    if (text === undefined) throw damaged('it refers to a text that it does not hold')
    if (type === Type.string && text.length >= 2) texts.push(text)
    spend(text.length)
    return text
  }

  function readMap(size: number, depth: number): unknown {
    const members: [string, unknown][] = []
    while (members.length < size) {
      const { type, value: key } = next()
      if (type !== Type.string && (size !== 1 || typeof key !== 'number')) throw damaged('a key is not a text')
      if (typeof key === 'number') return unpack(key, read(depth))
      members.push([key, read(depth)])
    }
    shapes.push(members.map(([key]) => key))
    return Object.fromEntries(members)
  }

  function unpack(key: number, items: unknown): unknown {
    if (Array.isArray(items) && key === PIECES && items.every((item) => typeof item !== 'object')) return items.join('')
    if (!Array.isArray(items) || shapes[key]?.length !== items.length) throw damaged('an object has an unknown shape')
    for (const name of shapes[key]) spend(name.length)
    return Object.fromEntries(shapes[key].map((name, i) => [name, items[i]]))
  }

  try {
    while (!tokens.done()) yield read(0)
  } catch (error) {
    if (error instanceof TraceError) throw error
    throw /not enough data/.test(String(error)) ? cutOff() : damaged('it is not valid CBOR')
  }
}
