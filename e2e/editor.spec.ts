import { controlStructure } from '../bench/generate.ts'
import { toText } from '../bench/graph.ts'
import { expect, test } from './app.ts'
import { holds, options, press, typeAfresh } from './typing.ts'

test('each word is coloured by the part that it plays', async ({ app }) => {
  await app.type('loop: crew plant [ p: feed pump ]: start / alarm @ red # why')
  const roles = {
    chain: ['loop'],
    box: ['crew', 'p'],
    container: ['plant'],
    text: ['feed pump'],
    label: ['start', 'alarm'],
    style: ['red'],
    comment: ['# why'],
  }
  for (const [role, words] of Object.entries(roles))
    await expect(app.editor.locator(`.syntax-${role}`)).toHaveText(words)
  const colours = await app.editor
    .locator('.syntax-box, .syntax-text, .syntax-label, .syntax-style, .syntax-comment')
    .evaluateAll((words) => words.map((word) => getComputedStyle(word).color))
  expect(new Set(colours).size).toBe(5)
})

test('a mistake is underlined, and explained, while the rest is drawn', async ({ app, page }) => {
  await app.type('north south: go\nleft => right\ncrew pump: start : <b>')
  await expect(app.editor.locator('.cm-lintRange-warning')).toHaveText('=>')
  await expect(app.element('north>south')).toBeAttached()

  await app.editor.locator('.cm-lintRange-error').first().hover()
  await expect(page.locator('.cm-diagnostic')).toContainText('crew pump has one link')

  const problem = page.getByRole('status', { name: 'Problem' })
  await expect(problem).toContainText('Error, line 3')
  await problem.getByRole('button', { name: '2 of 2' }).click()
  await expect(problem).toHaveText(/Warning, line 2.*An arrow is typed/s)
  await problem.getByRole('button', { name: '1 of 2' }).click()
  await press(app, 'Delete')
  await holds(app, 'north south: go\nleft => right\ncrew pump: start ')
  await expect(problem).toContainText('Warning, line 2')
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveCount(0)

  await press(app, 'F8')
  await expect(page.locator('.cm-diagnostic')).toContainText('An arrow is typed')
})

test("an error's dot leaves the gutter when its line is emptied", async ({ app, page }) => {
  await app.type('crew -> pump\n]')
  await expect(page.locator('.cm-lint-marker-error')).toHaveCount(1)
  await press(app, 'Backspace')
  await expect(page.locator('.cm-lint-marker-error')).toHaveCount(0)
})

test('at the first start, what is typed adds to the example', async ({ app, page }) => {
  await expect(app.editor).toBeFocused()
  await page.keyboard.type('town -> river: spill')
  await expect(app.element('town>river')).toBeAttached()
  await expect(page.getByRole('status', { name: 'Problem' })).toHaveText('')
})

test.describe('completion', () => {
  test('Tab takes the name of a box, in quotes if it needs them', async ({ app, page }) => {
    await app.type('controller "feed pump": start\n')
    await page.keyboard.type('con')
    await expect(options(app)).toHaveText(['controller'])
    await press(app, 'Tab')
    await page.keyboard.type(' fe')
    await expect(options(app)).toHaveText(['"feed pump"'])
    await press(app, 'Tab')
    await page.keyboard.type(' "fe')
    await expect(options(app)).toHaveText(['"feed pump"'])
    await press(app, 'Tab')
    await holds(app, 'controller "feed pump": start\ncontroller "feed pump" "feed pump"')
  })

  test('an abbreviation is found by the text that it shows', async ({ app, page }) => {
    await app.type('cw: cooling water\n')
    await page.keyboard.type('cool')
    await expect(options(app)).toHaveText([/cw.*cooling water/])
    await press(app, 'Tab')
    await holds(app, 'cw: cooling water\ncw')
  })

  test('styles are offered after @', async ({ app, page }) => {
    await typeAfresh(app, 'pump @ ')
    await expect(options(app)).toContainText(['bold', 'diamond', 'dotted'])
    await page.keyboard.type('pur')
    await expect(options(app)).toHaveText(['purple'])
    await press(app, 'Tab')
    await holds(app, 'pump @ purple')
  })

  test('Enter ends the line, though a longer name is on offer', async ({ app, page }) => {
    await app.type('pumphouse\n')
    await page.keyboard.type('pump')
    await expect(options(app)).toHaveText(['pumphouse'])
    await press(app, 'Enter')
    await holds(app, 'pumphouse\npump\n')
  })
})

