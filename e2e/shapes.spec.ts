import { expect, test } from './parts.ts'

test('a shape is painted, ringed when chosen, and follows the text back to a box', async ({ app, ui }) => {
  await ui.draw('crew ready: check\nready @ diamond', 'ready')
  await app.menu('View', 'Engine', 'ELK')
  const ready = ui.element('ready')
  await expect(ready.locator('path')).toHaveCount(1)
  await ready.click()
  await expect(ready.locator('path.ring')).toBeAttached()
  await app.type('crew ready: check')
  await expect(ready.locator('path')).toHaveCount(0)
})

test('View › Lines changes the arrows on show and in an export, and Automatic gives them back', async ({ app, ui }) => {
  await ui.draw('digraph { splines=ortho; a -> b -> c; a -> c }', 'c')
  const shaft = async () => {
    await ui.view()
    return ui.element('a>c').locator('path[stroke]').first().getAttribute('d')
  }
  const square = await shaft()
  await app.menu('View', 'Lines', 'Curved')
  await expect.poll(shaft).not.toBe(square)
  const { bytes } = await app.download('File', 'Export', 'Export as SVG…')
  expect(bytes.toString()).toContain(`d="${await shaft()}"`)
  await app.menu('View', 'Lines', 'Automatic')
  await expect.poll(shaft).toBe(square)
})
