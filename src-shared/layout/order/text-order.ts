// The order of the text: that of first mention, except that a box which comes in on a link to an earlier one goes with
// that one, as in an outline, and any other box in a container goes with the container.
//
//   a x: _; b y: _; a z: _        a     b       gives a x z b y.
//                                x z    y
//
// Guarantees: more lines at the end of the text never change the order of two boxes that each have a link already. A
// tree that is typed from its root down has no crossing in this order.
import { integers, mapped } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Rows } from '../rank/rows.ts'

/** Each box's place in the order of the text. */
export function outlineOf(rows: Rows): Int32Array {
  const { root } = rows.nesting
  const anchor = anchorsOf(rows)
  // An anchor comes before its box, so one pass backwards sizes the branches, and one forwards deals out their places.
  const size = integers(root + 1)
  for (let box = root - 1; box >= 0; box--) {
    size[box]++
    size[anchor[box]] += size[box]
  }
  const place = integers(root)
  const nextUnder = integers(root + 1)
  for (let box = 0; box < root; box++) {
    place[box] = nextUnder[anchor[box]]
    nextUnder[anchor[box]] += size[box]
    nextUnder[box] = place[box] + 1
  }
  return place
}

/** For each box, the earlier one that it goes with, or the root. */
function anchorsOf({ model, nesting }: Rows): number[] {
  const firstLinked = mapped(model.boxes, () => NONE)
  for (const { from, to } of model.links) {
    if (firstLinked[from] === NONE) firstLinked[from] = to
    if (firstLinked[to] === NONE) firstLinked[to] = from
  }
  return mapped(firstLinked, (other, box) => {
    if (other !== NONE && other < box) return other
    return nesting.parent[box] < box ? nesting.parent[box] : nesting.root
  })
}
