// Decides how the downward links meet each box. Their ends are sorted so that they never cross there, unless a record's
// fields ask for it. At a box that does not stretch, the outermost may turn a corner to meet a side, and like ones
// share a trunk.
import { mapped } from '../../arrays.ts'
import { isJoint } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { isSideRoad } from './importance.ts'
import { roomOf } from './labels.ts'
import type { Edge, End, Ends, Fan, Fans, Given, Line, Port, Side } from './places.ts'
import { Trunks } from './trunks.ts'
import { MIDDLE_OF_SHAPE } from './widths.ts'

/** The outermost ends of an edge that turn to each side of a box. */
type Turns = Record<Side, readonly End[]>

/** Slanting lines that would have to start closer than this start from one point. */
const CLOSEST_PORTS = 6

const NO_FAN: Fan = { ends: [], main: [], ports: [], left: null, right: null }
const NO_TURNS: Turns = { left: [], right: [] }

/** By box. `lineFor` makes a new line for a link. */
export function fansOf(given: Given, lineFor: (link: number) => Line): Fans[] {
  const ends = sortedEnds(given)
  const trunks = new Trunks(given, ends)
  const portOf = (run: readonly End[]): Port => ({ line: lineFor(run[0].link), ends: run })
  return mapped(ends, (own, box) => {
    const isFixed = !given.sizes[box].stretches
    const mayTurn = isFixed && !given.isFree && !given.rings.margins.has(box) && given.sizes[box].kind !== 'bar'
    const turns = mayTurn ? turnsAt(given, box, ends, trunks) : NO_TURNS
    const fanAt = (edge: Edge): Fan => {
      const all = own[edge]
      if (all.length === 0) return NO_FAN
      const main = mainOf(given, all, edge, ends)
      const line = isFixed && given.isFree ? spreadOver(given, box, all, main, lineFor) : null
      if (line) return { ends: all, main, ports: [{ line, ends: all }], left: null, right: null }
      const [left, right] = [turns.left, turns.right].map((run) => (run.length > 0 && all.includes(run[0]) ? run : []))
      const rest = all.slice(left.length, all.length - right.length)
      const runs = isFixed ? trunks.runsOf(rest, box, edge) : mapped(rest, (end) => [end])
      for (const run of [left, ...runs, right]) trunks.take(run)
      return {
        ends: all,
        main,
        ports: mapped(runs, portOf),
        left: left.length > 0 ? portOf(left) : null,
        right: right.length > 0 ? portOf(right) : null,
      }
    }
    return { top: fanAt('top'), bottom: fanAt('bottom') }
  })
}

/** Whether an end may be anywhere on its box: it names no field, and has no label of its own. */
const isPlain = ({ pairs }: Given, { link, field }: End): boolean =>
  field === undefined && pairs[link].atEnds.length === 0

/** One line for ends that are free to slant, and stand side by side about the main ones. Null if they do not fit so. */
function spreadOver(
  given: Given,
  box: number,
  ends: readonly End[],
  main: readonly End[],
  lineFor: (link: number) => Line,
): Line | null {
  const { sizes, pairs } = given
  if (!ends.every((end) => isPlain(given, end))) return null
  if (isJoint(given.component.model.boxes[box]))
    return { variable: lineFor(ends[0].link).variable, spread: 0, labels: [] }
  if (ends.length < 2) return null
  const { kind, least } = sizes[box]
  const room = Math.max(
    0,
    (kind === 'rigid' ? (MIDDLE_OF_SHAPE * least.width) / 2 : least.width / 2 - SPACE.leastInset) - SPACE.aroundPair,
  )
  const places = [0]
  for (let at = 1; at < ends.length; at++)
    places.push(places[at - 1] + SPACE.betweenPorts + pairs[ends[at - 1].link].spread + pairs[ends[at].link].spread)
  const whole = places[places.length - 1]
  const centred =
    (places[ends.indexOf(main[(main.length - 1) >> 1])] + places[ends.indexOf(main[main.length >> 1])]) / 2
  const fits = (reach: number, pitch: number): boolean => reach * pitch <= room * SPACE.betweenPorts
  if (!fits(whole / 2, CLOSEST_PORTS)) return null
  const middle = fits(Math.max(centred, whole - centred), SPACE.betweenEnds) ? centred : whole / 2
  const reach = Math.max(middle, whole - middle)
  const spread = Math.floor(Math.min(reach, room))
  const offsets = new Map(ends.map(({ link }, at) => [link, Math.round(((places[at] - middle) * spread) / reach)]))
  return { variable: lineFor(ends[0].link).variable, spread, labels: [], offsets }
}

