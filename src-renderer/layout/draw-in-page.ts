// A small picture is drawn in the page itself, so that it is painted in the same frame as the key. A worker's answer
// comes a frame later at best, since Chromium holds messages back until it has painted a key.
import { drawRead } from '../../src-shared/draw.ts'
import { createLogger, discard } from '../../src-shared/log/index.ts'
import { readWithHints } from '../../src-shared/notations/index.ts'
import type { TextJob } from './job.ts'
import type { Picture } from './views.ts'

/** Reading this much takes a few milliseconds. */
export const LONGEST_TEXT = 12_000
/** With no more boxes and links than this, a layout takes about half a frame. */
const MOST_ELEMENTS = 300
/** A chart's link counts for this many, since it is curved as a rule. */
const CHART_LINK_WEIGHT = 3

/** Undefined if the job is left to the worker. So is a fault, since the worker has the log that led to it. */
export async function drawInPage(job: TextJob): Promise<Picture | undefined> {
  if (job.engine !== 'limner' || job.text.length > LONGEST_TEXT) return undefined
  const log = createLogger({ levels: 'off', drain: discard })
  try {
    const read = await readWithHints(job.text, job.notation, log)
    const { boxes, links, chart } = read.model
    if (boxes.length + links.length * (chart ? CHART_LINK_WEIGHT : 1) > MOST_ELEMENTS) return undefined
    const { drawing, diagnostics } = await drawRead(read, job, log)
    return { drawing, diagnostics }
  } catch {
    return undefined
  }
}
