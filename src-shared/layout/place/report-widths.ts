// How far each box reaches along its row, and what for. A chain of tight constraints leads from its left side to its
// right (a critical path), and their reasons are the cause.
import { integers } from '../../arrays.ts'
import type { Logger } from '../../log/index.ts'
import { Width } from '../../records/index.ts'
import { shareOfWork } from '../budget.ts'
import { boxNames, distinct, lineOf, listed } from '../names.ts'
import type { SizedArrow } from '../sizes.ts'
import { type Incidence, incidenceOf } from '../solver/system.ts'
import { wordsFor } from '../words.ts'
import { boxAt, FAR_SIDE, leftOf, type Reason, rightOf } from './constraints.ts'
import type { Places } from './places.ts'

interface WidthCause {
  readonly cause: keyof typeof BECAUSE
  /** The boxes, and the labelled arrows, that take up the width, from left to right. */
  readonly boxes?: readonly number[]
  readonly labels?: readonly SizedArrow[]
  readonly hasTitle?: boolean
}

const BECAUSE = {
  text: () => 'to fit its text',
  least: () => 'which is the least for its shape',
  equal: () => 'to be about the size of {first}, which has the same neighbours',
  proportions: () => 'to keep its shape as it grows for its arrows',
  centred: () => 'to stand centred over its children, from {first} to {last}',
  arrows: (things: string) => `to span its arrows${things && `, which are held apart by ${things}`}`,
  reach: () => 'to reach all its arrows',
  title: () => 'to fit its title',
  frame: () => 'to line up with {first}, which it is stacked with',
  packed: () => 'to hold its contents, which are packed together',
  contents: (things: string) => `to hold ${things || 'its contents with their arrows'}`,
  spread: (things: string) => `to hold its contents, whose arrows are held apart by ${things}`,
}

const LABELS_CITED = 4
/** Past a component's share of this, no more chains are looked for. */
const WORK = 2e7

export function reportWidths(log: Logger, places: Places): void {
  const { component, x, fans, sideLinks } = places
  const { model, bins, isTurned } = component
  const words = wordsFor(isTurned)
  const chains = new Chains(places)
  model.boxes.forEach(({ id, range }, box) => {
    if (bins.has(box)) return
    const { cause, boxes = [], labels: labelled = [], hasTitle } = causeOf(places, box, chains)
    const outermost = boxes.length > 2 ? [boxes[0], boxes[boxes.length - 1]] : boxes
    const ids = outermost.map((own) => model.boxes[own].id)
    const labels = distinct(labelled.flatMap((arrow) => textsThatCount(arrow, isTurned)))
    const met = [...fans[box].top.ends, ...fans[box].bottom.ends].map(({ link }) => link)
    const links = ['arrows', 'reach', 'proportions', 'centred'].includes(cause)
      ? [...met, ...(sideLinks.atLeft.get(box) ?? []), ...(sideLinks.atRight.get(box) ?? [])]
      : []
    const lines = [
      ...links.map((link) => lineOf(model.links[link])),
      ...labelled.map(({ arrow }) => arrow.range.line),
      ...boxes.map((own) => model.boxes[own].range.line),
    ]
    const things = [
      ...(hasTitle ? [isTurned ? 'its title' : 'its title beside an arrow'] : []),
      ...['{first}', '{last}', boxes.length > 3 ? '{others} more boxes' : '1 more box'].slice(0, boxes.length),
      ...(labels.length > LABELS_CITED
        ? ['labels such as {labels}']
        : ['the label {labels}', 'the labels {labels}'].slice(0, labels.length).slice(-1)),
    ]
    Width.write(
      log,
      `{box} is {${words.width}} px ${words.wide}, ${BECAUSE[cause](listed(things))}`,
      {
        box: id,
        [words.width]: x[rightOf(box)] - x[leftOf(box)] - 2 * (places.rings.margins.get(box) ?? 0),
        cause,
        lines: lines.length > 0 ? distinct(lines) : [range.line],
        ...(ids.length > 0 && { first: ids[0], last: ids[ids.length - 1] }),
        ...(boxes.length > 2 && { others: boxes.length - 2 }),
        ...(labels.length > 0 && { labels: labels.slice(0, LABELS_CITED) }),
      },
      boxNames(model, box, ...outermost),
    )
  })
}

