// Chooses the kind of lines for a whole picture.
import { diagnostic, type Diagnostic } from '../../diagnostic.ts'
import type { Lines } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import { LinesChosen } from '../../records/index.ts'
import { rangeOf } from '../names.ts'

export interface LinesChoice {
  readonly lines: Lines
  readonly cause: keyof typeof BECAUSE
  readonly warning?: Diagnostic
}

const BECAUSE = {
  asked: 'as was asked for',
  file: 'as the file asks',
  description: 'as in every description',
  held: 'as they were in the previous picture',
  'no flow': 'as the graph has no flow for right angles to follow',
  round: 'as most of the boxes are round',
  dense: 'as there are so many that right angles would be hard to follow',
  headless: 'as many have no head, and could not be told apart where their trunks met',
  labelled: 'as most have labels, which stand most plainly beside upright and level lines',
  large: 'as there are too many to find curves for',
  sparse: 'as they are few, or branch at questions, and so are read step by step',
}

/** A chart is dense from so many edges for each box, and so many edges. */
const DENSE = { perBox: 1.2, edges: 10 }

/** The most links that get other than square lines: by Limner's own choice, and at all. */
const MOST_CURVED = { chosen: 250, asked: 1000 }

/** Right angles suit what is read step by step. Among many edges, or between round shapes, the eye follows a curve better. */
export function chooseLines({ chart, boxes, links }: Model, asked?: Lines, previous: Lines = 'square'): LinesChoice {
  const wanted = asked ?? chart?.lines
  if (wanted && wanted !== 'square' && links.length > MOST_CURVED.asked) {
    const message = `Lines are square, since there are more than ${MOST_CURVED.asked} links.`
    return { lines: 'square', cause: 'large', warning: diagnostic('warning', message, boxes[0].range) }
  }
  if (asked) return { lines: asked, cause: 'asked' }
  if (!chart) return { lines: 'square', cause: 'description' }
  if (chart.lines) return { lines: chart.lines, cause: 'file' }
  if (chart.hasNoFlow && links.length <= MOST_CURVED.asked) return { lines: 'curved', cause: 'no flow' }
  if (links.length > MOST_CURVED.chosen) return { lines: 'square', cause: 'large' }
  // Limner never chooses straight lines, so those were asked for, and no longer are.
  if (links.some(({ was }) => was) && (previous === 'square' || previous === 'curved'))
    return { lines: previous, cause: 'held' }
  const joined = [...new Set(links.flatMap(({ from, to }) => [from, to]))].map((box) => boxes[box])
  const round = joined.filter(({ shape }) => shape === 'ellipse' || shape === 'circle' || shape === 'double-circle')
  if (2 * round.length > joined.length) return { lines: 'curved', cause: 'round' }
  const isMany = links.length >= DENSE.edges
  const hasDecisions = links.some(({ from, forward }) => boxes[from].shape === 'diamond' && forward?.labels.length)
  if (!isMany || hasDecisions) return { lines: 'square', cause: 'sparse' }
  const labelled = links.filter(({ forward }) => forward?.labels.length)
  // Right angles have far to go round tall tables.
  const areTables = 2 * joined.filter(({ fields }) => fields).length > joined.length
  if (2 * labelled.length > links.length && !areTables) return { lines: 'square', cause: 'labelled' }
  if (links.length >= DENSE.perBox * joined.length) return { lines: 'curved', cause: 'dense' }
  const headless = links.filter(
    ({ forward }) => forward?.head === 'none' && !forward.hidden && (forward.tail ?? 'none') === 'none',
  )
  // A tree has one edge fewer than boxes, and no two of its trunks meet.
  const isNetwork = headless.length >= 2 * DENSE.edges && links.length > joined.length
  return isNetwork ? { lines: 'curved', cause: 'headless' } : { lines: 'square', cause: 'sparse' }
}

const SQUARED = 'square in a part where they would otherwise lie along each other'

/** `squared` is a component that has fallen back to square lines. */
export function reportLines(log: Logger, { links }: Model, { lines, cause }: LinesChoice, squared?: Model): void {
  const but = squared ? `, but ${SQUARED}` : ''
  if (links.length > 0 && cause !== 'description')
    LinesChosen.write(log, `arrows are {kind}, ${BECAUSE[cause]}${but}`, { kind: lines, cause }, [])
}

/** Only someone who asked for a kind of lines is warned that they are another. */
export function warningsOfLines({ warning, cause }: LinesChoice, squared?: Model): Diagnostic[] {
  if (squared && (cause === 'asked' || cause === 'file'))
    return [diagnostic('warning', `Lines are ${SQUARED}.`, rangeOf(squared.links[0]))]
  return warning ? [warning] : []
}
