import { mapped } from '../arrays.ts'
import { NONE, type Model } from '../model/model.ts'

/** The tree of containers. The whole picture is one more container, `root`, numbered after the boxes. */
export class Nesting {
  readonly root: number
  readonly parent: number[]
  /** In the order of first mention. */
  readonly children: number[][]
  readonly depth: number[]
  /** Every box, each container just before its contents. */
  readonly outsideIn: number[] = []

  constructor(model: Model) {
    this.root = model.boxes.length
    this.parent = mapped(model.boxes, (box) => (box.parent === NONE ? this.root : box.parent))
    this.parent.push(NONE)
    this.children = mapped(this.parent, () => [])
    this.depth = mapped(this.parent, () => 0)
    for (let box = 0; box < this.root; box++) this.children[this.parent[box]].push(box)
    this.descend(this.root)
  }

  isContainer(box: number): boolean {
    return this.children[box].length > 0
  }

  /** Whether `inner` lies within `outer`, however deep. */
  holds(outer: number, inner: number): boolean {
    return this.depth[inner] > this.depth[outer] && this.ancestorAt(inner, this.depth[outer]) === outer
  }

  /** The container at `depth` around `box`, or the box itself if it is no deeper. */
  ancestorAt(box: number, depth: number): number {
    while (this.depth[box] > depth) box = this.parent[box]
    return box
  }

  /** The two siblings that are, or hold, `a` and `b`. Neither box may hold the other. */
  siblingsOver(a: number, b: number): [number, number] {
    a = this.ancestorAt(a, this.depth[b])
    b = this.ancestorAt(b, this.depth[a])
    while (this.parent[a] !== this.parent[b]) {
      a = this.parent[a]
      b = this.parent[b]
    }
    return [a, b]
  }

  private descend(container: number): void {
    for (const child of this.children[container]) {
      this.depth[child] = this.depth[container] + 1
      this.outsideIn.push(child)
      this.descend(child)
    }
  }
}
