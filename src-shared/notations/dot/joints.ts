// Authors let edges meet at a node that cannot be seen. Limner keeps arrows apart, so there a line has to join them.
import type { Link, ModelArrow, ModelBox } from '../../model/model.ts'

const isUnseen = ({ hidden, shape }: ModelBox): boolean => hidden && shape === 'start'

/** Gives the style `joint` to each such node where two arrows or more can be seen to end. */
export function withJoints(boxes: readonly ModelBox[], links: readonly Link[]): readonly ModelBox[] {
  if (!boxes.some(isUnseen)) return boxes
  const arrows = boxes.map((): ModelArrow[] => [])
  for (const { from, to, forward } of links)
    if (forward?.hidden === false) for (const end of [from, to]) arrows[end].push(forward)
  return boxes.map((box, at) =>
    isUnseen(box) && arrows[at].length > 1 ? { ...box, styles: ['joint'], colours: arrows[at][0].colours } : box,
  )
}
