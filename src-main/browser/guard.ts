// Who may talk to the server. Any page in the user's browser, and any other user of the computer, can reach loopback.
import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export interface Address {
  /** Such as `127.0.0.1:4000`. */
  host: string
  /** The first part of every path. A cookie would be sent to every other port too. */
  token: string
}

export interface Admitted {
  /** What follows the token and its slash. */
  path: string
  query: URLSearchParams
}

/** Browsers name no origin when the user goes to a page, but always do when a script opens a socket. */
export function admit(
  { headers, url = '' }: IncomingMessage,
  address: Address,
  kind: 'page' | 'socket',
): Admitted | null {
  if (headers.host !== address.host) return null
  if (headers.origin === undefined ? kind === 'socket' : headers.origin !== `http://${address.host}`) return null
  const [, token = '', path, query] = /^\/([^/?]+)\/([^?]*)(?:\?(.*))?$/.exec(url) ?? []
  const [given, wanted] = [Buffer.from(token), Buffer.from(address.token)]
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted)) return null
  return { path, query: new URLSearchParams(query) }
}
