// Reads from the solved coordinates what each box's width is owed to.
import { leastWidth, reachBeside } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Fittings, Stop } from './fittings.ts'
import type { Places } from './index.ts'

export interface WidthCause {
  readonly cause: 'text' | 'least' | 'title' | 'title and arrow' | 'contents' | 'content' | 'arrows' | 'labels'
  /** The outermost boxes or links that it must span. */
  readonly boxes: readonly number[]
  readonly links: readonly number[]
  /** The labels that hold its arrows apart. */
  readonly labels?: readonly string[]
}

const LABELS_CITED = 6

export function widthCauses(places: Places, fittings: Fittings): WidthCause[] {
  const { nesting, model } = places.ordering.rows
  const linesIn = linesByContainer(places)
  return model.boxes.map((_, box) =>
    nesting.isContainer(box) ? ofContainer(places, box, linesIn[box]) : ofBox(places, fittings, box),
  )
}

function ofBox(places: Places, fittings: Fittings, box: number): WidthCause {
  const { x, titles } = places
  const width = x.right[box] - x.left[box]
  const leaving = fittings.leaving[box] ?? []
  const ports = [...(fittings.arriving[box] ?? []), ...leaving].sort((a, b) => xOf(places, a) - xOf(places, b))
  if (width === leastWidth(titles[box]) || ports.length === 0)
    return { cause: width > SPACE.leastBoxWidth ? 'text' : 'least', boxes: [], links: [] }
  const links = [ports[0].link, ports[ports.length - 1].link]
  const labels = leaving.slice(1).flatMap((port, i) => labelsFilling(places, leaving[i], port))
  return labels.length > 0
    ? { cause: 'labels', boxes: [], links, labels: labels.slice(0, LABELS_CITED) }
    : { cause: 'arrows', boxes: [], links }
}

/** The widest labels between two neighbouring lines, if they leave no room to spare. */
function labelsFilling(places: Places, left: Stop, right: Stop): string[] {
  const { pairs, ordering } = places
  const beside = [
    left.stop === ordering.courses[left.link].labelled ? pairs[left.link].back : null,
    right.stop === ordering.courses[right.link].labelled ? pairs[right.link].out : null,
  ]
  const needed =
    pairs[left.link].spread +
    reachBeside(beside[0]) +
    SPACE.besideLabel +
    reachBeside(beside[1]) +
    pairs[right.link].spread
  if (xOf(places, right) - xOf(places, left) !== needed) return []
  return beside.flatMap(
    (sized) =>
      sized?.arrow.labels.filter((_, i) => sized.labels[i].width === sized.width).map(({ text }) => text) ?? [],
  )
}

function ofContainer(places: Places, box: number, lines: readonly Line[]): WidthCause {
  const { x, titleAt, ordering } = places
  const besideTitle = titleAt[box]?.snugWith
  if (besideTitle?.length === 0) return { cause: 'title', boxes: [], links: [] }

  const contents = ordering.rows.nesting.children[box]
  const first = contents.reduce((a, b) => (x.left[b] < x.left[a] ? b : a))
  const last = contents.reduce((a, b) => (x.right[b] > x.right[a] ? b : a))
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
