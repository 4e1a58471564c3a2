import type { Diagnostic } from '../diagnostic.ts'
import { runPipeline } from '../draw.ts'
import type { Box, Drawing, Id, Point } from '../drawing.ts'
import { type Crossing, findCrossings } from '../layout/check/crossings.ts'
import { side } from '../layout/check/geometry.ts'
import type { View } from '../layout/view/index.ts'
import { createLogger, discard } from '../log/index.ts'
import type { Model } from '../model/model.ts'
import type { DrawOptions, Figures } from '../result.ts'

export type AdviceOptions = Omit<DrawOptions, 'log'> & View

/** A text, drawn with no log, and measured. */
export interface Measured {
  readonly text: string
  readonly whole: Model
  /** What is left after folding. */
  readonly shown: Model
  readonly drawing: Drawing
  readonly diagnostics: readonly Diagnostic[]
  readonly boxes: ReadonlyMap<Id, Box>
  readonly crossings: readonly Crossing[]
  readonly figures: Figures
}

/** As many as the log counts. A dense drawing has millions. */
const MOST_CROSSINGS = 200_000
/** Rounding may put a point this many pixels off a straight line. */
const ROUNDING = 0.15

/** `given` is a drawing of the same text, to be measured in place of the new one. */
export async function measure(text: string, options: AdviceOptions, given?: Drawing): Promise<Measured> {
  const drawn = await runPipeline(text, options, createLogger({ levels: 'off', drain: discard }))
  const drawing = given ?? drawn.drawing
  const { width, height, boxes, arrows, lines } = drawing
  const crossings = findCrossings(drawing, MOST_CROSSINGS)
  const bends = arrows.reduce((sum, { points, hidden }) => sum + (hidden ? 0 : bendsOf(points, lines === 'curved')), 0)
  return {
    ...drawn,
    text,
    drawing,
    boxes: new Map(boxes.map((box) => [box.id, box])),
    crossings,
    figures: { crossings: crossings.length, bends, width, height },
  }
}

/** A curve has many points to a bend, which lasts for as long as it turns to one side. */
function bendsOf(points: readonly Point[], isCurved: boolean): number {
  if (!isCurved) return points.length - 2
  const turns = points.slice(2).flatMap((next, at) => {
    const [last, own] = [points[at], points[at + 1]]
    const aside = side(last, next, own) / Math.hypot(next.x - last.x, next.y - last.y)
    return Math.abs(aside) > ROUNDING ? Math.sign(aside) : []
  })
  return turns.filter((turn, at) => turn !== turns[at - 1]).length
}

/** By what share the area grows. */
export function growthOf(before: Figures, after: Figures): number {
  return (after.width * after.height) / (before.width * before.height) - 1
}

/** The containers around a box, innermost first. */
export function containersOf({ boxes }: Measured, id: Id): Id[] {
  const around: Id[] = []
  for (let outer = boxes.get(id)?.parent; outer != null; outer = boxes.get(outer)?.parent) around.push(outer)
  return around
}

/** Whether two boxes are the same, or one holds the other. No order can be stated of such. */
export function areNested(drawn: Measured, a: Id, b: Id): boolean {
  return a === b || containersOf(drawn, a).includes(b) || containersOf(drawn, b).includes(a)
}
