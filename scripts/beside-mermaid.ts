// Writes the README's picture of one diagram as Mermaid and Limner draw it, at the same scale. Build first.
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import mermaid from 'mermaid/package.json' with { type: 'json' }
import { loadLimner, loadMermaid, withPage } from './renderers.ts'

const text = await readFile(new URL('../examples/release-pipeline.mmd', import.meta.url), 'utf8')
const path = fileURLToPath(new URL('../docs/images/beside-mermaid.png', import.meta.url))

const STYLE = `
  body { display: inline-flex; gap: 32px; margin: 0; padding: 20px; background: white }
  figure { margin: 0 }
  figcaption { margin-bottom: 12px; padding-bottom: 8px; border-bottom: 1px solid #ccc; font: 600 18px sans-serif }
  svg { display: block }`

await withPage(
  async (page) => {
    const renderers = {
      [`Mermaid ${mermaid.version}`]: await loadMermaid(page),
      Limner: await loadLimner(page, 'mermaid'),
    }
    const figures: string[] = []
    for (const [caption, renderer] of Object.entries(renderers)) {
      const svg = await renderer.evaluate((render, text) => render(text), text)
      figures.push(`<figure><figcaption>${caption}</figcaption>${svg}</figure>`)
    }
    await page.setContent(`<style>${STYLE}</style>${figures.join('')}`)
    // Mermaid's picture would take the width of whatever holds it.
    await page.locator('figure > svg').evaluateAll((pictures: SVGSVGElement[]) => {
      for (const { style, viewBox } of pictures) style.width = `${viewBox.baseVal.width}px`
    })
    await page.locator('body').screenshot({ path })
  },
  { deviceScaleFactor: 1.5 },
)
console.log(path)
