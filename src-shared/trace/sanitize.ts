// Rebuilds a picture from the few elements and attributes that only draw. Nothing is copied without being parsed, so it
// does not matter whether a browser would have parsed the original differently.

const ELEMENTS = new Set(
  'svg g defs marker title desc rect circle ellipse line polyline polygon path text tspan'.split(' '),
)

/** Allowed both as attributes and within `style`. */
const PAINT =
  /^(color|opacity|(fill|stroke|font|marker)(-[a-z]+)?|text-anchor|dominant-baseline|paint-order|white-space)$/
const GEOMETRY =
  /^([xy][12]?|[cdr][xy]|[rd]|width|height|points|transform|viewBox|preserveAspectRatio|orient|ref[XY]|marker(Width|Height|Units)|class|role|xml:space)$/
/** Never interpreted, so they may hold any text. */
const INERT = /^(data-[a-z-]+|aria-label)$/
const HARMLESS_CALL = /url\(#[\w-]+\)|\b(var|rgba?|hsla?|translate|scale|rotate|matrix)\(/g

const NAMESPACE = 'http://www.w3.org/2000/svg'
const MAX_DEPTH = 64

interface Tag {
  name: string
  kind: 'open' | 'close' | 'empty'
  attributes: Map<string, string>
  /** The text that follows it. */
  after: string
}

/** Gives well-formed SVG that can neither run script nor load anything, inline or on its own. */
export function sanitizeSvg(svg: string): string {
  let out = ''
  const open: { name: string; kept: boolean }[] = []
  for (const [chunk] of svg.matchAll(/<[^<]*/g)) {
    const tag = readTag(chunk)
    if (!tag || (open.length === 0 && (tag.name !== 'svg' || tag.kind === 'close'))) continue
    if (tag.kind === 'close') {
      if (open.at(-1)?.name === tag.name && open.pop()?.kept) out += `</${tag.name}>`
    } else if (open.length < MAX_DEPTH) {
      const kept = ELEMENTS.has(tag.name) && open.every(({ name, kept }) => kept && name !== 'title' && name !== 'desc')
      if (open.length === 0) tag.attributes.set('xmlns', NAMESPACE)
      if (kept) out += `<${tag.name}${safeAttributes(tag)}${tag.kind === 'empty' ? '/' : ''}>`
      if (tag.kind === 'open') open.push({ name: tag.name, kept })
    }
    if (open.length === 0) return out
    if (open.at(-1)?.kept) out += escape(tag.after)
  }
  for (const { name, kept } of open.reverse()) if (kept) out += `</${name}>`
  return out || `<svg xmlns="${NAMESPACE}"/>`
}

const START = /<(\/?)([\w:-]+)/y
const ATTRIBUTE = /\s+([\w:-]+)=(?:"([^"]*)"|'([^']*)')/y
const END = /\s*(\/?)>/y

function readTag(chunk: string): Tag | undefined {
  let at = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const match = pattern.exec(chunk)
    if (match) at = pattern.lastIndex
    return match
  }
  const start = take(START)
  if (!start) return undefined
  const attributes = new Map<string, string>()
  for (let match = take(ATTRIBUTE); match; match = take(ATTRIBUTE)) attributes.set(match[1], match[2] ?? match[3])
  const end = take(END)
  if (!end) return undefined
  return { name: start[2], kind: start[1] ? 'close' : end[1] ? 'empty' : 'open', attributes, after: chunk.slice(at) }
}

function safeAttributes(tag: Tag): string {
  let out = ''
  for (const [name, value] of tag.attributes) {
    if (isSafe(tag.name, name, value)) out += ` ${name}="${escape(value).replaceAll('"', '&quot;')}"`
  }
  return out
}

function isSafe(element: string, name: string, value: string): boolean {
  if (INERT.test(name)) return true
  if (name === 'xmlns') return value === NAMESPACE
  if (name === 'id') return element === 'marker' && /^[\w-]+$/.test(value)
  if (name === 'style') {
    return value
      .split(';')
      .every((rule) => !rule.trim() || (PAINT.test(rule.split(':')[0].trim()) && isPlain(rule.replace(':', ' '))))
  }
  return (PAINT.test(name) || GEOMETRY.test(name)) && isPlain(value)
}

/** With no backslash, entity or other bracket, a value has no way to spell an address. */
function isPlain(value: string): boolean {
  return /^[\w\s.,%#'+)-]*$/.test(value.replace(HARMLESS_CALL, ' '))
}

/** Leaves XML's named entities and those for quotes, line ends and common signs, and drops what XML cannot hold. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/&(?!(amp|lt|gt|quot|apos|#(9|10|13|34|38|39|60|62|[1-9]\d{2,3}|x[1-9a-cA-C][\da-fA-F]{2,3}));)/g, '&amp;')
    .replaceAll('>', '&gt;')
}
