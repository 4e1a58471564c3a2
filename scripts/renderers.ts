// The built library, Mermaid and Graphviz, each turning text into SVG in one page of a headless Chromium.
import { fileURLToPath } from 'node:url'
import type * as Wasm from '@hpcc-js/wasm-graphviz'
import { type BrowserContextOptions, chromium, type JSHandle, type Page } from '@playwright/test'
import type { Mermaid } from 'mermaid'
import type * as Library from '../src-shared/index.ts'
import { findChromium } from './setup/chromium.ts'

/** A function in the page. It throws on a text that it cannot draw. */
export type Renderer = JSHandle<(text: string) => Promise<string>>

/** No server listens here: the page's requests are answered from the project's files. */
const ORIGIN = 'http://limner.localhost'
/** An isolated page has a clock that is good to 5 µs instead of 100. */
const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }

export async function withPage(use: (page: Page) => Promise<void>, options: BrowserContextOptions = {}): Promise<void> {
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    const page = await browser.newPage(options)
    await page.route('**', async (route) => {
      const { origin, pathname } = new URL(route.request().url())
      if (origin === ORIGIN && pathname === '/')
        return route.fulfill({
          contentType: 'text/html',
          body: '<!doctype html><meta charset="utf-8">',
          headers: ISOLATED,
        })
      // Mermaid would fetch the images that a diagram names.
      if (origin !== ORIGIN || route.request().resourceType() !== 'script') return route.abort()
      return route.fulfill({ path: fileURLToPath(new URL(`..${pathname}`, import.meta.url)) })
    })
    await page.goto(ORIGIN)
    await use(page)
  } finally {
    await browser.close()
  }
}

export function loadLimner(page: Page, notation: Library.Notation): Promise<Renderer> {
  return page.evaluateHandle(
    async ({ url, notation }) => {
      const { draw, toSvg } = (await import(url)) as typeof Library
      return async (text: string) => {
        const { drawing, diagnostics } = await draw(text, { notation })
        const error = diagnostics.find(({ severity }) => severity === 'error')
        if (error) throw new Error(error.message)
        return toSvg(drawing)
      }
    },
    { url: '/dist/index.js', notation },
  )
}

export function loadMermaid(page: Page): Promise<Renderer> {
  return page.evaluateHandle(async (url) => {
    const { default: mermaid } = (await import(url)) as { default: Mermaid }
    mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true })
    return async (text: string) => (await mermaid.render('mermaid', text)).svg
  }, '/node_modules/mermaid/dist/mermaid.esm.min.mjs')
}

/** Each call makes a new instance. */
export function loadDot(page: Page): Promise<Renderer> {
  return page.evaluateHandle(async (url) => {
    const { Graphviz } = (await import(url)) as typeof Wasm
    Graphviz.unload()
    const graphviz = await Graphviz.load()
    return async (text: string) => graphviz.layout(text, 'svg', 'dot')
  }, '/node_modules/@hpcc-js/wasm-graphviz/dist/index.js')
}
