// The runners sort the test files by what they and their helpers say, so a new file needs no entry anywhere.
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'

export interface TestFile {
  path: string
  /** Its own and that of the helpers that it imports. */
  text: string
  /** The names of packages, and the paths of files. */
  imports: string[]
}

function read(path: string): TestFile {
  const imports = new Set([path])
  let text = ''
  for (const file of imports) {
    if (!/^test\/.*\.ts$/.test(file)) continue
    const own = readFileSync(file, 'utf8')
    text += own
    for (const [, stated, late] of own.matchAll(/^(?:import|\}) .*?from '(.+)'$|\bimport\('(.+?)'\)/gm)) {
      const name = stated ?? late
      imports.add(name.startsWith('.') ? posix.join(posix.dirname(file), name) : name)
    }
  }
  return { path, text, imports: [...imports] }
}

/** Not those of `install/`, which need the package registry and take minutes: `npm run test:install`. */
export const TEST_FILES = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && !path.startsWith('test/install/'))
  .map(read)
