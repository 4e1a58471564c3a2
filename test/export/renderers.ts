// Each way that an exported picture reaches a reader's eyes, as a function from a drawing to pixels.
import { execFileSync, spawnSync } from 'node:child_process'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { chromium, type Browser, type Page } from '@playwright/test'
import { afterAll } from 'vitest'
import { findChromium } from '../../scripts/setup/chromium.ts'
import { exportPicture } from '../../src-main/export/index.ts'
import type { Drawing } from '../../src-shared/index.ts'
import { toSvg, type Appearance } from '../../src-shared/svg/index.ts'

/** Pixels for each of the drawing's. */
export const SCALE = 2

export const isInstalled = (command: string) => !spawnSync(command, ['-v']).error

export const pipe = (input: Uint8Array | string, command: string, ...args: string[]) =>
  execFileSync(command, args, { input, maxBuffer: 2 ** 28 })

let browser: Browser | undefined
let page: Page | undefined
afterAll(() => browser?.close())

/** There is one page, so show one picture at a time. */
export async function openInChromium(drawing: Drawing, svg: string) {
  browser ??= await chromium.launch({ executablePath: findChromium() })
  page ??= await browser.newPage({ deviceScaleFactor: SCALE })
  await page.setViewportSize({ width: drawing.width, height: drawing.height })
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`)
  return page
}

export async function pixelsOf(png: Uint8Array) {
  const image = await loadImage(png)
  const context = createCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height)
  const start = (x: number, y: number) => 4 * (y * width + x)
  const colourAt = (x: number, y: number) => `#${Buffer.from(data.buffer, start(x, y), 3).toString('hex')}`
  return { width, height, colourAt, greenAt: (x: number, y: number) => data[start(x, y) + 1] }
}

type ToPng = (drawing: Drawing, appearance: Appearance) => Promise<Uint8Array>

const renderer = (name: string, present: boolean, toPng: ToPng) => ({
  name,
  present,
  render: async (drawing: Drawing, appearance: Appearance = {}) => pixelsOf(await toPng(drawing, appearance)),
})

export const PNG = renderer('PNG', true, async (drawing, appearance) => {
  return (await exportPicture(drawing, 'png', { ...appearance, scale: SCALE })).bytes
})

export const RENDERERS = [
  PNG,
  renderer('PDF in pdftoppm', isInstalled('pdftoppm'), async (drawing, appearance) => {
    return pipe((await exportPicture(drawing, 'pdf', appearance)).bytes, 'pdftoppm', '-png', '-r', `${96 * SCALE}`)
  }),
  renderer('SVG in rsvg-convert', isInstalled('rsvg-convert'), async (drawing, appearance) => {
    return pipe(toSvg(drawing, appearance), 'rsvg-convert', '--zoom', `${SCALE}`)
  }),
  renderer('SVG in Chromium', findChromium() !== undefined, async (drawing, appearance) => {
    return (await openInChromium(drawing, toSvg(drawing, appearance))).screenshot({ timeout: 0 })
  }),
]
