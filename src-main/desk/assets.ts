// The built page, as both hosts serve it.
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

/** The editor and the panes set styles inline. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "font-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
}

/** The build's names need no escapes, so nothing is decoded, and no name can lead out of the folder. */
const PLAIN_NAME = /^[\w-][\w.-]*$/

export interface Asset {
  body: Uint8Array<ArrayBuffer>
  headers: Record<string, string>
}

/** `path` is relative to the page's own address, so the empty one is the page. */
export async function readAsset(folder: string, path: string): Promise<Asset | null> {
  const names = (path || 'index.html').split('/')
  if (!names.every((name) => PLAIN_NAME.test(name))) return null
  const file = join(folder, ...names)
  const body = await readFile(file).catch(() => null)
  const type = TYPES[extname(file)] ?? 'application/octet-stream'
  return body && { body: new Uint8Array(body), headers: { ...HEADERS, 'Content-Type': type } }
}
