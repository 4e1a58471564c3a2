// Why each box is on its side of its neighbours.
import type { Logger } from '../../log/index.ts'
import { Held, Neighbours } from '../../records/index.ts'
import { boxNames, distinct } from '../names.ts'
import type { Component } from '../components/component.ts'
import { turnedField, type Words, wordsFor } from '../words.ts'
import { type Cause, Causes, isCountedAsDrawn, neighbourPairs, type Trial } from './neighbours.ts'
import type { Ordering } from './ordering.ts'

const ALONE = 'swapping just these two'

export function reportNeighbours(log: Logger, component: Component, ordering: Ordering, trial: Trial): void {
  const { model } = ordering.rows
  const words = wordsFor(component.isTurned)
  const idOf = (box: number): string => model.boxes[box].id
  const causes = new Causes(ordering, trial)
  const isExact = isCountedAsDrawn(ordering)
  const told = new Set<number>()
  for (const [left, right] of neighbourPairs(ordering, component.bins)) {
    const found = causes.between(left, right)
    const { cause, boxes, adds = 0 } = found
    if (cause === 'held' || cause === 'moved') told.add(left).add(right)
    const isEstimate = found.mayDetour !== undefined && (!isExact || found.mayDetour)
    const scope = cause === 'obstacle' || cause === 'columns' ? '. Moving others as well might avoid that' : ''
    const lines = found.lines ?? [left, right].map((box) => model.boxes[box].range.line)
    Neighbours.write(
      log,
      `{left} is ${words.leftOf} {right}${because(found, words, isEstimate)}${scope}`,
      {
        left: idOf(left),
        right: idOf(right),
        cause,
        lines: distinct(lines),
        ...(adds > 0 && { adds }),
        ...(adds < 0 && { saves: -adds }),
        ...(isEstimate && { estimated: true }),
        ...(boxes &&
          (cause === 'tied' ? { before: idOf(boxes[0]), after: idOf(boxes[1]) } : { container: idOf(boxes[0]) })),
        ...turnedField(component.isTurned),
      },
      boxNames(model, left, right, ...(boxes ?? [])),
    )
  }
  if (!ordering.outcome.isHeld) return
  model.boxes.forEach(({ id, was, range }, box) => {
    if (!was || component.bins.has(box) || (told.has(box) && was.id === id)) return
    const template = `{box} is held: its place starts from ${was.id === id ? '' : 'that of {was} in '}the previous picture`
    Held.write(log, template, { box: id, was: was.id, line: range.line }, boxNames(model, box))
  })
}

function because({ cause, adds = 0, holds }: Cause, { leftOf, rightOf, column }: Words, isEstimate: boolean): string {
  const crossings = Math.abs(adds) === 1 ? 'crossing' : 'crossings'
  const would = isEstimate ? 'would, by an estimate,' : 'would'
  switch (cause) {
    case 'stated':
      return ', as the text says'
    case 'container':
      return holds === 'left'
        ? ` because it is in {container}, which is ${leftOf} {right}`
        : ` because {right} is in {container}, which is ${rightOf} {left}`
    case 'arrow':
      return ', on the side that was fixed for an arrow between them before any crossing was counted'
    case 'tied':
      return `, and cannot simply change places with it, since {before} must also stay ${leftOf} {after}`
    case 'held':
      return ', held as in the previous picture'
    case 'moved':
      return ', unlike in the previous picture: since the edit, this keeps more arrows clear'
    case 'carried':
      return ', unlike in the previous picture, as one of them goes with its container, its contents or a stated order'
    case 'crossings':
      return `: putting it on the other side would add {adds} ${crossings}`
    case 'neighbours':
      return ', though it comes later in the text, to stay on the side of the boxes that it is joined to'
    case 'obstacle':
      return `: ${ALONE} would put a box in an arrow's way`
    case 'columns':
      return `: ${ALONE} would cross two ${column}s that the text states`
    case 'missed':
      return `, though ${ALONE} ${would} save {saves} ${crossings}, which the search missed`
    case 'stacking':
      return ', which keeps together boxes that the text puts next to each other, or joins by a hidden arrow'
    case 'text':
      return ', as it comes first in the text'
    case 'branch':
      return ', as its arrow comes first in the text, or it goes with a box that does'
    case 'tie':
      return ` for no strong reason: swapping them ${would} add no crossing`
    case 'uncounted':
      return ', as the search left them: the picture is too large to try every swap'
  }
}
