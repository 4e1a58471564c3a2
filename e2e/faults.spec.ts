import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { HANG_MS } from '../src-renderer/layout/connection.ts'
import { readTrace } from '../src-shared/trace/index.ts'
import { expect, PLANT, test } from './parts.ts'

/** The comment makes it too long for the page to draw. */
const EDITED = `# ${'words '.repeat(2000)}\n${PLANT}\ntank drain: empty`

/** Makes the workers fail in the given way once they have ranked the edited text, or with null makes them sound again. */
async function breakWorkers(page: Page, fault: 'throw' | 'die' | 'hang' | null) {
  const set = (fault) => {
    const send = (self.realPostMessage ??= self.postMessage.bind(self))
    const real = (self.realInt32Array ??= Int32Array)
    self.postMessage = (reply) => {
      self.Int32Array = real
      send(reply)
      const stage = reply.m === 'onStage' && reply.a[0]
      if (stage.name !== 'rank' || !fault || !stage.val[0].val.startsWith('5 boxes')) return
      if (fault === 'throw') {
        self.Int32Array = function () {
          throw new RangeError('Array buffer allocation failed')
        }
        return
      }
      if (fault === 'die') {
        self.postMessage = () => {}
        return reportError(new Error('out of memory'))
      }
      for (;;);
    }
  }
  await Promise.all(page.workers().map((worker) => worker.evaluate(set, fault).catch(() => {})))
}

test.beforeEach(({ ui }) => ui.draw(PLANT, 'valve'))

for (const [fault, message] of [
  ['throw', 'allocation failed'],
  ['die', 'out of memory'],
  ['hang', 'no answer for 30 seconds'],
] as const) {
  test(`a layout's ${fault} loses nothing, and the next edit recovers`, async ({ app, ui }) => {
    const { page } = app
    await page.clock.install()
    await breakWorkers(page, fault)
    await app.type(EDITED)
    if (fault === 'hang') {
      await expect(ui.diagram.getByText('rank done')).toBeVisible()
      await page.clock.fastForward(HANG_MS)
    }
    await expect(ui.diagram.getByRole('alert')).toContainText(message)
    await expect(app.editor).toContainText('tank drain: empty')
    await expect(ui.element('valve')).toBeVisible()
    await expect(ui.stage('rank')).toBeVisible()
    await expect(ui.stage('route')).toHaveCount(0)

    const [download] = await Promise.all([page.waitForEvent('download'), ui.button('Save a trace').click()])
    const trace = readTrace(await readFile(await download.path()))
    expect(trace.text).toBe(EDITED)
    expect(JSON.stringify(trace.log)).toContain(message)

    await breakWorkers(page, null)
    await app.type(`${EDITED}\nriver`)
    await expect(ui.element('river')).toBeVisible()
    await expect(ui.diagram.getByRole('alert')).toHaveCount(0)
  })
}

test('a long layout shows progress and is overtaken', async ({ app, ui }) => {
  await breakWorkers(app.page, 'hang')
  await app.type(EDITED)
  await expect(ui.diagram.getByRole('progressbar', { name: /Laying out/ })).toHaveAttribute('value', '3')
  await ui.button('Export').click()
  await expect(app.page.getByRole('menuitem', { name: 'Export as SVG' })).toBeDisabled()
  await app.page.keyboard.press('Escape')

  await app.type(`${EDITED}\nriver`)
  await expect(ui.element('river')).toBeVisible()
  await expect(ui.diagram.getByRole('progressbar')).toHaveCount(0)
})

test('a part that cannot be loaded is reported in plain words', async ({ app, ui, limner, context }) => {
  await context.route(/\.js$/, (route) => route.abort('connectionrefused'))
  await app.type('digraph { a -> b }')
  await expect(ui.diagram.getByRole('alert')).toContainText('If the limner command has stopped')
  await expect(app.page.locator('body')).not.toContainText('Failed to fetch')
  await app.page.close()
  expect(limner.problems.splice(0).filter((problem) => !/Failed to load resource/.test(problem))).toEqual([])
})

const times = (count: number, line: (index: number) => string) => Array.from({ length: count }, (_, at) => line(at))

test('text past a limit is refused by name and kept', async ({ app, ui }) => {
  for (const [text, limit] of [
    [times(5001, (at) => `b${at}`).join('\n'), '5,000 boxes'],
    [times(20_001, (at) => `a${at % 150} b${Math.floor(at / 150)}`).join('\n'), '20,000 links'],
    [times(33, (at) => `c${at} [`).join(' ') + ' x ' + ']'.repeat(33), '32 deep'],
    ['x'.repeat(2001), '2,000 characters'],
    [times(30_000, () => `# ${'words '.repeat(12)}`).join('\n'), '2 MB'],
  ]) {
    await app.editor.focus()
    await app.page.keyboard.press('ControlOrMeta+a')
    await app.editor.evaluate((editor, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData }))
    }, `${text}\nend`)
    await expect(app.page.getByRole('status', { name: 'Problem' })).toContainText(limit)
    await app.page.keyboard.type('ing')
    await expect(ui.cursorLine).toHaveText('ending')
  }
  await app.type('crew river')
  await expect(ui.element('river')).toBeVisible()
})

test('markup and odd names stay text in every pane, and nothing is fetched', async ({ app: { page }, ui }) => {
  const requests: string[] = []
  page.context().on('request', (request) => requests.push(request.url()))
  const names = ['<img src=x onerror=alert(1)>', '</text>]]>&amp;', '__proto__', 'constructor', 'a/b#0', '\u001b[31m']
  await ui.draw(
    names.map((name) => `top ${JSON.stringify(name).replace('\\u001b', '\u001b')}: "<b>bold</b>"`).join('\n'),
    'top',
  )

  for (const name of names) {
    const index = (await ui.diagram.locator('[data-id]').evaluateAll((all) => all.map((g) => g.dataset.id))).indexOf(
      name,
    )
    await ui.diagram.locator('[data-id]').nth(index).click()
    await expect.poll(ui.matched).toEqual([name])
    await expect(ui.why).toContainText(name.slice(1))
    await ui.stage('rank').click()
    await expect(ui.record.locator('.log-picture')).toContainText('__proto__')
  }
  await expect(ui.diagram).toContainText('<b>bold</b>')
  await expect(page.locator('img[src], b:text-is("bold")')).toHaveCount(0)
  expect(requests.filter((url) => !url.startsWith(new URL(page.url()).origin))).toEqual([])
})
