// A link whose field does not face it has to go round its record. Each such end gets a track in a ring around the box,
// which the stages take for part of the box.
import { append, mapped } from '../../arrays.ts'
import type { Ordering } from '../order/ordering.ts'
import type { BoxSize } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import type { Fields, LinkEnd, StagedField } from './fields.ts'

export interface Track {
  /** From the box. */
  readonly distance: number
  /** For a downward link: the side that it runs along. */
  readonly side?: 'left' | 'right'
}

export interface Rings {
  /** By box, with its ring. */
  readonly sizes: readonly BoxSize[]
  /** How wide the ring of a box is, if it has one. */
  readonly margins: ReadonlyMap<number, number>
  trackOf(link: number, end: LinkEnd): Track | undefined
}

interface Astray {
  readonly key: string
  readonly field: StagedField
  /** The edge that a downward link meets, and whether its other end lies further left. */
  readonly edge: 'top' | 'bottom' | null
  readonly leadsLeft: boolean
}

export function ringsFor(
  { rows, paths, position }: Ordering,
  fields: Fields,
  isLevel: (link: number) => boolean,
  sizes: readonly BoxSize[],
): Rings {
  const astray = new Map<number, Astray[]>()
  for (const [link, named] of fields)
    for (const end of ['from', 'to'] as const) {
      const [field, box, { start, stops }] = [named[end], rows.model.links[link][end], paths[link]]
      const edge = isLevel(link) ? null : box === start ? 'bottom' : 'top'
      const far = stops[edge === 'bottom' ? 1 : stops.length - 2]
      if (field && !(edge && field.touches[edge]))
        append(astray, box, { key: `${link} ${end}`, field, edge, leadsLeft: position[far] < position[box] })
    }

  const [tracks, margins] = [new Map<string, Track>(), new Map<number, number>()]
  for (const [box, ends] of astray) {
    const counts = { left: 0, right: 0 }
    // The nearer a field is to the edge that its link meets, the further in its track, so that no two cross.
    const depthOf = ({ edge, field }: Astray): number => (edge === 'top' ? field.y : sizes[box].least.height - field.y)
    for (const { key, field, leadsLeft } of ends.filter(({ edge }) => edge).sort((a, b) => depthOf(a) - depthOf(b))) {
      const side = (field.touches.left && field.touches.right ? leadsLeft : field.share < 1 / 2) ? 'left' : 'right'
      tracks.set(key, { distance: SPACE.aroundPair + SPACE.besideLine * ++counts[side], side })
    }
    let count = Math.max(counts.left, counts.right)
    for (const { key, edge } of ends)
      if (!edge) tracks.set(key, { distance: SPACE.aroundPair + SPACE.besideLine * ++count })
    margins.set(box, 2 * SPACE.aroundPair + SPACE.besideLine * count)
  }
  const withRing = (size: BoxSize, box: number): BoxSize => {
    const more = 2 * (margins.get(box) ?? 0)
    return more === 0 ? size : { ...size, least: { width: size.least.width + more, height: size.least.height + more } }
  }
  return {
    sizes: margins.size === 0 ? sizes : mapped(sizes, withRing),
    margins,
    trackOf: (link, end) => tracks.get(`${link} ${end}`),
  }
}
