// The file named on the command line.
import { chmod, readFile, rename, rm, stat } from 'node:fs/promises'
import { expect, test } from './app.ts'
import { violationsIn } from './axe.ts'

const SAVE = 'ControlOrMeta+s'

test('it is drawn, marked while edited, and saved with its line ends and permissions', async ({ limner }) => {
  const path = await limner.file('plant.depict', 'crew pump\r\n')
  await chmod(path, 0o640)
  const { mode } = await stat(path)
  const app = await limner.start(path)
  await expect(app.element('pump')).toBeAttached()
  await expect(app.page).toHaveTitle('plant.depict – Limner')

  await app.type('crew pump\npump tank\n')
  await expect(app.page).toHaveTitle('• plant.depict – Limner')
  await app.page.keyboard.press(SAVE)
  await expect(app.page).toHaveTitle('plant.depict – Limner')
  expect([await readFile(path, 'utf8'), (await stat(path)).mode]).toEqual(['crew pump\r\npump tank\r\n', mode])
})

test('a guessed encoding is named, and is left only by consent', async ({ limner }) => {
  const path = await limner.file('old.depict', Buffer.from('café Tür\n', 'latin1'))
  const app = await limner.start(path)
  await expect(app.element('café')).toBeAttached()
  await expect(app.notices).toContainText('read as Windows-1252')

  await app.type('café 泵\n')
  await app.page.keyboard.press(SAVE)
  await expect(app.page.getByRole('alertdialog')).toContainText('has no “泵”')
  await app.answer('Save as UTF-8')
  await expect.poll(() => readFile(path, 'utf8')).toBe('café 泵\n')
  await expect(app.notices).not.toContainText('Windows-1252')
})

test('a folder, a binary file and a missing file each get one message', async ({ limner }) => {
  const picture = await limner.file('picture.depict', Buffer.from('\x89PNG\r\n', 'latin1'))
  for (const [path, cause] of [
    [limner.folder, 'This is a folder'],
    [picture, 'a PNG image'],
    [`${limner.folder}/new.depict`, 'There is no such file'],
  ]) {
    const app = await limner.start(path)
    await expect(app.notices.getByRole('paragraph')).toHaveText([new RegExp(cause)])
    await app.page.close()
  }
})

test('a failed save says why and keeps the text', async ({ limner }) => {
  const path = await limner.file('plant.depict', 'crew pump')
  await chmod(path, 0o444)
  const app = await limner.start(path)
  await app.type('crew valve')
  await app.menu('File', 'Save')
  await expect(app.notices.getByRole('alert')).toContainText(
    'not saved, and your text is still here. The file is read-only',
  )
  await expect(app.notices.getByRole('button', { name: 'Save As…' })).toBeVisible()
  await expect(app.page).toHaveTitle(/^•/)
  expect([await app.text(), await readFile(path, 'utf8')]).toEqual(['crew valve', 'crew pump'])
})

test('a change by another program is followed, or asked about when there are edits', async ({ limner }) => {
  const path = await limner.file('plant.depict', 'crew pump')
  const change = async (text: string) => rename(await limner.file('swap', text), path)
  const app = await limner.start(path)
  await change('crew valve')
  await expect(app.element('valve')).toBeAttached()
  await expect(app.page).toHaveTitle('plant.depict – Limner')

  await app.type('crew mine')
  await change('crew theirs')
  await app.answer('Reload')
  await expect(app.element('theirs')).toBeAttached()
  await app.page.keyboard.press('ControlOrMeta+z')
  await expect(app.element('mine')).toBeAttached()

  await rm(path)
  await expect(app.notices).toContainText('deleted or moved')
})

test('unsaved text is asked about before it is replaced, by keyboard too', async ({ limner }) => {
  const path = await limner.file('plant.depict', 'crew pump')
  const app = await limner.start(path)
  await app.type('crew valve')
  await app.menu('File', 'New')
  await expect(app.page.getByRole('alertdialog').getByRole('button', { name: 'Save', exact: true })).toBeFocused()
  await app.page.keyboard.press('Escape')
  await expect(app.editor).toBeFocused()
  expect(await app.text()).toBe('crew valve')

  await app.menu('File', 'Open Example', 'Thermostat')
  await app.answer('Save')
  await expect(app.element('boiler')).toBeAttached()
  expect(await readFile(path, 'utf8')).toBe('crew valve')

  await app.menu('File', 'Open Recent', 'plant.depict')
  await expect(app.element('valve')).toBeAttached()
})

test('closing the tab asks only when there is unsaved text', async ({ limner }) => {
  const app = await limner.start(await limner.file('plant.depict', 'crew pump'))
  await app.editor.click()
  await app.type('crew valve')
  const [dialog] = await Promise.all([app.page.waitForEvent('dialog'), app.page.close({ runBeforeUnload: true })])
  expect(dialog.type()).toBe('beforeunload')
  await dialog.dismiss()

  await app.page.keyboard.press(SAVE)
  await expect(app.page).toHaveTitle('plant.depict – Limner')
  app.page.on('dialog', (unwanted) => unwanted.dismiss())
  await Promise.all([app.page.waitForEvent('close'), app.page.close({ runBeforeUnload: true })])
})

test('a file’s name is only text, and questions and notices pass axe in both themes', async ({ limner }) => {
  const name = process.platform === 'win32' ? 'a&amp;b.depict' : '<img src=x>&amp;.depict'
  const app = await limner.start(await limner.file(name, Buffer.from('café bar', 'latin1')))
  await app.type('crew valve')
  const faultsIn = (part: string) => violationsIn(app.page, part)
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme })
    await expect(app.notices).toContainText(name)
    expect(await faultsIn('[aria-label=Notices]')).toEqual([])
    await app.menu('File', 'New')
    await expect(app.page.getByRole('alertdialog')).toContainText(name)
    expect(await faultsIn('[role=alertdialog]')).toEqual([])
    await app.answer('Cancel')
  }
})
