import { mapped } from '../../arrays.ts'
import { type Model, NONE } from '../../model/model.ts'
import { DisjointSets } from '../disjoint-sets.ts'
import type { Nesting } from '../nesting.ts'
import { lanesOf } from './implied.ts'

/** Siblings that links and orders join, directly or through their contents. */
export interface Group {
  readonly members: number[]
  /** Whether nothing joins it to its container, or to anything outside that. Such a group can be laid out alone. */
  isClosed: boolean
}

export class Groups {
  /** By container, in the order of the text. */
  readonly within: Group[][]
  private readonly groupOf: Group[] = []
  private readonly nesting: Nesting

  constructor(model: Model, nesting: Nesting) {
    this.nesting = nesting
    const sets = new DisjointSets(nesting.root)
    const leaving = new Set<number>()
    const join = (a: number, b: number): void => {
      const [overA, overB] = this.outermostApart(a, b)
      sets.join(overA, overB)
      for (let box = a; box !== overA; box = nesting.parent[box]) leaving.add(box)
      for (let box = b; box !== overB; box = nesting.parent[box]) leaving.add(box)
    }
    for (const { from, to } of model.links) join(from, to)
    for (const { before, after } of model.orders) join(before, after)
    for (const { boxes } of model.chart?.ranks ?? []) for (const box of boxes) join(boxes[0], box)
    for (const lanes of lanesOf(model, nesting)) for (const lane of lanes) join(lanes[0], lane)
    const pinned = [...model.boxes.keys()].filter((box) => model.boxes[box].position)
    for (const box of pinned) join(pinned[0], box)

    const groups = mapped(model.boxes, (): Group => ({ members: [], isClosed: true }))
    for (let box = 0; box < nesting.root; box++) {
      this.groupOf[box] = groups[sets.find(box)]
      this.groupOf[box].members.push(box)
      if (leaving.has(box)) this.groupOf[box].isClosed = false
    }
    // A container may be named after its contents, whose first mention then counts for it.
    this.within = mapped(nesting.parent, () => [])
    const listed = new Set<Group>()
    for (let first = 0; first < nesting.root; first++)
      for (let box = first; box !== nesting.root && !listed.has(this.groupOf[box]); box = nesting.parent[box]) {
        listed.add(this.groupOf[box])
        this.within[nesting.parent[box]].push(this.groupOf[box])
      }
  }

  /** The innermost closed group that holds a box. */
  closedAround(box: number): Group {
    while (!this.groupOf[box].isClosed) box = this.nesting.parent[box]
    return this.groupOf[box]
  }

  /** The next closed group out from one, if there is any. */
  closedOutside({ members }: Group): Group | null {
    const container = this.nesting.parent[members[0]]
    return this.nesting.parent[container] === NONE ? null : this.closedAround(container)
  }

  /** The siblings that hold two boxes, or twice the box that holds the other. */
  private outermostApart(a: number, b: number): [number, number] {
    if (a === b || this.nesting.holds(a, b)) return [a, a]
    return this.nesting.holds(b, a) ? [b, b] : this.nesting.siblingsOver(a, b)
  }
}
