import { expect, test } from './parts.ts'
import { expectAccessible, holds, options, press, typeAfresh } from './typing.ts'

const NOTATIONS = [
  {
    name: 'Mermaid',
    lines: [
      '```mermaid',
      'flowchart TD',
      '  subgraph site',
      '    pump --> tank',
      '  end',
      '  crew -->|start| pump',
      '```',
    ],
    comment: '%%',
  },
  {
    name: 'DOT',
    lines: [
      '```dot',
      'digraph {',
      '  subgraph cluster_site {',
      '    pump -> tank',
      '  }',
      '  crew -> pump [label=start]',
      '}',
      '```',
    ],
    comment: '//',
  },
]

for (const { name, lines, comment } of NOTATIONS) {
  test(`${name}, pasted in its fence, is coloured, linked to its picture and edited`, async ({ app, page, ui }) => {
    const text = lines.join('\n')
    await ui.draw(text, 'crew')
    await expect(app.editor.locator('.syntax-label')).toHaveText('start')
    await expect(app.editor.locator('.syntax-keyword')).toContainText(['subgraph'])
    await expect(page.getByRole('status', { name: 'Problem' })).toHaveText('')

    await ui.element('crew').click()
    await press(app, 'Shift+Enter')
    await expect(ui.cursorLine).toHaveText(lines[5])
    await press(app, 'ControlOrMeta+/')
    await expect(ui.cursorLine).toContainText(`${comment} crew`)
    await expect(ui.element('crew')).not.toBeAttached()
    await press(app, 'ControlOrMeta+z', 'End')

    await page.keyboard.type('\ntan')
    await expect(options(app).first()).toHaveText('tank')
    await press(app, 'Tab', 'F2')
    await page.keyboard.type('cistern\n')
    await holds(app, lines.toSpliced(6, 0, '  tank').join('\n').replaceAll('tank', 'cistern'))
    await expect(ui.element('cistern')).toBeAttached()

    await page.getByTitle('Fold', { exact: true }).filter({ visible: true }).last().click()
    await expect(app.editor).not.toContainText('pump -')
    await press(app, 'F1')
    await expect(page.getByRole('button', { name, pressed: true })).toBeVisible()
    await expectAccessible(app)
  })
}

test('Mermaid and DOT are indented as they are typed', async ({ app, page }) => {
  await typeAfresh(app, 'flowchart LR')
  await expect(app.editor.locator('.syntax-keyword').first()).toBeVisible()
  await page.keyboard.type('\nsubgraph site\nendpoint --> b(B)\nend\nc')
  await holds(app, 'flowchart LR\n  subgraph site\n    endpoint --> b(B)\n  end\n  c')
  await typeAfresh(app, 'digraph {\na -> b [label="x"]\n}')
  await holds(app, 'digraph {\n  a -> b [label="x"]\n}')
})

test("the guide's example starts a blank document, and goes within a graph's braces", async ({ app, page }) => {
  await app.type('')
  await press(app, 'F1')
  await page.getByRole('button', { name: 'DOT' }).click()
  await page.getByRole('button', { name: /^Insert emit/ }).click()
  await expect(app.element('map')).toBeAttached()
  await page.getByRole('button', { name: /^Insert check -> emit/ }).click()
  await holds(app, 'digraph {\n  emit -> { code map }\n  check -> emit [label="typed tree"]\n}\n')
})

test("a file's ending decides its notation", async ({ limner }) => {
  const app = await limner.start(await limner.file('plain.gv', 'graph { a; b }'))
  await expect(app.editor.locator('.syntax-keyword')).toHaveText('graph')
})
