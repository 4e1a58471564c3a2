// Variables that are tied at an exact distance can only move together, so the simplex is given one for them all.
import { integers } from '../../arrays.ts'
import { DisjointSets } from '../disjoint-sets.ts'
import { RELEASED, System } from './system.ts'

export interface Contraction {
  readonly reduced: System
  /** By variable of the whole system: the reduced one that stands for it, and how far past that one it is. */
  readonly variableOf: Int32Array
  readonly offset: Int32Array
  /** Values that satisfy the reduced system. */
  readonly value: number[]
}

/** `start` must satisfy the system. A tie is two constraints in a row, as `exactly` gives them. */
export function contract(system: System, start: Int32Array): Contraction {
  const { tail, head, length, cost, variables, constraints } = system
  const tied = new DisjointSets(variables)
  for (let c = 1; c < constraints; c++)
    if (tail[c] === head[c - 1] && head[c] === tail[c - 1] && length[c] + length[c - 1] === 0)
      tied.join(tail[c], head[c])

  const reduced = new System(variables, constraints)
  const [variableOf, offset] = [integers(variables), integers(variables)]
  const value: number[] = []
  for (let v = 0; v < variables; v++) {
    const first = tied.find(v)
    if (first === v) value.push(start[v])
    variableOf[v] = first === v ? reduced.variable() : variableOf[first]
    offset[v] = start[v] - start[first]
    reduced.cost[variableOf[v]] += cost[v]
  }
  for (let c = 0; c < constraints; c++)
    if (variableOf[tail[c]] !== variableOf[head[c]] && length[c] !== RELEASED)
      reduced.require(variableOf[tail[c]], variableOf[head[c]], length[c] + offset[tail[c]] - offset[head[c]])
  return { reduced, variableOf, offset, value }
}
