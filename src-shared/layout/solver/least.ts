// Longest paths in a directed acyclic graph, by Kahn's topological order.
import { integers } from '../../arrays.ts'
import type { Incidence, System } from './system.ts'

/** The least values, none below 0, that satisfy the system. Null if the constraints form a cycle. */
export function leastValues(system: System, { first, constraint }: Incidence): Int32Array | null {
  const { tail, head, length, variables, constraints } = system
  const value = integers(variables)
  const waitingFor = integers(variables)
  for (let c = 0; c < constraints; c++) waitingFor[head[c]]++
  const order = integers(variables)
  let sorted = 0
  for (let v = 0; v < variables; v++) if (waitingFor[v] === 0) order[sorted++] = v
  for (let k = 0; k < sorted; k++) {
    const v = order[k]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] !== v) continue
      value[head[c]] = Math.max(value[head[c]], value[v] + length[c])
      waitingFor[head[c]]--
      if (waitingFor[head[c]] === 0) order[sorted++] = head[c]
    }
  }
  return sorted === variables ? value : null
}
