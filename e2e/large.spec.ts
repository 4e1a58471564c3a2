import { controlStructure } from '../bench/generate.ts'
import { toText } from '../bench/graph.ts'
import { expectNothingSerious } from './axe.ts'
import { expect, PLANT, test } from './parts.ts'

const SITE = `site [
  plant [
    pump tank: fill
  ]
  office
]
crew pump: start / alarm
boss crew: order
town`
const LARGE = `${toText(controlStructure(1, 100))}\ndepot [ crane; truck ]`

const boxesOf = (ui) => async () => (await ui.ids('[data-id]')).filter((id) => !id.includes('>'))
const WHOLE = ['boss', 'crew', 'office', 'plant', 'pump', 'site', 'tank', 'town']

test('a container folds in the picture, the editor and an export, and a search finds what it holds', async ({
  app,
  ui,
}) => {
  await ui.draw(SITE, 'town')
  await ui.view()
  await ui.element('tank').hover()
  await ui.button('Fold plant').click()
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'office', 'plant', 'site', 'town'])
  await expect(ui.element('plant').getByText('2', { exact: true })).toBeVisible()
  await expect(app.editor).not.toContainText('fill')
  const svg = String((await app.download('File', 'Export', 'Export as SVG…')).bytes)
  expect(svg).toContain('plant (folded, with 2 boxes)')
  expect(svg).not.toContain('tank')

  await ui.search.fill('tank')
  await expect.poll(ui.matched).toEqual(['plant'])
  await app.editor.getByTitle('Unfold').click({ delay: 150 })
  await expect.poll(ui.matched).toEqual(['tank'])

  await ui.element('office').click()
  await app.page.keyboard.press('c')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'site', 'town'])
})

test('containers fold and unfold by level', async ({ app, ui }) => {
  await ui.draw(SITE, 'town')
  await app.menu('View', 'Folding', 'Fold a Level')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'office', 'plant', 'site', 'town'])
  await app.page.keyboard.press('F9')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'site', 'town'])
  await app.page.keyboard.press('Shift+F9')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'office', 'plant', 'site', 'town'])
  await app.menu('View', 'Folding', 'Unfold All')
  await expect.poll(boxesOf(ui)).toEqual(WHOLE)
})

test('a focus shows a box or the matches with their neighbours, and Escape goes back to the same view', async ({
  app,
  ui,
}) => {
  const { keyboard } = app.page
  await ui.draw(SITE, 'town')
  await ui.button('Zoom out').click()
  const view = await ui.view()
  await ui.element('boss').click()
  await keyboard.press('f')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew'])
  await expect(ui.diagram.getByRole('status')).toContainText('Around boss')
  await ui.view()
  await ui.element('crew').click()
  await ui.button('Focus').click()
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'plant', 'pump', 'site'])
  await keyboard.press('Escape')
  await expect.poll(boxesOf(ui)).toEqual(WHOLE)
  await expect.poll(ui.view).toBe(view)

  await ui.search.fill('town; boss')
  await expect.poll(ui.matched).toEqual(['boss', 'town'])
  await keyboard.press('ControlOrMeta+Shift+f')
  await expect.poll(boxesOf(ui)).toEqual(['boss', 'crew', 'town'])
  await ui.search.fill('tank')
  await expect.poll(boxesOf(ui)).toEqual(WHOLE)
})

test('a focus ends when its box is taken out of the text', async ({ app, ui }) => {
  await ui.draw(SITE, 'town')
  await ui.view()
  await ui.element('town').click()
  await ui.button('Focus').click()
  await expect.poll(boxesOf(ui)).toEqual(['town'])
  await app.type(PLANT)
  await expect(ui.element('valve')).toBeAttached()
  await expect(ui.button('Show all')).toHaveCount(0)
})

test('a search dims the rest, gives the reasons for one element, and mends a misspelt name', async ({ ui }) => {
  const strength = (id) => ui.element(id).evaluate((node) => Number(getComputedStyle(node).strokeOpacity))
  await ui.draw(SITE, 'town')
  await ui.search.fill('ofice')
  await ui.status.getByRole('button', { name: 'office' }).click()
  await expect(ui.why.getByRole('heading')).toContainText('office')
  await ui.button('Close the reasons').click()
  await expect(ui.why).toBeHidden()

  await ui.search.fill('boss')
  await expect.poll(ui.related).toContain('crew')
  expect(await strength('boss')).toBe(1)
  expect(await strength('crew')).toBeLessThan(1)
  expect(await strength('tank')).toBeLessThan(0.5 * (await strength('crew')))
  await expect(ui.diagram.locator('[data-id] [stroke-dasharray]')).toHaveCount(0)
  await ui.search.fill('')
  await expect.poll(() => strength('tank')).toBe(1)
})

test('a click puts no highlight into an export, and a search does', async ({ app, ui }) => {
  const exported = async () => String((await app.download('File', 'Export', 'Export as SVG…')).bytes)
  await ui.draw(PLANT, 'valve')
  await ui.view()
  await ui.element('tank').click()
  await expect.poll(ui.matched).toEqual(['tank'])
  expect(await exported()).not.toContain('data-highlight')
  await ui.search.press('Enter')
  expect(await exported()).toContain('data-id="tank" data-highlight="matched"')
})

