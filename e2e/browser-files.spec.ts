// Files that the browser itself is given. Its file dialogs cannot be driven, so here they pick from its private folder.
import { readFile } from 'node:fs/promises'
import type { BrowserContext } from '@playwright/test'
import { type App, expect, type Limner, test } from './app.ts'

function withPickers(context: BrowserContext) {
  return context.addInitScript(() => {
    const pick = async (name: string) => (await navigator.storage.getDirectory()).getFileHandle(name, { create: true })
    Object.assign(window, {
      pick,
      showOpenFilePicker: async () => [await pick('picked.depict')],
      showSaveFilePicker: ({ suggestedName }) => pick(suggestedName),
    })
  })
}

function withoutPickers(context: BrowserContext) {
  return context.addInitScript(() => Object.assign(window, { showOpenFilePicker: null, showSaveFilePicker: null }))
}

/** As with a real file, a page that was not given the handle may use it only once a click has asked. */
function withPermissionLost(context: BrowserContext) {
  return context.addInitScript(() => {
    let isGranted = false
    const { getFile } = FileSystemFileHandle.prototype
    addEventListener('click', () => (window.hasClicked = true), true)
    Object.assign(FileSystemFileHandle.prototype, {
      queryPermission: async () => (isGranted ? 'granted' : 'prompt'),
      async requestPermission() {
        if (!(isGranted ||= window.hasClicked)) throw new DOMException('', 'SecurityError')
        return 'granted'
      },
      getFile() {
        return isGranted ? getFile.call(this) : Promise.reject(new DOMException('', 'NotAllowedError'))
      },
    })
  })
}

const read = ({ page }: App, name: string) =>
  page.evaluate(async (name) => (await (await pick(name)).getFile()).text(), name)

/** What the browser keeps under the keys that start so. */
const stored = ({ page }: App, start: string) =>
  page.evaluate(async (start) => {
    const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
    const database = await resultOf(indexedDB.open('keyval-store'))
    return resultOf(
      database
        .transaction('keyval')
        .objectStore('keyval')
        .getAll(IDBKeyRange.bound(start, `${start}~`)),
    )
  }, start)

/** The title names a file a moment before the browser has stored the way back to it. */
const handleIsStored = (app: App) => expect.poll(async () => (await stored(app, 'handle:')).length).toBe(1)

const write = ({ page }: App, name: string, text: string) =>
  page.evaluate(
    async ([name, text]) => new Blob([text]).stream().pipeTo(await (await pick(name)).createWritable()),
    [name, text],
  )

test('a picked file is opened, followed, saved in place and listed as recent', async ({ limner, context }) => {
  await withPickers(context)
  const app = await limner.start()
  await write(app, 'picked.depict', 'crew pump\r\n')
  await app.page.keyboard.press('ControlOrMeta+o')
  await expect(app.page).toHaveTitle('picked.depict – Limner')
  await write(app, 'picked.depict', 'crew hose reel\r\n')
  await expect(app.element('hose')).toBeAttached()
  await app.type('crew valve\n')
  await app.menu('File', 'Save')
  await expect(app.page).toHaveTitle('picked.depict – Limner')
  expect(await read(app, 'picked.depict')).toBe('crew valve\r\n')

  await app.menu('File', 'Open…')
  const other = await limner.open()
  await other.menu('File', 'Open Recent')
  await expect(other.page.getByRole('menuitem', { name: 'picked.depict' })).toHaveCount(1)
  await other.page.getByRole('menuitem', { name: 'picked.depict' }).click()
  await expect(other.element('valve')).toBeAttached()
})

test('a picked log is followed as it grows and is written anew', async ({ limner, context }) => {
  await withPickers(context)
  const app = await limner.start()
  const log = (...texts) => write(app, 'app.log', texts.map((msg) => `{"level":30,"msg":"${msg}"}\n`).join(''))
  const rows = app.page.getByRole('treeitem')
  await app.page.evaluate(() => void (window.showOpenFilePicker = async () => [await pick('app.log')]))
  await log('one')
  await app.page.keyboard.press('ControlOrMeta+o')
  await expect(rows).toHaveText([/one/])
  await log('one', 'two')
  await expect(rows).toHaveText([/one/, /two/])
  await log('three')
  await expect(rows).toHaveText([/three/])
})

