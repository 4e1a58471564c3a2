import { expect, test } from './parts.ts'
import { expectAccessible, holds, options, press, typeAfresh } from './typing.ts'

test('one key mends a slip wherever it stands, as one step to undo', async ({ app, page }) => {
  const text = '* crew -> pump: start\n* pump -> tank: fill\ntank drain: 5 L/min\n'
  await app.type(text)
  const problems = page.getByRole('status', { name: 'Problem' })
  await expect(problems.getByRole('button', { name: /5 L\/min.*Ctrl\+\./ })).toBeVisible()
  await expectAccessible(app)
  await press(app, 'ControlOrMeta+.', 'ControlOrMeta+.')
  await holds(app, 'crew -> pump: start\npump -> tank: fill\ntank drain: "5 L/min"\n')
  await expect(problems).toHaveText('')
  await press(app, 'ControlOrMeta+z', 'ControlOrMeta+z')
  await holds(app, text)
  await press(app, 'ControlOrMeta+Home')
  await problems.getByRole('button', { name: 'Remove the marks of the list' }).click()
  await holds(app, text.replaceAll('* ', ''))
  await expect(app.editor).toBeFocused()
})

test('a guess is explained on its line, and is no problem', async ({ app, page }) => {
  await app.type('crew -> hydraulics: press\nhydralics -> wheel: brake')
  await expect(app.editor.locator('.cm-guess')).toHaveText('hydralics')
  const remark = page.getByRole('status', { name: 'Problem' })
  await expect(remark).toContainText('hydralics is a box of its own')
  await expect(remark).not.toContainText('Warning')
  await expectAccessible(app)
  await press(app, 'Alt+Enter')
  await holds(app, 'crew -> hydraulics: press\nhydraulics -> wheel: brake')
  await expect(remark).toHaveText('')
})

test('the key mends the line that Enter has just ended', async ({ app }) => {
  await typeAfresh(app, 'crew -> hydraulics\nhydralics -> wheel\n')
  await press(app, 'ControlOrMeta+.')
  await holds(app, 'crew -> hydraulics\nhydraulics -> wheel\n')
})

test('a guess does not cover the line that it is about', async ({ app, page }) => {
  await app.type(`${'# filler\n'.repeat(60)}crew -> hydraulics\nhydralics -> wheel`)
  await expect(page.getByRole('status', { name: 'Problem' })).toContainText('hydralics')
  await expect(app.editor.locator('.cm-guess')).toBeInViewport({ ratio: 0.99 })
})

test('renaming a box to another offers to merge them', async ({ app, page }) => {
  await app.type('crew -> feed pump: start\nmotor -> tank\ncrew <- motor')
  await press(app, 'F2')
  await page.keyboard.type('feed pump\n')
  await expect(page.getByRole('button', { name: 'Merge' })).toBeVisible()
  await press(app, 'Enter')
  await holds(app, 'crew -> feed pump: start\nfeed pump -> tank\ncrew <- feed pump')
  await expect(app.element('feed pump>tank')).toBeAttached()
})

test('completion replaces all the words of a half-typed name', async ({ app, page }) => {
  await app.type('flight crew -> brake control unit\n')
  await page.keyboard.type('flight cr')
  await expect(options(app)).toHaveText(['flight crew'])
  await press(app, 'Tab')
  await page.keyboard.type(' <- brake control u')
  await expect(options(app)).toHaveText(['brake control unit'])
  await press(app, 'Tab')
  await page.keyboard.type('\ntower flight c')
  await expect(options(app)).toHaveText(['"flight crew"'])
  await press(app, 'Tab')
  await holds(app, 'flight crew -> brake control unit\nflight crew <- brake control unit\ntower "flight crew"')
})

test('half a name does not become a box', async ({ app, page, ui }) => {
  await ui.draw('flight crew -> brake unit\n', 'brake unit')
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.keyboard.type('flight crew <- brake u')
  await page.clock.runFor(5_000)
  await page.clock.resume()
  await ui.view()
  expect(await ui.ids('[data-id]')).toEqual(['brake unit', 'flight crew', 'flight crew>brake unit'])

  await page.keyboard.type('nit:')
  await expect(ui.element('brake unit>flight crew')).toBeAttached()
  // A new name is drawn at a pause, and the start of an old one when the typist says so.
  await page.keyboard.type('\nwheel')
  await expect(ui.element('wheel')).toBeAttached()
  await page.keyboard.type('\nfli')
  await press(app, 'Escape')
  await expect(ui.element('fli')).toBeAttached()
})

test('containers fold and unfold, by pointer and by key', async ({ app, page, ui }) => {
  const text = 'plant [\n  pump\n  motor {\n    idle\n  }\n]\ncrew -> pump'
  await ui.draw(text, 'idle')
  await page.getByTitle('Fold', { exact: true }).filter({ visible: true }).first().click()
  await holds(app, 'plant […]\ncrew -> pump')
  await expectAccessible(app)
  await app.editor.focus()
  await press(app, 'ControlOrMeta+Home')
  await page.keyboard.type('# above\n')
  await holds(app, '# above\nplant […]\ncrew -> pump')
  await press(app, 'Control+Shift+BracketRight')
  await holds(app, `# above\n${text}`)
})

test("Present's key works while text is selected", async ({ app, ui }) => {
  await typeAfresh(app, 'pump -> pump')
  await press(app, 'Shift+ControlOrMeta+ArrowLeft', 'ControlOrMeta+Shift+L')
  await expect(ui.tree).toBeHidden()
})