test('the log opens on problems, crossings and decisions', async ({ ui }) => {
  await ui.draw('a x; a y; b x; b y\na @ shiny', 'y')
  await expect(ui.rows.nth(0)).toHaveText(/Problems\s+1/)
  await expect(ui.rows.nth(1)).toContainText('shiny')
  await expect(ui.stage('order')).toHaveAttribute('aria-expanded', 'false')
  await ui.stage('Sizes').click()
  await ui.rows.filter({ hasText: /^\s*x is \d+ px wide/ }).hover()
  await expect.poll(ui.matched).toContain('x')
})

test('the rows of a turned part are shown as columns', async ({ app, ui }) => {
  await ui.draw('flowchart LR\n  a --> b --> c', 'c')
  await app.menu('View', 'Overlays', 'Rows')
  const labels = ui.diagram.locator('[data-overlay="rows"] text')
  await expect(labels).toHaveCount(3)
  await ui.view()
  const [label, box] = [await labels.last().boundingBox(), await ui.element('c').boundingBox()]
  expect(label.x).toBeGreaterThan(box.x)
})

test('the diagram is presented alone, and the panes come back as they were', async ({ app, ui }) => {
  const { page } = app
  await ui.draw(PLANT, 'valve')
  const { width } = await ui.diagram.boundingBox()
  await page.keyboard.press('ControlOrMeta+Shift+Enter')
  await expect(app.editor).toBeHidden()
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true)
  expect(await ui.diagram.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() })
  await page.keyboard.press('Escape')
  await expect(app.editor).toBeVisible()
  expect((await ui.diagram.boundingBox()).width).toBe(width)
  expect(await app.text()).toBe(PLANT)

  await ui.search.press('ControlOrMeta+Shift+Enter')
  await ui.button('Leave full screen').click()
  await ui.button('Full screen').click()
  await page.keyboard.press('ControlOrMeta+1')
  await expect(app.editor).toBeFocused()
})

for (const colorScheme of ['light', 'dark'] as const) {
  test(`a box is found among 100 in a small ${colorScheme} window, and axe finds nothing`, async ({ app, ui }) => {
    const { page } = app
    const sign = (id) => ui.diagram.locator(`[data-sign="${id}"]`)
    const minimap = ui.diagram.locator('[data-minimap]')
    await page.setViewportSize({ width: 1024, height: 640 })
    await page.emulateMedia({ colorScheme })
    await ui.draw(LARGE, 'depot')
    await ui.view()
    await expect(minimap).toHaveCount(0)

    await ui.search.fill('crane')
    expect((await sign('crane').boundingBox()).height).toBeGreaterThan(14)
    await expectNothingSerious(page)
    await ui.search.press('Enter')
    await expect.poll(ui.view).toContain('scale(1)')
    await expect(ui.element('crane')).toBeInViewport({ ratio: 1 })
    await expect(sign('crane')).toHaveCount(0)

    const view = await ui.view()
    await minimap.click()
    expect(await ui.view()).not.toBe(view)
    await ui.button('Focus').click()
    await expect.poll(boxesOf(ui)).toEqual(['crane', 'depot'])
    await ui.view()
    await ui.element('crane').hover()
    await expect(ui.button('Fold depot')).toBeVisible()
    await expectNothingSerious(page)
  })
}

test('a picture of 1,000 boxes has figures only for what can be read, and answers the pointer from afar', async ({
  app,
  ui,
}) => {
  const { page } = app
  const figures = ui.diagram.locator('[data-id]')
  await app.type(`${toText(controlStructure(1, 1000))}\ndepot [ crane @ largest; truck ]`)
  await expect(ui.diagram.locator('[data-outlines]').first()).toBeVisible({ timeout: 60_000 })
  await ui.search.fill('crane')
  await expect.poll(ui.matched).toEqual(['crane'])
  await ui.view()
  const { x, y, width, height } = await ui.element('crane').locator('rect').last().boundingBox()
  await ui.search.clear()
  await expect(figures).toHaveCount(0)
  await page.mouse.click(Math.round(x + width / 2), Math.round(y + height / 2))
  await expect(ui.why).toContainText('Why is crane here?')

  await ui.search.press('Enter')
  await expect.poll(ui.view).toContain('scale(1)')
  await expect(ui.element('truck').getByText('truck')).toBeInViewport()
  await expect(ui.diagram.locator('[data-outlines]')).toHaveCount(0)
  expect(await figures.count()).toBeLessThan(500)

  const near = await ui.ids('[data-id]')
  await ui.diagram.locator('[data-minimap]').click()
  await expect.poll(async () => (await ui.ids('[data-id]')).some((id) => !near.includes(id))).toBe(true)
  await ui.button('Fit to pane').click()
  await expect(ui.diagram.locator('[data-outlines]').first()).toBeVisible()
})
