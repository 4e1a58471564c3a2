// Runs the built command as a user would, in a folder of its own.
import { spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { onTestFinished, TestRunner } from 'vitest'
import { isWindows } from '../platform.ts'

export const CLI = resolve('dist/cli.js')

export const PLANT = 'crew pump: start / alarm\npump tank: fill / level\n'

/** Whatever the person who runs the tests has set, the output is plain and no window opens. */
export const ENV = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, BROWSER: 'none' }

export const hasCommand = (name: string) => spawnSync('sh', ['-c', `command -v ${name}`]).status === 0

export function workspace(files: Record<string, string | Uint8Array> = { 'plant.depict': PLANT }) {
  const folder = mkdtempSync(join(tmpdir(), 'limner-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  const path = (name: string) => join(folder, name)
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content)
  for (const [name, content] of Object.entries(files)) write(name, content)
  const env = { ...ENV, LIMNER_STATE_DIR: path('.state') }

  function execute(command: string, args: string[], options: { input?: string | Uint8Array; env?: object } = {}) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: folder,
      input: options.input,
      env: { ...env, ...options.env },
      maxBuffer: 1e9,
      timeout: 100_000,
    })
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout }
  }

  return {
    path,
    write,
    execute,
    exists: (name: string) => existsSync(path(name)),
    read: (name: string) => readFileSync(path(name), 'utf8'),
    bytes: (name: string) => readFileSync(path(name)),
    limner: (args: string[], options = {}) => execute(process.execPath, [CLI, ...args], options),
    /** A line for bash, in which `limner` is the built command. On Windows it skips the test. */
    shell(line: string) {
      TestRunner.getCurrentTest().context.skip(isWindows, 'It needs bash.')
      return execute('bash', ['-c', `set -o pipefail; limner() { "${process.execPath}" "${CLI}" "$@"; }; ${line}`])
    },
    /** For a command that keeps running. */
    start(args: string[]) {
      const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, env })
      const exited = new Promise((resolve) => child.once('close', resolve))
      onTestFinished(() => void child.kill('SIGKILL'))
      const seen = { stdout: '', stderr: '' }
      child.stdout.on('data', (chunk) => (seen.stdout += chunk))
      child.stderr.on('data', (chunk) => (seen.stderr += chunk))
      return { child, exited, seen }
    },
  }
}

export const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

export const chain = (boxes: number) => Array.from({ length: boxes - 1 }, (_, i) => `n${i} n${i + 1}: go`).join('\n')
