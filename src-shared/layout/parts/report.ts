// Which way each part runs, and where it was packed.
import type { Logger } from '../../log/index.ts'
import { type Model, NONE } from '../../model/model.ts'
import { boxNames, counted } from '../names.ts'
import type { Finished } from './assemble.ts'
import { type Heading, type Part, partsInsideOut, type Tray } from './part.ts'

const BECAUSE: Record<Heading['cause'], string> = {
  usual: 'as what is around it does',
  links: 'because most of its links do: {sideways} sideways to {vertical} vertical',
  orders: 'though most of its links run sideways, because some of its vertical orders could not hold otherwise',
  chart: 'as the chart does',
  container: 'as its container asks',
}

const idsOf = ({ model, trays }: Part): string[] => model.boxes.filter((_, box) => !trays.has(box)).map(({ id }) => id)

export function reportParts(log: Logger, whole: Model, picture: Tray): void {
  const decided = partsInsideOut(picture).filter(({ heading, links }) => heading.cause !== 'usual' && links.length > 0)
  if (decided.length === 0) return
  log.later({ name: 'directions', ty: 'Directions' }, (log) => {
    for (const part of decided) {
      const { direction, cause, votes } = part.heading
      const box = whole.boxes[part.boxes[0]].id
      log.debug(
        `the part with {box} runs {direction} ${BECAUSE[cause]}`,
        { box, direction, cause, sideways: votes.h, vertical: votes.v, members: idsOf(part) },
        { ty: 'Direction', names: boxNames(whole, part.boxes[0]) },
      )
    }
  })
}

export function reportPacking(log: Logger, whole: Model, picture: Tray, finished: Finished): void {
  const trays = [picture, ...partsInsideOut(picture).flatMap((part) => [...part.trays.values()])]
  const packed = trays.filter(({ parts }) => parts.length > 1)
  if (packed.length === 0) return
  log.later({ name: 'packing', ty: 'Packing' }, (log) => {
    for (const tray of packed) reportTray(log, whole, tray, finished)
  })
}

function reportTray(log: Logger, whole: Model, tray: Tray, finished: Finished): void {
  const { shelves, inOneLine } = finished.packingOf(tray)
  const line = tray.isUpright ? 'column' : 'row'
  const isNested = tray.container !== NONE
  const container = isNested ? { container: whole.boxes[tray.container].id } : {}
  const parts = shelves.flat()
  const lines = shelves.length
  log.debug(
    `${counted(parts.length, 'part')} that nothing joins ${isNested ? 'in {container} ' : ''}` +
      (lines === 1 ? `stand in one ${line}` : `are packed in {shelves} ${line}s, as one would be {length} px long`),
    { parts: parts.length, shelves: lines, length: inOneLine, ...container },
    { ty: 'Packed', names: boxNames(whole, isNested ? tray.container : parts[0].boxes[0]) },
  )
  if (parts.length < 2) return
  parts.forEach((part, i) => {
    const [box, other] = [part.boxes[0], parts[i === 0 ? 1 : i - 1].boxes[0]]
    log.debug(
      `the part with {box} comes ${i === 0 ? 'before' : 'after'} that with {other} only by the order of the text: nothing links them`,
      {
        box: whole.boxes[box].id,
        other: whole.boxes[other].id,
        members: idsOf(part),
        lines: [...new Set([whole.boxes[other].firstLine, whole.boxes[box].firstLine])],
      },
      { ty: 'PackedPart', names: boxNames(whole, box, other) },
    )
  })
}
