// Runs Electron or its installer, and keeps what it had to say.
import { spawn } from 'node:child_process'
import { CANNOT_START } from './cannot-start.ts'

/** Enough for a message and the stack trace that follows it. */
const MOST_OUTPUT = 64_000
/** Chromium's messages about its sandbox end with the remedy, after some 500 characters. */
const LONGEST_COMPLAINT = 1000

export interface Exit {
  status: number | null
  signal: string | null
  /** The most telling line of its standard error. */
  complaint: string
}

export function run(command: string, args: string[], env: NodeJS.ProcessEnv, timeout?: number): Promise<Exit> {
  const child = spawn(command, args, { env, timeout, stdio: ['ignore', 'ignore', 'pipe'] })
  const stop = (signal: NodeJS.Signals): void => void child.kill(signal)
  process.on('SIGTERM', stop)
  let output = ''
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (output = (output + chunk).slice(-MOST_OUTPUT)))
  return new Promise<Exit>((resolve) => {
    child.on('error', ({ message }) => resolve({ status: 1, signal: null, complaint: message }))
    child.on('close', (status, signal) => resolve({ status, signal, complaint: complaintIn(output) }))
  }).finally(() => process.off('SIGTERM', stop))
}

function complaintIn(output: string): string {
  const lines = output.trim().split(/\r?\n/)
  const patterns = [/FATAL/, new RegExp(`^${CANNOT_START.prefix}`), /^\w*Error\b/, /./]
  const line = patterns.map((pattern) => lines.find((text) => pattern.test(text))).find(Boolean)
  // Chromium starts each line with its process, time and source file in brackets.
  return (line ?? '')
    .replace(/^\[.*?\] */, '')
    .replace(CANNOT_START.prefix, '')
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, LONGEST_COMPLAINT)
}
