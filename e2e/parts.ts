// The parts of the window, found as a user or a screen reader finds them.
import type { Page } from '@playwright/test'
import { expect, test as base } from './app.ts'

export const PLANT = 'crew pump: start / alarm\npump tank: fill\ncrew valve: open'

export function partsOf(page: Page) {
  const diagram = page.getByRole('region', { name: 'Diagram' })
  const tree = page.getByRole('tree', { name: 'Logs' })
  const ids = (selector: string) =>
    diagram.locator(selector).evaluateAll((nodes) => nodes.map((node) => node.getAttribute('data-id')).sort())
  const element = (id: string) => diagram.locator(`[data-id=${JSON.stringify(id)}]`)
  const stage = (name: string) => tree.getByRole('treeitem', { level: 1, name: new RegExp(`^${name}\\b`) })
  return {
    diagram,
    tree,
    ids,
    element,
    /** The diagram's own surface, which takes the keys. */
    surface: diagram.getByRole('application'),
    search: page.getByRole('searchbox', { name: 'Search logs' }),
    status: page.getByRole('region', { name: 'Log', exact: true }).getByRole('status'),
    why: page.getByRole('region', { name: 'Why' }),
    record: page.getByRole('region', { name: 'Selected record' }),
    rows: tree.getByRole('treeitem'),
    selectedRow: tree.getByRole('treeitem', { selected: true }),
    stage,
    /** Waits for the rows beneath to have moved up. */
    async collapse(name: string) {
      await stage(name).locator('svg').click()
      await expect(stage(name)).toHaveAttribute('aria-expanded', 'false')
    },
    /** After a click on an element, the search and the reasons each move the tree's rows, so it waits for both. */
    async selectStageBesideReasons(name: string) {
      await expect(page.getByRole('region', { name: 'Why' })).toContainText('Go to line')
      await expect(stage(name)).toContainText('found')
      await rest(page)
      await stage(name).click()
    },
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    cursorLine: page.locator('.cm-activeLine:visible'),
    matched: () => ids('[data-highlight="matched"]'),
    related: () => ids('[data-highlight="related"]'),
    /** The pan and zoom, once they have come to rest. */
    async view() {
      await rest(page)
      return diagram.locator('[data-view]').getAttribute('transform')
    },
  }
}

/** Waits until the diagram has not changed for longer than a glide's frames lie apart. */
async function rest(page: Page) {
  await page.evaluate(async () => {
    const picture = document.querySelector('[data-view]')
    for (let still = 0, before = ''; still < 10; before = picture.outerHTML) {
      await new Promise(requestAnimationFrame)
      still = picture.outerHTML === before ? still + 1 : 0
    }
  })
}

type Parts = ReturnType<typeof partsOf> & {
  /** Replaces the text, and waits for a picture that has the given box. */
  draw(text: string, box: string): Promise<void>
}

export const test = base.extend<{ ui: Parts }>({
  ui: async ({ app }, use) => {
    const parts = partsOf(app.page)
    await use({
      ...parts,
      async draw(text, box) {
        const emptyLog = parts.tree.getByText(/^0 statements/)
        await app.type('')
        await expect(parts.diagram.getByText('Nothing to draw yet')).toBeVisible()
        // The log follows the picture, and its rows move as it does. Only by seeing it empty is a new log told from the old.
        if ((await parts.tree.isVisible()) && (await parts.search.inputValue()) === '')
          await expect(emptyLog).toBeAttached()
        await app.type(text)
        await expect(parts.element(box)).toBeAttached()
        await expect(emptyLog).toHaveCount(0)
      },
    })
  },
})

export { expect }
