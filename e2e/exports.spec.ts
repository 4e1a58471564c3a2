import { draw, toSvg } from '../src-shared/index.ts'
import { expect, PLANT, test } from './parts.ts'

test.beforeEach(async ({ ui }) => {
  await ui.draw(PLANT, 'valve')
  await ui.search.fill('tank')
  await expect.poll(ui.matched).toEqual(['tank'])
})

test('an SVG has the highlight, or without it is what the library draws', async ({ app }) => {
  const highlighted = await app.download('File', 'Export', 'Export as SVG…')
  expect(highlighted.name).toMatch(/\.svg$/)
  expect(String(highlighted.bytes)).toContain('data-id="tank" data-highlight="matched"')

  await app.menu('File', 'Export', 'Include the Highlight')
  const plain = await app.download('File', 'Export', 'Export as SVG…')
  const untitled = (svg: unknown) => String(svg).replace(/<title>.*/, '')
  expect(untitled(plain.bytes)).toBe(untitled(toSvg((await draw(PLANT)).drawing)))
})

for (const [format, mark] of [
  ['PNG', '\x89PNG'],
  ['PDF', '%PDF'],
]) {
  test(`a ${format} is exported with or without the highlight`, async ({ app }) => {
    const highlighted = await app.download('File', 'Export', `Export as ${format}…`)
    await app.menu('File', 'Export', 'Include the Highlight')
    const plain = await app.download('File', 'Export', `Export as ${format}…`)
    for (const { bytes } of [highlighted, plain]) expect(bytes.toString('latin1', 0, 4)).toBe(mark)
    expect(highlighted.bytes.length).toBeGreaterThan(plain.bytes.length)
  })
}

test('the picture is copied as an image', async ({ app: { page }, ui }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await ui.button('Export').click()
  await page.getByRole('menuitem', { name: 'Copy as Image' }).click()
  const widthOnClipboard = () =>
    page.evaluate(async () => {
      const image = (await navigator.clipboard.read()).find(({ types }) => types.includes('image/png'))
      return image && (await createImageBitmap(await image.getType('image/png'))).width
    })
  await expect.poll(widthOnClipboard).toBe(Math.round(2 * (await draw(PLANT)).drawing.width))
})
