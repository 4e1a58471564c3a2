import { integers } from '../../arrays.ts'
import { NONE } from '../../model/model.ts'
import { Heap } from './heap.ts'
import { assume } from './assume.ts'
import type { Incidence, System } from './system.ts'

/** A system, values that satisfy it, and the variable that stays at 0. */
export interface Solution {
  readonly system: System
  readonly incidence: Incidence
  readonly origin: number
  readonly value: Int32Array
  /** 1 for each constraint that cannot be loosened without raising the cost. */
  readonly binding: Int32Array
}

export interface Play {
  /** How far each variable can move. */
  readonly amount: Int32Array
  /** The constraint that stops it; these form trees around the fixed variables. */
  readonly stop: Int32Array
  /** The variables, each after the one that stops it. */
  readonly order: Int32Array
}

const UNREACHED = 0x7fffffff

/**
 * How far all variables can fall, or rise, together at no cost while the `fixed` ones stay: shortest paths over the
 * slacks (Dijkstra). Something must stop every variable.
 */
export function playOf(solution: Solution, way: 'fall' | 'rise', fixed: readonly number[] = [solution.origin]): Play {
  const { system, incidence, value, binding } = solution
  const { first, constraint, other } = incidence
  const stopper = way === 'fall' ? system.tail : system.head
  const amount = integers(value.length).fill(UNREACHED)
  const stop = integers(value.length).fill(NONE)
  const settled = integers(value.length)
  const order = integers(value.length)
  let count = 0
  const further = new Heap()
  // Most slacks are zero, and what they lead to can skip the heap.
  const asFar = integers(value.length)
  let waiting = 0
  for (const v of fixed) {
    amount[v] = 0
    asFar[waiting++] = v
  }

  while (waiting > 0 || further.size > 0) {
    const v = waiting > 0 ? asFar[--waiting] : further.pop()
    if (settled[v]) continue
    settled[v] = 1
    order[count++] = v
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      const next = other[i]
      if (settled[next] || (stopper[c] !== v && !binding[c])) continue
      const slack = system.slack(c, value)
      if (amount[v] + slack >= amount[next]) continue
      amount[next] = amount[v] + slack
      stop[next] = c
      if (slack === 0) asFar[waiting++] = next
      else further.push(next, amount[next])
    }
  }
  assume(count === value.length, `no variable can ${way} for ever`)
  return { amount, stop, order }
}

/** The solution once its variables have moved, each by `share` of its `amount`, rounded down. */
export function moved<Solved extends Solution>(solution: Solved, amount: Int32Array, share: number): Solved {
  const value = integers(amount.length)
  for (let v = 0; v < value.length; v++) value[v] = solution.value[v] + Math.floor(share * amount[v])
  return { ...solution, value }
}
