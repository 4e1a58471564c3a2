// The scripts behind `npm start` and `npm test`, with stand-ins for the installers that they call.
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from '../cli/run.ts'
import { describeOnUnix, onUnix } from '../platform.ts'

const TSX = createRequire(import.meta.url).resolve('tsx/cli')

/** `tools` are shell scripts by name, and all that is on the PATH. `run` returns the calls that they got. */
function project(tools: Record<string, string>) {
  const space = workspace({ 'package.json': '{ "type": "module" }' })
  const { path, write, read, execute } = space
  cpSync('scripts/setup', path('scripts/setup'), { recursive: true })
  mkdirSync(path('bin'))
  for (const [name, body] of Object.entries(tools)) {
    write(`bin/${name}`, `#!/bin/sh\nPATH=/usr/bin:/bin\ncd '${path('.')}'\necho "${name} $*" >> calls\n${body}\n`)
    chmodSync(path(`bin/${name}`), 0o755)
  }
  function run(script: string, more = {}) {
    write('calls', '')
    const env = { PATH: path('bin'), LIMNER_CHROMIUM: '', PLAYWRIGHT_BROWSERS_PATH: path('browsers'), ...more }
    const { status, stderr } = execute(process.execPath, script.endsWith('.ts') ? [TSX, script] : [script], { env })
    return { status, stderr, calls: read('calls') }
  }
  return { ...space, run }
}

onUnix('dependencies are installed when they are missing or of another version, and only then', () => {
  const { run, write } = project({
    npm: `mkdir -p node_modules/a; echo '{ "version": "1.0.0" }' > node_modules/a/package.json`,
  })
  const lock = (version: string) => {
    const packages = { '': {}, 'node_modules/a': { version }, 'node_modules/other-system': { version, optional: true } }
    write('package-lock.json', JSON.stringify({ packages }))
  }
  const install = () => run('scripts/setup/install.js').calls
  lock('1.0.0')
  expect(install()).toMatch(/^npm ci /)
  expect(install()).toBe('')
  lock('1.0.1')
  expect(install()).toMatch(/^npm ci /)
})

onUnix(
  'the project is built when a source differs, a product is missing or the last build failed, and only then',
  () => {
    const products = 'dist/cli.js dist/types/index.d.ts out/main/index.js out/renderer/index.html'
    const { run, write, path } = project({
      npm: `grep -q broken src-shared/a.ts && exit 1; mkdir -p dist/types out/main out/renderer; touch ${products}`,
    })
    const BUILT = { status: 0, calls: 'npm run --silent build\n' }
    const build = () => run('scripts/setup/build.ts')
    mkdirSync(path('src-shared'))
    write('src-shared/a.ts', 'one')
    expect(build()).toMatchObject(BUILT)

    write('src-shared/a.ts', 'one')
    write('README.md', 'no source')
    expect(build()).toMatchObject({ status: 0, calls: '' })

    write('src-shared/a.ts', 'broken')
    expect(build().status).toBe(1)
    write('src-shared/a.ts', 'one')
    expect(build()).toMatchObject(BUILT)

    rmSync(path('dist'), { recursive: true })
    expect(build()).toMatchObject(BUILT)
  },
)

describeOnUnix('Chromium', () => {
  const SCRIPT = resolve('scripts/setup/browser.ts')
  const installer = 'case "$*" in *install*) touch bin/chromium;; esac'
  const INSTALLERS = { 'apt-get': installer, playwright: installer }

  test('is taken from the PATH or the setting', () => {
    expect(project({ ...INSTALLERS, chromium: '' }).run(SCRIPT)).toMatchObject({ status: 0, calls: '' })
    expect(project(INSTALLERS).run(SCRIPT, { LIMNER_CHROMIUM: process.execPath })).toMatchObject({
      status: 0,
      calls: '',
    })
  })

  test('is otherwise installed', () => {
    const isDebianRoot =
      process.platform === 'linux' &&
      process.getuid() === 0 &&
      /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
    const calls = expect.stringMatching(
      isDebianRoot ? /apt-get install .* chromium-headless-shell\n$/ : /^playwright install .*chromium\n$/,
    )
    expect(project(INSTALLERS).run(SCRIPT)).toMatchObject({ status: 0, calls })
  })

  test('gets a message where it cannot be had', () => {
    const answer = project({ 'apt-get': 'exit 1', playwright: 'exit 1' }).run(SCRIPT)
    expect(answer).toMatchObject({ status: 1, stderr: expect.stringContaining('set LIMNER_CHROMIUM') })
  })
})
