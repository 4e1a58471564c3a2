// Finds, fetches and runs Electron from plain Node. Importing its package would start a download, so nothing here does.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The message says why, in a few words. */
export class NoElectron extends Error {}

/** An exit as early as this means that it never showed a window. */
const STARTING_MS = 15_000
const FETCHING_MS = 10 * 60_000
const STOPPED_BY_USER = ['SIGINT', 'SIGTERM', 'SIGKILL', 'SIGHUP']

/** Runs the app in `root` until it quits, and gives its exit status. */
export async function runElectron(
  root: string,
  file: string | undefined,
  say: (line: string) => void,
): Promise<number> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) throw new NoElectron('there is no display')
  const binary = installedBinary(root) ?? (await fetchBinary(root, say))

  // Chromium's sandbox refuses to run as root. Editors' terminals set the variable that makes Electron a plain Node.
  const args = [root, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...(file ? [file] : [])]
  const began = Date.now()
  const { status, signal, complaint } = await run(binary, args, { ...process.env, ELECTRON_RUN_AS_NODE: undefined })
  if (status === 0 || STOPPED_BY_USER.includes(signal ?? '')) return 0
  if (Date.now() - began < STARTING_MS) throw new NoElectron(`it did not start${complaint && `: ${complaint}`}`)
  say('Electron stopped unexpectedly. Start limner again to recover unsaved text.')
  return 1
}

function packageFolder(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

export function installedBinary(root: string): string | undefined {
  const folder = packageFolder(root)
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim())
  return existsSync(binary) ? binary : undefined
}

async function fetchBinary(root: string, say: (line: string) => void): Promise<string> {
  const folder = packageFolder(root)
  if (!folder) throw new NoElectron('its package is not installed')
  if (process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) throw new NoElectron('ELECTRON_SKIP_BINARY_DOWNLOAD is set')
  say('Fetching Electron, which is needed only once. `limner --browser` works without it.')
  const { complaint } = await run(process.execPath, [join(folder, 'install.js')], process.env, FETCHING_MS)
  const binary = installedBinary(root)
  if (!binary) throw new NoElectron(`it could not be fetched${complaint && `: ${complaint}`}`)
  return binary
}

interface Exit {
  status: number | null
  signal: string | null
  /** The most telling line of its standard error. */
  complaint: string
}

function run(command: string, args: string[], env: NodeJS.ProcessEnv, timeout?: number): Promise<Exit> {
  const child = spawn(command, args, { env, timeout, stdio: ['ignore', 'ignore', 'pipe'] })
  const stop = (signal: NodeJS.Signals): void => void child.kill(signal)
  process.on('SIGTERM', stop)
  let output = ''
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (output = (output + chunk).slice(-8000)))
  return new Promise<Exit>((resolve) => {
    child.on('error', ({ message }) => resolve({ status: 1, signal: null, complaint: message }))
    child.on('close', (status, signal) => resolve({ status, signal, complaint: complaintIn(output) }))
  }).finally(() => process.off('SIGTERM', stop))
}

function complaintIn(output: string): string {
  const lines = output.trim().split(/\r?\n/)
  const line = [/FATAL/, /^\w*Error\b/, /./].map((pattern) => lines.find((text) => pattern.test(text))).find(Boolean)
  // Chromium starts each line with its process, time and source file in brackets.
  return (line ?? '')
    .replace(/^\[.*?\] */, '')
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, 200)
}
