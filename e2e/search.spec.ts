import { controlStructure } from '../bench/generate.ts'
import { toText } from '../bench/graph.ts'
import { expectNothingSerious } from './axe.ts'
import { expect, PLANT, test } from './parts.ts'

test.beforeEach(({ ui }) => ui.draw(PLANT, 'valve'))

test('a search narrows the tree, counts and marks its hits, and highlights strongly and softly', async ({ ui }) => {
  await ui.search.fill('crew pump')
  await expect.poll(ui.matched).toEqual(['crew', 'crew>pump', 'pump', 'pump>crew'])

  await ui.search.fill('tank')
  await expect.poll(ui.matched).toEqual(['tank'])
  expect(await ui.related()).toContain('pump')
  await expect(ui.status).toHaveText(/^\d+ records$/)
  await expect(ui.stage('parse')).toContainText('1 found')
  await expect(ui.tree.locator('mark').first()).toHaveText('tank')
  await expect(ui.rows.filter({ hasText: 'crew valve: open' })).toHaveCount(0)

  await ui.search.press('Escape')
  await ui.search.press('Escape')
  await expect.poll(ui.matched).toEqual([])
})

const PLANE = `flight crew -> brake unit: arm the brakes
flight crew -> door unit: lock
brake unit -> brake pad: press
door unit -> pump controller: start`

test('a name of several words needs no quotes, and gives its reasons', async ({ app: { page }, ui }) => {
  await ui.draw(PLANE, 'pump controller')
  await ui.search.pressSequentially('brake unit')
  await expect.poll(ui.matched).toEqual(['brake unit'])
  await expect(ui.why.getByRole('heading')).toHaveText('Why is brake unit here?')
  await expect(page.getByRole('listbox')).toBeHidden()
  await expectNothingSerious(page)

  await ui.search.fill('flight crew -> door unit')
  await expect.poll(ui.matched).toEqual(['flight crew>door unit'])
  await ui.search.fill('brake pad pump controller stage:parse')
  await expect(ui.status).toContainText('Put ; between terms')
  await ui.search.fill('brak unt')
  await ui.status.getByRole('button', { name: 'brake unit' }).click()
  await expect.poll(ui.matched).toEqual(['brake unit'])
})

test('completion offers and replaces a whole name', async ({ app: { page }, ui }) => {
  await ui.draw(PLANE, 'pump controller')
  await ui.search.pressSequentially('door unit pump cont')
  await expect(page.getByRole('option')).toHaveText([/pump controller/])
  await expectNothingSerious(page)
  await ui.search.press('ArrowDown')
  await ui.search.press('Enter')
  await expect(ui.search).toHaveValue('door unit pump controller')
  await expect.poll(ui.matched).toEqual(['door unit', 'door unit>pump controller', 'pump controller'])
})

test("a chart's log and reasons go by the texts that it shows", async ({ app: { page }, ui }) => {
  await ui.draw('graph TD\nA[Reserve items] --> B[Pack items]\nA --> C[Reserve van]', 'C')
  await ui.element('C').click()
  await expect(ui.search).toHaveValue('Reserve van')
  await expect(ui.why.getByRole('heading')).toHaveText('Why is “Reserve van” here?')
  await expect(ui.why).toContainText('“Reserve items”')

  await ui.search.fill('C stage:rank')
  await expect(ui.stage('parse')).toBeHidden()
  await expect
    .poll(async () => new Set(await ui.tree.locator('mark').allTextContents()))
    .toEqual(new Set(['“Reserve van”']))
  await expectNothingSerious(page)
})

test('at 1280 by 720 the first screen fits, and a search shows its reasons and its first records', async ({
  page,
  ui,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 })
  await expect(ui.stage('model')).toContainText('4 boxes')
  await expect(ui.stage('check')).toBeInViewport({ ratio: 0.9 })
  await expect(ui.tree).not.toContainText(/\d ms|Problems/)
  await expectNothingSerious(page)

  await ui.search.fill('pump')
  await expect(ui.why.getByRole('definition').first()).toBeInViewport({ ratio: 1 })
  await expect(ui.rows.filter({ hasText: 'crew pump: start' })).toBeInViewport({ ratio: 0.9 })
})

