import type { Arrow, Box, Drawing, Id, Rect } from '../../drawing.ts'
import { encloses, grown, overlap } from '../../rects.ts'
import { isOnOutline } from '../../shapes/index.ts'
import { extentOf, indexOf, runsThrough, segmentsOf, type Segment } from './geometry.ts'
import { sharedRuns } from './shared-runs.ts'

export interface Collision {
  readonly kind:
    | 'box on box'
    | 'box outside its container'
    | 'arrow off its box'
    | 'arrow through box'
    | 'arrow through text'
    | 'arrow along arrow'
    | 'text on text'
    | 'label on box'
  readonly ids: readonly [Id, Id]
}

/** A container's title or an arrow's label. */
interface Text extends Rect {
  readonly owner: Box | Arrow
}

type Report = (kind: Collision['kind'], a: { id: Id }, b: { id: Id }) => void

/** How far an arrow may end from a border or graze a box, in pixels. */
const GRAZE = 3

/** Everything shown that collides, judged from the geometry alone, so from any engine's drawing. */
export function findCollisions(drawing: Drawing): Collision[] {
  const found = new Map<string, Collision>()
  const report: Report = (kind, a, b) =>
    found.set(JSON.stringify([kind, ...[a.id, b.id].sort()]), { kind, ids: [a.id, b.id] })
  const scene = new Scene(drawing)
  scene.checkBoxes(report)
  scene.checkArrows(report)
  scene.checkTexts(report)
  for (const [one, other] of sharedRuns(scene.segments)) report('arrow along arrow', one.arrow, other.arrow)
  return [...found.values()]
}

class Scene {
  readonly segments: Segment[]
  private readonly byId: Map<Id, Box>
  private readonly boxes: Box[]
  private readonly arrows: Arrow[]
  private readonly texts: Text[]
  private readonly containers: Set<Id | null>
  private readonly boxesNear: (rect: Rect) => Box[]
  private readonly textsNear: (rect: Rect) => Text[]

  constructor({ boxes, arrows }: Drawing) {
    this.byId = new Map(boxes.map((box) => [box.id, box]))
    this.boxes = boxes.filter((box) => !box.hidden)
    this.arrows = arrows.filter((arrow) => !arrow.hidden)
    this.segments = segmentsOf(arrows)
    this.containers = new Set(boxes.map((box) => box.parent))
    this.texts = [
      ...this.boxes.flatMap((owner) =>
        owner.title && this.containers.has(owner.id) ? [{ ...grown(owner.title, -1), owner }] : [],
      ),
      ...this.arrows.flatMap((owner) =>
        owner.labels.filter((label) => !label.hidden).map((label) => ({ ...grown(label, -1), owner })),
      ),
    ]
    this.boxesNear = indexOf(this.boxes, (box) => box)
    this.textsNear = indexOf(this.texts, (text) => text)
  }

  checkBoxes(report: Report): void {
    for (const box of this.boxes) {
      const parent = box.parent === null ? undefined : this.byId.get(box.parent)
      if (parent && !encloses(grown(parent, -1), box)) report('box outside its container', box, parent)
      for (const other of this.boxesNear(box))
        if (other !== box && overlap(box, other) && !this.holds(box, other.id) && !this.holds(other, box.id))
          report('box on box', box, other)
    }
  }

  checkArrows(report: Report): void {
    for (const arrow of this.arrows)
      for (const [id, point] of [
        [arrow.from, arrow.points[0]],
        [arrow.to, arrow.points[arrow.points.length - 1]],
      ] as const) {
        const box = this.byId.get(id)
        if (box && !isOnOutline(box, point, GRAZE)) report('arrow off its box', arrow, box)
      }
    for (const segment of this.segments) {
      const { arrow } = segment
      for (const box of this.boxesNear(extentOf(segment)))
        if (!this.mayEnter(segment, box) && runsThrough(segment, grown(box, -GRAZE)))
          report('arrow through box', arrow, box)
      for (const text of this.textsNear(extentOf(segment)))
        if (text.owner !== arrow && runsThrough(segment, text)) report('arrow through text', arrow, text.owner)
    }
  }

  checkTexts(report: Report): void {
    for (const text of this.texts) {
      for (const other of this.textsNear(text))
        if (other !== text && overlap(text, other)) report('text on text', text.owner, other.owner)
      if (!('labels' in text.owner)) continue
      for (const box of this.boxesNear(text))
        if (overlap(text, box) && !(this.containers.has(box.id) && encloses(box, text)))
          report('label on box', text.owner, box)
    }
  }

  /** An arrow passes into the containers of its ends, and through lanes, and through the corners of its own shapes' rectangles. */
  private mayEnter({ arrow, p, q }: Segment, box: Box): boolean {
    if (this.holds(box, arrow.from) || this.holds(box, arrow.to)) return true
    if (this.containers.has(box.id) && box.styles.includes('lane')) return true
    const isOwnEnd =
      (box.id === arrow.from && p === arrow.points[0]) || (box.id === arrow.to && q === arrow.points.at(-1))
    return isOwnEnd && box.shape !== undefined
  }

  private holds(container: Box, id: Id): boolean {
    let parent = this.byId.get(id)?.parent ?? null
    while (parent !== null && parent !== container.id) parent = this.byId.get(parent)?.parent ?? null
    return parent !== null
  }
}
