// Writes the README's picture of the window. Build first.
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { withWindow } from './window.ts'

const name = 'pump-station.depict'
const text = await readFile(new URL(`../examples/${name}`, import.meta.url), 'utf8')
const path = fileURLToPath(new URL('../docs/images/window.png', import.meta.url))

await withWindow(
  { name, text },
  async (page) => {
    await page.locator('[data-id="valve"]').click()
    await page.getByRole('region', { name: 'Why' }).waitFor()
    await page.getByRole('tree').locator('mark').first().waitFor()
    await page.mouse.move(0, 0)
    await page.evaluate(() => document.fonts.ready)
    await page.screenshot({ path })
  },
  { viewport: { width: 1400, height: 760 }, deviceScaleFactor: 2, reducedMotion: 'reduce' },
)
console.log(path)
