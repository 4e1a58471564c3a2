// Draws one idea after another until the work runs out, and keeps those that help.
import type { Id } from '../drawing.ts'
import type { Crossing } from '../layout/check/crossings.ts'
import { arrowsTurnedBack } from './geometry.ts'
import { type Idea, ideasFor } from './ideas.ts'
import type { Original } from './original.ts'
import { type Proposal, proposalOf } from './proposal.ts'
import { containersOf, growthOf, type Measured } from './measured.ts'

const MOST_SUGGESTIONS = 5
/** The search ends early with this many that leave no crossing. */
const ENOUGH_CURES = 3

/** The kinds take turns like this. */
const ROUND: readonly Idea['kind'][] = ['rehouse', 'hint', 'turn', 'hint', 'unhint', 'hint']

/** The share of the crossings that must go. An edit that its author must think harder about has to do more. */
const LEAST_GAIN: Record<Idea['kind'], number> = { unhint: 0.05, hint: 0.06, turn: 0.1, rehouse: 0.15 }

/** How much the picture's area may grow, over and above the share of the crossings that go. */
const MOST_GROWTH = 0.25

/** Between edits with equal crossings, one more bend in every arrow is as bad as this much growth. */
const BEND_COST = 0.25

interface Found {
  readonly kind: Idea['kind']
  readonly proposal: Proposal
}

/** Best first. `about` is a box or an arrow. */
export async function suggest(original: Original, about?: Id): Promise<Proposal[]> {
  let best: Proposal[] = []
  for await (best of suggestInSteps(original, about));
  return best
}

/** Draws at most one text a step, and yields the best so far: the same array until it changes. */
export async function* suggestInSteps(original: Original, about?: Id): AsyncGenerator<Proposal[], void> {
  const { drawn } = original
  const crossings = crossingsAbout(drawn, about)
  if (crossings.length === 0) return

  const found: Found[] = []
  let best: Proposal[] = []
  let trials = original.mostTrials
  for (const idea of inTurn(ideasFor(original, crossings))) {
    const edits = idea.edits()
    const trial = edits && (await original.try(edits, idea.rehousing))
    const gain = trial ? drawn.crossings.length - trial.crossings.length : 0
    const isWorthIt =
      trial &&
      gain >= Math.max(1, LEAST_GAIN[idea.kind] * crossings.length) &&
      crossingsAbout(trial, about).length < crossings.length &&
      growthOf(drawn.figures, trial.figures) <= MOST_GROWTH + gain / drawn.crossings.length &&
      original.isAsSound(trial) &&
      keepsTheFlow(original, trial, idea.kind)
    const deed = isWorthIt && idea.deed(trial)
    if (deed) {
      found.push({ kind: idea.kind, proposal: proposalOf(original, trial, deed, idea.names) })
      best = shortlist(found)
    }
    yield best
    // To find that an edit cannot be written takes a reading of the text, which is some work too.
    trials -= edits ? 1 : 0.25
    if (trials <= 0 || best.filter(({ after }) => after.crossings === 0).length >= ENOUGH_CURES) return
  }
}

/** A hint outranks a chart's edges, and may turn them back. Only a suggestion that says so may do that, to one link. */
function keepsTheFlow({ drawn, notation }: Original, trial: Measured, kind: Idea['kind']): boolean {
  return notation === 'depict' || kind === 'unhint' || arrowsTurnedBack(drawn, trial) <= (kind === 'turn' ? 1 : 0)
}

function* inTurn(streams: Record<Idea['kind'], Iterator<Idea>>): Generator<Idea> {
  for (let hasMore = true; hasMore;) {
    hasMore = false
    for (const kind of ROUND) {
      const { done, value } = streams[kind].next()
      if (done) continue
      hasMore = true
      yield value
    }
  }
}

/** Those of an arrow, or of the arrows of a box and its contents; or else all. */
export function crossingsAbout(drawn: Measured, about: Id | undefined): readonly Crossing[] {
  if (about === undefined) return drawn.crossings
  const isWithin = (box: Id): boolean => box === about || containersOf(drawn, box).includes(about)
  const own = drawn.drawing.arrows.filter(({ id, from, to }) => id === about || isWithin(from) || isWithin(to))
  const ids = new Set(own.map(({ id }) => id))
  return drawn.crossings.filter(({ arrows }) => arrows.some((id) => ids.has(id)))
}

/** The fewest crossings first, and then the mildest edit. Of those that come to much the same, only the best is kept. */
function shortlist(found: readonly Found[]): Proposal[] {
  const untidiness = ({ before, after, drawing }: Proposal): number =>
    growthOf(before, after) + (BEND_COST * after.bends) / drawing.arrows.length
  const sorted = found.toSorted(
    ({ kind: p, proposal: a }, { kind: q, proposal: b }) =>
      a.after.crossings - b.after.crossings || LEAST_GAIN[p] - LEAST_GAIN[q] || untidiness(a) - untidiness(b),
  )
  const kept: Found[] = []
  for (const next of sorted)
    if (kept.length < MOST_SUGGESTIONS && !kept.some((better) => supplants(better, next))) kept.push(next)
  return kept.map(({ proposal }) => proposal)
}

function supplants({ kind: p, proposal: a }: Found, { kind: q, proposal: b }: Found): boolean {
  // A turned link reads against the flow, so it is offered only where nothing milder does as well.
  if (q === 'turn' && p !== 'rehouse') return true
  if (p === 'rehouse' || q === 'rehouse') return p === q && a.names[0] === b.names[0]
  const shared = a.names.filter((id) => b.names.includes(id)).length
  if (a.names.length !== b.names.length) return false
  return shared > 1 || (p === q && shared > 0 && a.after.crossings === b.after.crossings)
}
