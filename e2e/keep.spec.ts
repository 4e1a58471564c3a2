import type { Page } from '@playwright/test'
import { expectNothingSerious } from './axe.ts'
import { expect, partsOf, test } from './parts.ts'

const control = (page: Page) => page.getByRole('group', { name: 'Held arrangement' })
const caption = (page: Page) => page.locator('[data-caption]')

/** Some boxes of one row, from the left, once the picture is at rest. */
async function rowOf(ui, ...ids: string[]) {
  await ui.view()
  const lefts = await Promise.all(ids.map(async (id) => ({ id, ...(await ui.element(id).boundingBox()) })))
  return lefts
    .sort((a, b) => a.x - b.x)
    .map(({ id }) => id)
    .join(' ')
}

/** Draws a text in which pump comes before valve, and then swaps their lines, which leaves the picture as it is. */
async function hold({ app, ui }, text: string) {
  await ui.draw(text, 'valve')
  const line = text.split('\n').findIndex((line) => line.includes('pump'))
  await app.page.keyboard.press('ControlOrMeta+Home')
  for (let at = 0; at < line; at++) await app.page.keyboard.press('ArrowDown')
  await app.page.keyboard.press('Alt+ArrowDown')
  await expect(control(app.page)).toBeVisible()
  expect(await rowOf(ui, 'pump', 'valve')).toBe('pump valve')
  return app.text()
}

const FORK = 'crew -> pump\ncrew -> valve'

test('Tidy states its gain, is previewed on hover and on focus, and is taken back', async ({ app, ui }) => {
  const { page } = app
  const text = await hold({ app, ui }, FORK)
  const tidy = control(page).getByRole('button', { name: 'Tidy' })
  await expect(tidy).toHaveText('Tidy no gain')
  await expect(page.locator('.cm-content')).toBeFocused()
  const [bar, picture] = [await control(page).boundingBox(), await ui.surface.boundingBox()]
  expect(bar.y).toBeGreaterThanOrEqual(picture.y + picture.height)
  await expectNothingSerious(page)

  await tidy.hover()
  await expect(caption(page)).toContainText('A preview')
  expect(await rowOf(ui, 'pump', 'valve')).toBe('valve pump')
  await ui.search.hover()
  expect(await rowOf(ui, 'pump', 'valve')).toBe('pump valve')
  await tidy.focus()
  expect(await rowOf(ui, 'pump', 'valve')).toBe('valve pump')

  await page.keyboard.press('Enter')
  await expect(control(page)).toBeHidden()
  await expect(caption(page)).toContainText('Laid out afresh')
  await expect(ui.surface).toBeFocused()
  expect([await rowOf(ui, 'pump', 'valve'), await app.text()]).toEqual(['valve pump', text])

  await page.keyboard.press('ControlOrMeta+z')
  await expect(control(page)).toBeVisible()
  await expect(caption(page)).toBeEmpty()
  expect([await rowOf(ui, 'pump', 'valve'), await app.text()]).toEqual(['pump valve', text])
})

for (const [notation, text, hint] of [
  ['depict', FORK, 'pump valve - # hint'],
  ['Mermaid', 'graph TD\ncrew --> pump\ncrew --> valve', '%% limner: pump valve -'],
  ['DOT', 'digraph {\ncrew -> pump\ncrew -> valve\n}', '// limner: pump valve -'],
]) {
  test(`Keep types its hint in ${notation}, moves nothing, and is one step of undo`, async ({ app, ui }) => {
    const { page } = app
    const held = await hold({ app, ui }, text)
    const place = await ui.element('pump').boundingBox()
    await control(page).getByRole('button', { name: 'Keep' }).click()
    await expect(page.locator('.cm-markedLine')).toHaveText([hint])
    await expect(caption(page)).toContainText('Kept with 1 hint')
    await expect(control(page)).toBeHidden()
    await expect(page.locator('.cm-content')).toBeFocused()
    await ui.view()
    expect(await ui.element('pump').boundingBox()).toEqual(place)

    await page.keyboard.press('ControlOrMeta+z')
    await expect(control(page)).toBeVisible()
    expect([await rowOf(ui, 'pump', 'valve'), await app.text()]).toEqual(['pump valve', held])
  })
}

test('the control stays put while someone types, and the commands have keys', async ({ app, ui }) => {
  const { page } = app
  await hold({ app, ui }, FORK)
  const shown = await control(page).elementHandle()
  await page.keyboard.press('ControlOrMeta+End')
  await page.keyboard.type('\npump -> tank: fill', { delay: 60 })
  await expect(ui.element('tank')).toBeAttached()
  await ui.view()
  expect(await shown.evaluate((node) => node.isConnected)).toBe(true)

  await page.keyboard.press('ControlOrMeta+Alt+y')
  await expect(control(page)).toBeHidden()
  expect(await rowOf(ui, 'pump', 'valve')).toBe('valve pump')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(control(page)).toBeVisible()
  await page.keyboard.press('ControlOrMeta+Alt+p')
  await expect(caption(page)).toContainText('Kept with 1 hint')
})

test('a dropped box lands at the pointer, and the rest stay as they were held', async ({ app, ui }) => {
  const { page } = app
  await hold({ app, ui }, `${FORK}\ncrew -> fan\ncrew -> lamp`)
  const { x, y, height } = await ui.element('fan').boundingBox()
  await ui.element('lamp').hover()
  await page.mouse.down()
  await page.mouse.move(x + 3, y + height / 2, { steps: 3 })
  await expect(caption(page)).toContainText('Put lamp left of fan')
  await page.mouse.up()
  await expect(page.locator('.cm-markedLine')).toContainText('lamp fan')
  expect(await rowOf(ui, 'pump', 'valve', 'fan', 'lamp')).toBe('pump valve lamp fan')
  await page.keyboard.press('ControlOrMeta+z')
  await expect.poll(() => rowOf(ui, 'pump', 'valve', 'fan', 'lamp')).toBe('pump valve fan lamp')
})

test("on a Markdown page, Keep types within the diagram's fence and margin", async ({ limner }) => {
  const quoted = (...lines: string[]) =>
    `# Plant\n\n${['```mermaid', 'graph TD', ...lines, '```'].map((line) => `> ${line}\n`).join('')}`
  const app = await limner.start(await limner.file('plant.md', quoted('crew --> pump', 'crew --> valve')))
  await expect(partsOf(app.page).element('valve')).toBeAttached()
  await app.editor.getByText('pump').click()
  await app.page.keyboard.press('Alt+ArrowDown')
  await expect(control(app.page)).toBeVisible()
  await app.menu('Edit', 'Keep This Arrangement')
  await expect.poll(() => app.text()).toBe(quoted('crew --> valve', 'crew --> pump', '%% limner: pump valve -'))
})
