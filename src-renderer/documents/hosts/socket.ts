// The page's end of the socket to the server that `limner` started.
import { decode, encode } from 'cborg'
import type { Reply, SocketCall, SocketReply } from '../../../src-shared/desktop/host.ts'

const LOST: Reply = { error: 'The limner command that served this page has stopped.' }

/** A server that is suspended keeps its socket open. The largest export takes well under this. */
const SILENCE_MS = 60_000

/** A socket can drop when the computer sleeps, so the next call opens another. Every call settles. */
export class Socket {
  readonly #url: URL
  readonly #waiting = new Map<number, (reply: Reply) => void>()
  #socket: WebSocket | undefined
  #nextId = 0

  constructor(url: URL) {
    this.#url = url
  }

  readonly call = (method: SocketCall['method'], args: unknown[]): Promise<Reply> =>
    new Promise((resolve) => {
      const id = this.#nextId++
      const message = new Uint8Array(encode({ id, method, args } satisfies SocketCall))
      const socket = (this.#socket ??= this.#connect())
      const watchdog = setTimeout(() => this.#lose(socket), SILENCE_MS)
      this.#waiting.set(id, (reply) => {
        clearTimeout(watchdog)
        resolve(reply)
      })
      if (socket.readyState === WebSocket.OPEN) socket.send(message)
      else socket.addEventListener('open', () => socket.send(message))
    })

  #connect(): WebSocket {
    const socket = new WebSocket(this.#url)
    socket.binaryType = 'arraybuffer'
    socket.onmessage = ({ data }) => {
      const reply: SocketReply = decode(new Uint8Array(data))
      this.#waiting.get(reply.id)?.(reply)
      this.#waiting.delete(reply.id)
    }
    socket.onclose = () => this.#lose(socket)
    return socket
  }

  #lose(socket: WebSocket): void {
    if (socket !== this.#socket) return
    socket.close()
    this.#socket = undefined
    for (const resolve of this.#waiting.values()) resolve(LOST)
    this.#waiting.clear()
  }
}
