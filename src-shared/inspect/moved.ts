// Answers "why did it move?" by comparing the drawings and the logs from before and after an edit. It affects neither.
import type { Id, Rect } from '../drawing.ts'
import { createLogger, type LogRecord, memory } from '../log/index.ts'
import type { GroupRecord } from '../log/record.ts'
import * as records from '../records/index.ts'
import { changesBetween, counted, Decisions, type Logged, UNNOTICED } from './changes.ts'
import { briefly, shownNames } from './shown-texts.ts'

const MOST_CHANGES = 12

/**
 * A group of records that say which decisions an edit changed, and so which boxes it moved; undefined if none. Each
 * record has the old rectangles of its boxes in the field `was`.
 */
export function whatMoved(before: Logged, after: Logged): GroupRecord | undefined {
  const [old, now] = [new Decisions(before), new Decisions(after)]
  const was = new Map<Id, Rect>()
  for (const box of after.drawing.boxes) {
    const earlier = old.boxes.get(box.id)
    if (earlier && differ(earlier, box)) was.set(box.id, rectOf(earlier))
  }

  const changes = changesBetween(old, now).filter(({ boxes }) => boxes.some((id) => was.has(id)))
  const hasReasons = old.hasReasons && now.hasReasons
  // A box that no changed decision accounts for has only made room for the others.
  const changed = new Set(changes.flatMap(({ boxes }) => boxes))
  if (hasReasons) for (const id of was.keys()) if (!changed.has(id)) was.delete(id)
  if (was.size === 0) return undefined

  const told = changes.slice(0, MOST_CHANGES)
  const covered = new Set(told.flatMap(({ boxes }) => boxes))
  const untold = [...was.keys()].filter((id) => !covered.has(id))
  const rectsOf = (ids: Iterable<Id>): records.OldRect[] =>
    [...ids].flatMap((id) => {
      const rect = was.get(id)
      return rect ? [{ id, ...rect }] : []
    })

  const names = shownNames(after.drawing)
  const written: LogRecord[] = []
  const name = `the edit moved ${counted(was.size)}`
  const head = { name, ty: records.MOVED, level: 'info', fields: { was: rectsOf(was.keys()) } } as const
  createLogger({ drain: memory(written) }).group(head, (log) => {
    for (const { cause, boxes, other, template, reason, lines } of told) {
      const because = reason && briefly(names, (speaker) => speaker.say(reason.record, reason.naming))
      const fields = {
        cause,
        box: boxes[0],
        lines,
        was: rectsOf(boxes),
        ...(other !== undefined && { other }),
        ...(because && { because }),
      }
      const named = [...new Set([...boxes, other ?? boxes[0]])]
      records.Moved.write(log, because ? `${template}. Now {because}` : template, fields, named, 'info')
    }
    if (untold.length === 0) return
    const who = untold.length === 1 ? '{box}' : `{box} and ${counted(untold.length - 1, 'other ')}`
    const what = hasReasons ? 'moved for further reasons' : 'moved; the log does not say why'
    records.Moved.write(log, `${who} ${what}`, { cause: 'more', box: untold[0], was: rectsOf(untold) }, untold, 'info')
  })
  return written.find((record) => record.kind === 'group')
}

const rectOf = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height })

const differ = (a: Rect, b: Rect): boolean =>
  (['x', 'y', 'width', 'height'] as const).some((key) => Math.abs(a[key] - b[key]) > UNNOTICED)
