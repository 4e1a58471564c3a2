import fc from 'fast-check'
import { expect } from 'vitest'
import { leastValues } from '../../src-shared/layout/solver/least.ts'
import { Ledger } from '../../src-shared/layout/solver/ledger.ts'
import { minimise } from '../../src-shared/layout/solver/simplex.ts'
import { incidenceOf, System } from '../../src-shared/layout/solver/system.ts'
import { fuzz } from '../fuzz/fuzz.ts'

const VARIABLES = 5
const variable = fc.nat(VARIABLES - 1)
const wishes = fc.array(fc.record({ tail: variable, head: variable, length: fc.nat(2), weight: fc.nat(4) }))

function emptySystem() {
  const system = new System()
  for (let v = 0; v < VARIABLES; v++) system.variable()
  return system
}

function* assignments(count: number, most: number): Generator<number[]> {
  if (count === 0) return yield []
  for (const rest of assignments(count - 1, most)) for (let value = 0; value <= most; value++) yield [value, ...rest]
}

fuzz(
  'network simplex finds the least cost that brute force does',
  fc.property(wishes, (wishes) => {
    const system = emptySystem()
    for (let v = 1; v < VARIABLES; v++) system.require(0, v, 0)
    for (const { tail, head, length, weight } of wishes.filter(({ tail, head }) => tail < head)) {
      system.require(tail, head, length)
      system.pull(tail, head, weight)
    }
    const costOf = (value: ArrayLike<number>) => system.cost.reduce((sum, cost, v) => sum + cost * value[v], 0)
    const feasible = [...assignments(VARIABLES - 1, 8)].map((rest) => [0, ...rest])
    const least = Math.min(...feasible.filter((value) => system.isSatisfiedBy(value)).map(costOf))

    const incidence = incidenceOf(system)
    const { value, optimal } = minimise(system, incidence, leastValues(system, incidence)!, 0)
    expect([optimal, system.isSatisfiedBy(value), costOf(value)]).toEqual([true, true, least])
  }),
  100,
)

fuzz(
  'the ledger stays satisfied, and refuses only what closes a chain that cannot hold',
  fc.property(wishes, (wishes) => {
    const system = emptySystem()
    const ledger = new Ledger(system)
    for (const { tail, head, length } of wishes.filter(({ tail, head }) => tail !== head)) {
      if (!ledger.accept(tail, head, length)) {
        const chain = ledger.conflict(tail)
        expect([head, ...chain.map((c) => system.head[c])]).toEqual([...chain.map((c) => system.tail[c]), tail])
        expect(chain.reduce((sum, c) => sum + system.length[c], length)).toBeGreaterThan(0)
      }
      expect(system.isSatisfiedBy(ledger.value)).toBe(true)
    }
  }),
)
