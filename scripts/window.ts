import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type BrowserContextOptions, chromium, type Page } from '@playwright/test'
import { startServer } from '../e2e/server.ts'
import { findChromium } from './setup/chromium.ts'

/** Shows a description in the built window, in a headless Chromium, for as long as `use` takes. */
export async function withWindow(
  { name, text }: { name: string; text: string },
  use: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'limner-window-'))
  await writeFile(join(folder, name), text)
  const server = await startServer(join(folder, 'state'), [join(folder, name)])
  let browser
  try {
    browser = await chromium.launch({ executablePath: findChromium() })
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options })
    await page.goto(server.url)
    await page.locator('[data-view] :is(rect, path)').first().waitFor({ state: 'attached' })
    await use(page)
  } finally {
    await browser?.close()
    await server.stop()
    await rm(folder, { recursive: true, force: true })
  }
}
