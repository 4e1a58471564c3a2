import fc from 'fast-check'
import { expect, test } from 'vitest'
import { draw, type Drawing } from '../../src-shared/index.ts'
import { findCollisions } from '../../src-shared/layout/check/index.ts'
import { encloses } from '../../src-shared/rects.ts'
import { meaningOf } from './meaning.ts'

const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f', 'g', 'a-rather-long-name', '_blank')
const labels = fc.constantFrom('', ': _', ': go', ': go stop / alarm', ': / a longer label,')
const link = fc.record({ from: name, to: name, axis: fc.constantFrom('', '', ' -'), labels })
const holding = fc.tuple(name, name).map(([outer, inner]) => `${outer} [ ${inner} ]`)
const styling = fc.tuple(name, fc.constantFrom('hidden', 'bold')).map(([box, style]) => `${box} @ ${style}`)
const description = fc.record({
  links: fc.array(link, { maxLength: 10 }),
  rest: fc.array(fc.oneof(holding, holding, styling), { maxLength: 6 }),
})

function holds({ boxes }: Drawing, { from, to, axis }: { from: string; to: string; axis: string }) {
  const [a, b] = [from, to].map((id) => boxes.find((box) => box.id === id)!)
  return axis === '' ? a.y + a.height < b.y : a.x + a.width < b.x
}

test('any description is drawn whole and the same each time, and each order holds or is warned of', async () => {
  const property = fc.asyncProperty(description, async ({ links, rest }) => {
    const text = [...links.map(({ from, to, axis, labels }) => `${from} ${to}${axis}${labels}`), ...rest].join('\n')
    const own = await draw(text, { log: 'off' })
    const { drawing, diagnostics } = await draw(text, { engine: 'elk' })

    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(meaningOf(drawing)).toEqual(meaningOf(own.drawing))
    expect(findCollisions(drawing)).toEqual([])
    const page = { x: 0, y: 0, width: drawing.width, height: drawing.height }
    for (const rect of [...drawing.boxes, ...drawing.arrows.flatMap(({ labels }) => labels)])
      expect(encloses(page, rect)).toBe(true)
    for (const box of drawing.boxes) expect(encloses(box, box.title ?? box)).toBe(true)

    const warned = new Set(diagnostics.filter(({ message }) => message.startsWith('ELK')).map(({ line }) => line))
    links.forEach((link, index) => {
      if (warned.has(index + 1)) expect([holds(own.drawing, link), holds(drawing, link)]).toEqual([true, false])
      else if (link.labels === '' && !diagnostics.some(({ line }) => line === index + 1))
        expect(holds(drawing, link)).toBe(true)
    })
    expect((await draw(text, { engine: 'elk', log: 'off' })).drawing).toEqual(drawing)
  })
  await fc.assert(property, { seed: 1, numRuns: 100 })
})
