// Installs the dependencies when they are missing or differ from the lockfile.
// This is plain JavaScript because it runs before anything that could read TypeScript is there.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @typedef {{ version?: string, optional?: boolean, packages: Record<string, Package> }} Package */

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** @type {(path: string) => Package | undefined} */
const read = (path) => (existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : undefined)

const isCurrent = Object.entries(read('package-lock.json')?.packages ?? {}).every(
  ([folder, { version, optional }]) => folder === '' || optional || read(`${folder}/package.json`)?.version === version,
)

if (!isCurrent) {
  console.error('Installing dependencies…')
  // Within `npm install --global` or `npm pack --dry-run`, npm hands those flags down to this command.
  const here = '--global=false --location=project --prefix=. --dry-run=false'
  const command = `npm ci ${here} --include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error`
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1
}
