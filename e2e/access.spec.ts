import { expectNothingSerious } from './axe.ts'
import { expect, PLANT, test } from './parts.ts'

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app: { page }, ui }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    await expect(ui.element('pump')).toBeVisible()
    await expectNothingSerious(page)

    await ui.draw(`${PLANT}\npump @ shiny\ntank [`, 'valve')
    await ui.button('Guide').click()
    await expectNothingSerious(page)
    await ui.button('Guide').click()
    await ui.element('pump').click()
    await ui.search.press('Enter')
    await expect(ui.record).toBeVisible()
    await expect(ui.why).toBeVisible()
    await expectNothingSerious(page)

    await ui.search.fill('ta')
    await expect(page.getByRole('listbox', { name: 'Completions' })).toBeVisible()
    await expectNothingSerious(page)

    await ui.button('Log levels').click()
    await expectNothingSerious(page)
    await page.keyboard.press('Escape')

    await page.getByRole('menuitem', { name: 'View' }).click()
    await page.getByRole('menuitem', { name: 'Theme' }).click()
    await expect(page.getByRole('menuitemradio', { name: 'Dark' })).toBeVisible()
    await expectNothingSerious(page)
    await page.getByRole('menuitemradio', { name: 'System' }).click()

    await ui.search.fill('')
    await expect(ui.stage('rank')).not.toContainText('found')
    await ui.stage('rank').click()
    await ui.record.getByRole('button', { name: /Enlarge/ }).click()
    await expect(page.getByRole('dialog').getByRole('application')).toBeVisible()
    await expectNothingSerious(page)
  })
}

test('a match is told by its shape as well as its colour', async ({ ui }) => {
  await ui.draw(`${PLANT}\nshed`, 'shed')
  await ui.search.fill('shed; tank')
  await expect.poll(ui.related).toContain('pump')
  const shapeOf = (id: string) =>
    ui
      .element(id)
      .locator('rect')
      .evaluateAll((rects) =>
        rects.map((rect) => ['stroke-width', 'stroke-dasharray'].map((name) => rect.getAttribute(name))).join(),
      )
  const [matched, related] = [await shapeOf('tank'), await shapeOf('pump')]
  expect(matched).not.toBe(related)
})

test('Tab comes to every part of the window, and is never trapped', async ({ app: { page, editor }, ui }) => {
  await expect(ui.element('pump')).toBeVisible()
  await page.getByRole('menuitem', { name: 'File' }).focus()
  const stops = [
    ui.button('Save'),
    ui.button('Export'),
    editor,
    page.getByRole('separator').first(),
    ui.search,
    ui.tree,
    page.getByRole('separator').last(),
    ui.surface,
  ]
  for (const stop of stops) {
    for (let presses = 0; presses < 12 && !(await stop.evaluate((node) => node.matches(':focus'))); presses++) {
      await page.keyboard.press('Tab')
    }
    await expect(stop).toBeFocused()
  }
})

test('everything fits a window of 1024 by 640', async ({ app: { page }, ui }) => {
  await page.setViewportSize({ width: 1024, height: 640 })
  await ui.element('controller').click()
  await ui.search.press('Enter')
  await expect(ui.record).toBeVisible()
  await expect(ui.why).toBeVisible()

  const controls = [
    'Save',
    'Export',
    'Full screen',
    'Fit to pane',
    'Log levels',
    'Close the reasons',
    'Close the record',
  ]
  for (const name of controls) await expect(ui.button(name)).toBeInViewport({ ratio: 1 })
  await expect(ui.element('town')).toBeInViewport({ ratio: 0.99 })
  await expect(ui.selectedRow).toBeInViewport({ ratio: 0.9 })
})
