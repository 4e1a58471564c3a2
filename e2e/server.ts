import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** The benchmark can measure another built checkout, to compare with. */
const COMMAND = join(process.env.LIMNER_BUILT ?? ROOT, 'dist/cli.js')

export interface Server {
  url: string
  /** SIGKILL gives it no chance to tidy up. */
  stop(signal?: NodeJS.Signals): Promise<void>
}

/** Starts the built `limner --browser`, and waits for its address. */
export async function startServer(stateFolder: string, args: string[] = []): Promise<Server> {
  const child = spawn(process.execPath, [COMMAND, '--browser', ...args], {
    env: { ...process.env, BROWSER: 'none', LIMNER_STATE_DIR: stateFolder },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  return {
    url: await addressOf(child),
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      await exited
    },
  }
}

function addressOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout?.on('data', (chunk) => {
      const address = /(http:\S+)\n/.exec((output += chunk))
      if (address) resolve(address[1])
    })
    child.on('exit', (status) => reject(new Error(`limner ended with status ${status}. Has it been built?`)))
  })
}
