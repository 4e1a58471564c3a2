// `npm run test:quick`: every test file that needs no build, no other program and no peer, with few random inputs.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import whole from '../vitest.config.ts'

/** Any other package is taken to start a program or to be a peer, such as Mermaid or Graphviz. */
const QUICK_PACKAGES =
  /^(vitest|fast-check|node:(?!child_process|worker_threads)|svelte|@codemirror\/|@lezer\/|cborg|pino|colord)/

const NOT_QUICK = [
  // It reads what was built.
  /['/](dist|out)\/(main|preload|renderer|\w+\.js)/,
  // The files share their modules, which saves most of the time but rules out mocking one.
  /vi\.mock\(/,
  // A check of what its random inputs have covered needs them all.
  /afterAll\(/,
]

/** Judged by its text and that of its helpers, so a new file needs no entry anywhere. */
function isQuick(file: string, seen = new Set<string>()): boolean {
  if (seen.has(file)) return true
  seen.add(file)
  const text = readFileSync(file, 'utf8')
  if (NOT_QUICK.some((sign) => sign.test(text))) return false
  const imports = text.matchAll(/^(?:import|\}) .*?from '(.+)'$|\bimport\('(.+?)'\)/gm)
  return [...imports].every(([, stated, late]) => {
    const name = stated ?? late
    if (!name.startsWith('.')) return QUICK_PACKAGES.test(name)
    const path = join(dirname(file), name)
    return /^test\b.*\.ts$/.test(path) ? isQuick(path, seen) : !path.startsWith('bench')
  })
}

const files = readdirSync('test', { recursive: true, encoding: 'utf8' }).map((name) => join('test', name))
const include = files
  .filter((file) => file.endsWith('.test.ts') && isQuick(file))
  .map((file) => file.replaceAll('\\', '/'))

export default defineConfig({
  ...whole,
  test: { ...whole.test, include, isolate: false, alias: { 'fast-check': resolve('test/few-runs.ts') } },
})
