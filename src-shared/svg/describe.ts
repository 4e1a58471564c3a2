// The drawing in words, for those who cannot see it.
import { append } from '../arrays.ts'
import type { Arrow, Box, Drawing, Id } from '../drawing.ts'

/** A longer name is given whole only in the list of boxes, not again with each of its arrows. */
const LONGEST = 80
const TOO_LONG = new RegExp(`^(.{${LONGEST}}).+`, 'su')

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`
const shown = <T extends { hidden: boolean }>(list: readonly T[]): T[] => list.filter((item) => !item.hidden)

/** Such as "Diagram of 3 boxes and 1 arrow". */
export function summarize({ boxes, arrows }: Drawing): string {
  return `Diagram of ${counted(shown(boxes).length, 'box', 'boxes')} and ${counted(shown(arrows).length, 'arrow', 'arrows')}`
}

/** Sentences that say which boxes there are, what each container holds and where each arrow runs. */
export function describe(drawing: Drawing): string[] {
  const byId = new Map(drawing.boxes.map((box) => [box.id, box]))
  const name = (id: Id): string => byId.get(id)?.label || id
  const brief = (id: Id): string => (name(id).length > LONGEST ? name(id).replace(TOO_LONG, '$1…') : name(id))

  const contents = new Map<Box['parent'], string[]>()
  for (const { id, parent, folded } of shown(drawing.boxes)) {
    append(contents, parent, folded ? `${name(id)} (folded, with ${counted(folded, 'box', 'boxes')})` : name(id))
  }
  const describeArrow = ({ from, to, labels, head = 'arrow', tail = 'none' }: Arrow): string => {
    const words = shown(labels).map((label) => label.text)
    const way = (head === 'none') === (tail === 'none') ? (head === 'none' ? 'with' : 'to and from') : 'to'
    return `${brief(from)} ${way} ${brief(to)}${words.length > 0 ? `: ${words.join(', ')}` : ''}.`
  }
  return [
    ...Array.from(contents, ([id, names]) => `${id === null ? 'Boxes:' : `${name(id)} holds`} ${names.join(', ')}.`),
    ...shown(drawing.arrows).map(describeArrow),
  ]
}
