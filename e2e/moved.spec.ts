import { expect, test } from './parts.ts'

test('the log’s first group says what an edit moved, and pointing at it shows from where', async ({ app, ui }) => {
  await ui.draw('crew pump\ncrew valve', 'valve')
  await app.page.keyboard.insertText('\npump valve')
  await expect(ui.rows.first()).toContainText('The edit moved')
  const reason = ui.rows.filter({ hasText: 'valve moved from row 1 to row 2' })
  await reason.hover()
  await expect(ui.diagram.locator('[data-former-place="valve"]')).toBeVisible()
  await app.editor.hover()
  await expect(ui.diagram.locator('[data-former-place]')).toHaveCount(0)

  const { bytes } = await app.download('Log', 'Save Trace as JSON')
  expect(String(bytes)).not.toContain('Moved')
})