test('a search holds while the text changes', async ({ app, ui }) => {
  await ui.search.fill('2v')
  await expect.poll(ui.matched).toEqual(['tank'])
  await app.type(`${PLANT}\nvalve drain: empty`)
  await expect.poll(ui.matched).toEqual(['drain', 'tank'])
})

test('hovering over a record highlights what it names', async ({ app, ui }) => {
  await ui.stage('parse').click()
  await ui.tree.getByText('statements', { exact: true }).click()
  await ui.rows.filter({ hasText: 'pump tank: fill' }).hover()
  await expect.poll(ui.matched).toEqual(expect.arrayContaining(['pump', 'tank']))
  expect(await ui.matched()).not.toContain('valve')
  await app.editor.hover()
  await expect.poll(ui.matched).toEqual([])
})

test('clicking an element searches for it, and clicking the background takes that back', async ({ ui }) => {
  await ui.element('tank').click()
  await expect(ui.search).toHaveValue('tank')
  await expect.poll(ui.matched).toEqual(['tank'])
  await ui.element('pump>tank').getByText('fill').click()
  await expect.poll(ui.matched).toEqual(['pump>tank'])
  await ui.surface.click({ position: { x: 8, y: 8 } })
  await expect(ui.search).toHaveValue('')
})

test('names, stages, types and fields are completed', async ({ app, ui }) => {
  for (const [typed, option, query] of [
    ['val', 'valve', 'valve'],
    ['stage:ra', 'rank', 'stage:rank'],
    ['type:Solved', 'SolvedLocs', 'type:SolvedLocs'],
    ['crossi', 'crossings field', 'crossings='],
  ]) {
    await ui.search.fill(typed)
    await app.page.getByRole('option', { name: option }).first().click()
    await expect(ui.search).toHaveValue(query)
  }
  await ui.search.fill('tan')
  await expect(app.page.getByRole('option').first()).toContainText('tank')
  await ui.search.press('ArrowDown')
  await ui.search.press('Enter')
  await expect(ui.search).toHaveValue('tank')
})

test('a bad query says what is wrong, and leaves the tree whole', async ({ ui }) => {
  await ui.search.fill('level:loud')
  await expect(ui.status).toContainText('warn')
  await expect(ui.search).toHaveAttribute('aria-invalid', 'true')
  await expect(ui.stage('parse')).toBeVisible()
  await ui.search.fill('stage:ranking')
  await expect(ui.status).toHaveText('This log has no stage "ranking". It has rank.')
})

test('keys go to the next and the previous hit', async ({ app, ui }) => {
  await ui.search.fill('tank')
  await ui.search.press('Enter')
  await expect(ui.status).toHaveText(/^1 of/)
  await app.page.keyboard.press('F4')
  await expect(ui.status).toHaveText(/^2 of/)
  await ui.search.press('Shift+Enter')
  await ui.search.press('Shift+Enter')
  await expect(ui.status).toHaveText(/^(\d+) of \1 records$/)
  await expect(ui.selectedRow).toBeInViewport()
})

test('the panel of a record does not cover its row', async ({ app, ui }) => {
  const { x, y, height } = await ui.tree.boundingBox()
  await ui.search.fill('level:debug')
  await expect(ui.stage('parse')).toContainText('found')
  await app.page.mouse.click(x + 200, y + height - 30)
  await expect(ui.record).toBeVisible()
  await expect(ui.selectedRow).toBeInViewport({ ratio: 0.9 })
})

test('a row takes a click while the tree scrolls', async ({ ui }) => {
  await ui.search.fill('level:debug')
  await expect(ui.stage('parse')).toContainText('found')
  const pointerEvents = await ui.tree.evaluate(async (tree) => {
    const scrolled = new Promise((resolve) => tree.addEventListener('scroll', resolve))
    tree.scrollBy(0, 30)
    await scrolled
    await new Promise(requestAnimationFrame)
    return getComputedStyle(tree.querySelector('[role=treeitem]')).pointerEvents
  })
  expect(pointerEvents).toBe('auto')
})

