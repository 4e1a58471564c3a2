// Installs the package outside the checkout, in each way that the manual gives, and uses it there.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium, expect as expectPage } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../scripts/setup/chromium.ts'

const scratch = mkdtempSync(join(tmpdir(), 'limner-install-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))

/** Without what `npm run` adds, which would let the checkout's own tools stand in for missing ones. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(config_(local_|global_)?prefix|package|lifecycle)|NODE_ENV|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  BROWSER: 'none',
  LIMNER_STATE_DIR: join(scratch, 'state'),
}

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout

const install = (cwd: string, ...args: string[]) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args)

async function tarball() {
  const [{ filename }] = JSON.parse(await run('.', 'npm', 'pack', '--json', '--pack-destination', scratch))
  return join(scratch, filename)
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = mkdtempSync(join(scratch, 'repository-'))
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0').filter((file) => existsSync(file))) cpSync(file, join(repository, file))
  const git = (...args: string[]) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
      ...args,
    )
  await git('init', '--quiet')
  await git('add', '--all')
  await git('commit', '--quiet', '--message', 'Snapshot')
  return `git+${pathToFileURL(repository)}`
}

const PROGRAM = `
import { draw, explain, search, toSvg, type Drawing, type Reason } from 'limner'
import { createLogger, memory, type LogRecord } from 'limner/log'

const result = await draw('crew pump: start')
const drawing: Drawing = (await draw('crew pump: start', { engine: 'elk' })).drawing
const reasons: Reason[] = explain(result, 'pump')
const records: LogRecord[] = []
createLogger({ drain: memory(records) }).info('hello')
console.log(toSvg(drawing).slice(0, 4), search(result, 'pump').matched.join(), reasons[0].about, records[0].val)

// @ts-expect-error The types are real, and not any.
export const wrong = () => draw('a', { engine: 'dot' })
`

describe.each([
  { way: 'a tarball', source: tarball, global: false },
  { way: 'a git URL', source: gitUrl, global: false },
  { way: 'a git URL, globally', source: gitUrl, global: true },
])('installed from $way', ({ way, source, global }) => {
  // The space is on purpose.
  const project = join(scratch, way)
  const limner = join(project, global ? 'global/bin/limner' : 'node_modules/.bin/limner')

  beforeAll(async () => {
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
    writeFileSync(join(project, 'plant.depict'), 'crew pump: start / alarm\n')
    await install(
      project,
      ...(global ? ['--global', '--install-links', '--prefix', join(project, 'global')] : []),
      await source(),
    )
  })

  test('the command draws every format, and saves and opens a trace', async () => {
    for (const [format, start] of Object.entries({ svg: '<svg', png: '\x89PNG', pdf: '%PDF' })) {
      await run(project, limner, 'render', 'plant.depict', '-o', `plant.${format}`)
      expect(readFileSync(join(project, `plant.${format}`), 'latin1').slice(0, 4)).toBe(start)
    }
    await run(project, limner, 'log', 'plant.depict', '--engine', 'elk', '-o', 'bug.cbor')
    expect(await run(project, limner, 'log', 'bug.cbor', 'pump')).toContain('pump')
  })

  test('the window shows the file, in the browser for want of Electron', async () => {
    const server = spawn(limner, ['plant.depict'], { cwd: project, env, stdio: ['ignore', 'pipe', 'ignore'] })
    const closed = once(server, 'close')
    onTestFinished(async () => void (server.kill(), await closed))
    let address
    for await (const line of createInterface(server.stdout)) if ((address = /http:\S+/.exec(line)?.[0])) break
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/)

    const browser = await chromium.launch({ executablePath: findChromium() })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(address)
    await expectPage(page.getByRole('textbox', { name: 'Description' })).toContainText('crew pump', { timeout: 60_000 })
    await expectPage(page.locator('[data-id="pump"]').first()).toBeVisible({ timeout: 60_000 })
  })

  if (!global) {
    test('a TypeScript program compiles against the library, and runs', async () => {
      writeFileSync(join(project, 'program.ts'), PROGRAM)
      const tsc = resolve('node_modules/typescript/bin/tsc')
      await run(project, process.execPath, tsc, 'program.ts', '--strict', '--module', 'nodenext', '--target', 'es2022')
      expect(await run(project, process.execPath, 'program.js')).toBe('<svg pump row hello\n')
    })
  }
})
