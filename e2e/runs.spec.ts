import { expect, test } from './parts.ts'

test('a part of a label is shown in its style, and follows the text back to plain', async ({ app, ui }) => {
  await ui.draw('flowchart TD\na["<b>feed</b> pump <s>two</s>"]', 'a')
  const line = ui.element('a').locator('text')
  await expect(line).toHaveText('feed pump two')
  await expect(line.getByText('feed', { exact: true })).toHaveCSS('font-weight', '600')
  await expect(line.getByText('two', { exact: true })).toHaveCSS('text-decoration-line', 'line-through')
  await app.type('flowchart TD\na["feed pump two"]')
  await expect(line.locator('tspan')).toHaveCount(0)
  await expect(line).toHaveText('feed pump two')
})
