import type { Drawing, Id } from '../../src-shared/drawing.ts'
import { containerDepths, type Emphasis, type Highlight, type Theme } from '../../src-shared/svg/index.ts'
import { Figure, type Mark } from './figure.ts'
import { between, distance, type Element, glide, isSame } from './motion.ts'

/** More figures than this cannot be painted often enough to glide. */
const MOST_GLIDING = 400
/** A shorter move, in the pane's pixels, is easy to follow without a glide, which would cost a dozen frames. */
const SHORTEST_GLIDE = 12
/** In a larger picture, more changes than this are spread over several frames, so that typing goes on smoothly meanwhile. */
const FIGURES_PER_FRAME = 200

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

/** Keeps an SVG group in step with a drawing. Thousands of components would be too slow for that. */
export class Scene {
  readonly #root: SVGElement
  readonly #figures = new Map<Id, Figure>()
  #drawing: Drawing | undefined
  #elements: Element[] = []
  #depths = new Map<Id, number>()
  #dress: Dress = { theme: 'light', emphases: new Map(), marks: new Map() }
  #frame = 0
  #stopGlide = (): void => {}

  constructor(root: SVGElement) {
    this.#root = root
  }

  /** `scale` is that of the view, or 0 where nothing is to glide. */
  show(drawing: Drawing, dress: Dress, scale: number): void {
    this.#dress = dress
    if (drawing !== this.#drawing) this.#replace(drawing, scale)
    this.#paint()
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

    const ids = new Set(targets.map(({ id }) => id))
    for (const [id, { node }] of this.#figures) {
      if (ids.has(id)) continue
      node.remove()
      this.#figures.delete(id)
    }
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

  #paint(): void {
    cancelAnimationFrame(this.#frame)
    const { theme, emphases, marks } = this.#dress
    let next = this.#root.firstChild
    let changes = 0
    for (const element of this.#elements) {
      const { id } = element
      if (changes === FIGURES_PER_FRAME && this.#elements.length > MOST_GLIDING) {
        this.#frame = requestAnimationFrame(() => this.#paint())
        return
      }
      let figure = this.#figures.get(id)
      if (!figure) this.#figures.set(id, (figure = new Figure()))
      const look = { theme, depth: this.#depths.get(id), emphasis: emphases.get(id), mark: marks.get(id) }
      const isOutOfOrder = figure.node !== next
      if (figure.paint(element, look) || isOutOfOrder) changes++
      if (isOutOfOrder) this.#root.insertBefore(figure.node, next)
      else next = figure.node.nextSibling
    }
  }
}
