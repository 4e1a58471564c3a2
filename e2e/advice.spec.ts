import type { Locator, Page } from '@playwright/test'
import { expectNothingSerious } from './axe.ts'
import { expect, test } from './parts.ts'

const FORK = 'crew pump: start\ncrew valve: open'
const CROSSED = 'graph TD\ncrew & timer --> pump & valve'

const marked = (page: Page) => page.locator('.cm-markedLine')
const caption = (page: Page) => page.locator('[data-caption]')
const isLeftOf = async (a: Locator, b: Locator) => (await a.boundingBox()).x < (await b.boundingBox()).x

/** Picks a box up, and holds it at a share of another's width and height. */
async function carry(box: Locator, other: Locator, across: number, down: number) {
  const { mouse } = box.page()
  const { x, y, width, height } = await other.boundingBox()
  await box.hover()
  await mouse.down()
  await mouse.move(x + across * width, y + down * height, { steps: 3 })
}

for (const [notation, text, hint] of [
  ['depict', FORK, 'valve pump - # hint'],
  ['Mermaid', 'graph TD\ncrew --> pump\ncrew --> valve', '%% limner: valve pump -'],
  ['DOT', 'digraph {\ncrew -> pump\ncrew -> valve\n}', '// limner: valve pump -'],
]) {
  test(`a drag shows its result, types its line in ${notation}, and is one step of undo`, async ({ app, ui }) => {
    const { page } = app
    const isMoved = () => isLeftOf(ui.element('valve'), ui.element('pump'))
    await ui.draw(text, 'valve')
    await ui.view()
    await carry(ui.element('valve'), ui.element('pump'), 0.1, 0.5)
    await expect(ui.diagram.getByText('Put valve left of pump: still no crossings')).toBeVisible()
    await expect.poll(isMoved).toBe(true)
    expect(await app.text()).toBe(text)

    await page.mouse.up()
    await expect(marked(page)).toHaveText([hint])
    await expect(ui.why).toBeHidden()
    await ui.view()
    expect(await isMoved()).toBe(true)
    await page.keyboard.press('ControlOrMeta+z')
    await expect.poll(() => app.text()).toBe(text)
    await expect.poll(isMoved).toBe(false)
    await expect(marked(page)).toHaveCount(0)
  })
}

test('Escape cancels a drag, and puts the picture and the view back', async ({ app, ui }) => {
  await ui.draw(FORK, 'valve')
  await ui.surface.focus()
  const [view, place] = [await ui.view(), await ui.element('valve').boundingBox()]
  await carry(ui.element('valve'), ui.element('pump'), 0.5, 0.9)
  await expect(ui.diagram.getByText('Put valve below pump')).toBeVisible()
  await app.page.keyboard.press('Escape')
  await app.page.mouse.up()
  expect(await ui.view()).toBe(view)
  expect(await ui.element('valve').boundingBox()).toEqual(place)
  expect(await app.text()).toBe(FORK)
  await expect(ui.why).toBeHidden()
})

test('a forbidden move names and marks the lines that forbid it', async ({ app, ui }) => {
  const text = 'crew pump: start\npump tank: fill'
  await ui.draw(text, 'tank')
  await ui.view()
  await carry(ui.element('tank'), ui.element('crew'), 0.5, 0.1)
  await expect(marked(app.page)).toHaveText(text.split('\n'))
  await expectNothingSerious(app.page)
  await app.page.mouse.up()
  await expect(caption(app.page)).toContainText('tank cannot be above crew')
  expect(await app.text()).toBe(text)
})

test('a drag past a linked box turns the link, and says so first', async ({ app, ui }) => {
  await ui.draw('lidar -> computer: points', 'lidar')
  await ui.view()
  await carry(ui.element('lidar'), ui.element('computer'), 0.5, 0.9)
  await expect(caption(app.page)).toContainText(/Put lidar below computer.+turning/)
  await app.page.mouse.up()
  await expect.poll(() => app.text()).toBe('computer <- lidar: points')
})

test('a drop that would not land near the pointer adds no line', async ({ app, ui }) => {
  const text = 'crew -> a -> b -> c\ncrew -> lamp -> b'
  await ui.draw(text, 'lamp')
  await ui.view()
  await carry(ui.element('c'), ui.element('lamp'), 0.95, 0.5)
  await expect(caption(app.page)).toContainText('would not land near here')
  await app.page.mouse.up()
  await expect(ui.button('Dismiss')).toBeVisible()
  expect(await app.text()).toBe(text)
})

