// The built page in Chromium, joined by the built preload to the built main process, with a stand-in for Electron.
import { readFile } from 'node:fs/promises'
import { loadMain } from '../test/desktop/stand-in.ts'
import { expect, test } from './app.ts'
import { startServer } from './server.ts'

test('with Electron’s bridge, the page is driven by native menus and dialogs', async ({ limner, page }) => {
  const path = await limner.file('plant.depict', 'crew pump')
  const { seen, dialogs, becomeReady, preload, menuItem } = await loadMain(limner.folder, { args: [path] })
  becomeReady()
  await expect.poll(() => seen.windows.length).toBe(1)
  const [window] = seen.windows
  const click = (...labels: string[]) => menuItem(...labels).click({}, window)

  const bridge = preload(window).limner
  bridge.onCommand((command) => page.evaluate((command) => globalThis.receive(command), command))
  await page.exposeFunction('callMain', bridge.call)
  await page.addInitScript(() => {
    globalThis.limner = {
      call: (...args) => globalThis.callMain(...args),
      onCommand: (listener) => (globalThis.receive = listener),
    }
  })
  // The server only hands Chromium the page's files.
  limner.server = await startServer(`${limner.folder}/unused`)
  const app = await limner.open(page)
  await expect(app.element('pump')).toBeAttached()
  await expect(page.getByRole('menubar')).toHaveCount(0)

  await app.type('crew valve')
  await expect(app.element('valve')).toBeAttached()
  click('Edit', 'Undo')
  await expect(app.element('pump')).toBeAttached()
  click('Edit', 'Redo')
  await expect(app.element('valve')).toBeAttached()

  await app.search.pressSequentially('c')
  click('Edit', 'Undo')
  await expect(app.search).toHaveValue('')
  expect(await app.text()).toBe('crew valve')

  click('View', 'Theme', 'Dark')
  await expect.poll(() => menuItem('View', 'Theme', 'Dark').checked).toBe(true)

  await app.search.fill('valve')
  await expect(app.element('valve')).toHaveAttribute('data-highlight', 'matched')
  dialogs.push(`${limner.folder}/plant.svg`)
  click('File', 'Export', 'Export as SVG…')
  await expect(app.notices).toContainText('Exported plant.svg')
  expect(await readFile(`${limner.folder}/plant.svg`, 'utf8')).toContain('data-highlight="matched"')

  dialogs.push('Save')
  window.close()
  await expect.poll(() => window.isDestroyed()).toBe(true)
  expect(await readFile(path, 'utf8')).toBe('crew valve')
  await page.close()
})
