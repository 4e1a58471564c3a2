import { enlarged, integers } from '../../arrays.ts'

/** A binary heap of integers that gives back the one with the least key. An item may be in it more than once. */
export class Heap {
  size = 0
  private items = integers(0)
  private keys = integers(0)

  push(item: number, key: number): void {
    if (this.size === this.items.length) {
      this.items = enlarged(this.items)
      this.keys = enlarged(this.keys)
    }
    const { items, keys } = this
    let at = this.size++
    while (at > 0) {
      const above = (at - 1) >> 1
      if (keys[above] <= key) break
      items[at] = items[above]
      keys[at] = keys[above]
      at = above
    }
    items[at] = item
    keys[at] = key
  }

  pop(): number {
    const { items, keys } = this
    const least = items[0]
    const size = --this.size
    const key = keys[size]
    let at = 0
    for (let below = 1; below < size; below = 2 * at + 1) {
      if (below + 1 < size && keys[below + 1] < keys[below]) below++
      if (keys[below] >= key) break
      items[at] = items[below]
      keys[at] = keys[below]
      at = below
    }
    items[at] = items[size]
    keys[at] = key
    return least
  }
}
