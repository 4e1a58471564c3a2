import { describe, expect, test } from 'vitest'
import { missingCharacters } from '../../src-main/export/fonts.ts'
import { draw, type Drawing, type Point, type Rect } from '../../src-shared/index.ts'
import { PALETTES } from '../../src-shared/svg/index.ts'
import { sheet } from '../shapes/sheet.ts'
import { PNG, RENDERERS, SCALE, type pixelsOf } from './renderers.ts'

type Pixels = Awaited<ReturnType<typeof pixelsOf>>

const SAMPLES = {
  Latin: ['Wärmetauscher (WWW) -> Überlauf', '1111111111 1111111111', 'illicit little filter jitter'],
  'Greek and Cyrillic': ['Ψυκτικό κύκλωμα', 'Широкий шлюз'],
  Chinese: ['冷却水泵', '反应堆冷却剂系统的主循环泵，以及它的备用电源'],
  Japanese: ['ポンプを起動する', '冷却水の流量を毎秒確認する。異常があれば、すぐに停止する。'],
  Arabic: ['مضخة التبريد الرئيسية', 'تشغيل (3) pump!', 'ششش صصص ككك ععع'],
  Hebrew: ['משאבת קירור ראשית', 'התראה 42!', 'שששש ממממ םםםם'],
  emoji: ['🔥🔥🔥🔥🔥🔥🔥🔥', '🚒 crew 👨‍👩‍👧', '🇯🇵 1️⃣ ⚠️ ✅'],
}

/** Each text as a container's title, a box, a bold box and the labels of both arrows. */
const inEveryRole = (texts: string[]) =>
  texts
    .map((text) => JSON.stringify(text))
    .map((t, i) => `c${i}: ${t} [ a${i} b${i}: ${t} / ${t} ]; a${i}: ${t}; b${i}: ${t}; b${i} @ bold`)
    .join('\n')

const withoutText = (drawing: Drawing): Drawing => ({
  ...drawing,
  boxes: drawing.boxes.map((box) => ({
    ...box,
    title: null,
    compartments: box.compartments?.map((each) => ({ ...each, lines: [] })),
  })),
  arrows: drawing.arrows.map((arrow) => ({ ...arrow, labels: [] })),
})

/** Where two pictures plainly differ, in the drawing's own pixels. */
function differences(a: Pixels, b: Pixels, by: number): Point[] {
  const points = []
  for (let y = 0; y < Math.min(a.height, b.height); y++)
    for (let x = 0; x < Math.min(a.width, b.width); x++)
      if (Math.abs(a.greenAt(x, y) - b.greenAt(x, y)) > by) points.push({ x: x / SCALE, y: y / SCALE })
  return points
}

/** Tall scripts reach a little beyond their line; the layout keeps 3 px clear around any text. */
const isNear = ({ x, y }: Point, rect: Rect) =>
  x >= rect.x - 2 && x <= rect.x + rect.width + 2 && y >= rect.y - 3 && y <= rect.y + rect.height + 3

describe.for(RENDERERS)('$name', ({ present, render }) => {
  for (const [script, texts] of Object.entries(SAMPLES))
    test.skipIf(!present || missingCharacters(texts.join('')).length > 0)(`${script} text fits its room`, async () => {
      const { drawing, diagnostics } = await draw(inEveryRole(texts))
      expect(diagnostics).toEqual([])
      const rooms = [...drawing.boxes.map(({ title }) => title!), ...drawing.arrows.flatMap(({ labels }) => labels)]
      const ink = differences(await render(drawing), await render(withoutText(drawing)), 40)
      expect(ink.filter((point) => !rooms.some((room) => isNear(point, room))).slice(0, 5)).toEqual([])
      expect(rooms.filter((room) => !ink.some((point) => isNear(point, room)))).toEqual([])
    })

  test.skipIf(!present).each(['light', 'dark'] as const)('shows the %s theme and the highlight', async (theme) => {
    const drawing = withoutText((await draw('plant [ pump tank: _ / _ ]\ncrew pump: _\ntank @ red')).drawing)
    const appearance = { theme, highlight: { matched: ['pump'], related: ['crew'] } }
    const pixels = await render(drawing, appearance)
    const colourAt = (x: number, y: number) => pixels.colourAt(x * SCALE, y * SCALE)
    const [pump, tank] = ['pump', 'tank'].map((id) => drawing.boxes.find((box) => box.id === id)!)
    const { background, highlight, colours } = PALETTES[theme]

    // A PDF's page is rounded to whole points.
    expect(Math.hypot(pixels.width / SCALE - drawing.width, pixels.height / SCALE - drawing.height)).toBeLessThan(2)
    expect(colourAt(1, 1)).toBe(background)
    expect(colourAt(tank.x + 8, tank.y + 8)).toBe(colours.get('red')!.fill)
    expect(colourAt(pump.x - 2, pump.y + 16)).toBe(highlight.glow)
    // Renderers smooth edges and start dashes differently, but a missing arrowhead is more than this.
    expect(differences(pixels, await PNG.render(drawing, appearance), 120).length).toBeLessThan(40)
  })

  test.skipIf(!present || render === PNG.render)('paints every shape, end and line as a PNG does', async () => {
    // Renderers start dashes differently.
    const solid = <T extends { styles: string[] }>(all: T[]) =>
      all.filter(({ styles }) => !/dotted|dashed/.test(`${styles}`))
    const { boxes, arrows, ...page } = withoutText(sheet())
    const drawing = { ...page, boxes: solid(boxes), arrows: solid(arrows) }
    expect(differences(await render(drawing), await PNG.render(drawing), 150).length).toBeLessThan(40)
  })

  test.skipIf(!present).each(['matched', 'related'])('leaves borders whole under a %s arrow', async (emphasis) => {
    const drawing = withoutText((await draw('plant [ pump ]\ncrew pump: _')).drawing)
    const [{ id, points }] = drawing.arrows
    const [plant, crew] = ['plant', 'crew'].map((id) => drawing.boxes.find((box) => box.id === id)!)
    const plain = await render(drawing)
    const lit = await render(drawing, { highlight: { matched: [], related: [], [emphasis]: [id] } })
    const x = Math.round((points[0].x + 2) * SCALE)
    // Where the arrow starts, and where it crosses into the container.
    for (const y of [(crew.y + crew.height) * SCALE, plant.y * SCALE])
      expect(Math.abs(lit.greenAt(x, y) - plain.greenAt(x, y))).toBeLessThan(20)
    const between = Math.round(((crew.y + crew.height + plant.y) / 2) * SCALE)
    expect(lit.colourAt(x, between)).not.toBe(plain.colourAt(x, between))
  })
})

describe.for(RENDERERS)('$name', ({ present, render }) => {
  test.runIf(present).each(['b', 'i', 's', 'u'])('shows <%s> on a part of a text, within its room', async (tag) => {
    const { drawing } = await draw(`flowchart TD\na["a <${tag}>little filter kit</${tag}> b"]`, { log: 'off' })
    const [box] = drawing.boxes
    const plain = { ...drawing, boxes: [{ ...box, runs: undefined }] }
    const [styled, unstyled, blank] = [await render(drawing), await render(plain), await render(withoutText(drawing))]
    expect(differences(styled, unstyled, 60).length).toBeGreaterThan(50)
    expect(differences(styled, blank, 60).filter((point) => !isNear(point, box.title!))).toEqual([])
  })
})
