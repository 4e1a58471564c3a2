import { readFile } from 'node:fs/promises'
import type { Drawing } from '../src-shared/drawing.ts'
import { readTrace } from '../src-shared/trace/index.ts'
import type { App } from './app.ts'
import { expect, partsOf, test } from './parts.ts'

const FIRST = 'crew valve\ncrew plant\nplant [ pump; tank ]'
/** By itself, this draws plant to the left of valve. */
const REORDERED = 'crew plant\ncrew valve\nplant [ pump; tank ]\nvalve drain'

/** The figures, once the picture has the given box and has come to rest. */
async function pictureWith({ page }: App, box: string) {
  const ui = partsOf(page)
  await expect(ui.element(box)).toBeAttached()
  await ui.view()
  return ui.diagram.locator('[data-id]').evaluateAll((figures) =>
    Object.fromEntries(
      figures.flatMap((figure) => {
        const text = figure.querySelector('text')?.getBBox()
        return text ? [[figure.dataset.id, { x: text.x, y: text.y }]] : []
      }),
    ),
  )
}

async function holdAgainstTheText(app: App) {
  await app.type('')
  await app.type(FIRST)
  await pictureWith(app, 'tank')
  await app.type(REORDERED)
  const held = await pictureWith(app, 'drain')
  expect(held.valve.x).toBeLessThan(held.plant.x)
  return held
}

test('an edit keeps the sides of boxes, in exports and traces too, and an emptied text starts afresh', async ({
  app,
  ui,
}) => {
  await holdAgainstTheText(app)
  const xOf = ({ boxes }: Drawing, box: string) => boxes.find(({ id }) => id === box).x
  const { drawing } = readTrace((await app.download('Log', 'Save Trace as JSON')).bytes)
  expect(xOf(drawing, 'valve')).toBeLessThan(xOf(drawing, 'plant'))
  const svg = String((await app.download('File', 'Export', 'Export as SVG…')).bytes)
  expect(/data-id="valve".*? x="([\d.]+)"/s.exec(svg)[1]).toBe(String(xOf(drawing, 'valve')))

  await ui.draw(REORDERED, 'drain')
  const afresh = await pictureWith(app, 'drain')
  expect(afresh.plant.x).toBeLessThan(afresh.valve.x)
})

test('undo and redo give back the pictures that were there', async ({ app, ui }) => {
  const held = await holdAgainstTheText(app)
  await app.type('')
  await expect(ui.element('drain')).toHaveCount(0)
  await app.type(`${REORDERED}\nriver`)
  const afresh = await pictureWith(app, 'river')
  expect(afresh.plant.x).toBeLessThan(afresh.valve.x)

  await app.menu('Edit', 'Undo')
  await app.menu('Edit', 'Undo')
  await expect.poll(() => pictureWith(app, 'drain')).toEqual(held)
  await app.menu('Edit', 'Redo')
  await app.menu('Edit', 'Redo')
  await expect.poll(() => pictureWith(app, 'river')).toEqual(afresh)
})

test('a fold starts from the picture, and unfolding brings that back', async ({ app, ui }) => {
  const held = await holdAgainstTheText(app)
  await app.menu('View', 'Folding', 'Fold All')
  await expect(ui.element('tank')).toHaveCount(0)
  const folded = await pictureWith(app, 'plant')
  expect(folded.valve.x).toBeLessThan(folded.plant.x)
  await app.menu('View', 'Folding', 'Unfold All')
  expect(await pictureWith(app, 'tank')).toEqual(held)
})

test('boxes that half-typed text takes away come back to their sides', async ({ app, ui }) => {
  await holdAgainstTheText(app)
  await app.type('crew plant')
  await expect(ui.element('valve')).toHaveCount(0)
  await app.type(`${REORDERED}\ndrain river`)
  const { valve, plant } = await pictureWith(app, 'river')
  expect(valve.x).toBeLessThan(plant.x)
})

test('a reloaded tab and a recovered draft come back as they were left', async ({ limner }) => {
  const app = await limner.start()
  const held = await holdAgainstTheText(app)
  app.page.on('dialog', (dialog) => dialog.accept())
  await app.page.reload()
  expect(await pictureWith(app, 'drain')).toEqual(held)
  await limner.kill()
  expect(await pictureWith(await limner.start(), 'drain')).toEqual(held)
})

test('a saved file comes back as it was left, and holds the text alone', async ({ limner }) => {
  const path = await limner.file('site.depict', '')
  const app = await limner.start(path)
  const held = await holdAgainstTheText(app)
  await app.page.keyboard.press('ControlOrMeta+s')
  await expect(app.page).toHaveTitle('site.depict – Limner')
  await app.page.reload()
  expect(await pictureWith(app, 'drain')).toEqual(held)
  await limner.kill()

  const reopened = await limner.start(path)
  expect(await pictureWith(reopened, 'drain')).toEqual(held)
  await expect(reopened.page).toHaveTitle('site.depict – Limner')
  expect(await readFile(path, 'utf8')).toBe(REORDERED)
})
