import { PALETTES } from '../src-shared/svg/index.ts'
import { expectNothingSerious } from './axe.ts'
import { electronTest } from './electron.ts'
import { expect, partsOf, PLANT, test } from './parts.ts'

for (const [host, run] of [
  ['the browser', test],
  ['Electron', electronTest],
] as const) {
  run(`in ${host}, a typed description is drawn, and a search finds a box and its record`, async ({ app }) => {
    const ui = partsOf(app.page)
    await app.type('')
    await app.editor.pressSequentially('pilot rudder: turn / angle\nrudder hull: push')
    await expect
      .poll(() => ui.ids('[data-id]'))
      .toEqual(['hull', 'pilot', 'pilot>rudder', 'rudder', 'rudder>hull', 'rudder>pilot'])

    await ui.search.fill('rudder')
    await expect.poll(ui.matched).toEqual(['rudder'])
    await expect(ui.stage('parse')).toContainText('found')
    for (const stage of ['parse', 'model', 'rank']) await ui.collapse(stage)
    await expect(ui.rows.filter({ hasText: 'solved_locs[1v]' })).toBeAttached()
    await expect(ui.tree.getByText('1v, 0h -> 1v, 0s', { exact: true })).toBeAttached()
    await expect(ui.tree.getByText('0v, 0h -> 0v, 0s')).toHaveCount(0)
  })
}

test('the first start shows an example, and a hint of what to search for', async ({ app, ui }) => {
  await expect(app.editor).toContainText('dispatch crew')
  await expect(app.editor).toBeFocused()
  await expect(ui.element('station')).toBeVisible()
  const [, example] = /such as (.+)/.exec(await ui.search.getAttribute('placeholder'))
  await ui.search.fill(example)
  await expect(ui.why.getByRole('heading').first()).toContainText(example)
})

test('pane sizes and the theme are remembered', async ({ app, ui, limner }) => {
  const { page } = app
  const widthOfDiagram = async (page) => Math.round((await partsOf(page).diagram.boundingBox()).width)
  const usual = await widthOfDiagram(page)
  const { x } = await page.getByRole('separator', { name: "Editor's width" }).boundingBox()
  await page.mouse.move(x, 400)
  await page.mouse.down()
  await page.mouse.move(x + 100, 400, { steps: 4 })
  await page.mouse.up()
  expect(await widthOfDiagram(page)).toBeCloseTo(usual - 100, -1)
  await page.getByRole('separator', { name: "Editor's width" }).press('ArrowLeft')
  const chosen = await widthOfDiagram(page)
  expect(chosen).toBeGreaterThan(usual - 90)
  await page.getByRole('separator', { name: "Editor's height" }).press('ArrowUp')
  const { y } = await ui.search.boundingBox()

  await app.menu('View', 'Theme', 'Dark')
  await expect(ui.element('crew').locator('text')).toHaveAttribute('fill', PALETTES.dark.box.text)

  await expect(async () => {
    const next = await limner.open()
    await expect(next.page.locator('html')).toHaveAttribute('data-theme', 'dark', { timeout: 1000 })
    expect(await widthOfDiagram(next.page)).toBe(chosen)
    expect((await next.search.boundingBox()).y).toBe(y)
  }).toPass()
})

test('presenting puts the log away and keeps the search, and so does full screen', async ({ app, ui }) => {
  const { keyboard } = app.page
  await ui.draw(PLANT, 'valve')
  const { width } = await ui.diagram.boundingBox()
  await ui.button('Present').click()
  await expect(ui.tree).toBeHidden()
  await expect.poll(async () => (await ui.diagram.boundingBox()).width).toBeGreaterThan(width)

  await keyboard.press('ControlOrMeta+k')
  await keyboard.type('ta')
  await expect(app.page.getByRole('option', { name: 'tank' })).toBeInViewport({ ratio: 1 })
  await expectNothingSerious(app.page)
  await keyboard.type('nk')
  await expect.poll(ui.matched).toEqual(['tank'])
  await expect(ui.diagram.getByText('1 found')).toBeVisible()

  await ui.button('Full screen').click()
  await keyboard.press('ControlOrMeta+k')
  await keyboard.type('valve')
  await expect.poll(ui.matched).toEqual(['valve'])
  await expect(app.editor).toBeHidden()

  await keyboard.press('ControlOrMeta+3')
  await expect(ui.tree).toBeFocused()
  await expect(ui.search).toHaveValue('valve')
  expect((await ui.diagram.boundingBox()).width).toBeCloseTo(width, 0)
})

test('presenting closes a picture that was enlarged from the log', async ({ app, ui }) => {
  await ui.draw('crew', 'crew')
  await ui.stage('rank').click()
  await ui.record.getByRole('button', { name: /Enlarge/ }).click()
  await expect(app.page.getByRole('dialog')).toBeVisible()
  await app.page.keyboard.press('ControlOrMeta+Shift+l')
  await ui.button('Present').click()
  await expect(ui.tree).toBeVisible()
})

