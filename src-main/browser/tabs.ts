// The server's end of each tab's socket. A tab's draft is its own for as long as its socket is open.
import { isAbsolute } from 'node:path'
import { decode, encode } from 'cborg'
import type { RawData, WebSocket } from 'ws'
import type { Desk, SocketCall, SocketReply } from '../../src-shared/desktop/host.ts'
import { answer, type Content, createDesk } from '../desk/desk.ts'
import type { State } from '../desk/state.ts'

const WINDOW_ID = /^[\w-]{1,64}$/
const BAD_MESSAGE = 1008

export class Tabs {
  readonly #state: State
  readonly #file: string | undefined
  readonly #sockets = new Map<string, WebSocket>()

  /** `file` is the one named on the command line. */
  constructor(state: State, file: string | undefined) {
    this.#state = state
    this.#file = file
  }

  connect(socket: WebSocket, query: URLSearchParams): void {
    socket.on('error', () => socket.terminate())
    const window = query.get('window') ?? ''
    if (!WINDOW_ID.test(window)) return socket.close(BAD_MESSAGE)

    // A tab that reloads can be back before its old socket is seen to close.
    this.#sockets.get(window)?.terminate()
    this.#sockets.set(window, socket)
    this.#state.drafts.windows.add(window)
    socket.on('close', () => {
      if (this.#sockets.get(window) !== socket) return
      this.#sockets.delete(window)
      this.#state.drafts.windows.delete(window)
    })

    const desk = createDesk({
      state: this.#state,
      window,
      content: () => this.#contentFor(query.get('content')),
      chosen: new Set(this.#file === undefined ? [] : [this.#file]),
      // What is not a path is a file that the browser itself was given.
      regain: ({ id }) => id === this.#file || !isAbsolute(id),
    })
    socket.on('close', () => void desk.unfollow())
    socket.on('message', (data) => reply(socket, desk, data).catch(() => socket.close(BAD_MESSAGE)))
  }

  #contentFor(asked: string | null): Content {
    if (asked === 'blank' || asked === 'draft') return asked
    return this.#file === undefined ? 'draft' : { path: this.#file }
  }
}

async function reply(socket: WebSocket, desk: Desk, data: RawData): Promise<void> {
  const { id, method, args }: SocketCall = decode(data as Buffer)
  socket.send(encode({ id, ...(await answer(desk, method, args)) } satisfies SocketReply))
}
