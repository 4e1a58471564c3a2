// Moves a box beside or into another, or says why it cannot be done.
import { distinct, lineOf } from '../layout/names.ts'
import type { Id } from '../drawing.ts'
import { together } from '../notations/edits.ts'
import type { Hint } from '../notations/hints.ts'
import type { Place, Refusal } from '../result.ts'
import { linesParting } from './obstacles.ts'
import type { Original, Trial } from './original.ts'
import { Placing, type Request } from './placing.ts'
import { type Proposal, proposalOf } from './proposal.ts'
import { areNested, containersOf } from './measured.ts'
import { linesOf, nameOf, rehousingOf, relation } from './words.ts'

/**
 * The edited text, drawn with the original's options, shows the move. A caller who will go on from the proposal's own
 * drawing has no need of that: for it the box `isCarried` there, and the edit may be smaller.
 */
export async function move(
  original: Original,
  id: Id,
  to: Place,
  { isCarried = false } = {},
): Promise<Proposal | Refusal> {
  const { above, below, leftOf, rightOf, into } = to as Partial<
    Record<'above' | 'below' | 'leftOf' | 'rightOf' | 'into', Id>
  >
  const other = above ?? below ?? leftOf ?? rightOf
  const refusal = unmovable(original, id) ?? unmovable(original, other ?? into ?? id)
  if (refusal) return refusal
  if (other === undefined) return moveInto(original, id, into ?? null)
  const axis = (above ?? below) === undefined ? 'h' : 'v'
  return moveBeside(original, { id, anchor: other, axis, isFirst: (above ?? leftOf) !== undefined, isCarried })
}

function unmovable(original: Original, id: Id): Refusal | null {
  const { drawn } = original
  const box = drawn.whole.boxes.find((box) => box.id === id)
  if (!box) return { says: `There is no box ${nameOf(drawn, id)}.`, lines: [] }
  if (!drawn.boxes.has(id)) return { says: `${nameOf(drawn, id)} is not shown.`, lines: [] }
  return box.caption
    ? { says: `${nameOf(drawn, id)} is a title, which keeps its place.`, lines: [box.range.line] }
    : null
}

function contradiction(cannot: string, lines: number[]): Refusal {
  return { says: `${cannot}: that contradicts ${linesOf(lines)}.`, lines }
}

/** For a move that no line forbids, and yet no edit makes. */
function failure({ drawn }: Original, cannot: string, otherwise: Refusal): Refusal {
  const errors = [...new Set(drawn.diagnostics.flatMap(({ severity, line }) => (severity === 'error' ? line : [])))]
  if (errors.length === 0) return { says: `${cannot}${otherwise.says}.`, lines: otherwise.lines }
  return { says: `${cannot}. Mend the error on line ${errors[0]} first.`, lines: errors.slice(0, 1) }
}

async function moveInto(original: Original, id: Id, into: Id | null): Promise<Proposal | Refusal> {
  const { drawn, editing, hints } = original
  const name = nameOf(drawn, id)
  const names = into === null ? [id] : [id, into]
  const where = into === null ? 'outside every container' : `inside ${nameOf(drawn, into)}`
  if (into === id) return { says: `${name} cannot be inside itself.`, lines: [] }
  if (into !== null && containersOf(drawn, into).includes(id))
    return { says: `${name} cannot be ${where}, which it holds.`, lines: original.lineOf(into) }
  if (drawn.boxes.get(id)?.parent === into)
    return proposalOf(original, original.unchanged, `${name} is already ${where}`, names)

  const outcome = editing.moveInto(drawn.text, id, into)
  const edits = 'edits' in outcome ? outcome.edits : null
  const { kept } = await original.without(id)
  const tryWith = async (overruled: readonly Hint[]): Promise<Trial | null> =>
    edits && original.try(together([...edits, ...hints.forget(id, kept, overruled)]), { id, into })
  let trial = await tryWith([])
  const upset = trial ? original.linesUpsetBy(trial) : []
  const overruled = hints.all.filter(({ range }) => upset.includes(range.line))
  if (overruled.length > 0) trial = await tryWith(overruled)
  if (trial && original.isAsSound(trial)) return proposalOf(original, trial, rehousingOf(drawn, id, into), names)

  const cannot = `${name} cannot be put ${where}`
  const against = trial ? original.linesUpsetBy(trial) : into === null ? [] : linesParting(drawn, id, into)
  if (against.length > 0) return contradiction(cannot, against)
  const says = 'refusal' in outcome ? `: ${outcome.refusal}` : ' without changing something else'
  return failure(original, cannot, { says, lines: original.lineOf(id) })
}

async function moveBeside(original: Original, request: Request): Promise<Proposal | Refusal> {
  const { id, anchor, axis, isFirst } = request
  const { drawn } = original
  const [name, side] = [nameOf(drawn, id), relation(axis, isFirst)]
  const where = `${side} ${nameOf(drawn, anchor)}`
  const cannot = `${name} cannot be ${where}`
  if (id === anchor) return { says: `${name} cannot be ${side} itself.`, lines: [] }
  if (areNested(drawn, id, anchor)) {
    const isInner = containersOf(drawn, id).includes(anchor)
    return {
      says: `${cannot}, which ${isInner ? 'holds it' : 'it holds'}.`,
      lines: original.lineOf(isInner ? id : anchor),
    }
  }

  const { best, against } = await new Placing(original, request).search()
  if (best) {
    const deed = best.trial.edits.length === 0 ? `${name} is already ${where}` : `Put ${name} ${where}`
    const aside = best.isInLine ? '' : `, in another ${axis === 'v' ? 'column' : 'row'}`
    const means = best.trial.turnsLink ? ' by turning their link' : ''
    return proposalOf(original, best.trial, deed + means + aside, [id, anchor])
  }
  if (against.length > 0) return contradiction(cannot, against)
  const joining = drawn.shown.links.filter(({ from, to }) =>
    [id, anchor].every((end) => [from, to].some((box) => drawn.shown.boxes[box].id === end)),
  )
  return failure(original, cannot, { says: `: ${whyNoHint(original)}`, lines: distinct(joining.map(lineOf)) })
}

function whyNoHint({ options, drawn: { shown, drawing, diagnostics } }: Original): string {
  if (options.engine === 'elk') return 'ELK does not keep that order'
  // Such a graph is in rows only with square lines or with a warning.
  const hasNoRows = shown.chart?.hasNoFlow && (drawing.lines ?? 'square') !== 'square' && diagnostics.length === 0
  return hasNoRows ? 'this graph has no rows, unless its lines are square' : 'no hint draws that'
}
