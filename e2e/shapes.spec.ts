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
