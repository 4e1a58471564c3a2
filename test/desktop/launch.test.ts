// The built `limner`, beside a made-up package named electron whose installer and binary are small scripts.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { State } from '../../src-main/desk/state.ts'
import { describeOnUnix } from '../platform.ts'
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
  fs.writeFileSync(join(electron, 'package.json'), '{ "version": "1.2.3" }')
  fs.writeFileSync(join(electron, 'install.js'), installer)

  /** Runs until it ends, or until it serves, when it is told to stop. `until` is more to wait for. */
  async function limner(args = [], env = {}, input = '', { uid, until = () => true, keepsPipe = false } = {}) {
    const child = spawn(process.execPath, [join(root, 'dist/cli.js'), ...args], {
      cwd: root,
      uid,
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
    if (keepsPipe) child.stdin.write(input)
    else child.stdin.end(input)
    await vi.waitUntil(() => child.exitCode !== null || (output.stdout.endsWith('\n') && until(output)), {
      timeout: 100_000,
    })
    child.kill('SIGINT')
    return { status: (await closed)[0], ...output }
  }
  const left = (name) => fs.existsSync(join(electron, name)) && fs.readFileSync(join(electron, name), 'utf8')
  return { root, limner, left }
}

const ADDRESS = expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/\w+\/\n$/)
const fallback = (why) => `limner: Electron is not available (${why}), so the window opens in your browser.\n`

describeOnUnix('limner', () => {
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

  test('uses the browser when the system kills Electron', async () => {
    const { stdout, stderr } = await installed(installerOf('#!/bin/sh\nkill -9 $$\n')).limner()
    expect([stdout, stderr.replace(/^.*\n/, '')]).toEqual([ADDRESS, fallback('it did not start: it was killed')])
  })

  test('ends when Electron quits, though the program that it reads goes on', async () => {
    const { limner } = installed(installerOf(RECORDING))
    expect(await limner(['-'], {}, '{"level":30,"msg":"up"}\n', { keepsPipe: true })).toMatchObject({ status: 0 })
  })

  test('gives the whole of the remedy for Ubuntu’s sandbox', async () => {
    const message = `The SUID sandbox helper binary was found, but is not configured correctly. ${'It aborts. '.repeat(20)}chrome-sandbox must have mode 4755.`
    const aborting = `#!/bin/sh\necho "[1:FATAL:sandbox.cc(1)] ${message}" >&2\nseq 3000 >&2\nexit 133\n`
    expect((await installed(installerOf(aborting)).limner()).stderr).toContain(fallback(`it did not start: ${message}`))
  })

  test('uses the browser when the app says that it has no window, and gives its reason', async () => {
    const failing = '#!/bin/sh\necho "[1:ERROR] noise" >&2\necho "Limner could not start: no page" >&2\nexit 69\n'
    expect((await installed(installerOf(failing)).limner()).stderr).toContain(fallback('it did not start: no page'))
  })

  test('fetches into the user’s own folder when the package is not theirs to write', async () => {
    const { root, limner, left } = installed(`require('env-paths'); ${installerOf('#!/bin/sh\n')}`)
    const electron = join(root, 'node_modules/electron')
    fs.chmodSync(root, 0o777)
    fs.chmodSync(electron, 0o555)
    const asUser = () => limner([], {}, '', { uid: process.getuid() || 65534 })
    const runs = [await asUser(), await asUser()]
    fs.chmodSync(electron, 0o755)
    expect(runs).toEqual([
      { status: 0, stdout: '', stderr: expect.stringMatching(/^limner: Fetching Electron.*\n$/) },
      { status: 0, stdout: '', stderr: '' },
    ])
    expect([left('fetches'), fs.readFileSync(join(root, 'state/cache/electron-1.2.3/fetches'), 'utf8')]).toEqual([
      false,
      'x',
    ])
  })

  test.runIf(process.platform === 'linux')('runs the Electron in ELECTRON_OVERRIDE_DIST_PATH', async () => {
    const { root, limner, left } = installed(installerOf(RECORDING))
    const env = { ELECTRON_OVERRIDE_DIST_PATH: join(root, 'own') }
    expect((await limner([], env)).stderr).toBe(
      fallback(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${root}/own/electron`),
    )
    fs.mkdirSync(join(root, 'own'))
    fs.writeFileSync(join(root, 'own/electron'), RECORDING, { mode: 0o755 })
    expect(await limner([], env)).toEqual({ status: 0, stdout: '', stderr: '' })
    expect([fs.existsSync(join(root, 'ran')), left('fetches')]).toEqual([true, false])
  })

  test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('tells the installer to use the proxy in %s', async (name) => {
    const { limner, left } = installed(`
      const { ELECTRON_GET_USE_PROXY, HTTPS_PROXY } = process.env
      require('fs').writeFileSync(__dirname + '/told', ELECTRON_GET_USE_PROXY + ' ' + HTTPS_PROXY)`)
    await limner([], { [name]: 'made-up' })
    expect(left('told')).toBe('true made-up')
  })

  test.runIf(process.platform === 'linux')('says so when the browser fails to start', async () => {
    const until = ({ stderr }) => stderr.endsWith('\n')
    const { stderr } = await installed('').limner(['--browser'], { BROWSER: 'false', DISPLAY: '' }, '', { until })
    expect(stderr).toBe('limner: No browser could be started. Open that address.\n')
  })

  test('leaves standard input for the window as unsaved text', async () => {
    const { root, limner } = installed('')
    await limner(['--browser', '-'], {}, 'a b\n')
    expect((await new State(join(root, 'state')).drafts.adopt('one', () => true)).draft.text).toBe('a b\n')
    const refusal = await limner(['--browser', '-'], {}, '%PDF-1.7')
    expect(refusal).toMatchObject({ status: 1, stderr: expect.stringContaining('a PDF document') })
  })
})