function causeOf({ x, limits, component, ordering, constraints }: Places, box: number, chains: Chains): WidthCause {
  const { nesting } = ordering.rows
  const { least, leastFor } = limits[box]
  if (x[rightOf(box)] - x[leftOf(box)] === least) {
    const { cause, others, labels } = leastFor
    if (cause === 'text') return { cause: component.contents[box].lines.length > 0 ? 'text' : 'least' }
    return {
      cause: cause === 'title' || cause === 'equal' || cause === 'proportions' ? cause : 'arrows',
      boxes: others,
      labels,
    }
  }

  const isOwnWish = ({ box: about, others }: Reason): boolean => about === box && others !== undefined
  // A wish for symmetry is the cause only if nothing else is.
  const chain = chains.across(box, isOwnWish) ?? chains.across(box, () => false) ?? []
  const reasons = chain.map((c) => constraints.reasons[c])
  const own = reasons.find(isOwnWish)
  if (own) return { cause: own.cause === 'parent' ? 'centred' : 'frame', boxes: own.others }
  if (chain.length === 0) return { cause: nesting.isContainer(box) ? 'contents' : 'reach' }

  // A box that the chain crosses stands for all that is in it.
  const passed = distinct(chain.map((c) => boxAt(constraints.system.head[c])))
  const around = passed.filter((other) => other < nesting.root && other !== box && !nesting.holds(other, box))
  const boxes = around.filter((other) => !around.some((outer) => nesting.holds(outer, other)))
  // A limit that grows with a label may take back what the label adds.
  const isSure = reasons.every((reason) => reason.cause !== 'size' || limits[reason.box ?? box].heldBy === 'chart')
  const labels = isSure ? reasons.flatMap((reason) => reason.labels ?? []) : []
  if (!nesting.isContainer(box)) return { cause: 'arrows', boxes, labels }
  if (boxes.some((other) => !nesting.holds(box, other))) return { cause: 'spread', boxes, labels }
  if (boxes.some((inner) => component.bins.has(inner))) return { cause: 'packed' }
  return {
    cause: 'contents',
    boxes,
    labels,
    hasTitle: reasons.some((reason) => reason.cause === 'title' && reason.box === box),
  }
}

/** An arrow's labels are stacked, so only the widest holds things apart, unless they are held apart in height. */
function textsThatCount({ block }: SizedArrow, isTurned: boolean): string[] {
  return block.labels.filter(({ width }) => isTurned || width === block.width).map(({ label }) => label.text)
}

class Chains {
  private readonly places: Places
  private readonly incidence: Incidence
  /** By variable: the search that last reached it, and the constraint that led there. */
  private readonly reachedFor: Int32Array
  private readonly reachedBy: Int32Array
  private work: number
  private searches = 0

  constructor(places: Places) {
    this.places = places
    this.incidence = incidenceOf(places.constraints.system)
    this.reachedFor = integers(places.x.length)
    this.reachedBy = integers(places.x.length)
    this.work = shareOfWork(places.component.model) * WORK
  }

  /** The fewest tight constraints that lead from a box's left side to its right, if any do. */
  across(box: number, isLeftOut: (reason: Reason) => boolean): number[] | null {
    const search = ++this.searches
    const { reachedFor, reachedBy } = this
    const { first, constraint } = this.incidence
    const {
      x,
      constraints: { system, reasons },
    } = this.places
    const [left, right] = [leftOf(box), rightOf(box)]
    reachedFor[left] = reachedFor[FAR_SIDE] = search
    const reached = [left]
    for (let next = 0; next < reached.length && reachedFor[right] !== search && this.work > 0; next++) {
      const v = reached[next]
      this.work -= first[v + 1] - first[v]
      for (let i = first[v]; i < first[v + 1]; i++) {
        const to = system.head[constraint[i]]
        if (reachedFor[to] === search || system.slack(constraint[i], x) > 0 || x[to] > 2 * x[right] - x[left]) continue
        if (isLeftOut(reasons[constraint[i]])) continue
        reachedFor[to] = search
        reachedBy[to] = constraint[i]
        reached.push(to)
      }
    }
    if (reachedFor[right] !== search) return null
    const chain: number[] = []

    for (let to = right; to !== left; to = system.tail[reachedBy[to]]) chain.push(reachedBy[to])
    return chain.reverse()
  }
}
