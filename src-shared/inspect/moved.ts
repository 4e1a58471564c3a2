// Answers "why did it move?" by comparing the drawings and the logs from before and after an edit. It affects neither.
import type { Id, Rect } from '../drawing.ts'
import { createLogger, type LogRecord, memory } from '../log/index.ts'
import type { GroupRecord } from '../log/record.ts'
import * as records from '../records/index.ts'
import { type Change, changesBetween, counted, Decisions, type Logged, UNNOTICED } from './changes.ts'
import { briefly, shownNames } from './shown-texts.ts'

const MOST_CHANGES = 12

/**
 * A group of records that say which boxes an edit moved, and which decisions changed; undefined if none moved. Each
 * record has the old rectangles of its boxes in the field `was`.
 */
export function whatMoved(before: Logged, after: Logged): GroupRecord | undefined {
  const [old, now] = [new Decisions(before), new Decisions(after)]
  const was = new Map<Id, Rect>()
  for (const box of after.drawing.boxes) {
    const earlier = old.boxes.get(box.id)
    if (earlier && differ(earlier, box)) was.set(box.id, rectOf(earlier))
  }
  if (was.size === 0) return undefined

  const changes = changesBetween(old, now).filter(({ boxes }) => boxes.some((id) => was.has(id)))
  const told = changes.slice(0, MOST_CHANGES)
  const untold = (said: readonly Change[]): Id[] => {
    const covered = new Set(said.flatMap(({ boxes }) => boxes))
    return [...was.keys()].filter((id) => !covered.has(id))
  }
  const shifted = new Set(untold(changes))
  const unlisted = untold(told).filter((id) => !shifted.has(id))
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
      records.Moved.write(log, because ? `${template}. Now {because}` : template, fields, boxes, 'info')
    }
    const rest = (cause: Change['cause'], ids: Id[], what: string): void => {
      const who = ids.length === 1 ? '{box}' : `{box} and ${counted(ids.length - 1, 'other ')}`
      if (ids.length > 0)
        records.Moved.write(log, `${who} ${what}`, { cause, box: ids[0], was: rectsOf(ids) }, ids, 'info')
    }
    rest('more', unlisted, 'moved for further reasons')
    rest(
      'shift',
      [...shifted],
      old.hasReasons && now.hasReasons ? 'only shifted with the rest' : 'moved; the log does not say why',
    )
  })
  return written.find((record) => record.kind === 'group')
}

const rectOf = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height })

const differ = (a: Rect, b: Rect): boolean =>
  (['x', 'y', 'width', 'height'] as const).some((key) => Math.abs(a[key] - b[key]) > UNNOTICED)