test.describe('brackets', () => {
  test('and quotes close themselves, and their lines are indented', async ({ app, page }) => {
    await typeAfresh(app, 'plant [\nmotor {\n"idle')
    await holds(app, 'plant [\n  motor {\n    "idle"\n  }\n]')
    await expect(app.element('idle')).toBeAttached()
    await expect(page.getByRole('status', { name: 'Problem' })).toHaveText('')
  })

  test('typed in full are not doubled', async ({ app }) => {
    await typeAfresh(app, 'a [ "b c" { d } ]\nplant [\nmotor {\nidle\n}\ntank ]\nlast')
    await holds(app, 'a [ "b c" { d } ]\nplant [\n  motor {\n    idle\n  }\n  tank ]\nlast')
  })

  test('close under the line that opened them, however their lines are indented', async ({ app }) => {
    await typeAfresh(app, 'plant [\n  pump\n  tank\n]\nlast')
    await holds(app, 'plant [\n    pump\n      tank\n]\nlast')
  })
})

test('comments are toggled on the selected lines', async ({ app }) => {
  await app.type('north south: go\neast west: go\nkept')
  await press(app, 'ArrowUp', 'End', 'Shift+ControlOrMeta+Home', 'ControlOrMeta+/')
  await holds(app, '# north south: go\n# east west: go\nkept')
  await expect(app.element('kept')).toBeAttached()
  await expect(app.element('north')).not.toBeAttached()
  await app.menu('Edit', 'Toggle Comment')
  await holds(app, 'north south: go\neast west: go\nkept')
})

test('a box is renamed everywhere but in labels and comments, as one step to undo', async ({ app, page }) => {
  const text = '# the pump\ncrew pump: pump\npumps [ pump ]\npump'
  await app.type(text)
  await press(app, 'F2')
  const field = page.getByRole('textbox', { name: 'New name' })
  await expect(field).toHaveValue('pump')
  await page.keyboard.type('crew\n')
  await expect(page.getByRole('alert').filter({ hasText: 'another box' })).toBeVisible()

  await field.fill('feed pump')
  await press(app, 'Enter')
  await holds(app, '# the pump\ncrew "feed pump": pump\npumps [ "feed pump" ]\n"feed pump"')
  await expect(app.element('feed pump')).toBeAttached()
  await expect(app.editor).toBeFocused()
  await press(app, 'ControlOrMeta+z')
  await holds(app, text)
})

test('find and replace', async ({ app, page }) => {
  await app.type('crew pump: start\npump tank: fill')
  await press(app, 'ControlOrMeta+f')
  await page.keyboard.type('pump')
  await expect(app.editor.locator('.cm-searchMatch')).toHaveCount(2)
  await press(app, 'ControlOrMeta+Alt+f')
  await expect(page.getByRole('textbox', { name: 'Replace' })).toBeFocused()
  await page.keyboard.type('blower')
  await page.getByRole('button', { name: 'Replace all' }).click()
  await holds(app, 'crew blower: start\nblower tank: fill')
  await expect(app.element('blower')).toBeAttached()
  await press(app, 'Escape')
  await expect(app.editor).toBeFocused()
})

test('the guide is searched, and inserts an example with one click', async ({ app, page }) => {
  await app.type('first')
  await press(app, 'F1')
  const guide = page.getByRole('region', { name: 'Syntax guide' })
  await page.keyboard.type('xyzzy')
  await expect(guide.getByRole('status')).toContainText('Nothing in this part of the guide matches')
  await guide.getByRole('searchbox').fill('self loop')
  await guide.getByRole('button', { name: /^Insert/ }).click()
  await holds(app, 'first\npump -> pump: retry')
  await expect(app.element('pump>pump')).toBeAttached()
  await expect(app.editor).toBeFocused()
})

test('Tab leaves the editor, in both directions, and changes nothing', async ({ app }) => {
  await app.type('crew pump: start')
  for (const key of ['Tab', 'Shift+Tab']) {
    await app.editor.focus()
    await press(app, key)
    await expect(app.editor).not.toBeFocused()
  }
  await holds(app, 'crew pump: start')
})

test('among 1,000 boxes every key arrives, and only the lines in view are drawn', async ({ app, page }) => {
  await app.type(`${toText(controlStructure(1, 1000))}\n`)
  await page.keyboard.type('newcomer latecomer: greet / wave')
  await expect(app.editor.locator('.cm-line').last()).toHaveText('newcomer latecomer: greet / wave')
  expect(await app.editor.locator('.cm-line').count()).toBeLessThan(200)
  await expect(app.element('latecomer>newcomer')).toBeAttached({ timeout: 90_000 })
})
