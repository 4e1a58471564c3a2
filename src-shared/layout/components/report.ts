// Which way each component runs, and where it was packed.
import type { Logger } from '../../log/index.ts'
import { type Model, NONE } from '../../model/model.ts'
import { Direction, DIRECTIONS, Packed, PackedPart, PACKING } from '../../records/index.ts'
import { boxNames, distinct, lineOf } from '../names.ts'
import { turnedField } from '../words.ts'
import type { Finished } from './assemble.ts'
import { type Orientation, type Component, componentsInsideOut, type Bin } from './component.ts'

const BECAUSE: Record<Orientation['cause'], string> = {
  usual: 'like the boxes around them',
  links: 'as most of their arrows were typed that way: {horizontal} sideways and {vertical} downward',
  orders: 'though they are mostly joined sideways, since otherwise a box could not be above another as the text says',
  chart: 'as the chart does',
  container: 'as their container asks',
}

const WAY = {
  down: 'from top to bottom',
  right: 'from left to right',
  up: 'from bottom to top',
  left: 'from right to left',
}

const LINES_CITED = 12

const idsOf = ({ model, bins }: Component): string[] =>
  model.boxes.filter((_, box) => !bins.has(box)).map(({ id }) => id)

/** To run downward needs no reason, unless something spoke against it. */
const isWorthTelling = ({ direction, cause }: Orientation): boolean =>
  direction !== 'down' || cause === 'container' || cause === 'orders'

export function reportComponents(log: Logger, whole: Model, picture: Bin): void {
  const decided = componentsInsideOut(picture).filter(
    (component) => isWorthTelling(component.orientation) && idsOf(component).length > 1,
  )
  if (decided.length === 0) return
  log.later(DIRECTIONS, (log) => {
    for (const component of decided) {
      const { direction, cause, votes } = component.orientation
      Direction.write(
        log,
        `{box} and all that is joined to it run ${WAY[direction]}, ${BECAUSE[cause]}`,
        {
          box: whole.boxes[component.boxes[0]].id,
          direction,
          cause,
          horizontal: votes.h,
          vertical: votes.v,
          members: idsOf(component),
          lines: linesBehind(component, whole),
          ...turnedField(component.isTurned),
        },
        boxNames(whole, component.boxes[0]),
      )
    }
  })
}

/** The first statements that ask a component to run sideways, or else the one that makes its container or its first box. */
function linesBehind({ orientation, links, boxes, model }: Component, whole: Model): number[] {
  if (orientation.cause === 'chart') return []
  const sideways = whole.chart ? [] : links.map((link) => whole.links[link]).filter(({ axis }) => axis === 'h')
  if (sideways.length > 0) return distinct(sideways.map(lineOf)).slice(0, LINES_CITED)
  const outermost = whole.boxes[boxes[model.boxes.findIndex(({ parent }) => parent === NONE)]]
  return [(outermost.parent === NONE ? outermost : whole.boxes[outermost.parent]).range.line]
}

export function reportPacking(log: Logger, whole: Model, picture: Bin, finished: Finished): void {
  const bins = [picture, ...componentsInsideOut(picture).flatMap((component) => [...component.bins.values()])]
  const packed = bins.filter(({ components }) => components.length > 1)
  if (packed.length === 0) return
  log.later(PACKING, (log) => {
    for (const bin of packed) reportBin(log, whole, bin, finished)
  })
}

/** Where the order of some components comes from. */
function asIn(components: readonly Component[]): string {
  const old = components.filter(({ was }) => was.length > 0).length
  return old === 0
    ? 'as in the text'
    : old === components.length
      ? 'held as in the previous picture'
      : 'as in the text and the previous picture'
}

function reportBin(log: Logger, whole: Model, bin: Bin, finished: Finished): void {
  const { shelves, tucked, inOneLine: length } = finished.packingOf(bin)
  for (const [component, { host }] of tucked) {
    const [box, other] = [component.boxes[0], host.boxes[0]]
    PackedPart.write(
      log,
      '{box} stands in a free corner, as nothing joins it to {other} and the boxes around that',
      {
        box: whole.boxes[box].id,
        other: whole.boxes[other].id,
        shelf: 1,
        shelves: shelves.length,
        length,
        members: idsOf(component),
        line: whole.boxes[box].firstLine,
      },
      boxNames(whole, box, other),
    )
  }
  const components = shelves.flatMap((onShelf, shelf) => onShelf.map((component) => ({ component, shelf: shelf + 1 })))
  if (components.length < 2) return
  const [inLine, long] = bin.isVertical ? ['one above another', 'tall'] : ['side by side', 'wide']
  const isNested = bin.container !== NONE
  const isWrapped = shelves.length > 1
  const because = `since ${inLine} they would be {length} px ${long}`
  Packed.write(
    log,
    `{groups} groups ${isNested ? 'in {container} ' : ''}that nothing joins ` +
      (isWrapped
        ? `are packed on {shelves} shelves, ${because}`
        : `follow one another ${asIn(components.map(({ component }) => component))}`),
    {
      groups: components.length,
      shelves: shelves.length,
      length,
      ...(isNested && { container: whole.boxes[bin.container].id }),
    },
    boxNames(whole, isNested ? bin.container : components[0].component.boxes[0]),
  )
  components.forEach(({ component, shelf }, i) => {
    const next = components[i === 0 ? 1 : i - 1].component
    const [box, other] = [component.boxes[0], next.boxes[0]]
    PackedPart.write(
      log,
      `{box} comes ${i === 0 ? 'before' : 'after'} {other}, ${asIn([component, next])}: nothing joins them` +
        (isWrapped ? `. It is on shelf {shelf} of {shelves}, since one shelf would be {length} px ${long}` : ''),
      {
        box: whole.boxes[box].id,
        other: whole.boxes[other].id,
        shelf,
        shelves: shelves.length,
        length,
        members: idsOf(component),
        lines: distinct([whole.boxes[other].firstLine, whole.boxes[box].firstLine]),
      },
      boxNames(whole, box, other),
    )
  })
}
