import { expectNothingSerious } from './axe.ts'
import { expect, partsOf, PLANT, test } from './parts.ts'

const fieldOf = (ui) => ui.diagram.getByRole('textbox')

for (const [notation, text, renamed, id] of [
  ['a description', 'crew -> pump: start', 'crew -> main pump: run', 'main pump'],
  ['Mermaid', 'graph TD\ncrew -->|start| pump[Pump]', 'graph TD\ncrew -->|run| pump[main pump]', 'pump'],
  [
    'DOT',
    'digraph {\npump [label="Pump"]\ncrew -> pump [label="start"]\n}',
    /pump \[label="main pump"\]\ncrew -> pump \[label="?run"?\]/,
    'pump',
  ],
]) {
  test(`a label and a box of ${notation} are edited in the picture, each as one step of undo`, async ({ app, ui }) => {
    const { keyboard } = app.page
    await ui.draw(text, 'pump')
    await ui.view()
    await ui.diagram.locator('text', { hasText: 'start' }).dblclick()
    await expect(fieldOf(ui)).toHaveValue('start')
    await keyboard.type('run\n')
    await expect(ui.diagram.locator('text', { hasText: 'run' })).toBeVisible()

    await ui.view()
    await ui.element('pump').click()
    await keyboard.press('F2')
    await expect(fieldOf(ui)).toHaveValue(/^pump$/i)
    await keyboard.type('main pump\n')
    await expect.poll(() => app.text()).toMatch(renamed)
    await expect(ui.search).toHaveValue(/main pump/)
    await expect.poll(ui.matched).toEqual([id])
    await expect(ui.why.getByRole('heading')).toContainText('main pump')

    await expect(ui.surface).toBeFocused()
    await keyboard.press('ControlOrMeta+z')
    await keyboard.press('ControlOrMeta+z')
    await expect.poll(() => app.text()).toBe(text)
  })
}

test('the field stands on the label that was hit; Escape leaves it, and a click elsewhere keeps it', async ({
  app,
  ui,
}) => {
  const { page } = app
  await ui.draw('crew -> pump: start, stop\npump -> tank', 'tank')
  await ui.view()
  const label = ui.element('crew>pump').getByText('stop')
  await label.dblclick()
  await expect(fieldOf(ui)).toHaveValue('stop')
  const [field, shown] = [await fieldOf(ui).boundingBox(), await label.boundingBox()]
  expect(Math.abs(field.y + field.height / 2 - shown.y - shown.height / 2)).toBeLessThan(4)
  await expectNothingSerious(page)
  await page.keyboard.type('never')
  await page.keyboard.press('Escape')
  await expect(fieldOf(ui)).toHaveCount(0)

  await label.dblclick()
  await page.keyboard.type('halt')
  await ui.search.click()
  await expect.poll(() => app.text()).toBe('crew -> pump: start, halt\npump -> tank')
  await expect(ui.search).toBeFocused()
})

test('an arrow without a label gets one from the keys', async ({ app, ui }) => {
  await ui.draw('pump -> tank', 'tank')
  for (const key of ['ControlOrMeta+2', 'Home', 'PageDown', 'F2']) await app.page.keyboard.press(key)
  await expect(fieldOf(ui)).toHaveValue('')
  await app.page.keyboard.type('fill\n')
  await expect.poll(() => app.text()).toBe('pump -> tank: fill')
})

test('a text that cannot be changed stays in its field, with the reason', async ({ app, ui }) => {
  const text = 'plant [ pump; tank ]\ncrew -> pump: start\ncrew -> tank: fill'
  await ui.draw(text, 'crew')
  await app.page.keyboard.press('F9')
  await expect(ui.element('pump')).toHaveCount(0)
  await ui.view()
  await ui.diagram.locator('text', { hasText: 'fill' }).dblclick()
  await app.page.keyboard.type('drain\n')
  await expect(ui.diagram.getByRole('alert')).toContainText('Unfold the container')
  await expect(fieldOf(ui)).toHaveValue('drain')
  await expectNothingSerious(app.page)
  await expect(app.editor).not.toContainText('drain')
})

test('in the editor, F2 renames the box at the cursor, whatever is selected', async ({ app, ui }) => {
  await ui.draw(`${PLANT}\nvalve`, 'valve')
  await ui.view()
  await ui.element('tank').click()
  await app.menu('Edit', 'Rename')
  await expect(fieldOf(ui)).toHaveValue('tank')
  for (const key of ['Escape', 'ControlOrMeta+1', 'F2']) await app.page.keyboard.press(key)
  await expect(app.page.getByRole('textbox', { name: 'New name' })).toHaveValue('valve')
})

test('on a Markdown page, a label and a move change the diagram at the cursor alone', async ({ limner }) => {
  const first = '# Plant\n\n```mermaid\ngraph TD\ncrew --> pump\n```\n\nQuoted:\n\n'
  const quoted = (...lines) => ['```mermaid', 'graph TD', ...lines, '```'].map((line) => `> ${line}\n`).join('')
  const app = await limner.start(await limner.file('README.md', first + quoted('crew --> pump & valve')))
  const [ui, { keyboard }] = [partsOf(app.page), app.page]
  await expect(ui.element('pump')).toBeVisible()
  await keyboard.press('F7')
  await expect(ui.element('valve')).toBeVisible()
  await ui.view()
  await ui.element('pump').dblclick()
  await keyboard.type('Main pump\n')
  await expect(ui.element('pump')).toHaveText('Main pump')
  await keyboard.press('Alt+ArrowRight')
  await expect
    .poll(() => app.text())
    .toBe(first + quoted('crew --> pump[Main pump] & valve', '%% limner: valve pump -'))
})
