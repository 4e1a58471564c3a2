import { editRepeatedly, memoryOf } from '../bench/window/memory.ts'
import { expect, PLANT, test } from './parts.ts'

test.beforeEach(({ ui }) => ui.draw(PLANT, 'valve'))

test('the diagram pans, zooms and fits', async ({ app: { page }, ui }) => {
  await ui.button('Fit to pane').click()
  const fitted = await ui.view()
  const before = await ui.element('tank').boundingBox()
  await ui.surface.dragTo(ui.surface, { sourcePosition: { x: 10, y: 10 }, targetPosition: { x: 60, y: 40 } })
  const after = await ui.element('tank').boundingBox()
  expect([after.x - before.x, after.y - before.y].map(Math.round)).toEqual([50, 30])

  await page.mouse.wheel(0, 300)
  await expect.poll(async () => (await ui.element('tank').boundingBox()).width).toBeLessThan(0.8 * before.width)
  await page.getByRole('button', { name: /^Actual size/ }).click()
  await expect.poll(ui.view).toContain('scale(1)')
  await ui.button('Zoom in').click()
  await expect.poll(ui.view).toContain('scale(1.3)')
  await page.keyboard.press('ControlOrMeta+0')
  await expect.poll(ui.view).toBe(fitted)
})

const zoomOf = (view: string) => /scale.*/.exec(view)[0]

test('the zoom stays through edits, selections and a half-typed line', async ({ app, ui }) => {
  await ui.button('Fit to pane').click()
  const fitted = await ui.view()
  await ui.element('tank').click()
  await expect(ui.why).toBeVisible()
  await app.type(`${PLANT}\nvalve drain: empty\ndrain [ "`)
  await expect(app.page.getByRole('status', { name: 'Problem' })).toContainText('Error')
  await expect(ui.element('drain')).toBeVisible()
  expect(zoomOf(await ui.view())).toBe(zoomOf(fitted))
})

test('a box that is added at the top does not push the others down the pane', async ({ app, ui }) => {
  await ui.button('Zoom out').click()
  await ui.view()
  const { y } = await ui.element('tank').boundingBox()
  await app.type(`${PLANT}\nboss crew`)
  await expect(ui.element('boss')).toBeVisible()
  await ui.view()
  expect((await ui.element('tank').boundingBox()).y).toBeCloseTo(y, 0)
})

test('a growing picture is kept in view, until the user has chosen a view', async ({ app, ui }) => {
  await app.type(`${PLANT}\ntank a b c d e f g h i j k l m n`)
  await expect(ui.element('n')).toBeInViewport({ ratio: 0.99 })
  await ui.button('Zoom in').click()
  const chosen = await ui.view()
  await app.type(`${PLANT}\ntank a b c d e f g h i j k l m n o p q r s`)
  await expect(ui.element('s')).toBeAttached()
  expect(zoomOf(await ui.view())).toBe(zoomOf(chosen))
})

for (const [reducedMotion, glides] of [
  ['no-preference', true],
  ['reduce', false],
] as const) {
  test(`boxes ${glides ? 'glide' : 'do not glide'} when motion is set to ${reducedMotion}`, async ({ app, ui }) => {
    const { page } = app
    await page.emulateMedia({ reducedMotion })
    await ui.view()
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(3_600_000)
    const top = () => ui.element('tank').locator('rect').last().getAttribute('y').then(Number)
    const start = await top()
    await page.keyboard.insertText('\nboss crew: order')
    await expect(ui.element('boss')).toBeAttached()
    await page.clock.runFor(60)
    const midway = await top()
    await page.clock.runFor(500)
    const end = await top()
    await page.clock.resume()
    expect(midway).toBeGreaterThan(start)
    expect(midway < end).toBe(glides)
  })
}

test("the cursor's statement is marked while the editor has the focus", async ({ app, ui }) => {
  const marked = () => ui.ids('[data-mark="cursor"]')
  await expect.poll(marked).toEqual(['crew', 'crew>valve', 'valve'])
  await app.page.keyboard.press('ArrowUp')
  await expect.poll(marked).toEqual(['pump', 'pump>tank', 'tank'])
  await ui.search.focus()
  await expect.poll(marked).toEqual([])
})

test('a selected match has one ring, on its own outline', async ({ ui }) => {
  await ui.view()
  await ui.element('pump').click()
  await expect.poll(ui.matched).toEqual(['pump'])
  const rects = await ui
    .element('pump')
    .locator('rect')
    .evaluateAll((all) => all.map((rect: SVGRectElement) => [rect.getBBox().width, rect.getBBox().height]))
  expect(rects).toEqual([rects[0], rects[0]])
})

test('a click counts though a highlight arrives in the middle of it', async ({ app: { page }, ui }) => {
  await ui.view()
  await ui.element('pump>crew').getByText('alarm').hover()
  await page.mouse.down()
  await ui.search.fill('alarm')
  await expect.poll(ui.matched).toEqual(['pump>crew'])
  await page.mouse.up()
  await expect(ui.search).toHaveValue(/pump.+crew/)
})

test('the diagram works from the keyboard, and says what it shows', async ({ app: { page, editor }, ui }) => {
  await expect(ui.surface).toHaveAccessibleName('Diagram of 4 boxes and 4 arrows')
  await expect(ui.surface).toHaveAccessibleDescription(/pump to tank: fill\./)
  await page.keyboard.press('ControlOrMeta+2')
  await page.keyboard.press('Home')
  await expect(ui.element('crew')).toHaveAttribute('data-mark', 'focus')
  await page.keyboard.press('End')
  await expect(ui.diagram.getByText('Box tank')).toBeAttached()
  await page.keyboard.press('Enter')
  await expect(ui.why).toContainText('tank is below pump')
  await page.keyboard.press('Shift+Enter')
  await expect(editor).toBeFocused()
  await expect(ui.cursorLine).toHaveText('pump tank: fill')
})

// The benchmark goes on for thousands of edits.
test('edits leave nothing behind', async ({ app: { page }, ui }) => {
  test.slow()
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.keyboard.press('Enter')
  await editRepeatedly(page, 0, 100)
  await ui.view()
  const before = await memoryOf(page)
  await editRepeatedly(page, 100, 300)
  await ui.view()
  const after = await memoryOf(page)
  expect(after.nodes - before.nodes).toBeLessThan(100)
  expect(after.listeners - before.listeners).toBeLessThan(50)
  // A worker may start at any pause, so each heap is compared with itself.
  expect(after.heaps.size).toBeLessThan(5)
  const gains = [...before.heaps].map(([thread, bytes]) => (after.heaps.get(thread) ?? 0) - bytes)
  expect(Math.max(...gains)).toBeLessThan(1_500_000)
})
