// Check: looks at the finished drawing as a reader would, and logs what it sees. It changes nothing.
import type { Drawing } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import { Collision, COLLISIONS, Crossing, CROSSINGS, CrossingTotal } from '../../records/index.ts'
import { counted } from '../names.ts'
import { findCollisions } from './collisions.ts'
import { findCrossings } from './crossings.ts'

export { findCollisions, findCrossings }

/** A dense drawing has millions. */
const CROSSINGS_COUNTED = 200_000
const CROSSINGS_LISTED = 10_000

/** `drawing` must give a copy that nobody else holds, since it is read only when the log is. */
export function check(drawing: () => Drawing, log: Logger): void {
  log.defer((log) => reportOn(log, drawing()))
}

function reportOn(log: Logger, drawing: Drawing): void {
  const { width, height } = drawing
  log.info('{width} by {height} px', { width, height }, { name: 'size', ty: 'Size' })
  log.later({ ...CROSSINGS, level: 'info' }, (log) => reportCrossings(log, drawing))
  log.later({ ...COLLISIONS, level: 'info' }, (log) => reportCollisions(log, drawing))
}

function reportCrossings(log: Logger, drawing: Drawing): void {
  const found = findCrossings(drawing, CROSSINGS_COUNTED)
  const total = counted(found.length, 'crossing')
  CrossingTotal.write(
    log,
    found.length < CROSSINGS_COUNTED ? total : `at least ${total}`,
    { crossings: found.length },
    [],
    'info',
  )
  if (!log.enabled('debug')) return
  for (const { arrows, x, y } of found.slice(0, CROSSINGS_LISTED))
    Crossing.write(log, '{first} crosses {second}', { first: arrows[0], second: arrows[1], x, y, crossings: 1 }, arrows)
  if (found.length > CROSSINGS_LISTED) log.debug('only the first {listed} are listed', { listed: CROSSINGS_LISTED })
}

function reportCollisions(log: Logger, drawing: Drawing): void {
  const found = findCollisions(drawing)
  log.info(counted(found.length, 'collision'), { collisions: found.length })
  for (const { kind, ids } of found)
    Collision.write(
      log,
      '{kind}: {first} and {second}',
      { kind, first: ids[0], second: ids[1], collisions: 1 },
      ids,
      'warn',
    )
}
