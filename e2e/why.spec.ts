import { expect, PLANT, test } from './parts.ts'

const TANGLE = 'a x: _; a y: _; b x: _; b y: _; a b -; x y -'

test.beforeEach(({ ui }) => ui.draw(PLANT, 'valve'))

test('a box gives its reasons, with the way to their lines and records', async ({ app, ui }) => {
  await ui.element('tank').click()
  await expect(ui.why.getByRole('listitem')).toHaveText([/tank.*pump\s+line 2/])
  await ui.button('Show 2 more steps').click()
  await expect(ui.why.getByRole('listitem')).toHaveText([/tank.*pump\s+line 2/, /pump.*crew\s+line 1/, /crew/])
  await expect(ui.why.getByRole('term')).toContainText(['Row', 'Order'])
  await expect(ui.why).not.toContainText('to fit its text')

  const row = ui.why.getByRole('definition').first()
  await row.hover()
  await expect.poll(ui.matched).toEqual(['crew', 'pump', 'tank'])
  await row.getByRole('button', { name: 'line 1' }).click()
  await expect(ui.cursorLine).toHaveText('crew pump: start / alarm')
  await expect(app.editor).toBeFocused()
  await row
    .getByRole('button', { name: /record/ })
    .first()
    .click()
  await expect(ui.selectedRow).toContainText('tank is below pump')
  await row
    .getByRole('button', { name: /record/ })
    .nth(1)
    .click()
  await expect(ui.selectedRow).toContainText('pump is below crew')
})

test('a long chain of steps is folded', async ({ ui }) => {
  await ui.draw('a b c d e f g h', 'h')
  await ui.element('h').click()
  await expect(ui.why.getByRole('listitem')).toHaveCount(1)
  await ui.button('Show 7 more steps').click()
  await expect(ui.why.getByRole('listitem')).toHaveCount(8)
  await ui.element('g').click()
  await expect(ui.button('Show 6 more steps')).toBeVisible()
})

test('the nearest reasons on a topic come first, and the rest are folded', async ({ ui }) => {
  await ui.draw('t a: _; t b: _; t c: _; a b -; b d; c e: _; t e: _; loose', 'loose')
  await ui.element('b').click()
  await expect(ui.why).toContainText('a is left of b, as the text says')
  await expect(ui.why).not.toContainText('nothing joins them')
  await ui.button('Show 2 more reasons').click()
  await expect(ui.why).toContainText('nothing joins them')
})

test('where the picture runs sideways, the reasons speak of columns', async ({ ui }) => {
  await ui.draw('ask a -: yes; ask b -: no', 'b')
  await ui.element('b').click()
  await expect(ui.why.getByRole('term')).toContainText(['Column', 'Order'])
  await expect(ui.why).toContainText('In column 1, because')
  await expect(ui.why).toContainText('a is above b')
})

test('another search closes the reasons, and so does none', async ({ ui }) => {
  for (const query of ['zzz', '']) {
    await ui.element('pump').click()
    await ui.why
      .getByRole('button', { name: /record/ })
      .first()
      .click()
    await expect(ui.record).toBeVisible()
    await expect(ui.why).toBeVisible()
    await ui.search.fill(query)
    await expect(ui.why).toBeHidden()
    await expect(ui.search).toHaveValue(query)
  }
})

test('the reasons and a selected record take turns', async ({ ui }) => {
  const [reason, fields] = [ui.why, ui.record].map((panel) => panel.getByRole('definition').first())
  await ui.search.fill('tank')
  await ui.search.press('Enter')
  await expect(ui.record).toBeVisible()
  await expect(reason).toBeVisible()
  await expect(fields).toBeHidden()

  await ui.selectedRow.click()
  await expect(fields).toBeVisible()
  await expect(reason).toBeHidden()
  await ui.button('Show the reasons').click()
  await expect(reason).toBeVisible()
  await expect(ui.button('Close the reasons')).toBeFocused()
  await ui.button('Show the fields').click()
  await ui.button('Close the record').click()
  await expect(reason).toBeVisible()
})

test('in a small window the tree keeps its room between the panels, and nothing is cut', async ({ page, ui }) => {
  await page.setViewportSize({ width: 1024, height: 640 })
  await ui.draw(`${PLANT}\npump "emergency relief valve": open`, 'emergency relief valve')
  await ui.element('emergency relief valve').click()
  await ui.selectStageBesideReasons('rank')
  await expect(ui.record.getByRole('button', { name: /Enlarge/ })).toBeInViewport({ ratio: 0.99 })
  await expect(ui.selectedRow).toBeInViewport({ ratio: 0.9 })
  const isWhole = (node) => node.scrollWidth <= node.clientWidth && node.scrollHeight <= node.clientHeight
  expect(await ui.why.getByRole('heading').evaluate(isWhole)).toBe(true)
})

test('a name with a control character highlights in a picture', async ({ app, ui }) => {
  await app.type('crew "bell\u0007"')
  await ui.diagram.locator('[data-id^="bell"]').click()
  await ui.selectStageBesideReasons('rank')
  await expect(ui.record.locator('[data-id^="bell"]')).toHaveAttribute('data-highlight', 'matched')
})

test("a picture turns dark with the system's theme", async ({ page, ui }) => {
  await ui.stage('rank').click()
  await expect(ui.record.locator('.log-picture')).toHaveCSS('filter', 'none')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(ui.record.locator('.log-picture')).toHaveCSS('filter', /invert/)
})

