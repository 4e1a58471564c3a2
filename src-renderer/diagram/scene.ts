import type { Drawing, Id, Point, Rect } from '../../src-shared/drawing.ts'
import { encloses, grown, overlap } from '../../src-shared/rects.ts'
import { containerDepths, type Emphasis, type Highlight, type Theme } from '../../src-shared/svg/index.ts'
import { isLarge, NO_DRAWING } from '../layout/views.ts'
import { Figure, type Mark } from './figure.ts'
import { boundsOf } from './framing.ts'
import { between, distance, type Element, glide, isSame, MOST_GLIDING, SHORTEST_GLIDE } from './motion.ts'
import { elementAt, groupOf, layersOf, mergedPaths } from './outlines.ts'

/** In a picture too large to glide, more changes than this are spread over several frames, so that typing goes on smoothly meanwhile. */
const FIGURES_PER_FRAME = 200
/** How far beyond the view a large picture is painted, as a share of the view's longer side. */
const MARGIN = 0.25

export interface Dress {
  theme: Theme
  emphases: ReadonlyMap<Id, Emphasis>
  marks: ReadonlyMap<Id, Mark>
}

export function emphasesOf({ matched, related }: Highlight): Map<Id, Emphasis> {
  const emphases = new Map<Id, Emphasis>(related.map((id) => [id, 'related']))
  for (const id of matched) emphases.set(id, 'matched')
  return emphases
}

/**
 * Keeps an SVG group in step with a drawing. Thousands of components would be too slow for that.
 *
 * The browser walks all of the group for any change in it. So a large drawing has figures only for what is in view, and
 * from afar only for what is singled out, which then lies on the merged outlines of everything.
 */
export class Scene {
  readonly #root: SVGElement
  readonly #figures = new Map<Id, Figure>()
  #drawing = NO_DRAWING
  #elements: Element[] = []
  #depths = new Map<Id, number>()
  #dress: Dress = { theme: 'light', emphases: new Map(), marks: new Map() }
  /** The part of the plane that is painted. Null from afar. */
  #region: Rect | null = null
  #outlines: { layers: Element[][]; groups: SVGGElement[] } | undefined
  #frame = 0
  #stopGlide = (): void => {}

  constructor(root: SVGElement) {
    this.#root = root
  }

  /** `scale` is that of the view, or 0 where nothing is to glide. */
  show(drawing: Drawing, dress: Dress, scale: number): void {
    if (drawing !== this.#drawing || dress.theme !== this.#dress.theme) this.#outlines = undefined
    this.#dress = dress
    if (drawing !== this.#drawing) this.#replace(drawing, scale)
    this.#paint()
  }

  /** Takes the part of the plane that is in view, or null if it is seen from too far to read. */
  lookAt(visible: Rect | null): void {
    const region = this.#region
    const isAsItWas =
      visible && region ? encloses(region, visible) && region.width < 4 * visible.width : visible === region
    if (isAsItWas) return
    this.#region = visible && grown(visible, MARGIN * Math.max(visible.width, visible.height))
    if (isLarge(this.#drawing)) this.#paint()
  }

  /** The element at a point, where it has only its outline on show. */
  outlinedAt(point: () => Point): Id | null {
    if (this.#region || !this.#outlines) return null
    return elementAt(this.#outlines.layers, point())?.id ?? null
  }

  stop(): void {
    this.#stopGlide()
    cancelAnimationFrame(this.#frame)
  }

  #replace(drawing: Drawing, scale: number): void {
    const targets = [...drawing.boxes, ...drawing.arrows]
    this.#stopGlide()
    this.#drawing = drawing
    this.#elements = targets
    this.#depths = containerDepths(drawing)
    if (scale === 0 || targets.length > MOST_GLIDING) return

    const starts = targets.map((target) => {
      const start = this.#figures.get(target.id)?.element
      return isSame(start, target) ? undefined : start
    })
    if (!starts.some((start, index) => start && scale * distance(start, targets[index]) >= SHORTEST_GLIDE)) return
    const at = (share: number): Element[] =>
      targets.map((target, index) => (starts[index] ? between(starts[index], target, share) : target))
    this.#elements = at(0)
    this.#stopGlide = glide((share) => {
      this.#elements = at(share)
      this.#paint()
    })
  }

  /** What the group is to hold, from the bottom up. */
  #contents(): (Element | SVGGElement)[] {
    if (!isLarge(this.#drawing)) return this.#elements
    const region = this.#region
    if (region) return this.#elements.filter((element) => overlap(boundsOf([element]), region))

    const { theme, emphases, marks } = this.#dress
    if (!this.#outlines) {
      const layers = layersOf(this.#drawing, this.#depths)
      this.#outlines = { layers, groups: layers.map((layer) => groupOf(mergedPaths(layer, this.#depths, theme))) }
    }
    const { layers, groups } = this.#outlines
    return layers.flatMap((layer, at) => [groups[at], ...layer.filter(({ id }) => emphases.has(id) || marks.has(id))])
  }

  #paint(): void {
    cancelAnimationFrame(this.#frame)
    const contents = this.#contents()
    this.#keepOnly(contents)
    const { theme, emphases, marks } = this.#dress
    let next = this.#root.firstChild
    const put = (node: SVGGElement): boolean => {
      const isOutOfOrder = node !== next
      if (isOutOfOrder) this.#root.insertBefore(node, next)
      else next = node.nextSibling
      return isOutOfOrder
    }
    let changes = 0
    for (const item of contents) {
      if (item instanceof SVGGElement) put(item)
      else if (changes < FIGURES_PER_FRAME || contents.length <= MOST_GLIDING) {
        const { id } = item
        let figure = this.#figures.get(id)
        if (!figure) this.#figures.set(id, (figure = new Figure()))
        const look = { theme, depth: this.#depths.get(id), emphasis: emphases.get(id), mark: marks.get(id) }
        const hasChanged = figure.paint(item, look)
        if (put(figure.node) || hasChanged) changes++
      }
    }
    if (changes >= FIGURES_PER_FRAME && contents.length > MOST_GLIDING) {
      this.#frame = requestAnimationFrame(() => this.#paint())
    }
  }

  #keepOnly(contents: readonly (Element | SVGGElement)[]): void {
    const kept = new Set(contents.map((item) => (item instanceof SVGGElement ? item : item.id)))
    for (const [id, { node }] of this.#figures) {
      if (kept.has(id)) continue
      node.remove()
      this.#figures.delete(id)
    }
    for (const group of this.#root.querySelectorAll<SVGGElement>(':scope > [data-outlines]')) {
      if (!kept.has(group)) group.remove()
    }
  }
}
