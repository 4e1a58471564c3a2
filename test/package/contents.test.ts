import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../../package.json'

const read = (path: string) => readFileSync(path, 'utf8')

test('the package holds only what runs, with its licences', () => {
  const [{ files }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { encoding: 'utf8', stdio: 'pipe' }),
  )
  const paths = files.map(({ path }) => path)
  const runs = /^(dist\/[\w-]+\.js|dist\/types\/.*\.d\.ts|out\/.*\.(c?js|css|html|ttf|svg|png)|resources\/icon\.png)$/
  const describes = /^(package\.json|README\.md|LICENSE|.*\/licences\.txt)$/
  expect(paths.filter((path) => !runs.test(path) && !describes.test(path))).toEqual([])
  expect(paths).toEqual(
    expect.arrayContaining([
      manifest.main,
      manifest.bin.limner,
      'out/preload/index.cjs',
      'out/renderer/index.html',
      'LICENSE',
    ]),
  )
})

test('the dependencies are exactly the packages that the built code loads', () => {
  const code = ['dist', 'out/main'].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (name.endsWith('.js') ? read(`${folder}/${name}`) : [])),
  )
  const imported = code
    .flatMap((text) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))
    .filter((name) => !name.startsWith('.') && !isBuiltin(name))
    .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0])
  const readAsFiles = ['@expo-google-fonts/inter']
  expect([...new Set([...imported, ...readAsFiles])].sort()).toEqual(
    Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).sort(),
  )
})

test("the licences cover the page's code, its worker's and its font", () => {
  const licences = read('out/renderer/licences.txt')
  for (const name of ['svelte', '@codemirror/view', 'elkjs', 'cborg', '@expo-google-fonts/inter']) {
    expect(licences).toContain(`=\n${name} `)
  }
  expect(licences).toMatch(/Eclipse Public License/)
  expect(licences).toMatch(/SIL Open Font License/i)
  expect(read('dist/licences.txt')).toContain('flatbush')
})

test.runIf(existsSync('.git'))('Git for Windows checks out the same line ends', () => {
  for (const path of ['.ci/run', 'docs/logging.md'])
    expect(execSync(`git -c core.autocrlf=true cat-file --filters HEAD:${path}`).includes('\r')).toBe(false)
})

test('the lockfile names no registry', () => {
  expect(read('package-lock.json')).not.toContain('"resolved"')
})

test("the installers' settings fit electron-builder's schema, and claim .depict", async () => {
  const { getConfig, validateConfiguration } = await import('app-builder-lib/out/util/config/config.js')
  const settings = await getConfig(process.cwd(), null, null)
  await validateConfiguration(settings, { isEnabled: false, add() {} })
  expect(settings.fileAssociations).toMatchObject([{ ext: 'depict' }])
})
