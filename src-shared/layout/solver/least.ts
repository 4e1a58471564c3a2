// Longest paths in a directed acyclic graph, by Kahn's topological order.
import { integers } from '../../arrays.ts'
import type { Incidence, System } from './system.ts'

export interface Least {
  /** The least values, none below 0, that satisfy the system. */
  readonly value: Int32Array
  /** The variables, each after all that push it. */
  readonly order: readonly number[]
}

/** Null if the constraints form a cycle. */
export function leastValues(system: System, { first, constraint }: Incidence): Least | null {
  const { tail, head, length, cost } = system
  const value = integers(cost.length)
  const waitingFor = integers(cost.length)
  for (let c = 0; c < head.length; c++) waitingFor[head[c]]++
  const order: number[] = []
  for (let v = 0; v < cost.length; v++) if (waitingFor[v] === 0) order.push(v)
  for (let k = 0; k < order.length; k++) {
    const v = order[k]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] !== v) continue
      value[head[c]] = Math.max(value[head[c]], value[v] + length[c])
      waitingFor[head[c]]--
      if (waitingFor[head[c]] === 0) order.push(head[c])
    }
  }
  return order.length === cost.length ? { value, order } : null
}
