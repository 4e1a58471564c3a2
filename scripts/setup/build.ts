// Builds unless dist/ and out/ were made from exactly the present sources.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, succeeds } from './shell.ts'

const SOURCE = /^(src-.*|examples|resources|scripts|package.*\.json|tsconfig.*\.json|.*\.config\.[jt]s)$/
const PRODUCTS = ['dist/cli.js', 'dist/types/index.d.ts', 'out/main/index.js', 'out/renderer/index.html']
const STAMP = join(ROOT, 'out', '.sources')

function filesIn(path: string): string[] {
  const kind = statSync(join(ROOT, path), { throwIfNoEntry: false })
  if (!kind?.isDirectory()) return kind ? [path] : []
  return readdirSync(join(ROOT, path)).flatMap((name) => filesIn(join(path, name)))
}

/** By content, because a checkout or a copy gives files any date. */
function fingerprint(): string {
  const hash = createHash('sha256')
  const sources = readdirSync(ROOT).filter((name) => SOURCE.test(name))
  for (const file of sources.flatMap(filesIn).sort()) hash.update(`\0${file}\0`).update(readFileSync(join(ROOT, file)))
  return hash.digest('hex')
}

const sources = fingerprint()
const isBuilt = PRODUCTS.every((product) => existsSync(join(ROOT, product))) && existsSync(STAMP)
if (!isBuilt || readFileSync(STAMP, 'utf8') !== sources) {
  console.error('Building…')
  rmSync(STAMP, { force: true })
  if (succeeds('npm run --silent build')) writeFileSync(STAMP, sources)
  else process.exitCode = 1
}
