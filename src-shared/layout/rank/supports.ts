import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import type { Solution } from '../solver/play.ts'

/**
 * For each variable, the tight constraint that holds it where it is; following them leads to the top of the page.
 * Being pushed down from above is the plainer reason, so being drawn towards something below is used only where
 * nothing pushes.
 */
export function supportsOf({ system, incidence, origin, value, binding }: Solution): Int32Array {
  const { first, constraint, other } = incidence
  const support = integers(value.length).fill(NONE)
  const reached = [origin]
  const reach = (v: number, c: number): void => {
    if (v === origin || support[v] !== NONE) return
    support[v] = c
    reached.push(v)
  }
  for (let pushing = 0, drawing = 0; drawing < reached.length;) {
    const pushes = pushing < reached.length
    const v = reached[pushes ? pushing++ : drawing++]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (pushes ? system.tail[c] === v && system.slack(c, value) === 0 : binding[c]) reach(other[i], c)
    }
  }
  return support
}
