// Finds, fetches and runs Electron from plain Node. Importing its package would start a download, so nothing here does.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve } from 'node:path'
import { cacheFolder } from '../desk/state.ts'
import { CANNOT_START } from './cannot-start.ts'
import { run } from './child.ts'

/** The message says why, in a few words. */
export class NoElectron extends Error {}

/** An exit as early as this means that it never showed a window. */
const STARTING_MS = 15_000
const FETCHING_MS = 10 * 60_000
/** Not SIGKILL, which is how the system ends a program that it distrusts or has no memory for. */
const STOPPED_BY_USER = ['SIGINT', 'SIGTERM', 'SIGHUP']

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
}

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
  const cause = signal === 'SIGKILL' ? 'it was killed' : complaint || (signal ?? '')
  if (status === CANNOT_START.status || Date.now() - began < STARTING_MS)
    throw new NoElectron(`it did not start${cause && `: ${cause}`}`)
  say('Electron stopped unexpectedly. Start limner again to recover unsaved text.')
  return 1
}

export function installedBinary(root: string): string | undefined {
  const chosen = chosenBinary()
  if (chosen) return existsSync(chosen) ? chosen : undefined
  const folder = packageFolder(root)
  return folder && (binaryIn(folder) ?? binaryIn(usersCopyOf(folder)))
}

/** The user's own Electron, named as Electron's package documents. */
function chosenBinary(): string | undefined {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  return folder ? resolve(folder, EXECUTABLES[process.platform] ?? 'electron') : undefined
}

function packageFolder(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

function usersCopyOf(folder: string): string {
  const { version }: { version: string } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(cacheFolder(), `electron-${version}`)
}

/** The installer writes `path.txt` last. */
function binaryIn(folder: string): string | undefined {
  if (!existsSync(join(folder, 'path.txt'))) return undefined
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim())
  return existsSync(binary) ? binary : undefined
}

async function fetchBinary(root: string, say: (line: string) => void): Promise<string> {
  const chosen = chosenBinary()
  if (chosen) throw new NoElectron(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${chosen}`)
  const folder = packageFolder(root)
  if (!folder) throw new NoElectron('its package is not installed')
  if (process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) throw new NoElectron('ELECTRON_SKIP_BINARY_DOWNLOAD is set')
  say('Fetching Electron, which is needed only once. `limner --browser` works without it.')

  // The installer unpacks beside itself. A copy of it finds its dependencies through NODE_PATH.
  const target = isWritable(folder) ? folder : copyForUser(folder)
  const NODE_PATH = createRequire(join(folder, 'install.js')).resolve.paths('@electron/get')?.join(delimiter)
  const env = { ...process.env, ...proxySettings(), NODE_PATH }
  const { complaint } = await run(process.execPath, [join(target, 'install.js')], env, FETCHING_MS)
  const binary = binaryIn(target)
  if (!binary) throw new NoElectron(`it could not be fetched${complaint && `: ${complaint}`}`)
  return binary
}

/** By trying, since on Windows `access` ignores a folder's permissions. */
function isWritable(folder: string): boolean {
  try {
    rmdirSync(mkdtempSync(join(folder, 'trial-')))
    return true
  } catch {
    return false
  }
}

function copyForUser(folder: string): string {
  const copy = usersCopyOf(folder)
  try {
    mkdirSync(copy, { recursive: true })
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isFile()) copyFileSync(join(folder, entry.name), join(copy, entry.name))
  } catch {
    throw new NoElectron(`neither ${folder} nor ${copy} can be written`)
  }
  return copy
}

/** The installer goes past every proxy unless it is told not to. npm hands its own settings to `npm start`. */
function proxySettings(): NodeJS.ProcessEnv {
  const firstOf = (...names: string[]): string | undefined => names.map((name) => process.env[name]).find(Boolean)
  const proxy = firstOf(
    'https_proxy',
    'HTTPS_PROXY',
    'npm_config_https_proxy',
    'http_proxy',
    'HTTP_PROXY',
    'npm_config_proxy',
  )
  if (!proxy) return {}
  return { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy, NO_PROXY: firstOf('NO_PROXY', 'npm_config_noproxy') }
}
