// Writes the manual's pictures of one file as its own tool and Limner draw it, at the same scale. Build first.
import { readFile } from 'node:fs/promises'
import mermaid from 'mermaid/package.json' with { type: 'json' }
import { loadDot, loadLimner, loadMermaid, withPage } from './renderers.ts'

const PAIRS = [
  { notation: 'mermaid', file: 'examples/release-pipeline.mmd', tool: `Mermaid ${mermaid.version}`, load: loadMermaid },
  { notation: 'dot', file: 'docs/images/beside-dot.dot', tool: 'Graphviz dot', load: loadDot },
] as const

const STYLE = `
  body { display: inline-flex; gap: 32px; margin: 0; padding: 20px; background: white }
  figure { margin: 0 }
  figcaption { margin-bottom: 12px; padding-bottom: 8px; border-bottom: 1px solid #ccc; font: 600 18px sans-serif }
  svg { display: block }`

for (const { notation, file, tool, load } of PAIRS) {
  const text = await readFile(file, 'utf8')
  const path = `docs/images/beside-${notation}.png`
  await withPage(
    async (page) => {
      const renderers = { [tool]: await load(page), Limner: await loadLimner(page, notation) }
      const figures: string[] = []
      for (const [caption, renderer] of Object.entries(renderers)) {
        const svg = await renderer.evaluate((render, text) => render(text), text)
        figures.push(`<figure><figcaption>${caption}</figcaption>${svg.slice(svg.indexOf('<svg'))}</figure>`)
      }
      await page.setContent(`<style>${STYLE}</style>${figures.join('')}`)
      // Mermaid's picture would take the width of whatever holds it, and dot's is sized in points.
      await page.locator('figure > svg').evaluateAll((pictures: SVGSVGElement[]) => {
        for (const { style, viewBox } of pictures) style.cssText = `width: ${viewBox.baseVal.width}px; height: auto`
      })
      await page.locator('body').screenshot({ path })
    },
    { deviceScaleFactor: 1.5 },
  )
  console.log(path)
}
