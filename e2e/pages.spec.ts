import { readFile } from 'node:fs/promises'
import { type App, expect, test } from './app.ts'
import { expectNothingSerious } from './axe.ts'
import { partsOf } from './parts.ts'
import { expectAccessible, holds, options, press } from './typing.ts'

const README = `# Shop

A **small** shop, with \`orders\` and [a manual](manual.md).

## Checkout

\`\`\`mermaid
sequenceDiagram
  Ann->>Shop: pay
\`\`\`

## Services

> \`\`\`mermaid
> flowchart TD
>   web & app --> cart & stock
> \`\`\`

## Plant

1. The pump:

   \`\`\`depict
   crew -> feed pump: start
   \`\`\`

The end.
`

async function open(limner, text = README) {
  const path = await limner.file('README.md', text)
  const app: App = await limner.start(path)
  const ui = partsOf(app.page)
  const saved = async () => {
    await press(app, 'ControlOrMeta+s')
    await expect(app.page).toHaveTitle('README.md – Limner')
    return readFile(path, 'utf8')
  }
  const problem = app.page.getByRole('status', { name: 'Problem' })
  return { app, ui, saved, problem, keyboard: app.page.keyboard }
}

test('a page opens at its first diagram that can be drawn, and the cursor, keys and list lead to the others', async ({
  limner,
}) => {
  const { app, ui, problem } = await open(limner)
  await expect(ui.element('web>cart')).toBeAttached()
  await expect(ui.element('Shop')).not.toBeAttached()
  const list = app.page.getByRole('combobox', { name: 'Diagram' })
  await expect(list.getByRole('option')).toHaveText([
    '1 of 3: Checkout (not drawn)',
    '2 of 3: Services',
    '3 of 3: Plant',
  ])
  await expect(app.editor.locator('.syntax-container')).toContainText(['## Services'])
  await expect(app.editor.locator('.syntax-label')).toContainText(['start'])
  await expectAccessible(app)

  await press(app, 'F7')
  await expect(ui.element('crew>feed pump')).toBeAttached()
  await app.page.getByRole('button', { name: /^Next diagram/ }).click()
  await expect(ui.diagram.getByRole('heading')).toHaveText('This is a sequence diagram')
  await expect(problem).toHaveText('')
  await list.selectOption('2 of 3: Services')
  await expect(ui.element('web>cart')).toBeAttached()
  await app.editor.focus()
  await press(app, 'ControlOrMeta+End')
  await expect(ui.element('crew')).toBeAttached()
  expect((await app.download('File', 'Export', 'Export as SVG')).name).toBe('README-3.svg')
})

test('typing, comments and renaming stay within a quotation, and the page is saved in place', async ({ limner }) => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n')
  const { app, ui, saved, problem, keyboard } = await open(limner, crlf(README))
  await expect(ui.element('web')).toBeAttached()
  await keyboard.type('\nmail --> sto')
  await expect(options(app)).toHaveText(['stock'])
  await press(app, 'Tab')
  await expect(ui.element('mail>stock')).toBeAttached()
  await press(app, 'F2')
  await keyboard.type('shop\n')
  await expect(ui.element('web>shop')).toBeAttached()

  await press(app, 'End')
  await keyboard.type('\noops --> ;')
  await expect(problem).toContainText('Error, line 17')
  await expect(app.page.locator('.cm-activeLine .cm-lintRange-error')).toBeVisible()
  await press(app, 'ControlOrMeta+/')
  await expect(problem).toHaveText('')
  const lines = '>   mail --> shop\n>   %% oops --> ;\n>   web & app --> cart & shop'
  expect(await saved()).toBe(crlf(README.replace('>   web & app --> cart & stock', lines)))
})

test("reasons, moves and suggestions have the page's lines and margin", async ({ limner }) => {
  const { app, ui, saved } = await open(limner)
  await ui.element('cart').click()
  await ui.why
    .getByRole('button', { name: /line 16/ })
    .first()
    .click()
  await expect(ui.cursorLine).toContainText('web & app')

  await app.menu('Edit', 'Untangle')
  await ui.diagram
    .getByRole('button', { name: /1 crossing becomes 0/ })
    .first()
    .click()
  await expect(app.editor).toContainText('%% limner')
  expect(await saved()).toMatch(/& stock\n> {3}%% limner: .*\n> ```\n/)

  await press(app, 'ControlOrMeta+z', 'F7')
  await app.editor.focus()
  await app.page.keyboard.type('\ncrew -> valve\n')
  await ui.element('valve').click()
  await press(app, 'Alt+ArrowLeft')
  await expect(app.editor).toContainText('# hint')
  expect(await saved()).toMatch(/\n {3}crew -> valve\n {3}valve "feed pump" - # hint\n/)
})

test('pasted lines get the margin, and F2 on the picture edits the diagram', async ({ limner }) => {
  const { app, ui, saved, keyboard } = await open(limner)
  await expect(ui.element('web')).toBeAttached()
  await app.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', '\n  a --> b\n  b --> c')
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
  })
  await ui.element('c').click()
  await press(app, 'F2')
  await keyboard.type('Last\n')
  await expect(ui.element('c')).toHaveText('Last')
  await expectNothingSerious(app.page)
  expect(await saved()).toBe(README.replace('TD\n', 'TD\n>   a --> b\n>   b --> c[Last]\n'))
})

test('a fix mends the diagram, and leaves the same words in the prose', async ({ limner }) => {
  const page = '* a list\n\n> ```depict\n> * crew -> pump\n> ```\n'
  const { app, problem } = await open(limner, page)
  await expect(problem).toContainText('Warning, line 4')
  await press(app, 'ControlOrMeta+.')
  await holds(app, page.replace('* crew', 'crew'))
})

test('a page of prose draws nothing, and the guide gives it a diagram', async ({ limner }) => {
  const { app, ui, keyboard } = await open(limner, '# Notes\nJust some words')
  await expect(ui.diagram.getByRole('heading')).toHaveText('This page has no diagram')
  await press(app, 'ControlOrMeta+End', 'F1')
  await keyboard.type('self loop')
  await app.page.getByRole('button', { name: /^Insert/ }).click()
  await holds(app, '# Notes\nJust some words\n\n```depict\npump -> pump: retry\n```\n')
  await expect(ui.element('pump>pump')).toBeAttached()
})

test('a description named as a page is still one, and a pasted page is a page', async ({ limner }) => {
  const { app, ui } = await open(limner, '# A plant\ncrew -> pump: start\n')
  await expect(ui.element('crew>pump')).toBeAttached()
  await app.menu('File', 'New')
  await app.type(README)
  await expect(ui.element('crew>feed pump')).toBeAttached()
  await expect(ui.element('Shop')).not.toBeAttached()
})
