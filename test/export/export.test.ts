import { describe, expect, test } from 'vitest'
import { chain } from '../../bench/generate.ts'
import { toText } from '../../bench/graph.ts'
import { findChromium } from '../../scripts/setup/chromium.ts'
import { exportPicture } from '../../src-main/export/index.ts'
import { draw, toSvg } from '../../src-shared/index.ts'
import { isInstalled, openInChromium, pipe, pixelsOf } from './renderers.ts'

const drawn = async (text: string) => (await draw(text, { log: 'off' })).drawing
const FORMATS = ['svg', 'png', 'pdf'] as const
const hasPoppler = isInstalled('pdftotext')

describe.each(FORMATS)('%s', (format) => {
  test('warns of nothing in an ordinary drawing, or an empty one', async () => {
    for (const text of ['crew насос: start', '']) {
      const { bytes, warnings } = await exportPicture(await drawn(text), format)
      expect(warnings).toEqual([])
      expect(Buffer.from(bytes.subarray(1, 4)).toString().toLowerCase()).toBe(format)
    }
  })

  test('names the characters that no font has, unless they are hidden', async () => {
    // Unicode has assigned nothing in this plane.
    const { warnings } = await exportPicture(await drawn('a\u{50000} b: \u{50001}\n\u{50002} @ hidden'), format)
    expect(warnings).toEqual([expect.stringMatching(/^no font .* \(U\+50000\), . \(U\+50001\);/u)])
  })
})

describe('size', () => {
  test('a PNG has the scale asked for, which must be above 0', async () => {
    const drawing = await drawn('pump')
    expect((await pixelsOf((await exportPicture(drawing, 'png', { scale: 3 })).bytes)).width).toBe(3 * drawing.width)
    for (const scale of [0, -1, NaN]) await expect(exportPicture(drawing, 'png', { scale })).rejects.toThrow('scale')
  })

  test('a drawing too long for a PNG is made smaller, with a warning', async () => {
    const { bytes, warnings } = await exportPicture(await drawn(toText(chain(600))), 'png')
    expect((await pixelsOf(bytes)).height).toBe(32_000)
    expect(warnings).toEqual([expect.stringContaining('too large for a PNG')])
  })

  test.skipIf(!hasPoppler)('one too long for a PDF page is made smaller, and keeps all its text', async () => {
    const { bytes, warnings } = await exportPicture(await drawn(toText(chain(600))), 'pdf')
    expect(warnings).toEqual([expect.stringContaining('longer than a PDF page')])
    expect(String(pipe(bytes, 'pdfinfo', '-'))).toMatch(/Pages: +1\n[^]*x 14400 pts/)
    expect(String(pipe(bytes, 'pdftotext', '-', '-')).match(/n\d+/g)).toHaveLength(600)
  })
})

describe('text stays text', () => {
  const names = ['<script>x()</script>', ']]> &amp; <!--', `" onload='x()'`, ') Tj /JS (x) \\', 'constructor', '$& $1']
  const text = names.map((name) => `${JSON.stringify(name)} end: ${JSON.stringify(name)}`).join('\n')
  const title = '</title>) /JS (\u001b[31m\0\ud800\uffff'

  test.skipIf(!findChromium())('in an SVG', async () => {
    const drawing = await drawn(text)
    const page = await openInChromium(drawing, toSvg(drawing, { title }))
    const found = await page.evaluate(() => ({
      tags: [...new Set([...document.querySelectorAll('*')].map((element) => element.tagName))],
      texts: [...document.querySelectorAll('text')].map((element) => element.textContent),
      ids: [...document.querySelectorAll('g')].map((element) => element.dataset.id),
      title: document.title,
    }))
    expect(found.tags).toEqual(['svg', 'title', 'desc', 'rect', 'g', 'text', 'path'])
    expect(found.texts.toSorted()).toEqual([...names, ...names, 'end'].toSorted())
    expect(found.ids).toEqual([...drawing.boxes, ...drawing.arrows].map(({ id }) => id))
    expect(found.title).toBe('</title>) /JS (\ufffd[31m\ufffd\ufffd\ufffd')
  })

  test.skipIf(!isInstalled('rsvg-convert'))('in an SVG whose drawing holds what XML forbids', async () => {
    const drawing = await drawn('pump')
    Object.assign(drawing.boxes[0], { id: title, label: title, lines: [title] })
    const svg = toSvg(drawing)
    expect(svg.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u)
    expect((await pixelsOf(pipe(svg, 'rsvg-convert'))).width).toBe(drawing.width)
  })

  test.skipIf(!hasPoppler)('in a PDF', async () => {
    const { bytes } = await exportPicture(await drawn(text), 'pdf', { title })
    const extracted = String(pipe(bytes, 'pdftotext', '-raw', '-', '-'))
    for (const name of names) expect(extracted).toContain(name)
    const info = String(pipe(bytes, 'pdfinfo', '-'))
    expect(info).toMatch(/Title: +<\/title>\) \/JS \(\ufffd\[31m/)
    expect(info).toMatch(/JavaScript: +no/)
  })
})