test('a box is dragged into a container and out again', async ({ app, ui }) => {
  await ui.draw('plant [ pump tank: fill ]\ncrew pump: start\nvalve', 'valve')
  await ui.view()
  await carry(ui.element('valve'), ui.element('plant'), 0.05, 0.5)
  await expect(ui.diagram.getByText('changes the meaning')).toBeVisible()
  await app.page.mouse.up()
  await expect(caption(app.page)).toContainText('Put valve inside plant')
  await ui.view()
  await carry(ui.element('valve'), ui.surface, 0.05, 0.9)
  await app.page.mouse.up()
  await expect(caption(app.page)).toContainText('Take valve out of plant')
  await ui.button('Undo').click()
  await expect.poll(() => app.text()).toMatch(/plant \[[^\]]*valve/)
})

test("a container's ground pans, as the background does", async ({ app, ui }) => {
  await ui.draw('plant [ pump tank: fill ]', 'tank')
  const view = await ui.view()
  const { x, y, height } = await ui.element('plant').boundingBox()
  await app.page.mouse.move(x + 5, y + height / 2)
  await app.page.mouse.down()
  await app.page.mouse.move(x + 55, y + height / 2)
  await app.page.mouse.up()
  expect(await ui.view()).not.toBe(view)
})

test('a box is moved from the keyboard, and its hints do not pile up', async ({ app, ui }) => {
  const { page } = app
  await ui.draw(`${FORK}\ncrew fan: run`, 'fan')
  for (const key of ['ControlOrMeta+2', 'End', 'm', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key)
  await expect(caption(page)).toContainText('Put fan left of pump')
  await expectNothingSerious(page)
  await page.keyboard.press('Enter')
  await expect(marked(page)).toHaveText(/^fan pump .*# hint/)
  await page.keyboard.press('Alt+ArrowRight')
  await page.keyboard.press('Alt+ArrowRight')
  await expect(caption(page)).toContainText('Put fan right of valve')
  expect(await app.text()).toBe(`${FORK}\ncrew fan: run`)
})

test('the why card offers suggestions, previews them and applies one', async ({ app, ui }) => {
  const { page } = app
  await ui.draw(CROSSED, 'valve')
  await ui.element('pump').click()
  const first = page.getByRole('list', { name: 'Suggestions' }).getByRole('button').first()
  await expect(first).toContainText('1 crossing becomes 0')
  const picture = async () =>
    (await ui.view()) +
    (await ui.surface.locator('.reach').evaluateAll((all) => all.map((path) => path.getAttribute('d'))))
  const own = await picture()

  await first.hover()
  await expect(caption(page)).toContainText('A preview')
  expect(await picture()).not.toBe(own)
  await expectNothingSerious(page)
  await ui.search.hover()
  await expect.poll(picture).toBe(own)
  await first.focus()
  await expect.poll(picture).not.toBe(own)
  expect(await app.text()).toBe(CROSSED)

  await first.click()
  await expect(marked(page)).toContainText('%% limner:')
  await expect(first).toBeHidden()
  await page.keyboard.press('ControlOrMeta+z')
  await expect.poll(() => app.text()).toBe(CROSSED)
})

test('a crossing offers what takes it away', async ({ app, ui }) => {
  const { page } = app
  const panel = page.getByRole('region', { name: 'Untangle' })
  await ui.draw(CROSSED, 'valve')
  await app.menu('View', 'Overlays', 'Crossings')
  await ui.view()
  await ui.diagram.locator('[data-overlay="crossings"] path').click()
  await expect(panel.getByRole('heading')).toHaveText(/→ \w+ crosses \w+ →/)
  await expect(panel.getByRole('list')).toBeVisible()
  await expectNothingSerious(page)
  await panel.getByRole('list').getByRole('button').first().click()
  await expect(panel).toBeHidden()
  await expect(caption(page)).toContainText('1 crossing becomes 0')
})

test('with no crossings, Untangle says so and opens no panel', async ({ app: { page }, ui }) => {
  await ui.draw(FORK, 'valve')
  await ui.button('Untangle').click()
  await expect(caption(page)).toHaveText('No arrows cross.')
  await expect(page.getByRole('region', { name: 'Untangle' })).toHaveCount(0)
  await ui.button('Dismiss').click()
  await expect(ui.button('Untangle')).toHaveAttribute('aria-pressed', 'false')
})

test('a folded container is dragged whole, with ELK too, and stays folded', async ({ app, ui }) => {
  await ui.draw('plant [ pump tank: fill ]\nvalve', 'valve')
  await app.page.keyboard.press('F9')
  await app.menu('View', 'Engine', 'ELK')
  await expect(ui.stage('elk')).toBeVisible()
  await ui.view()
  await carry(ui.element('plant'), ui.element('valve'), 0.5, 0.9)
  await app.page.mouse.up()
  await expect(marked(app.page)).toHaveText(['valve plant # hint'])
  await ui.view()
  await expect(ui.element('pump')).toHaveCount(0)
})

test('the Edit menu applies the fix', async ({ app, ui }) => {
  await ui.draw('crew pump: start\npump tank: 5 L/min', 'crew')
  await app.menu('Edit', 'Apply the Fix')
  await expect.poll(() => app.text()).toContain('"5 L/min"')
})
