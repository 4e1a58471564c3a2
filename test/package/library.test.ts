import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { build, preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../scripts/setup/chromium.ts'
import { draw, toSvg } from '../../src-shared/index.ts'
import { workspace } from '../cli/run.ts'

const TEXT = readFileSync('examples/pump-station.depict', 'utf8')

test('the library exports the functions of its manual', async () => {
  expect(Object.keys(await import('../../dist/index.js')).sort()).toEqual([
    'draw',
    'explain',
    'move',
    'search',
    'suggest',
    'toSvg',
  ])
})

test('the built library bundles for a browser, and draws there as it does in Node', async () => {
  const { path } = workspace({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import * as limner from 'limner'; import * as log from 'limner/log'; Object.assign(window, { limner, log })`,
  })
  mkdirSync(path('node_modules'))
  symlinkSync(process.cwd(), path('node_modules/limner'), 'junction')

  const nodeModules: string[] = []
  const spy = { name: 'spy', enforce: 'pre', resolveId: (id) => void (id.startsWith('node:') && nodeModules.push(id)) }
  const settings = { root: path('.'), configFile: false, logLevel: 'error' }
  await build({ ...settings, plugins: [spy], build: { minify: false } })
  expect(nodeModules).toEqual([])

  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(server.resolvedUrls.local[0])

  expect(await page.evaluate('typeof log.createLogger')).toBe('function')
  for (const engine of ['limner', 'elk'] as const) {
    const script = `limner.draw(${JSON.stringify(TEXT)}, { engine: '${engine}' }).then(({ drawing }) => limner.toSvg(drawing))`
    expect(await page.evaluate(script)).toBe(toSvg((await draw(TEXT, { engine })).drawing))
  }
})
