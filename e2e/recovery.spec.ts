import { mkdir, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { App, expect, type Limner, test } from './app.ts'

async function draftsOf({ stateFolder }: Limner) {
  const folder = join(stateFolder, 'drafts')
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.json'))
  const drafts = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8').catch(() => '{}')))
  return drafts.map((draft) => JSON.parse(draft).text).sort()
}

async function openedBy(app: App, act: () => Promise<void>) {
  const [page] = await Promise.all([app.page.context().waitForEvent('page'), act()])
  const opened = new App(page)
  await expect(opened.editor).toBeVisible()
  return opened
}

/** On a slow machine the page is still fetching when the server goes. */
function forgiveFailedFetches({ problems }) {
  expect(problems.splice(0).filter((problem) => !/Failed to load resource: net::/.test(problem))).toEqual([])
}

test('the unsaved text of every window survives a kill', async ({ limner }) => {
  const path = await limner.file('plant.depict', 'crew pump\r\n')
  const first = await limner.start(path)
  await first.type('crew one\n')
  for (const text of ['crew two', 'crew three']) {
    await (await openedBy(first, () => first.menu('File', 'New Window'))).type(text)
  }
  await expect.poll(() => draftsOf(limner)).toEqual(['crew one\n', 'crew three', 'crew two'])
  await limner.kill()
  forgiveFailedFetches(limner)

  const named = await limner.start(path)
  await expect(named.element('one')).toBeAttached()
  await expect(named.page).toHaveTitle('• plant.depict – Limner')
  await expect(named.notices).toContainText('2 other windows left unsaved text')
  const next = (app: App) => openedBy(app, () => app.notices.getByRole('button', { name: 'Recover' }).click())
  const second = await next(named)
  const third = await next(second)
  expect([await second.text(), await third.text()].sort()).toEqual(['crew three', 'crew two'])
  await expect(third.notices).not.toContainText('left unsaved text')

  await named.menu('File', 'Save')
  await expect.poll(() => draftsOf(limner)).toEqual(['crew three', 'crew two'])
  expect(await readFile(path, 'utf8')).toBe('crew one\r\n')
})

test('a reloaded tab gets its own text back, and another tab does not take it', async ({ limner, app }) => {
  await app.type('crew mine')
  await expect.poll(() => draftsOf(limner)).toEqual(['crew mine'])
  const other = await limner.open()
  expect(await other.text()).toBe('')
  await other.type('crew newer')
  await expect.poll(() => draftsOf(limner)).toHaveLength(2)
  await other.page.close()

  app.page.on('dialog', (dialog) => dialog.accept())
  await app.page.reload()
  await expect(app.element('mine')).toBeAttached()
})

test('when the server stops, the window says so and goes on working', async ({ limner, context }) => {
  // Once the server is gone its port may be another program's, so the page's calls end here.
  let isServing = true
  await context.routeWebSocket(/./, (socket) => (isServing ? socket.connectToServer() : socket.close()))
  await context.route(/./, (route) => (isServing ? route.fallback() : route.abort('connectionrefused')))
  const app = await limner.start(await limner.file('plant.depict', 'crew pump'))
  await expect(app.element('pump')).toBeAttached()
  isServing = false
  await limner.server?.stop('SIGKILL')
  await app.type('crew valve')
  await expect(app.notices).toContainText('would not survive a crash')
  await app.page.keyboard.press('ControlOrMeta+s')
  await expect(app.notices.getByRole('alert').filter({ hasText: 'was not saved' })).toContainText('has stopped')
  await expect(app.element('valve')).toBeAttached()
  await app.page.close()
  forgiveFailedFetches(limner)
})

test('a socket that drops is opened again', async ({ limner, context }) => {
  const sockets: { close(): Promise<void> }[] = []
  await context.routeWebSocket(/./, (socket) => void sockets.push((socket.connectToServer(), socket)))
  const app = await limner.start(await limner.file('plant.depict', 'crew pump'))
  await sockets[0].close()
  await app.type('crew valve')
  await expect.poll(() => draftsOf(limner)).toEqual(['crew valve'])
})

test('damaged settings and a damaged draft stop nothing', async ({ limner }) => {
  await mkdir(join(limner.stateFolder, 'drafts'), { recursive: true })
  await limner.file('state/settings.json', '{"theme": "da')
  await limner.file('state/drafts/old.0.json', '{"version": 1, "text": "crew pump\\npump ta')
  const app = await limner.start()
  await expect(app.element('ta')).toBeAttached()
  await expect(app.notices).toContainText('The settings were damaged')
  await expect(app.notices).toContainText('A draft of unsaved text was damaged')
})

test('the theme and the panes’ sizes are there at the next start', async ({ limner, app }) => {
  const divider = ({ page }: App) => page.getByRole('separator', { name: "Editor's width" })
  const stored = async () => JSON.parse(await readFile(join(limner.stateFolder, 'settings.json'), 'utf8'))
  await app.menu('View', 'Theme', 'Dark')
  await expect.poll(stored).toMatchObject({ theme: 'dark' })
  const [before, { panes }] = [await divider(app).getAttribute('aria-valuenow'), await stored()]
  await divider(app).press('ArrowRight')
  await expect(divider(app)).not.toHaveAttribute('aria-valuenow', before!)
  const size = await divider(app).getAttribute('aria-valuenow')
  await expect.poll(async () => (await stored()).panes).not.toEqual(panes)
  await limner.kill()

  const next = await limner.start()
  await expect(next.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await expect(divider(next)).toHaveAttribute('aria-valuenow', size!)
})
