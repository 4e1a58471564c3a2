import { readFile } from 'node:fs/promises'
import { expect, partsOf, PLANT, test } from './parts.ts'

const FIXTURE = 'test/fixtures/traces/v1.trace.jsonl'

for (const format of ['JSON Lines', 'CBOR']) {
  test(`a trace saved as ${format} opens over unsaved text, and can be searched`, async ({ app, ui, limner }) => {
    await ui.draw(PLANT, 'valve')
    const { name, bytes } = await app.download('Log', `Save Trace as ${format}`)
    expect(name).toMatch(/^pump-station\.trace\.(jsonl|cbor)$/)
    await ui.draw('other text', 'other')

    await app.drop(await limner.file(name, bytes))
    await expect(ui.element('valve')).toBeAttached()
    expect(await app.text()).toBe(PLANT)
    await ui.search.fill('tank type:SolvedLocs')
    await expect.poll(ui.matched).toEqual(['tank'])
    await expect(ui.tree).toContainText('solved_locs')

    await app.menu('Log', 'Close Trace')
    await expect(ui.element('other')).toBeAttached()
    expect(await app.text()).toBe('other text')
  })
}

test('a trace named on the command line shows its own drawing, not a new layout', async ({ limner }) => {
  const app = await limner.start(await limner.file('bug.jsonl', await readFile(FIXTURE)))
  await expect(app.page).toHaveTitle('bug.jsonl – Limner')
  await expect(app.element('pump2')).toBeAttached()
  expect(await app.text()).not.toContain('pump2')
})

test('a cut-off trace and a newer one each get a clear message, and the text stays', async ({ app, ui, limner }) => {
  await ui.draw(PLANT, 'valve')
  const trace = await readFile(FIXTURE, 'utf8')
  await app.drop(await limner.file('cut.jsonl', trace.slice(0, -200)))
  await expect(app.notices).toContainText('cut.jsonl could not be opened. This trace is cut off')
  await app.drop(await limner.file('newer.jsonl', trace.replace('"version":1', '"version":99')))
  await expect(app.notices).toContainText(/newer.jsonl could not be opened.*newer/)
  await expect.poll(() => app.text()).toBe(PLANT)
  await expect(ui.element('valve')).toBeAttached()
})

test('a picture in a trace can neither run script nor load anything', async ({ limner }) => {
  // The addresses are relative, so even a failure would reach only this test's own server.
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" onload="document.title = 'ran'">
    <script>document.title = 'ran'</script><style>@import "bait.css";</style><image href="bait.png"/>
    <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="bait.png"/></foreignObject>
    <rect data-id="kept" width="9" height="9" fill="url(bait.svg#a)" onclick="document.title = 'ran'"/></svg>`
  const trace = (await readFile(FIXTURE, 'utf8')).replace(/"<svg.*<\/svg>"/, JSON.stringify(picture))
  const { page } = await limner.start(await limner.file('bug.jsonl', trace))
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  const ui = partsOf(page)
  await ui.stage('order').click()
  const shown = page.locator('.log-picture:has([data-id=kept])').first()
  await expect(shown).toBeVisible()
  expect(await shown.innerHTML()).not.toMatch(/bait|'ran'|script|foreignObject/)
  expect(requests.filter((url) => url.includes('bait'))).toEqual([])
  await expect(page).toHaveTitle('bug.jsonl – Limner')
})
