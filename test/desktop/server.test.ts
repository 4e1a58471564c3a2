import { once } from 'node:events'
import * as fs from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { decode, encode } from 'cborg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { serveWindow } from '../../src-main/browser/server.ts'
import { fileRef } from '../../src-main/desk/desk.ts'
import { State } from '../../src-main/desk/state.ts'
import { DEFAULT_FORMAT } from '../../src-shared/files/decode.ts'
import { temporaryFolder } from './folders.ts'

/** Every request goes to the server that this starts, whatever its headers claim. */
async function serving(folder = temporaryFolder()) {
  const [assets, named, secret] = ['page', 'named.depict', 'secret.depict'].map((name) => join(folder, name))
  fs.mkdirSync(assets, { recursive: true })
  fs.writeFileSync(join(assets, 'index.html'), '<title>Limner</title>')
  fs.writeFileSync(named, 'a b')
  fs.writeFileSync(secret, 'secret')
  const state = new State(join(folder, 'state'))
  const server = await serveWindow({ assets, state, file: named })
  onTestFinished(() => server.close())
  const { hostname, port, origin, pathname: base } = new URL(server.url)

  async function get(path, headers = {}, method = 'GET') {
    const [response] = await once(request({ hostname, port, path, headers, method, agent: false }).end(), 'response')
    return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') }
  }

  async function connect({ path = `${base}socket?window=one`, ...options } = {}) {
    const socket = new WebSocket(`ws://${hostname}:${port}${path}`, { origin, ...options })
    await once(socket, 'open')
    async function call(method, ...args) {
      socket.send(encode({ id: 1, method, args }))
      return decode((await once(socket, 'message'))[0])
    }
    return { socket, call }
  }
  return { folder, server, state, hostname, port, base, named: fileRef(named), secret: fileRef(secret), get, connect }
}

describe('the page', () => {
  test('is served on loopback, under a long token and a strict policy', async () => {
    const { hostname, base, get } = await serving()
    expect([hostname, base]).toEqual(['127.0.0.1', expect.stringMatching(/^\/[\da-f]{32}\/$/)])
    const { status, body, headers } = await get(base)
    expect([status, body, headers['referrer-policy']]).toEqual([200, '<title>Limner</title>', 'no-referrer'])
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    )
  })

  test('needs the token', async () => {
    const { base, get } = await serving()
    for (const path of ['/', '/index.html', '//', `/${'0'.repeat(32)}/`, `${base.slice(0, -2)}/`, `/x${base}`]) {
      const { status, body } = await get(path)
      expect([status, body.includes(base.slice(1, -1))], path).toEqual([403, false])
    }
  })

  test('is refused to another host name, origin or method', async () => {
    const { base, port, get } = await serving()
    expect((await get(base, { host: `rebound.invalid:${port}` })).status).toBe(403)
    for (const origin of ['http://site.invalid', 'http://127.0.0.1', 'null']) {
      expect((await get(base, { origin })).status).toBe(403)
    }
    expect((await get(base, {}, 'POST')).status).toBe(405)
  })

  test('has no path out of its folder', async () => {
    const { base, get, secret } = await serving()
    const paths = ['../', '%2e%2e/', '..%2f', '..\\', 'a/../../', '%00', '%'].map((up) => `${up}secret.depict`)
    for (const path of [...paths, secret.id.replaceAll(' ', '%20')])
      expect((await get(base + path)).status, path).toBe(404)
  })
})

describe('the socket', () => {
  test('needs the token, the host and the origin', async () => {
    const { connect } = await serving()
    for (const wrong of [
      { path: `/${'0'.repeat(32)}/socket?window=one` },
      { headers: { host: 'rebound.invalid' } },
      { origin: 'http://site.invalid' },
      { origin: undefined },
    ]) {
      await expect(connect(wrong)).rejects.toThrow('403')
    }
  })

  test('reads and saves the named file', async () => {
    const { connect, named } = await serving()
    const { call } = await connect()
    expect((await call('start')).value.file).toEqual(named)
    const { bytes, stamp } = (await call('read', named)).value
    expect(Buffer.from(bytes).toString()).toBe('a b')
    await call('write', named, Buffer.from('a c'), stamp)
    expect(fs.readFileSync(named.id, 'utf8')).toBe('a c')
  })

  test('touches no other file', async () => {
    const { connect, secret } = await serving()
    const { call } = await connect()
    const draft = { name: 'x', text: 'x', format: DEFAULT_FORMAT, file: secret, stamp: null }
    for (const args of [
      ['read', secret],
      ['readPart', secret, 0, 10],
      ['stamp', secret],
      ['write', secret, Buffer.from('x')],
      ['keepDraft', draft],
    ]) {
      expect(await call(...args)).toEqual({ id: 1, error: 'Limner was not given this file.' })
    }
    expect(fs.readFileSync(secret.id, 'utf8')).toBe('secret')
  })

  test('recovers the text of another file’s draft, but not the way to that file', async () => {
    const { connect, state, secret, base } = await serving()
    await state.drafts.leave('old', {
      name: secret.name,
      text: 'x y',
      format: DEFAULT_FORMAT,
      file: secret,
      stamp: '1',
    })
    const { call } = await connect({ path: `${base}socket?window=one&content=draft` })
    expect((await call('start')).value.draft).toMatchObject({ name: secret.name, text: 'x y', file: null })
    expect(await call('read', secret)).toHaveProperty('error')
  })

  test('cannot set what only the hosts may, such as the recent files', async () => {
    const { connect, state, secret } = await serving()
    await (await connect()).call('changeSettings', { theme: 'dark', recent: [secret.id] })
    expect(await state.settings.read()).toMatchObject({ theme: 'dark', recent: [] })
  })

  test('survives nonsense', async () => {
    const { connect, base } = await serving()
    const { call, socket } = await connect()
    for (const method of ['constructor', '__proto__', 'toString', 7, 'read', 'write', 'render', 'changeSettings']) {
      expect(await call(method, null)).toHaveProperty('error')
    }
    socket.send('not CBOR')
    expect((await once(socket, 'close'))[0]).toBe(1008)
    const climber = await connect({ path: `${base}socket?window=../settings` })
    expect((await once(climber.socket, 'close'))[0]).toBe(1008)
    expect(await (await connect()).call('start')).toHaveProperty('value')
  })
})

test('a second server takes another port and token, and the first port is remembered', async () => {
  const first = await serving()
  const second = await serving(first.folder)
  expect(second.port).not.toBe(first.port)
  expect((await second.get(first.base)).status).toBe(403)
  expect((await second.state.settings.read()).port).toBe(Number(first.port))
})
