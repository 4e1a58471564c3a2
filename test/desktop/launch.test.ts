// The built `limner`, beside a made-up package named electron whose installer and binary are small scripts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { State } from '../../src-main/desk/state.ts'
import { temporaryFolder } from './folders.ts'

const RECORDING = '#!/bin/sh\nprintf "%s\\n" "$ELECTRON_RUN_AS_NODE" "$@" > "$(dirname "$0")/../ran"\n'

const installerOf = (binary) => `
  const fs = require('fs')
  fs.appendFileSync(__dirname + '/fetches', 'x')
  fs.mkdirSync(__dirname + '/dist')
  fs.writeFileSync(__dirname + '/dist/electron', ${JSON.stringify(binary)}, { mode: 0o755 })
  fs.writeFileSync(__dirname + '/path.txt', 'electron')`

function installed(installer) {
  const root = temporaryFolder()
  const electron = join(root, 'node_modules/electron')
  fs.cpSync('dist', join(root, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.d.ts') })
  fs.copyFileSync('package.json', join(root, 'package.json'))
  fs.symlinkSync(resolve('out'), join(root, 'out'))
  for (const name of Object.keys(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies)) {
    fs.mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    fs.symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name))
  }
  fs.mkdirSync(electron)
  fs.writeFileSync(join(electron, 'package.json'), '{}')
  fs.writeFileSync(join(electron, 'install.js'), installer)

  /** Runs until it ends, or until it serves, when it is told to stop. */
  async function limner(args = [], env = {}, input = '') {
    const child = spawn(process.execPath, [join(root, 'dist/cli.js'), ...args], {
      cwd: root,
      env: {
        PATH: process.env.PATH,
        BROWSER: 'none',
        DISPLAY: 'made-up',
        LIMNER_STATE_DIR: join(root, 'state'),
        ...env,
      },
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    const closed = once(child, 'close')
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk))
    child.stdin.end(input)
    await vi.waitUntil(() => child.exitCode !== null || output.stdout.endsWith('\n'), { timeout: 100_000 })
    child.kill('SIGINT')
    return { status: (await closed)[0], ...output }
  }
  const left = (name) => fs.existsSync(join(electron, name)) && fs.readFileSync(join(electron, name), 'utf8')
  return { root, limner, left }
}

const ADDRESS = expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/\w+\/\n$/)
const fallback = (why) => `limner: Electron is not available (${why}), so the window opens in your browser.\n`

describe.skipIf(process.platform === 'win32')('limner', () => {
  test('fetches Electron on first use only, and hands it the app and the file', async () => {
    const { root, limner, left } = installed(installerOf(RECORDING))
    expect(await limner()).toEqual({ status: 0, stdout: '', stderr: expect.stringContaining('Fetching Electron') })
    expect(await limner(['a.depict'], { ELECTRON_RUN_AS_NODE: '1' })).toEqual({ status: 0, stdout: '', stderr: '' })
    const sandbox = process.getuid() === 0 ? ['--no-sandbox'] : []
    expect([left('fetches'), left('ran').split('\n')]).toEqual([
      'x',
      ['', root, ...sandbox, join(root, 'a.depict'), ''],
    ])
  })

  test('fetches nothing when told not to, and says in one line that it uses the browser', async () => {
    const { limner, left } = installed(installerOf(RECORDING))
    const stderr = fallback('ELECTRON_SKIP_BINARY_DOWNLOAD is set')
    expect(await limner([], { ELECTRON_SKIP_BINARY_DOWNLOAD: '1' })).toEqual({ status: 0, stdout: ADDRESS, stderr })
    expect(await limner(['--browser'])).toEqual({ status: 0, stdout: ADDRESS, stderr: '' })
    expect(left('fetches')).toBe(false)
  })

  test.runIf(process.platform === 'linux')('fetches nothing where there is no display', async () => {
    const { limner, left } = installed(installerOf(RECORDING))
    expect((await limner([], { DISPLAY: '' })).stderr).toBe(fallback('there is no display'))
    expect(left('fetches')).toBe(false)
  })

  test('uses the browser when the fetch fails', async () => {
    const { stdout, stderr } = await installed('throw new TypeError("fetch failed")').limner()
    expect([stdout, stderr.replace(/^.*\n/, '')]).toEqual([
      ADDRESS,
      fallback('it could not be fetched: TypeError: fetch failed'),
    ])
  })

  test('uses the browser when Electron aborts', async () => {
    const aborting = '#!/bin/sh\necho "[1:FATAL:sandbox.cc(1)] No usable sandbox!" >&2\nexit 133\n'
    const { stdout, stderr } = await installed(installerOf(aborting)).limner()
    expect([stdout, stderr.replace(/^.*\n/, '')]).toEqual([ADDRESS, fallback('it did not start: No usable sandbox!')])
  })

  test('leaves standard input for the window as unsaved text', async () => {
    const { root, limner } = installed('')
    await limner(['--browser', '-'], {}, 'a b\n')
    expect((await new State(join(root, 'state')).drafts.adopt('one', () => true)).draft.text).toBe('a b\n')
    const refusal = await limner(['--browser', '-'], {}, '%PDF-1.7')
    expect(refusal).toMatchObject({ status: 1, stderr: expect.stringContaining('a PDF document') })
  })
})
