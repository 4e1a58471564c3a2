// Fixtures that start the built app with a state folder of its own. A page error, a console error or a request to
// anywhere but the app's own server fails the test.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, type BrowserContext, expect, type Page } from '@playwright/test'
import { type Server, startServer } from './server.ts'

export { expect }

/** One window. */
export class App {
  readonly page: Page

  constructor(page: Page) {
    this.page = page
  }

  get editor() {
    return this.page.getByRole('textbox', { name: 'Description' })
  }

  get search() {
    return this.page.getByRole('searchbox', { name: 'Search logs' })
  }

  get log() {
    return this.page.getByRole('tree', { name: 'Logs' })
  }

  get notices() {
    return this.page.getByRole('region', { name: 'Notices' })
  }

  /** A box or an arrow of the diagram. */
  element(id: string) {
    return this.page.locator(`[data-id=${JSON.stringify(id)}]`).first()
  }

  /** Replaces the description in one edit. */
  async type(text: string) {
    await this.editor.focus()
    await this.page.keyboard.press('ControlOrMeta+a')
    await (text === '' ? this.page.keyboard.press('Delete') : this.page.keyboard.insertText(text))
  }

  /** The lines that the editor shows, which for a short text is all of them. */
  text() {
    return this.editor.evaluate((editor) =>
      editor.querySelector('.cm-placeholder')
        ? ''
        : Array.from(editor.querySelectorAll('.cm-line'), (line) => line.textContent).join('\n'),
    )
  }

  /** Follows labels down from the menu bar. Each need only be the start of its item's name. */
  async menu(...labels: string[]) {
    for (const [depth, label] of labels.entries()) {
      const within = depth === 0 ? this.page.getByRole('menubar') : this.page.getByRole('menu').nth(depth - 1)
      const name = new RegExp(`^\\s*${label.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}`)
      await within.locator('[role^=menuitem]').filter({ hasText: name }).first().click()
    }
  }

  /** Picks a menu item, and gives what the browser then downloads. */
  async download(...labels: string[]) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.menu(...labels)])
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) }
  }

  /** Drags a real file or folder onto the editor. `whileOver` runs before it is let go. */
  async drop(path: string, whileOver?: () => Promise<void>) {
    const browser = await this.page.context().newCDPSession(this.page)
    const drag = { x: 150, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } }
    for (const type of ['dragEnter', 'dragOver', 'dragOver', 'drop'] as const) {
      if (type === 'drop') await whileOver?.()
      await browser.send('Input.dispatchDragEvent', { type, ...drag })
    }
    await browser.detach()
  }

  async answer(label: string) {
    await this.page.getByRole('alertdialog').getByRole('button', { name: label, exact: true }).click()
  }
}

/** For tests that name a file, open several windows, or stop the app and start it again. */
export class Limner {
  /** A temporary folder for the test's files. */
  readonly folder: string
  readonly stateFolder: string
  /** What would fail the test. One that expects some takes them out. */
  readonly problems: string[] = []
  server: Server | undefined
  readonly #context: BrowserContext

  constructor(context: BrowserContext, folder: string) {
    this.folder = folder
    this.stateFolder = join(folder, 'state')
    this.#context = context
    context.on('weberror', (error) => this.problems.push(String(error.error().stack)))
    context.on('console', (message) => {
      // The socket's failure is the test's own doing when it has stopped the server.
      const isExpected = message.text().startsWith('WebSocket connection')
      if (message.type() === 'error' && !isExpected) this.problems.push(message.text())
    })
    context.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url())) this.problems.push(`Request: ${request.url()}`)
    })
  }

  /** Writes a file in the test's folder, and gives its path. */
  async file(name: string, contents: string | Uint8Array) {
    await writeFile(join(this.folder, name), contents)
    return join(this.folder, name)
  }

  /** Runs `limner --browser` with these arguments, in place of any earlier run, and opens its address. */
  async start(...args: string[]) {
    await this.server?.stop()
    this.server = await startServer(this.stateFolder, args)
    return this.open()
  }

  /** Opens the address in another tab. */
  async open(page?: Page) {
    const app = new App(page ?? (await this.#context.newPage()))
    await app.page.goto(this.server!.url)
    await expect(app.editor.or(app.page.getByRole('button', { name: 'Close the log' }))).toBeVisible()
    return app
  }

  /** Ends the server and every tab at once, as a power cut would. */
  async kill() {
    await this.server?.stop('SIGKILL')
    for (const page of this.#context.pages()) await page.close()
  }
}

export const test = base.extend<{ limner: Limner; app: App }>({
  limner: async ({ context }, use) => {
    const limner = new Limner(context, await mkdtemp(join(tmpdir(), 'limner-e2e-')))
    await use(limner)
    const problems = [...limner.problems]
    // The tabs go first, so that none is left calling a port that is no longer the server's.
    for (const page of context.pages()) await page.close()
    await limner.server?.stop()
    await rm(limner.folder, { recursive: true, force: true })
    expect(problems).toEqual([])
  },

  /** The window at its very first start, in Playwright's own `page`. */
  app: async ({ limner, page }, use) => {
    limner.server = await startServer(limner.stateFolder)
    await use(await limner.open(page))
  },
})
