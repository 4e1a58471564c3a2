import { execFileSync } from 'node:child_process'
import { appendFile, readFile, truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { pino } from 'pino'
import { ROTATIONS } from '../test/program-log/rotation.ts'
import { expect, type Limner, test } from './app.ts'
import { expectNothingSerious } from './axe.ts'
import { partsOf } from './parts.ts'
import { ROOT } from './server.ts'

function logPartsOf(page: Page) {
  const pictures = page.getByRole('region', { name: 'Pictures' })
  return {
    ...partsOf(page),
    pictures,
    title: pictures.getByRole('heading'),
    town: (name: string) => pictures.locator(`[data-id="${name}"]`),
    footer: page.getByRole('region', { name: 'Log', exact: true }).locator('footer'),
  }
}

function runExample(limner: Limner) {
  const file = join(limner.folder, 'route.jsonl')
  execFileSync(process.execPath, [join(ROOT, 'examples/shortest-path.mjs'), file])
  return file
}

const lineOf = (msg: string, fields = {}) => `${JSON.stringify({ level: 30, time: 1.8e12, ...fields, msg })}\n`

test('the manual’s walk finds the planted bug', async ({ limner }) => {
  const app = await limner.start(runExample(limner))
  const ui = logPartsOf(app.page)
  await expect(app.editor).toBeHidden()
  await expect(ui.title).toHaveText('search › step 1 › map')
  await expect(ui.search).toBeFocused()

  await app.page.keyboard.type('Fen')
  await app.page.getByRole('option', { name: /Fenwick/ }).click()
  await ui.search.fill('Fenwick type:Offer')
  await expect(ui.status).toHaveText('2 records')
  await expect(ui.town('Fenwick')).toHaveAttribute('data-highlight', 'matched')
  await expect(ui.town('Denby')).toHaveAttribute('data-highlight', 'related')
  await ui.rows.filter({ hasText: 'refused 20 against 22' }).click()
  await expect(ui.title).toHaveText('search › step 5 › map')

  await ui.town('Denby').click()
  await expect(ui.search).toHaveValue('Denby')
  await app.page.keyboard.press('Home')
  await expect(ui.town('Denby')).toContainText('∞')
  await app.page.keyboard.press('PageDown')
  await expect(ui.town('Denby')).toContainText('15 km')
  await app.page.keyboard.press('End')
  await expect(ui.title).toHaveText('search › step 6 › map')
  await expect(ui.town('Denby')).toContainText('15 km')

  await ui.search.fill('Denby dist')
  await app.page.keyboard.press('PageUp')
  await expect(ui.title).toHaveText('search › step 5 › map')
  await expect(ui.rows.filter({ hasText: 'dist[3]' }).nth(2)).toContainText('15')

  await ui.search.fill('verdict=refused gain>0')
  await expect(ui.status).toHaveText('2 records')
  await app.page.keyboard.press('F4')
  await expect(ui.selectedRow).toContainText('refused 11 against 15')
  await expect(ui.title).toHaveText('search › step 3 › map')
  for (const colorScheme of ['light', 'dark'] as const) {
    await app.page.emulateMedia({ colorScheme })
    await expectNothingSerious(app.page)
  }
})

test('the window keeps up with a log that comes, grows, is cut off and is written anew', async ({ limner }) => {
  const file = join(limner.folder, 'app.log')
  const ui = logPartsOf((await limner.start(file)).page)
  await expect(ui.footer).toContainText('no such file yet')

  pino(pino.destination({ dest: file, sync: true })).info({ user: 'ada' }, 'signed in')
  await expect(ui.rows).toHaveText([/signed in\s+user=ada/])
  await expect(ui.pictures).toBeHidden()

  const [start, rest] = lineOf('signed out').split(/(?=out)/)
  await appendFile(file, `a stray line\n${start}`)
  await expect(ui.footer).toContainText('cut off in line 3')
  await appendFile(file, rest)
  await expect(ui.rows).toHaveText([/signed in/, /a stray line/, /signed out/])
  await expect(ui.footer).not.toContainText('cut off')

  await writeFile(file, Array.from({ length: 200 }, (_, at) => lineOf(`request ${at}`)).join(''))
  await expect(ui.footer).toContainText('200 records')
  await ui.tree.evaluate((tree) => tree.scrollTo(0, tree.scrollHeight))
  await expect(ui.tree.getByText('request 199')).toBeInViewport()
  await appendFile(file, lineOf('more').repeat(50) + lineOf('the latest'))
  await expect(ui.tree.getByText('the latest')).toBeInViewport()

  ROTATIONS.renamed(file, lineOf('the last of the old'), lineOf('the first of the new'))
  await expect(ui.footer).toContainText('253 records, with those from before the file was rotated')
})

test('a dropped log lies over the text, is cleaned, and is never saved over', async ({ app, limner }) => {
  const val =
    '<svg viewBox="0 0 90 90"><script>alert(1)</script><circle data-id="dot" r="40" onclick="alert(1)"/></svg>'
  const written = `${JSON.stringify({ path: [], kind: 'svg', level: 'info', name: 'blot', val })}\n`
  const file = await limner.file('blot.jsonl', written)
  const ui = logPartsOf(app.page)
  await app.type('crew pump')
  await app.drop(file)
  await expect(ui.town('dot')).toBeVisible()
  expect(await ui.pictures.innerHTML()).not.toContain('alert')

  await expect(ui.button('Save')).toBeDisabled()
  await app.page.keyboard.press('ControlOrMeta+s')
  await ui.button('Close the log').click()
  await expect(app.editor).toBeFocused()
  await expect(ui.element('crew')).toBeInViewport()
  expect([await app.text(), await readFile(file, 'utf8')]).toEqual(['crew pump', written])
})

test('200,000 records open and answer, and a log past a limit is refused', async ({ limner }) => {
  test.slow()
  const lines = Array.from({ length: 200_000 }, (_, at) => lineOf('served', { req: at }))
  const file = await limner.file('large.log', lines.join(''))
  const app = await limner.start(file)
  const ui = logPartsOf(app.page)
  await expect(ui.footer).toContainText('200,000 records', { timeout: 60_000 })
  await ui.search.fill('req=199999')
  await expect(ui.rows).toHaveText([/req=199999/])

  await app.drop(await limner.file('long.log', lines[0] + '\n'.repeat(500_000)))
  await expect(app.notices).toContainText('long.log could not be opened. This log is over the limit of 500,000 lines')
  await truncate(file, 200_000_001)
  await app.drop(file)
  await expect(app.notices).toContainText('large.log could not be opened. This log is over the limit of 200 MB')
})