test('at 1280 by 720 the picture has 60% of the width, beside the text, the search and its results', async ({
  app,
  ui,
}) => {
  await app.page.setViewportSize({ width: 1280, height: 720 })
  await ui.draw(`${PLANT}\nair traffic control -> flight crew: clearance, route`, 'flight crew')
  await ui.search.fill('tank')
  expect((await ui.diagram.boundingBox()).width).toBeGreaterThan(0.6 * 1280)
  for (const part of [ui.search, ui.why.getByRole('heading'), ui.tree.locator('mark').first()])
    await expect(part).toBeInViewport({ ratio: 0.99 })
  const heights = await app.editor.locator('.cm-line').evaluateAll((lines) => lines.map((line) => line.clientHeight))
  expect(new Set(heights).size).toBe(1)
})

test('an example opens from the toolbar, fitted to the pane', async ({ app, ui }) => {
  await ui.button('Zoom in').click()
  await ui.element('pump').click()
  await ui.button('Examples').click()
  await app.page.getByRole('menuitem', { name: 'Spacecraft' }).click()
  await expect(app.page.getByRole('heading', { level: 1 })).toContainText('spacecraft')
  await expect(ui.element('dispatch')).toHaveCount(0)
  await expect(ui.diagram.locator('[data-view]')).toBeInViewport({ ratio: 0.99 })
  await expect(ui.search).toHaveValue('')
})

test('the guide opens beside the text, and inserts an example with one click', async ({ app, ui }) => {
  await app.type('')
  await ui.button('Open the syntax guide').click()
  const guide = app.page.getByRole('region', { name: 'Syntax guide' })
  await guide.getByRole('searchbox').fill('container')
  await guide
    .getByRole('button', { name: /^Insert/ })
    .first()
    .click()
  await expect(ui.diagram.locator('[data-id]').first()).toBeAttached()
  await app.page.keyboard.press('F1')
  await expect(guide).toBeHidden()
  await expect(app.editor).toBeFocused()
})

test('menus work from the keyboard, show what is on, and give the focus back', async ({ app, ui }) => {
  const { page } = app
  await expect(ui.element('town')).toBeVisible()
  await app.editor.getByText('water').click()
  await app.menu('Edit', 'Toggle Comment')
  await expect(ui.element('town')).toHaveCount(0)
  await app.menu('Edit', 'Undo')
  await expect(ui.element('town')).toBeVisible()

  await page.getByRole('menuitem', { name: 'View' }).press('Enter')
  await expect(page.getByRole('menuitem', { name: 'Fit to Pane' })).toBeFocused()
  await page.keyboard.type('ov')
  await page.keyboard.press('ArrowRight')
  await expect(page.getByRole('menuitemcheckbox', { name: 'Rows', checked: false })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(ui.diagram.locator('[data-overlay="rows"]')).toBeVisible()
  await expect(app.editor).toBeFocused()

  await app.menu('View', 'Overlays')
  await expect(page.getByRole('menuitemcheckbox', { name: 'Rows', checked: true })).toBeVisible()
})

test('typing goes to the editor after New, an example, a file and presenting', async ({ app, ui, limner }) => {
  const { page } = app
  const path = await limner.file('plant.depict', PLANT)
  const ways = [
    () => ui.button('New').click(),
    () => page.keyboard.press('ControlOrMeta+Alt+n'),
    () => app.drop(path),
    () =>
      ui
        .button('Examples')
        .click()
        .then(() => page.getByRole('menuitem', { name: 'Spacecraft' }).click()),
  ]
  for (const way of ways) {
    await ui.search.focus()
    await way()
    await expect(app.editor).toBeFocused()
  }
  for (const isPresenting of ['true', 'false']) {
    await ui.button('Present').press('Enter')
    await expect(ui.button('Present')).toHaveAttribute('aria-pressed', isPresenting)
    await expect(app.editor).toBeFocused()
  }

  await app.type('old')
  for (const [answer, text] of [
    ['Cancel', 'oldnew'],
    ['Don’t Save', 'new'],
  ]) {
    await ui.button('New').click()
    await app.answer(answer)
    await expect.poll(() => app.text()).toBe(text.replace('new', ''))
    await page.keyboard.type('new')
    await expect.poll(() => app.text()).toBe(text)
  }
})

test('the editor scrolls to the line of a box that is clicked', async ({ app, ui }) => {
  await ui.draw(`${PLANT}${'\n'.repeat(80)}shed`, 'shed')
  await ui.view()
  await ui.element('tank').click()
  await expect(app.editor.getByText('fill')).toBeInViewport()
})

test('an error leaves when another document is opened', async ({ app, ui, limner }) => {
  const path = await limner.file('p.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))
  for (const open of [() => ui.button('New').click(), () => app.menu('File', 'Open Example', 'Spacecraft')]) {
    await app.drop(path)
    await expect(app.notices).toContainText('p.png could not be opened')
    await open()
    await expect(app.notices.getByRole('alert')).toHaveCount(0)
  }
})

test('in a small window the guide and a problem leave a dozen lines to the text', async ({ app, ui }) => {
  const { page } = app
  await page.setViewportSize({ width: 1024, height: 640 })
  await ui.draw('a @ shiny\nb @ matt\nc @ loud\nd @ soft', 'd')
  await page.keyboard.press('F1')
  await expect(page.getByRole('button', { name: /^Insert/ }).first()).toBeInViewport({ ratio: 0.99 })
  expect((await page.locator('.cm-editor').boundingBox()).height).toBeGreaterThan(12 * 21)
})
