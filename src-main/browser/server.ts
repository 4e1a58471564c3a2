// Serves the window to a browser, on loopback only.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer } from 'ws'
import { MAX_TRACE_BYTES } from '../../src-shared/trace/sniff.ts'
import { readAsset } from '../desk/assets.ts'
import type { State } from '../desk/state.ts'
import { admit } from './guard.ts'
import { Tabs } from './tabs.ts'

const LOOPBACK = '127.0.0.1'

export interface ServerOptions {
  /** The folder of the built page. */
  assets: string
  state: State
  /** An absolute path: the only one of the user's files that the server reads or writes. */
  file?: string
}

export interface WindowServer {
  url: string
  close(): Promise<void>
}

export async function serveWindow({ assets, state, file }: ServerOptions): Promise<WindowServer> {
  const server = createServer()
  const address = { host: `${LOOPBACK}:${await listen(server, state)}`, token: randomBytes(16).toString('hex') }
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_TRACE_BYTES })
  const tabs = new Tabs(state, file)

  server.on('request', async (request, response) => {
    const admitted = admit(request, address, 'page')
    if (!admitted) return refuse(response, 403, 'Open the address that limner printed when it started.')
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Method not allowed.')
    const asset = await readAsset(assets, admitted.path)
    if (!asset) return refuse(response, 404, 'Not found.')
    response.writeHead(200, asset.headers).end(asset.body)
  })

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    const admitted = admit(request, address, 'socket')
    if (admitted?.path !== 'socket') return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n', () => socket.destroy())
    sockets.handleUpgrade(request, socket, head, (tab) => tabs.connect(tab, admitted.query))
  })

  return {
    url: `http://${address.host}/${address.token}/`,
    async close() {
      server.close()
      server.closeAllConnections()
      for (const socket of sockets.clients) socket.terminate()
      await state.flush()
    },
  }
}

/** On the port of the last run if that is free, and otherwise on any. */
async function listen(server: Server, { settings }: State): Promise<number> {
  const { port: last } = await settings.read()
  await once(server.listen(last, LOOPBACK), 'listening').catch(() => once(server.listen(0, LOOPBACK), 'listening'))
  const { port } = server.address() as AddressInfo
  if (last === 0) await settings.changeQuietly({ port })
  return port
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(reason + '\n')
}
