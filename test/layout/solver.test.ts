import fc from 'fast-check'
import { expect, test } from 'vitest'
import { leastValues } from '../../src-shared/layout/solver/least.ts'
import { IncrementalSolver } from '../../src-shared/layout/solver/incremental.ts'
import { minimise } from '../../src-shared/layout/solver/simplex.ts'
import { incidenceOf, System } from '../../src-shared/layout/solver/system.ts'
import { fuzz } from '../fuzz/fuzz.ts'
import { withoutHanging } from './stages.ts'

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
      system.charge(system.require(tail, head, length), weight)
    }
    const costOf = (value: ArrayLike<number>) =>
      system.cost.subarray(0, system.variables).reduce((sum, cost, v) => sum + cost * value[v], 0)
    const feasible = [...assignments(VARIABLES - 1, 8)].map((rest) => [0, ...rest])
    const least = Math.min(...feasible.filter((value) => system.isSatisfiedBy(value)).map(costOf))

    const incidence = incidenceOf(system)
    const { value, optimal } = minimise(system, incidence, leastValues(system, incidence)!, 0, Infinity)
    expect([optimal, system.isSatisfiedBy(value), costOf(value)]).toEqual([true, true, least])
  }),
  100,
)

fuzz(
  'the solver stays satisfied, and refuses only what closes a chain that cannot hold',
  fc.property(wishes, (wishes) => {
    const system = emptySystem()
    const solver = new IncrementalSolver(system)
    for (const { tail, head, length } of wishes.filter(({ tail, head }) => tail !== head)) {
      if (!solver.accept(tail, head, length)) {
        const chain = solver.conflict
        expect([head, ...chain.map((c) => system.head[c])]).toEqual([...chain.map((c) => system.tail[c]), tail])
        expect(chain.reduce((sum, c) => sum + system.length[c], length)).toBeGreaterThan(0)
      }
      expect(system.isSatisfiedBy(solver.value)).toBe(true)
    }
  }),
)

test.each([
  ['a cost that can fall for ever', 'the cost cannot fall', (system: System) => (system.cost[1] = -1)],
  ['a start that breaks a constraint', 'satisfy its constraints', (system: System) => system.require(1, 2, 5)],
  ['a variable that nothing holds', 'no variable can fall', (system: System) => system.variable()],
])('the simplex refuses %s', (_, message, spoil) => {
  const system = emptySystem()
  for (let v = 1; v < VARIABLES; v++) system.require(0, v, 0)
  spoil(system)
  const start = new Int32Array(system.variables)
  expect(() => withoutHanging(() => minimise(system, incidenceOf(system), start, 0, Infinity))).toThrow(message)
})
