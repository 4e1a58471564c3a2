/** Union-find with path halving. Each set goes by its lowest member. */
export class DisjointSets {
  private readonly parent: number[]

  constructor(count: number) {
    this.parent = []
    for (let item = 0; item < count; item++) this.parent.push(item)
  }

  find(item: number): number {
    const { parent } = this
    while (parent[item] !== item) {
      parent[item] = parent[parent[item]]
      item = parent[item]
    }
    return item
  }

  join(a: number, b: number): void {
    const first = this.find(a)
    const second = this.find(b)
    this.parent[Math.max(first, second)] = Math.min(first, second)
  }
}
