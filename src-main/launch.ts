// What `limner [FILE]` does: Electron where it can be had, and otherwise the same window in the browser.
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { serveWindow } from './browser/server.ts'
import { State, stateFolder } from './desk/state.ts'
import { NoElectron, runElectron } from './electron/binary.ts'
import { FileError } from './files/errors.ts'
import { keepPiped } from './piped.ts'

export interface LaunchOptions {
  /** `-` is standard input. */
  file?: string
  browser?: boolean
}

/** Gives the exit status, once Electron has quit or the server has been told to stop. */
export async function launch(options: LaunchOptions): Promise<number> {
  try {
    return await showWindow(options)
  } finally {
    // A pipe that is still open would keep this process alive.
    if (options.file === '-') process.stdin.destroy()
  }
}

async function showWindow({ file, browser = false }: LaunchOptions): Promise<number> {
  const root = packageRoot(fileURLToPath(import.meta.url))
  const assets = join(root, 'out', 'renderer')
  if (!existsSync(join(assets, 'index.html'))) return fail('The window has not been built. Run `npm run build`.')

  const state = new State(stateFolder())
  let path: string | undefined
  try {
    const onFailure = (reason: string): void => say(`The rest of standard input is lost. ${reason}`)
    path = file === '-' ? await keepPiped(process.stdin, state, onFailure) : file && resolve(file)
  } catch (error) {
    if (error instanceof FileError) return fail(`standard input: ${error.message}`)
    throw error
  }

  try {
    if (!browser) return await runElectron(root, path, say)
  } catch (error) {
    if (!(error instanceof NoElectron)) throw error
    say(`Electron is not available (${error.message}), so the window opens in your browser.`)
  }

  const server = await serveWindow({ assets, state, file: path || undefined })
  const stopped = new Promise((stop) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.once(signal, stop)))
  process.stdout.write(`${server.url}\n`)
  if (process.stdout.isTTY) say('Press Ctrl+C to stop.')
  if (process.env.BROWSER !== 'none')
    openBrowser(server.url).catch(() => say('No browser could be started. Open that address.'))
  await stopped
  await server.close()
  return 0
}

/** `open` succeeds as soon as the system's opener runs. Only the opener's exit status tells whether a browser did. */
async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open')
  const opener = await open(url)
  const status = opener.exitCode ?? (await once(opener, 'exit'))[0]
  if (status) throw new Error(`The opener ended with status ${status}`)
}

function packageRoot(path: string): string {
  const folder = dirname(path)
  return folder === path || existsSync(join(folder, 'package.json')) ? folder : packageRoot(folder)
}

function say(line: string): void {
  process.stderr.write(`limner: ${line}\n`)
}

function fail(reason: string): number {
  say(reason)
  return 1
}
