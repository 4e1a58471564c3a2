import { integers } from '../../arrays.ts'
import type { Incidence, System } from './system.ts'

/** The least values, none below 0, that satisfy a system; null if its constraints form a cycle. */
export function leastValues({ tail, head, length, cost }: System, { first, constraint }: Incidence): Int32Array | null {
  const value = integers(cost.length)
  const waitingFor = integers(cost.length)
  for (let c = 0; c < head.length; c++) waitingFor[head[c]]++
  const ready: number[] = []
  for (let v = 0; v < cost.length; v++) if (waitingFor[v] === 0) ready.push(v)
  for (let k = 0; k < ready.length; k++) {
    const v = ready[k]
    for (let i = first[v]; i < first[v + 1]; i++) {
      const c = constraint[i]
      if (tail[c] !== v) continue
      value[head[c]] = Math.max(value[head[c]], value[v] + length[c])
      if (--waitingFor[head[c]] === 0) ready.push(head[c])
    }
  }
  return ready.length === cost.length ? value : null
}
