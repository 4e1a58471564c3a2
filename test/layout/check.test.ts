import { expect, test } from 'vitest'
import { draw, search, type Drawing } from '../../src-shared/index.ts'
import { check, findCollisions, findCrossings } from '../../src-shared/layout/check/index.ts'
import { createLogger, memory, type LogRecord } from '../../src-shared/log/index.ts'
import { recordsAt } from './stages.ts'

const TEXT = 'plant [ a b: start ]\nc d: stop'
const find = <T extends { id: string }>(list: T[], id: string) => list.find((item) => item.id === id)!
const corner = ({ x, y }: { x: number; y: number }) => ({ x, y })

const DAMAGE: Record<string, (drawing: Drawing) => unknown> = {
  'box on box': ({ boxes }) => Object.assign(find(boxes, 'c'), corner(find(boxes, 'd'))),
  'box outside its container': ({ boxes }) => (find(boxes, 'a').y -= 100),
  'arrow off its box': ({ arrows }) => (find(arrows, 'c>d').points[1].y -= 10),
  'arrow through box': ({ arrows }) => (find(arrows, 'c>d').points[1].y += 100),
  'arrow through text': ({ arrows }) =>
    Object.assign(find(arrows, 'a>b').labels[0], {
      x: find(arrows, 'c>d').points[0].x - 10,
      y: find(arrows, 'c>d').points[0].y + 2,
    }),
  'arrow along arrow': ({ arrows }) =>
    (find(arrows, 'c>d').points = find(arrows, 'a>b').points.map(({ x, y }) => ({ x, y: y + 2 }))),
  'text on text': ({ arrows }) => Object.assign(arrows[0].labels[0], corner(arrows[1].labels[0])),
  'label on box': ({ arrows, boxes }) => Object.assign(arrows[0].labels[0], corner(find(boxes, 'd'))),
}

test.each(Object.entries(DAMAGE))('finds %s', async (kind, damage) => {
  const { drawing } = await draw(TEXT)
  expect(findCollisions(drawing)).toEqual([])
  damage(drawing)
  expect(findCollisions(drawing).map((collision) => collision.kind)).toContain(kind)
})

test('the log ends with size, crossings and collisions, and search finds them', async () => {
  const result = await draw('a c: _\na d: _\nb c: _\nb d: _')
  const { drawing, log } = result
  const [{ arrows }] = findCrossings(drawing)
  expect(log.at(-1)!.name).toBe('check')
  expect(recordsAt(log, 'check')[0].val).toBe(`${drawing.width} by ${drawing.height} px`)
  expect(recordsAt(log, 'check', 'crossings').map(({ val }) => val)).toEqual(['1 crossing', arrows.join(' crosses ')])
  expect(recordsAt(log, 'check', 'collisions').map(({ val }) => val)).toEqual(['0 collisions'])
  for (const query of ['crossings', 'crossings>0'])
    expect(search(result, query).matched.sort()).toEqual([...arrows].sort())
})

test('a collision is a warning that names what collides', async () => {
  const { drawing } = await draw('a; b')
  drawing.boxes[1].x = drawing.boxes[0].x
  const log: LogRecord[] = []
  createLogger({ drain: memory(log) }).stage('check', (logger) => check(() => drawing, logger))
  for (const query of ['collisions', 'level:warn'])
    expect(search({ drawing, log, diagnostics: [] }, query).matched).toEqual(['a', 'b'])
})
