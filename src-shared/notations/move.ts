// Puts a box in another container. A notation lists the ways to type that, and the first is taken that changes nothing
// else, be it drawn by Limner or only by the notation's own tools.
import type { Id } from '../drawing.ts'
import { type Model, NONE } from '../model/model.ts'
import { differenceOf, firstSound, indexOf, meaningOf, nameIn, type Plan, withBox } from './meaning.ts'
import type { Editing, Read } from './notation.ts'

/** A chart's orders and the directions of its containers follow from where the boxes are. */
const FOLLOWING = ['orders', 'direction']

/**
 * `box` and `target` are indices, and the target may be NONE. `plansFor` may refuse with a clause. `inFull` is the
 * model with all that the text says of each box and link, whether it is drawn or not.
 */
export function mover<Source extends Read & { text: string }>(
  read: (text: string) => Source,
  plansFor: (source: Source, box: number, target: number) => Iterable<Plan> | string,
  inFull: (source: Source, target: Id | null) => Model = ({ model }) => model,
): Editing['moveInto'] {
  return (text, id, container) => {
    const source = read(text)
    const { model } = source
    const [box, target] = [indexOf(model, id), indexOf(model, container)]
    if (box === NONE || (container !== null && target === NONE))
      return { refusal: `there is no box ${nameIn(model, box === NONE ? id : (container ?? ''))}` }
    for (let outer = target; outer !== NONE; outer = model.boxes[outer].parent)
      if (outer === box) return { refusal: `${nameIn(model, id)} would be inside itself` }
    if (model.boxes[box].caption || model.boxes[target]?.caption) return { refusal: 'a title keeps its place' }
    if (model.boxes[box].parent === target) return { edits: [] }

    const plans = plansFor(source, box, target)
    if (typeof plans === 'string') return { refusal: plans }
    const ignored = model.chart ? FOLLOWING : []
    const wanted = meaningOf(withBox(inFull(source, container), box, { parent: target }), ignored)
    return firstSound(source, read, plans, (after) =>
      differenceOf(wanted, meaningOf(inFull(after, container), ignored)),
    )
  }
}