function sortedEnds(given: Given): Ends[] {
  const { paths, position } = given.ordering
  const ends = mapped(given.sizes, (): Ends => ({ top: [], bottom: [] }))
  paths.forEach(({ kind, start, end, stops }, link) => {
    if (kind !== 'down' || given.detours[link]) return
    const last = stops.length - 1
    if (stops[0] === start) ends[start].bottom.push(endOf(given, link, start, stops[1]))
    if (stops[last] === end) ends[end].top.push(endOf(given, link, end, stops[last - 1]))
  })
  ends.forEach(({ top, bottom }, box) => {
    const middle = given.sizes[box].least.width / 2
    const acrossBox = (a: End, b: End): number =>
      (a.field ?? middle) - (b.field ?? middle) || position[a.far] - position[b.far]
    if (top.length > 1) top.sort(acrossBox)
    if (bottom.length > 1) bottom.sort(acrossBox)
  })
  return ends
}

function endOf({ ordering, rings, sizes }: Given, link: number, box: number, far: number): End {
  const end = ordering.rows.model.links[link].from === box ? 'from' : 'to'
  const named = ordering.fields.get(link)?.[end]
  if (!named) return { link, far, field: undefined, leeway: 0 }
  const [track, margin] = [rings.trackOf(link, end), rings.margins.get(box) ?? 0]
  if (!track)
    return { link, far, field: Math.round(margin + named.x), leeway: Math.floor(named.halfWidth) - SPACE.aroundPair }
  const inset = margin - track.distance
  return { link, far, field: track.side === 'left' ? inset : sizes[box].least.width - inset, leeway: 0 }
}

/** The ends of the most important links, without any side input: a box that nothing leads to, among others with a past. */
function mainOf(
  { importance, ordering }: Given,
  own: readonly End[],
  edge: Edge,
  all: readonly Ends[],
): readonly End[] {
  if (own.length === 1) return own
  const most = own.reduce((best, { link }) => Math.max(best, importance[link]), 0)
  const main = own.filter(({ link }) => importance[link] === most)
  if (edge !== (ordering.rows.model.chart?.direction === 'up' ? 'bottom' : 'top')) return main
  const withPast = main.filter(({ link }) => {
    const source = edge === 'top' ? ordering.paths[link].start : ordering.paths[link].end
    return all[source][edge].length > 0 || ordering.rows.nesting.isContainer(source)
  })
  return 2 * withPast.length >= main.length ? withPast : main
}

function turnsAt(given: Given, box: number, all: readonly Ends[], trunks: Trunks): Turns {
  const { sideLinks, importance, ordering, component, pairs } = given
  const turns: Turns = { left: [], right: [] }
  // A diamond's tips go to its branches first.
  const leaving = (edge: Edge): number =>
    all[box][edge].filter(({ link }) => pairs[link][edge === 'top' ? 'back' : 'out']).length
  const edges: Edge[] = leaving('top') > leaving('bottom') ? ['top', 'bottom'] : ['bottom', 'top']
  for (const edge of edges) {
    const ends = all[box][edge]
    if (ends.length < 2) continue
    // From the edge, a long link would have to bend twice to get round the main way.
    const goesRound = ({ link }: End): boolean =>
      ordering.paths[link].segments.length > 1 && isSideRoad(importance[link])
    const areBranches = component.contents[box].shape === 'diamond' && leaving(edge) > 1
    const runs = trunks.runsOf(
      ends,
      box,
      edge,
      (a, b) => goesRound(a) === goesRound(b) && (!areBranches || goesRound(a)),
    )
    const [first, last] = [runs[0], runs[runs.length - 1]]
    let [turnsLeft, turnsRight] = [goesRound(first[0]), goesRound(last[0])]
    if (areBranches || isCrowded(given, box, trunks.runsOf(ends, box, edge))) {
      // Of two ways on, the main one keeps the tip: the more important, or else the one that leads further.
      const worth = ([{ link }]: readonly End[]): number =>
        2 * importance[link] + Number(all[ordering.paths[link][edge === 'top' ? 'start' : 'end']][edge].length > 0)
      const lead = runs.length === 2 ? worth(first) - worth(last) : 0
      ;[turnsLeft, turnsRight] = [lead <= 0, lead >= 0]
    } else if (ends.every(goesRound)) continue
    if (runs.length < 2) continue
    if (turnsLeft && turns.left.length === 0 && !sideLinks.atLeft.has(box) && isPlain(given, first[0]))
      turns.left = first
    if (turnsRight && turns.right.length === 0 && !sideLinks.atRight.has(box) && isPlain(given, last[0]))
      turns.right = last
  }
  return turns
}

/** Whether a shape would have to grow, or to be met off its tip, for so many lines to meet one edge. */
function isCrowded({ component, sizes, pairs }: Given, box: number, runs: readonly End[][]): boolean {
  const { kind, least } = sizes[box]
  const span = runs.reduce((sum, [{ link }]) => sum + SPACE.besideLine + 2 * roomOf(pairs[link]), -SPACE.besideLine)
  return (
    kind === 'rigid' &&
    runs.length > 1 &&
    (component.contents[box].shape === 'diamond' || span > MIDDLE_OF_SHAPE * least.width)
  )
}
