// Route (orthogonal edge routing): gives each bend its track and each strip its height, and draws the arrows.
// Guarantees: arrows are right-angled, run from border to border, and never along one another. Nothing moves sideways.
import { mapped } from '../../arrays.ts'
import type { Point } from '../../drawing.ts'
import type { Places } from '../place/places.ts'
import { SPACE } from '../spacing.ts'
import { routeArrows } from './arrows.ts'
import { type Heights, measureHeights } from './heights.ts'
import type { Routes } from './routes.ts'
import { strokesOf } from './strokes.ts'
import { assignTracks } from './tracks.ts'
import { extentOf } from './turn.ts'

export function route(places: Places): Routes {
  const { x, sizes, part } = places
  const tracks = mapped(places.bends, assignTracks)
  const strokes = strokesOf(places)
  const heights = measureHeights(places, strokes, tracks)
  const boxes = mapped(sizes, (_, box) => ({
    x: x.left[box],
    y: heights.top[box],
    width: x.right[box] - x.left[box],
    height: heights.bottom[box] - heights.top[box],
  }))
  const titles = mapped(sizes, (_, box) => titleOf(places, heights, box))
  const arrows = routeArrows(places, heights, strokes, tracks)
  const { width, height, shift } = extentOf({ boxes, titles, arrows }, part.isTurned)
  return { places, heights, tracks, boxes, titles, arrows, width, height, shift }
}

function titleOf({ part, ordering, titleAt, x }: Places, heights: Heights, box: number): Point | undefined {
  if (!ordering.rows.nesting.isContainer(box)) return undefined
  if (part.isTurned) return { x: x.left[box] + SPACE.aboveText, y: heights.top[box] + SPACE.padding }
  return titleAt[box] && { x: titleAt[box].x, y: heights.top[box] + SPACE.aboveText }
}
