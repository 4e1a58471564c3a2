// Sorts the ends of upright links along the top and the bottom of each box, so that they never cross each other there.
// Only a record's fields can ask for another order. The outermost ends may turn a corner to meet a side of the box: of a
// diamond, of a round shape that is too small for them all, or in a chart where a long link passes the next row.
import { mapped } from '../../arrays.ts'
import type { Part } from '../parts/part.ts'
import { SPACE } from '../spacing.ts'
import { sharesOfFields } from './fields.ts'
import type { Groundwork } from './places.ts'
import type { Ports, Stop } from './terms.ts'

type Known = Omit<Groundwork, 'ports' | 'upright' | 'columns' | 'equals'>

export function portsOf(known: Known): Ports[] {
  const { ordering, detours, sizes, part } = known
  const { courses, position } = ordering
  const ports = mapped(sizes, (): Ports => ({ arriving: [], leaving: [], left: null, right: null }))
  courses.forEach(({ kind, start, end, stops }, link) => {
    if (kind !== 'down' || detours[link]) return
    if (stops[0] === start) ports[start].leaving.push({ link, stop: 0 })
    if (stops.at(-1) === end) ports[end].arriving.push({ link, stop: stops.length - 1 })
  })

  const neighbour = ({ link, stop }: Stop): number => position[courses[link].stops[stop === 0 ? 1 : stop - 1]]
  const acrossBox = (a: Stop, b: Stop): number => (a.field ?? 0.5) - (b.field ?? 0.5) || neighbour(a) - neighbour(b)
  ports.forEach(({ arriving, leaving }, box) => {
    if (part.contents[box].table) for (const side of [arriving, leaving]) nameFields(part, box, side)
    if (arriving.length > 1) arriving.sort(acrossBox)
    if (leaving.length > 1) leaving.sort(acrossBox)
  })

  const goesOn = ({ link, stop }: Stop): boolean =>
    (stop === 0 ? ports[courses[link].end].leaving : ports[courses[link].start].arriving).length > 0
  const worth = (port: Stop): number => 2 * mainness(known, port.link) + Number(goesOn(port))
  const mayTurn = (box: number): boolean =>
    sizes[box].kind === 'rigid' || (sizes[box].kind === 'plain' && part.model.chart !== undefined)
  const turns = mapped(ports, (own, box) => (mayTurn(box) ? cornersFor(known, box, own, worth) : null))
  turns.forEach((turn, box) => {
    if (!turn?.left && !turn?.right) return
    const stays = (port: Stop): boolean => port !== turn.left && port !== turn.right
    ports[box] = { arriving: ports[box].arriving.filter(stays), leaving: ports[box].leaving.filter(stays), ...turn }
  })
  return ports
}

/** How far a link is the main way on: one that runs with the flow counts most, and then one to the very next row. */
function mainness({ ordering, part }: Pick<Groundwork, 'ordering' | 'part'>, link: number): number {
  const { start, wires } = ordering.courses[link]
  const { direction } = part.heading
  const { from, forward, reverse } = part.model.links[link]
  const runsDown = (from === start) === (forward !== null)
  const isWithFlow = Boolean(forward && reverse) || runsDown === (direction === 'down' || direction === 'right')
  return 2 * Number(isWithFlow) + Number(wires.length === 1)
}

/** Those of some ports whose links are the main ways on. */
export function mainPorts(groundwork: Pick<Groundwork, 'ordering' | 'part'>, ports: readonly Stop[]): Stop[] {
  const best = ports.reduce((most, { link }) => Math.max(most, mainness(groundwork, link)), 0)
  return ports.filter(({ link }) => mainness(groundwork, link) === best)
}

function cornersFor(
  known: Known,
  box: number,
  { arriving, leaving }: Ports,
  worth: (port: Stop) => number,
): Pick<Ports, 'left' | 'right'> {
  const { part, fittings, ordering } = known
  const room = roomOn(known, box)

  let left: Stop | null = null
  let right: Stop | null = null
  for (const side of arriving.length > leaving.length ? [arriving, leaving] : [leaving, arriving]) {
    if (side.length < 2) continue
    const [first, last] = [side[0], side[side.length - 1]]
    const isLeftFree: boolean = !left && !fittings.atLeft.has(box) && first.field === undefined
    const isRightFree: boolean = !right && !fittings.atRight.has(box) && last.field === undefined
    if (side.length > room) {
      // Of two ways on, the main one keeps the tip if it can.
      const lead = side.length === 2 && isLeftFree && isRightFree ? worth(first) - worth(last) : 0
      if (isLeftFree && lead <= 0) left = first
      if (isRightFree && lead >= 0) right = last
    } else if (part.model.chart) {
      // From the bottom, a link that passes the next row would have to bend twice to get round the boxes there.
      const isLong = ({ link }: Stop): boolean => ordering.courses[link].wires.length > 1
      if (side.every(isLong)) continue
      if (isLeftFree && isLong(first)) left = first
      if (isRightFree && isLong(last)) right = last
    }
  }
  return { left, right }
}

/** How many lines a shape takes on its top or its bottom before the outermost turn to its sides. */
function roomOn({ part, sizes }: Known, box: number): number {
  const { kind, least } = sizes[box]
  if (kind !== 'rigid') return Infinity
  if (part.contents[box].shape === 'diamond' || least.width < 2 * SPACE.besideLine) return 1
  return Math.max(2, Math.floor((0.6 * least.width) / SPACE.besideLine))
}

function nameFields(part: Part, box: number, side: Stop[]): void {
  const shares = sharesOfFields(
    part,
    box,
    mapped(side, ({ link }) => link),
  )
  side.forEach(({ link, stop }, i) => (side[i] = { link, stop, field: shares.get(link) }))
}
