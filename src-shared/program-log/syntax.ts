// The keys and values in one line of a log, which is a JSON object or logfmt. No digit of a number is lost.

export type Members = Record<string, unknown>

/** A double holds every decimal of 15 digits. Python also writes NaN and Infinity, which JSON lacks. */
const MAY_NEED_QUOTES = /[:,[]\s*-?(?:[\d.]{16}|NaN|Infinity)/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity|-?\d[\d.e+-]*/gi
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d\d?)?$/

/** A number that a double cannot hold becomes text, and so do NaN and Infinity. */
export function parseJson(line: string): Members | undefined {
  const text = line.trim()
  // Throwing is slow, and a log may be full of other text.
  if (!/^\{\s*["}]/.test(text) || !text.endsWith('}')) return undefined
  try {
    return JSON.parse(MAY_NEED_QUOTES.test(text) ? text.replace(STRING_OR_NUMBER, quotedIfInexact) : text)
  } catch {
    return undefined
  }
}

function quotedIfInexact(token: string): string {
  return token[0] === '"' || fitsDouble(token) ? token : `"${token}"`
}

/** A double is printed with at most 17 digits, so a fraction with more came from another type. */
function fitsDouble(number: string): boolean {
  if (/^-?\d+$/.test(number)) return Number.isSafeInteger(Number(number))
  return Number.isFinite(Number(number)) && number.replace(/^[-0.]+|\.|e.*/gi, '').length <= 17
}

/** In double quotes, or in single ones as structlog writes it. */
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/
/** It takes in the words after it that cannot be keys, as in structlog's `sizes=[1, 2]`. */
const BARE = /\S*(?: (?![^\s=]+=|[\w.-]+(?:\s|$))\S+)*/
const PAIR = new RegExp(String.raw`([^\s="]+)(?:=(${QUOTED.source}|${BARE.source}))?(?:\s+|$)`, 'y')
const ESCAPE = /\\(x[\da-f]{2}|u[\da-f]{4}|["'\\nrt])/g
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' }

/** A key without a value is `true`. Prose may hold a `=` too, so a line must start with a pair and be mostly pairs. */
export function parseLogfmt(line: string): Members | undefined {
  if (!/^[\w@.-]+=/.test(line)) return undefined
  const members = new Map<string, unknown>()
  let pairs = 0
  for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length;) {
    const [, key, value] = PAIR.exec(line) ?? []
    if (key === undefined) return undefined
    if (value !== undefined) pairs++
    // Go's slog lets a field repeat a key, even `level`.
    members.set(members.has(key) ? `${key}_${members.size}` : key, value === undefined || logfmtValue(value))
  }
  return pairs >= 2 && 2 * pairs > members.size ? Object.fromEntries(members) : undefined
}

function logfmtValue(text: string): string | number {
  if (!/^(["']).*\1$/s.test(text)) return NUMBER.test(text) && fitsDouble(text) ? Number(text) : text
  return text
    .slice(1, -1)
    .replace(ESCAPE, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
    )
}

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
