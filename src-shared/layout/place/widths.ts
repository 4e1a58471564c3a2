// Reads from the solved coordinates what each box's width is owed to.
import { SPACE } from '../spacing.ts'
import { roomOf, sidesWithLabels, type Zone } from './labels.ts'
import type { Places } from './places.ts'
import type { Stop } from './ports.ts'

export interface WidthCause {
  readonly cause:
    | 'text'
    | 'least'
    | 'title'
    | 'title and arrow'
    | 'contents'
    | 'content'
    | 'arrows'
    | 'labels'
    | 'equal'
    | 'centred'
    | 'packed'
  /** The outermost boxes or links that it must span. */
  readonly boxes: readonly number[]
  readonly links: readonly number[]
  /** The labels that hold its arrows apart. */
  readonly labels?: readonly string[]
}

const LABELS_CITED = 6

export function widthCauses(places: Places): WidthCause[] {
  const { nesting, model } = places.ordering.rows
  const linesIn = linesByContainer(places)
  return model.boxes.map((_, box) =>
    nesting.isContainer(box) ? ofContainer(places, box, linesIn[box]) : ofBox(places, box),
  )
}

function ofBox(places: Places, box: number): WidthCause {
  const { x, sizes, limits, ports, centred, part } = places
  const width = x.right[box] - x.left[box]
  const { arriving, leaving } = ports[box]
  const { least, setBy, equal } = limits[box]
  const all = [...arriving, ...leaving].sort((a, b) => xOf(places, a) - xOf(places, b))
  if (width === least && setBy === 'equal' && equal !== undefined) return { cause: 'equal', boxes: [equal], links: [] }
  if (width === sizes[box].least.width || all.length === 0)
    return { cause: part.contents[box].lines.length > 0 ? 'text' : 'least', boxes: [], links: [] }
  const outermost = (stops: readonly Stop[]): number[] => [stops[0].link, stops[stops.length - 1].link]
  if (centred.has(box)) return { cause: 'centred', boxes: [], links: outermost(leaving) }
  const labels = [...labelsFilling(places, arriving, 'lower'), ...labelsFilling(places, leaving, 'upper')]
  return labels.length > 0
    ? { cause: 'labels', boxes: [], links: outermost(all), labels: labels.slice(0, LABELS_CITED) }
    : { cause: 'arrows', boxes: [], links: outermost(all) }
}

/** The labels between neighbouring lines, where they leave no room to spare. */
function labelsFilling(places: Places, ports: readonly Stop[], zone: Zone): string[] {
  const { pairs, labels } = places
  return ports.slice(1).flatMap((right, i) => {
    const left = ports[i]
    const [ofLeft, ofRight] = [left, right].map((stop) => sidesWithLabels(places, labels, stop, zone, 0))
    const [near, far] = [
      ofLeft?.[1].reach ?? roomOf(pairs[left.link].spread),
      ofRight?.[0].reach ?? roomOf(pairs[right.link].spread),
    ]
    if (xOf(places, right) - xOf(places, left) !== near + SPACE.besideLine + far) return []
    const between = [
      ofLeft && labels[left.link].back === zone ? pairs[left.link].back : null,
      ofRight && labels[right.link].out === zone ? pairs[right.link].out : null,
    ]
    return between.flatMap((sized) => sized?.arrow.labels.map(({ text }) => text) ?? [])
  })
}

function ofContainer(places: Places, box: number, lines: readonly Line[]): WidthCause {
  const { x, titleAt, ordering, part } = places
  const besideTitle = titleAt[box]?.snugWith
  if (besideTitle?.length === 0) return { cause: 'title', boxes: [], links: [] }

  const contents = ordering.rows.nesting.children[box]
  const first = contents.reduce((a, b) => (x.left[b] < x.left[a] ? b : a))
  const last = contents.reduce((a, b) => (x.right[b] > x.right[a] ? b : a))
  if (part.trays.has(first) || part.trays.has(last)) return { cause: 'packed', boxes: [], links: [] }
  const isSnug = x.left[first] - x.left[box] === SPACE.padding && x.right[box] - x.right[last] === SPACE.padding
  if (!isSnug) {
    if (besideTitle) return { cause: 'title and arrow', boxes: [], links: besideTitle }
    const [leftmost, rightmost] = [lines[0], lines[lines.length - 1]]
    if (lines.length > 1 && (leftmost.x < x.left[first] || rightmost.x > x.right[last]))
      return { cause: 'arrows', boxes: [], links: [leftmost.link, rightmost.link] }
  }
  return { cause: first === last ? 'content' : 'contents', boxes: [...new Set([first, last])], links: [] }
}

interface Line {
  readonly link: number
  readonly x: number
}

/** The upright lines within each container, from left to right. */
function linesByContainer({ ordering, detours, x }: Places): Line[][] {
  const { blocks, courses, rows } = ordering
  const lines: Line[][] = rows.nesting.parent.map(() => [])
  courses.forEach(({ kind, stops }, link) => {
    if (kind !== 'down' || detours[link]) return
    stops.forEach((block, stop) => {
      for (let container = blocks.parent[block]; container !== blocks.root; container = blocks.parent[container])
        lines[container].push({ link, x: x.stops[link][stop] })
    })
  })
  return lines.map((within) => within.sort((a, b) => a.x - b.x))
}

function xOf({ x }: Places, { link, stop }: Stop): number {
  return x.stops[link][stop]
}
