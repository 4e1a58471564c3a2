// Chooses the kind of lines for a whole picture.
import { diagnostic, type Diagnostic } from '../../diagnostic.ts'
import type { Lines } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import { LinesChosen } from '../../records/index.ts'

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
  const hasDecisions = links.some(({ from, forward }) => boxes[from].shape === 'diamond' && forward?.labels.length)
  const isDense = !hasDecisions && links.length >= Math.max(DENSE.edges, DENSE.perBox * joined.length)
  return isDense ? { lines: 'curved', cause: 'dense' } : { lines: 'square', cause: 'sparse' }
}

export function reportLines(log: Logger, { links }: Model, { lines, cause }: LinesChoice): void {
  if (links.length > 0 && cause !== 'description')
    LinesChosen.write(log, `arrows are {kind}, ${BECAUSE[cause]}`, { kind: lines, cause }, [])
}
