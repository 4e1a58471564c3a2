// Keep: types hints with which the text alone draws the arrangement of a held picture. It adds a hint for neighbours
// that are drawn the wrong way round, draws again, and goes on until none are left. Then it drops each hint that the
// others make needless. The hints are few, but not proven to be the fewest.
import type { Box, Drawing, Id } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { together } from '../notations/edits.ts'
import type { Refusal } from '../result.ts'
import { type Pair, rearranged } from './arrangement.ts'
import { areInLine, areInOrder, precedes } from './geometry.ts'
import type { Original, Trial } from './original.ts'
import { type Proposal, proposalOf } from './proposal.ts'
import { differenceOf, NOT_HELD } from './tidy.ts'
import { counted } from './words.ts'

/** Hints are added in batches, which are sized so that adding them takes about this share of the trials that are left. */
const SHARE_FOR_ADDING = 1 / 4

interface Hinted {
  readonly hints: readonly Pair[]
  readonly trial: Trial
  /** The pairs that still stand otherwise than is wanted. */
  readonly wrong: readonly Pair[]
}

export async function keep(held: Original): Promise<Proposal | Refusal> {
  const { hints, trial: alone } = await hintsFor(await held.afresh(), held.drawn.drawing)
  const trial = await held.try(alone.edits)
  const rest = differenceOf(held.drawn, alone)
  if (!trial || hints.length === 0)
    return rest
      ? { says: `No hint helps: the text alone ${rest}.`, lines: [] }
      : proposalOf(held, held.unchanged, NOT_HELD, [])
  const means = counted(chainsOf(hints).length, 'hint')
  if (rest) return proposalOf(held, trial, `Partly kept with ${means}`, [], `the text alone still ${rest}`)
  return proposalOf(held, trial, `Kept with ${means}`, [], 'the text alone draws this arrangement')
}

/** The hints that bring a text's drawing nearest to the `wanted` arrangement, within the trials that it is allowed. */
export async function hintsFor(original: Original, wanted: Drawing): Promise<Hinted> {
  let trials = original.mostTrials
  async function attempt(hints: readonly Pair[]): Promise<Hinted | null> {
    trials--
    const trial = await original.try(together(chainsOf(hints).map(({ ids, axis }) => original.hints.add(ids, axis))))
    return trial && original.isAsSound(trial) ? { hints, trial, wrong: rearranged(wanted, trial.drawing) } : null
  }

  let best: Hinted = { hints: [], trial: original.unchanged, wrong: rearranged(wanted, original.drawn.drawing) }
  const untried = new Set([...neighboursIn(wanted, 'h'), ...neighboursIn(wanted, 'v')])
  // One hint may leave more pairs wrong until the next is there, so this goes on from the last trial, not the best.
  for (let last = best; last.wrong.length > 0 && trials > 0;) {
    const { hints, trial } = last
    const broken = [...untried].filter(({ first, second, axis }) => !areInOrder(trial, [first.id, second.id], axis))
    if (broken.length === 0) break
    const batch = broken.slice(0, Math.ceil((broken.length + hints.length) / (SHARE_FOR_ADDING * trials)))
    for (const pair of batch) untried.delete(pair)
    last = (await attempt([...hints, ...batch])) ?? last
    if (last.wrong.length < best.wrong.length) best = last
  }

  for (let at = 0; at < best.hints.length && trials > 0;) {
    const fewer = await attempt(best.hints.toSpliced(at, 1))
    if (fewer && fewer.wrong.length <= best.wrong.length) best = fewer
    else at++
  }
  return best
}

/**
 * Each box with the next in its row, or in its column, from the top left on. A hint also makes its boxes level, so a
 * container is paired only with a sibling that starts level with it.
 */
function neighboursIn({ boxes }: Drawing, axis: Axis): Pair[] {
  const [along, across] = axis === 'h' ? (['x', 'y'] as const) : (['y', 'x'] as const)
  const containers = new Set(boxes.map(({ parent }) => parent))
  const areLevel = (a: Box, b: Box): boolean =>
    containers.has(a.id) || containers.has(b.id)
      ? a.parent === b.parent && a[across] === b[across]
      : areInLine(a, b, axis)
  const shown = boxes.filter(({ hidden }) => !hidden).sort((a, b) => a[along] - b[along])
  return shown
    .toSorted((a, b) => a[across] - b[across])
    .flatMap((first) => {
      const second = shown.find((box) => precedes(first, box, axis) && areLevel(first, box))
      return second ? { first, second, axis } : []
    })
}

/** Joins `a b` and `b c` into `a b c`. The chains come from the top down. */
function chainsOf(pairs: readonly Pair[]): { ids: Id[]; axis: Axis }[] {
  const chains: { ids: Id[]; axis: Axis; top: number }[] = []
  const startOf = ({ first, axis }: Pair): number => (axis === 'h' ? first.x : first.y)
  for (const { first, second, axis } of pairs.toSorted((a, b) => startOf(a) - startOf(b))) {
    const chain = chains.find((chain) => chain.axis === axis && chain.ids.at(-1) === first.id)
    if (chain) chain.ids.push(second.id)
    else chains.push({ ids: [first.id, second.id], axis, top: first.y })
  }
  return chains.sort((a, b) => a.top - b.top)
}
