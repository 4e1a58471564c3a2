// How far each box reaches along its row, and what for.
import type { Logger } from '../../log/index.ts'
import { Width } from '../../records/index.ts'
import { boxNames, distinct, lineOf, listed } from '../names.ts'
import type { SizedArrow } from '../sizes.ts'
import { wordsFor } from '../words.ts'
import type { Places } from './places.ts'
import { type WidthCause, Widths } from './widths.ts'

const LABELS_CITED = 4

export function reportWidths(log: Logger, places: Places): void {
  const { model, trays, isTurned } = places.part
  const words = wordsFor(isTurned)
  const widths = new Widths(places)
  model.boxes.forEach(({ id, range }, box) => {
    if (trays.has(box)) return
    const found = widths.causeOf(box)
    const { cause, boxes = [], labelled = [], links = [] } = found
    const outermost = boxes.length > 2 ? [boxes[0], boxes[boxes.length - 1]] : boxes
    const ids = outermost.map((own) => model.boxes[own].id)
    const labels = distinct(labelled.flatMap((arrow) => textsThatCount(arrow, isTurned)))
    const lines = [
      ...links.map((link) => lineOf(model.links[link])),
      ...labelled.map(({ arrow }) => arrow.range.line),
      ...boxes.map((own) => model.boxes[own].range.line),
    ]
    Width.write(
      log,
      `{box} is {${words.width}} px ${words.wide}, ${because(found, labels.length)}`,
      {
        box: id,
        [words.width]: places.x.right[box] - places.x.left[box],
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

/** An arrow's labels are stacked, so only the widest holds things apart, unless they are held apart in height. */
function textsThatCount({ block }: SizedArrow, isTurned: boolean): string[] {
  return block.labels.filter(({ width }) => isTurned || width === block.width).map(({ label }) => label.text)
}

function because({ cause, boxes = [], links = [], title }: WidthCause, labels: number): string {
  const more = boxes.length > 3 ? '{others} more boxes' : '1 more box'
  const things = ['{first}', '{last}', more].slice(0, boxes.length)
  if (labels === 1) things.push('the label {labels}')
  if (labels > 1) things.push(labels > LABELS_CITED ? 'labels such as {labels}' : 'the labels {labels}')
  const ownTitle = !title ? [] : [links.length > 0 ? 'its title beside an arrow' : 'its title']
  switch (cause) {
    case 'text':
      return 'to fit its text'
    case 'least':
      return 'which is the least for its shape'
    case 'equal':
      return 'to be about the size of {first}, which has the same neighbours'
    case 'proportions':
      return 'to keep its shape as it grows for its arrows'
    case 'centred':
      return 'to come nearer the middle of its children, from {first} to {last}'
    case 'arrows':
      return things.length > 0 ? `to span its arrows, which are held apart by ${listed(things)}` : 'to span its arrows'
    case 'reach':
      return 'to reach all its arrows'
    case 'title':
      return 'to fit its title'
    case 'packed':
      return 'to hold its contents, which are packed together'
    case 'contents':
      return `to hold ${listed([...ownTitle, ...(things.length > 0 ? things : ['its contents with their arrows'])])}`
    case 'spread':
      return `to hold ${listed([...ownTitle, 'its contents'])}, whose arrows are held apart by ${listed(things)}`
  }
}