test('new text is saved under a name, and is still that file after a reload', async ({ limner, context }) => {
  await withPickers(context)
  const app = await limner.start()
  await app.menu('File', 'New')
  await expect(app.page).toHaveTitle('Untitled – Limner')
  await app.type('crew valve')
  await app.page.keyboard.press('ControlOrMeta+s')
  await expect(app.page).toHaveTitle('Untitled.depict – Limner')
  expect(await read(app, 'Untitled.depict')).toBe('crew valve')
  await handleIsStored(app)
  await app.page.reload()
  await expect(app.page).toHaveTitle('Untitled.depict – Limner')
  await expect(app.element('valve')).toBeAttached()
})

async function withPicked(limner: Limner, context: BrowserContext) {
  await withPickers(context)
  const app = await limner.start()
  await write(app, 'picked.depict', 'crew pump')
  await app.menu('File', 'Open…')
  await expect(app.page).toHaveTitle('picked.depict – Limner')
  await handleIsStored(app)
  return app
}

test('after a reload, a button asks for the file again, and it is followed as before', async ({ limner, context }) => {
  const app = await withPicked(limner, context)
  await withPermissionLost(context)
  const allow = app.notices.getByRole('button', { name: 'Allow Access' })
  await app.page.reload()
  await expect(allow).toBeVisible()
  await app.page.reload()
  await allow.click()
  await expect.poll(() => app.text()).toBe('crew pump')
  await write(app, 'picked.depict', 'crew hose reel')
  await expect(app.element('hose')).toBeAttached()

  await app.type('crew valve')
  await expect(app.element('valve')).toBeAttached()
  await write(app, 'picked.depict', 'crew hose reel')
  app.page.on('dialog', (dialog) => dialog.accept())
  await app.page.reload()
  await allow.click()
  await write(app, 'picked.depict', 'crew tank')
  await app.answer('Keep My Text')
  expect(await app.text()).toBe('crew valve')
})

test('clearing the recent files forgets all but those that are open', async ({ limner, context }) => {
  const app = await withPicked(limner, context)
  const other = await limner.open()
  await other.menu('File', 'Open Recent', 'Clear Recent')
  await expect.poll(() => stored(app, 'recent')).toEqual([[]])
  await app.page.reload()
  await expect(app.page).toHaveTitle('picked.depict – Limner')
  await app.menu('File', 'New')
  await app.menu('File', 'Open Recent', 'Clear Recent')
  await expect.poll(() => stored(app, 'handle:')).toEqual([])
})

test('a browser without those dialogs uploads and downloads', async ({ limner, context }) => {
  await withoutPickers(context)
  const app = await limner.start()
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.menu('File', 'Open…')])
  await chooser.setFiles(await limner.file('plant.depict', '\ufeffcrew pump\r\n'))
  await expect(app.page).toHaveTitle('plant.depict – Limner')
  await app.type('crew valve\n')
  const { name, bytes } = await app.download('File', 'Save')
  expect([name, bytes]).toEqual(['plant.depict', Buffer.from('\ufeffcrew valve\r\n')])
})

test('a dropped file opens, and a dropped folder or huge file is refused', async ({ limner, app }) => {
  const invitation = app.page.getByText('Drop a description')
  await app.drop(await limner.file('plant.depict', 'crew hose'), () => expect(invitation).toBeVisible())
  await expect(app.page).toHaveTitle('plant.depict – Limner')
  await expect(invitation).toBeHidden()

  await app.drop(await limner.file('huge.depict', 'a b\n'.repeat(5e6)))
  await expect(app.notices).toContainText('over the limit of 2 MB')
  await app.drop(limner.stateFolder)
  await expect(app.notices).toContainText('This is a folder')
  expect(await app.text()).toBe('crew hose')
})

test('Mermaid is drawn and saved in place, and DOT typed over it is saved as DOT', async ({ limner, context }) => {
  await withPickers(context)
  const path = await limner.file('flow.mmd', 'graph TD\n  crew --> pump')
  const app = await limner.start(path)
  await expect(app.element('pump')).toBeAttached()
  await app.type('graph TD; crew --> valve')
  await expect(app.element('valve')).toBeAttached()
  await app.menu('File', 'Save')
  await expect.poll(() => readFile(path, 'utf8')).toBe('graph TD; crew --> valve')

  await app.type('digraph { crew -> tank }')
  await app.menu('File', 'Save As…')
  await expect(app.page).toHaveTitle('flow.dot – Limner')
  await expect(app.element('tank')).toBeAttached()
})