test('a search can find within the whole tree', async ({ ui }) => {
  await ui.search.fill('tank')
  await ui.button('Show only what is found').click()
  await expect(ui.selectedRow).toContainText('pump tank: fill')
  await expect(ui.rows.filter({ hasText: 'crew valve: open' })).toBeVisible()
})

test('a record leads to its like, its elements and its line', async ({ ui }) => {
  await ui.search.fill('tank stage:parse')
  await expect(ui.why).toBeVisible()
  await ui.rows.filter({ hasText: 'pump tank: fill' }).click()
  await ui.record.getByRole('button', { name: 'line 2' }).click()
  await expect(ui.cursorLine).toHaveText('pump tank: fill')
  await ui.record.getByRole('button', { name: 'tank', exact: true }).click()
  await expect(ui.element('tank')).toHaveAttribute('data-mark', 'selected')
  await ui.button('Show all like this').click()
  await expect(ui.status).toHaveText('3 records')
})

test('a source line leads to its elements and its records', async ({ app, ui }) => {
  await app.editor.getByText('fill').click()
  await expect.poll(() => ui.ids('[data-mark="cursor"]')).toEqual(['pump', 'pump>tank', 'tank'])
  await app.menu('Log', 'Search for This Line')
  await expect(ui.search).toHaveValue('line:2')
  await expect(ui.rows.filter({ hasText: 'pump tank: fill' })).toBeVisible()
})

test('the tree works from the keyboard', async ({ app: { page }, ui }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('ControlOrMeta+k', 'ArrowDown')
  await expect(ui.selectedRow).toHaveAttribute('aria-posinset', '1')
  await press('End', 'ArrowRight')
  await expect(ui.selectedRow).toHaveAttribute('aria-expanded', 'true')
  await press('ArrowRight')
  await expect(ui.selectedRow).toHaveAttribute('aria-level', '2')
  await press('End', 'ArrowLeft')
  await expect(ui.selectedRow).toContainText('check')
  await press('ArrowLeft')
  await expect(ui.selectedRow).toHaveAttribute('aria-expanded', 'false')
  await press('ArrowUp', 'Enter')
  await expect(ui.stage('route')).toHaveAttribute('aria-expanded', 'true')
  await expect(ui.tree).toHaveAttribute('aria-activedescendant', await ui.stage('route').getAttribute('id'))
  await press('/')
  await expect(ui.search).toBeFocused()
})

test('a long log is in the page only where it is in view', async ({ ui }) => {
  await ui.draw(`${toText(controlStructure(1, 300))}\nlast`, 'last')
  await ui.search.fill('level:debug')
  await expect(ui.status).toHaveText(/^\d+,\d{3} records$/)
  await expect.poll(() => ui.tree.evaluate((tree) => tree.scrollHeight)).toBeGreaterThan(50_000)
  await ui.tree.evaluate((tree) => tree.scrollTo(0, tree.scrollHeight / 2))
  await expect(ui.stage('parse')).toHaveCount(0)
  await expect(ui.rows.nth(15)).toBeInViewport()
  expect(await ui.rows.count()).toBeLessThan(100)

  await ui.button('Present').click()
  await ui.button('Present').click()
  await expect(ui.rows.nth(15)).toBeInViewport()
})

test('highlights that are out of view are brought into view on request', async ({ app, ui }) => {
  await ui.surface.dragTo(app.editor, { sourcePosition: { x: 560, y: 10 }, targetPosition: { x: 5, y: 5 } })
  await ui.search.fill('tank')
  await expect.poll(ui.matched).toEqual(['tank'])
  await expect(ui.element('tank')).not.toBeInViewport()
  await ui.button('Bring highlights into view').click()
  await expect(ui.element('tank')).toBeInViewport({ ratio: 1 })
})
