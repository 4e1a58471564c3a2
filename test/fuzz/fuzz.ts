// `npm test` runs each property briefly from a fixed seed. `npm run fuzz` runs each for FUZZ_SECONDS from a new one.
import fc from 'fast-check'
import { test } from 'vitest'

const seconds = Number(process.env.FUZZ_SECONDS ?? 0)
const FIXED_SEED = 296

const long = seconds > 0

/** Declares a test of a fast-check property. A failure prints its seed, which FUZZ_SEED replays. */
export function fuzz<Values>(name: string, property: fc.IRawProperty<Values>, quickRuns = 200): void {
  const seed = Number(process.env.FUZZ_SEED ?? (long ? Date.now() % 2 ** 31 : FIXED_SEED))
  test(name, async () => {
    if (!long) return await fc.assert(property, { seed, numRuns: quickRuns })
    // Batches, rather than an interruption, leave time to shrink a failure that comes late.
    const deadline = Date.now() + seconds * 1000
    for (let batch = 0; Date.now() < deadline; batch++) {
      await fc.assert(property, { seed: seed + batch, numRuns: quickRuns })
      await new Promise((resolve) => setTimeout(resolve))
    }
  })
}
