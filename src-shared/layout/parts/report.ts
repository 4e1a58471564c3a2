// Which way each part runs, and where it was packed.
import type { Logger } from '../../log/index.ts'
import { type Model, NONE } from '../../model/model.ts'
import { Direction, DIRECTIONS, Packed, PackedPart, PACKING } from '../../records/index.ts'
import { boxNames, distinct, lineOf } from '../names.ts'
import { turnedField } from '../words.ts'
import type { Finished } from './assemble.ts'
import { type Heading, type Part, partsInsideOut, type Tray } from './part.ts'

const BECAUSE: Record<Heading['cause'], string> = {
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

const idsOf = ({ model, trays }: Part): string[] => model.boxes.filter((_, box) => !trays.has(box)).map(({ id }) => id)

/** To run downward needs no reason, unless something spoke against it. */
const isWorthTelling = ({ direction, cause }: Heading): boolean =>
  direction !== 'down' || cause === 'container' || cause === 'orders'

export function reportParts(log: Logger, whole: Model, picture: Tray): void {
  const decided = partsInsideOut(picture).filter((part) => isWorthTelling(part.heading) && idsOf(part).length > 1)
  if (decided.length === 0) return
  log.later(DIRECTIONS, (log) => {
    for (const part of decided) {
      const { direction, cause, votes } = part.heading
      Direction.write(
        log,
        `{box} and all that is joined to it run ${WAY[direction]}, ${BECAUSE[cause]}`,
        {
          box: whole.boxes[part.boxes[0]].id,
          direction,
          cause,
          horizontal: votes.h,
          vertical: votes.v,
          members: idsOf(part),
          lines: linesBehind(part, whole),
          ...turnedField(part.isTurned),
        },
        boxNames(whole, part.boxes[0]),
      )
    }
  })
}

/** The first statements that ask a part to run sideways, or else the one that makes its container or its first box. */
function linesBehind({ heading, links, boxes, model }: Part, whole: Model): number[] {
  if (heading.cause === 'chart') return []
  const sideways = whole.chart ? [] : links.map((link) => whole.links[link]).filter(({ axis }) => axis === 'h')
  if (sideways.length > 0) return distinct(sideways.map(lineOf)).slice(0, LINES_CITED)
  const outermost = whole.boxes[boxes[model.boxes.findIndex(({ parent }) => parent === NONE)]]
  return [(outermost.parent === NONE ? outermost : whole.boxes[outermost.parent]).range.line]
}

export function reportPacking(log: Logger, whole: Model, picture: Tray, finished: Finished): void {
  const trays = [picture, ...partsInsideOut(picture).flatMap((part) => [...part.trays.values()])]
  const packed = trays.filter(({ parts }) => parts.length > 1)
  if (packed.length === 0) return
  log.later(PACKING, (log) => {
    for (const tray of packed) reportTray(log, whole, tray, finished)
  })
}

function reportTray(log: Logger, whole: Model, tray: Tray, finished: Finished): void {
  const { shelves, inOneLine: length } = finished.packingOf(tray)
  const parts = shelves.flatMap((onShelf, shelf) => onShelf.map((part) => ({ part, shelf: shelf + 1 })))
  if (parts.length < 2) return
  const [inLine, long] = tray.isUpright ? ['one above another', 'tall'] : ['side by side', 'wide']
  const isNested = tray.container !== NONE
  const isWrapped = shelves.length > 1
  const because = `since ${inLine} they would be {length} px ${long}`
  Packed.write(
    log,
    `{groups} groups ${isNested ? 'in {container} ' : ''}that nothing joins ` +
      (isWrapped ? `are packed on {shelves} shelves, ${because}` : 'follow one another as in the text'),
    {
      groups: parts.length,
      shelves: shelves.length,
      length,
      ...(isNested && { container: whole.boxes[tray.container].id }),
    },
    boxNames(whole, isNested ? tray.container : parts[0].part.boxes[0]),
  )
  parts.forEach(({ part, shelf }, i) => {
    const next = parts[i === 0 ? 1 : i - 1].part
    const [box, other] = [part.boxes[0], next.boxes[0]]
    PackedPart.write(
      log,
      `{box} comes ${i === 0 ? 'before' : 'after'} {other}, as in the text: nothing joins them` +
        (isWrapped ? `. It is on shelf {shelf} of {shelves}, since one shelf would be {length} px ${long}` : ''),
      {
        box: whole.boxes[box].id,
        other: whole.boxes[other].id,
        shelf,
        shelves: shelves.length,
        length,
        members: idsOf(part),
        lines: distinct([whole.boxes[other].firstLine, whole.boxes[box].firstLine]),
      },
      boxNames(whole, box, other),
    )
  })
}