test('a warning in the log sets its notation as the problem list does', async ({ ui }) => {
  await ui.draw('pump @ shiny', 'pump')
  await ui.search.fill('shiny')
  const warning = ui.rows.filter({ hasText: 'warning' })
  await expect(warning.locator('code mark')).toHaveText('shiny')
  await expect(warning).not.toContainText('`')
})

test("a selected arrow's head is broader than its band, and clear of it", async ({ ui }) => {
  const arrow = ui.element('crew>valve')
  await arrow.getByText('open').click()
  const [head, band] = await Promise.all(
    ['.head', '.band'].map((part) =>
      arrow.locator(part).evaluate((path: SVGPathElement) => {
        const { y, width, height } = path.getBBox()
        return { top: y, bottom: y + height, width: width || parseFloat(getComputedStyle(path).strokeWidth) }
      }),
    ),
  )
  expect(head.width).toBeGreaterThan(band.width)
  expect(head.top).toBeGreaterThan(band.bottom)
})

test('the reasons follow the text', async ({ app, ui }) => {
  await ui.element('valve').click()
  await expect(ui.why).toContainText('comes first in the text')
  await app.type(`${PLANT}\nvalve pump -`)
  await expect(ui.why).toContainText('valve is left of pump')
  await expect(ui.why.getByRole('button', { name: 'line 4' }).first()).toBeVisible()
})

test('an arrow gives its route', async ({ ui }) => {
  await ui.element('pump>crew').getByText('alarm').click()
  await expect(ui.why.getByRole('term')).toHaveText(['Route'])
  await expect(ui.why).toContainText('feedback')
})

test('selecting a stage shows its time and its picture', async ({ ui }) => {
  await expect(ui.tree.locator('.log-picture')).toHaveCount(0)
  for (const stage of ['rank', 'order', 'place', 'route']) {
    await ui.stage(stage).click()
    await expect(ui.stage(stage)).toContainText(/\d ms/)
    await expect(ui.record.getByRole('heading')).toContainText(`${stage}:`)
    await expect(ui.record.locator('[data-id="tank"]')).toBeVisible()
    await expect(ui.stage(stage)).toBeInViewport({ ratio: 0.9 })
    await ui.collapse(stage)
  }
})

test('a picture opens in the tree, highlights with the search, enlarges and steps on', async ({ app, ui }) => {
  await ui.stage('rank').click()
  await ui.tree.locator('[data-kind="svg"]').first().click()
  await expect(ui.tree.locator('[data-id="tank"]').first()).toBeVisible()

  await ui.search.fill('tank')
  await expect(ui.stage('rank')).toContainText('found')
  await ui.stage('rank').click()
  await expect(ui.record.locator('[data-id="tank"]')).toHaveAttribute('data-highlight', 'matched')
  await ui.record.getByRole('button', { name: /Enlarge/ }).click()
  const dialog = app.page.getByRole('dialog')
  await expect(dialog.locator('[data-id="tank"]')).toHaveAttribute('data-highlight', 'matched')
  await expect(dialog).toContainText(/\d of \d/)
  await dialog.getByRole('button', { name: 'Next picture' }).click()
  await expect(dialog.getByRole('heading')).toContainText(/order: .*before/)
  await app.page.keyboard.press('PageDown')
  await expect(dialog.getByRole('heading')).toContainText(/order: .*after/)
  await app.page.keyboard.press('Escape')
  await expect(dialog).toBeHidden()
})

test('overlays show the rows, the bounds and the crossings', async ({ app, ui }) => {
  await ui.draw(TANGLE, 'y')
  await app.menu('View', 'Overlays', 'Rows')
  await expect(ui.diagram.locator('[data-overlay="rows"] text')).toHaveText(['0v', '1v'])
  await app.menu('View', 'Overlays', 'Bounds')
  await expect(ui.diagram.locator('[data-overlay="bounds"]')).toBeVisible()
  await app.menu('View', 'Overlays', 'Crossings')
  await expect(ui.diagram.locator('[data-overlay="crossings"] path')).toHaveAttribute('d', /^M[^M]+$/)
  await app.menu('View', 'Overlays', 'Rows')
  await expect(ui.diagram.locator('[data-overlay="rows"]')).toHaveCount(0)
})

test('levels are set by stage in the running window', async ({ app: { page }, ui }) => {
  await ui.search.fill('type:SolvedLocs')
  await expect(ui.status).toHaveText(/^\d+ records$/)
  await ui.button('Log levels').click()
  await page.getByLabel('All stages').selectOption('info')
  await expect(ui.status).toContainText('This log has no type')
  await page.getByRole('combobox', { name: 'order' }).selectOption('debug')
  await expect(ui.status).toHaveText(/^\d+ records$/)

  await page.getByRole('combobox', { name: 'order' }).selectOption('off')
  await page.keyboard.press('Escape')
  await ui.element('tank').click()
  await expect(ui.why).toContainText('Set its level to debug')
})

test('ELK is loaded when it is chosen, and its log is searched like our own', async ({ app, ui }) => {
  const scripts: string[] = []
  app.page.context().on('request', (request) => scripts.push(request.url()))
  await app.menu('View', 'Engine', 'ELK')
  await expect(ui.stage('elk')).toBeVisible()
  expect(scripts.join()).toMatch(/elk/)
  await ui.search.fill('crew pump')
  await expect.poll(ui.matched).toEqual(['crew', 'crew>pump', 'pump', 'pump>crew'])

  await ui.element('tank').click()
  await expect(ui.why).toContainText('ELK put tank at')
  await app.menu('View', 'Engine', 'Limner')
  await expect(ui.why).toContainText('tank is below pump')
})
