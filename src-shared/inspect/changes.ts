// Finds the decisions that came out differently in two layouts.
import { append } from '../arrays.ts'
import type { Box, Drawing, Id, Rect } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import * as records from '../records/index.ts'
import type { Kind, Said } from '../records/index.ts'
import { linesOf } from './log-index.ts'
import { linesOfStep, rowWord, type Step } from './row-chain.ts'

export interface Logged {
  readonly drawing: Drawing
  readonly log: readonly LogRecord[]
}

/** A decision that came out differently. */
export interface Change {
  readonly cause: records.MovedFields['cause']
  readonly boxes: readonly Id[]
  readonly other?: Id
  /** A sentence about `{box}`, which is the first of the boxes, and `{other}`. */
  readonly template: string
  /** The record that gives the reason now, and its fields that hold ids. */
  readonly reason?: { readonly record: LogRecord; readonly naming: readonly string[] }
  readonly lines: readonly number[]
}

/** Rounding may move a box by this much. */
export const UNNOTICED = 1

export const counted = (count: number, kind = ''): string => `${count} ${kind}${count === 1 ? 'box' : 'boxes'}`

/** The decisions of one layout, by box. */
export class Decisions {
  readonly log: readonly LogRecord[]
  readonly boxes: ReadonlyMap<Id, Box>
  readonly supports: ReadonlyMap<Id, Step>
  readonly directions: ReadonlyMap<Id, Said<records.DirectionFields>>
  readonly packed: ReadonlyMap<Id, Said<records.PackedPartFields>>
  readonly tiers: ReadonlyMap<Id, Said<records.TierFields>>
  readonly hasReasons: boolean

  constructor({ drawing, log }: Logged) {
    const byMember = <Fields extends { members: readonly Id[] }>(kind: Kind<Fields>): Map<Id, Said<Fields>> =>
      new Map(kind.in(log).flatMap((record) => record.fields.members.map((id) => [id, record] as const)))
    const tops = records.RowSupport.in(log).filter(({ fields }) => fields.edge === 'top')
    this.log = log
    this.boxes = new Map(drawing.boxes.map((box) => [box.id, box]))
    this.supports = new Map(tops.map((step) => [step.fields.box, step]))
    this.directions = byMember(records.Direction)
    this.packed = byMember(records.PackedPart)
    this.tiers = new Map(records.Tier.in(log).map((record) => [record.fields.box, record]))
    this.hasReasons = tops.length > 0
  }

  directionOf(id: Id): string {
    return this.directions.get(id)?.fields.direction ?? (this.supports.get(id)?.fields.sideways ? 'right' : 'down')
  }
}

/** The furthest-reaching first. A box that one change explains is left out of those that follow. */
export function changesBetween(old: Decisions, now: Decisions): Change[] {
  const changes: Change[] = []
  const open = new Set([...now.boxes.keys()].filter((id) => old.boxes.has(id)))
  const finders = old.hasReasons && now.hasReasons ? [turns, nestings, rows, swaps, shelves, tiers, sizes] : [nestings]
  for (const find of finders) {
    const found = find(old, now, open)
    changes.push(...found)
    for (const { boxes } of found) for (const id of boxes) open.delete(id)
  }
  return changes
}

type Finder = (old: Decisions, now: Decisions, open: ReadonlySet<Id>) => Change[]

function because<Fields extends object>(
  { naming }: Kind<Fields>,
  record: LogRecord | undefined,
): Pick<Change, 'reason' | 'lines'> {
  return record ? { reason: { record, naming }, lines: linesOf(record) } : { lines: [] }
}

/** Those for which `keyOf` gives the same, together. */
function grouped(ids: Iterable<Id>, keyOf: (id: Id) => unknown): Id[][] {
  const groups = new Map<unknown, Id[]>()
  for (const id of ids) append(groups, keyOf(id), id)
  return [...groups.values()]
}

const turns: Finder = (old, now, open) => {
  const turned = [...open].filter((id) => old.directionOf(id) !== now.directionOf(id))
  // One box alone has not turned, but has joined or left a group.
  return grouped(turned, (id) => now.directions.get(id))
    .filter((boxes) => boxes.length > 1)
    .map((boxes) => ({
      cause: 'direction',
      boxes,
      template: `{box} and all that is joined to it turned from running ${old.directionOf(boxes[0])} to ${now.directionOf(boxes[0])}`,
      ...because(records.Direction, now.directions.get(boxes[0])),
    }))
}

const nestings: Finder = (old, now, open) =>
  [...open].flatMap((id): Change[] => {
    const [left, entered] = [old.boxes.get(id)?.parent, now.boxes.get(id)?.parent]
    if (left === entered) return []
    const template = `{box} moved ${entered ? 'into' : 'out of'} {other}`
    return [{ cause: 'container', boxes: [id], other: entered ?? left ?? id, template, lines: [] }]
  })

/** A box that moved only because the box that fixes its row did is told with that box, as its follower. */
const rows: Finder = (old, now, open) => {
  const fallOf = (id: Id | undefined): number => {
    const [before, after] = [old, now].map(({ supports }) => (id === undefined ? undefined : supports.get(id)))
    return before && after ? after.fields.row - before.fields.row : 0
  }
  const leaderOf = (id: Id): Id => {
    const path = new Set([id])
    let leader = id
    for (const box of path) {
      leader = box
      const other = now.supports.get(box)?.fields.other
      const follows = other === old.supports.get(box)?.fields.other && fallOf(other) === fallOf(box)
      if (other !== undefined && follows && open.has(other)) path.add(other)
    }
    return leader
  }
  const leaders = new Map([...open].filter((id) => fallOf(id) !== 0).map((id) => [id, leaderOf(id)]))
  return grouped(leaders.keys(), (id) => leaders.get(id)).flatMap((group): Change[] => {
    const leader = leaders.get(group[0]) ?? group[0]
    const step = now.supports.get(leader)
    if (!step) return []
    const [word, { row }] = [rowWord(step), step.fields]
    const followers = group.filter((id) => id !== leader)
    const company = followers.length === 0 ? '' : `, and ${counted(followers.length)} with it`
    const template = `{box} moved from ${word} ${row - fallOf(leader)} to ${word} ${row}${company}`
    const { reason } = because(records.RowSupport, step)
    return [{ cause: 'row', boxes: [leader, ...followers], template, reason, lines: linesOfStep(step) }]
  })
}

const swaps: Finder = (old, now, open) =>
  records.Neighbours.in(now.log).flatMap((record): Change[] => {
    const { left, right, sideways } = record.fields
    const [a, b] = [old.boxes.get(left), old.boxes.get(right)]
    if (!a || !b || !(open.has(left) || open.has(right))) return []
    const middle = (box: Rect): number => (sideways ? 2 * box.y + box.height : 2 * box.x + box.width)
    if (middle(a) <= middle(b)) return []
    const template = '{box} and {other} changed sides'
    return [{ cause: 'side', boxes: [left, right], other: right, template, ...because(records.Neighbours, record) }]
  })

const shelves: Finder = (old, now, open) => {
  const shelfIn = ({ packed }: Decisions, id: Id): number => packed.get(id)?.fields.shelf ?? 1
  const changed = [...open].filter((id) => now.packed.has(id) && shelfIn(old, id) !== shelfIn(now, id))
  return grouped(changed, (id) => now.packed.get(id)).map((boxes) => ({
    cause: 'shelf',
    boxes,
    template: `{box}${boxes.length > 1 ? ' and all that is joined to it' : ''} moved from shelf ${shelfIn(old, boxes[0])} to shelf ${shelfIn(now, boxes[0])} of what nothing joins`,
    lines: [],
  }))
}

const tiers: Finder = (old, now, open) => {
  const changed = [...open].filter((id) => old.tiers.get(id)?.fields.tier !== now.tiers.get(id)?.fields.tier)
  return grouped(changed, (id) => now.supports.get(id)?.fields.row).map((boxes) => {
    const step = now.supports.get(boxes[0])
    const template = `the ${step ? rowWord(step) : 'row'} with {box} is staggered differently, to fit the screen`
    return { cause: 'tier', boxes, template, lines: [] }
  })
}

const sizes: Finder = (old, now, open) =>
  [records.Width, records.Height].flatMap((kind: Kind<records.SizeFields>) =>
    kind.in(now.log).flatMap((record): Change[] => {
      const { box, width, height } = record.fields
      const earlier = open.has(box) ? old.boxes.get(box) : undefined
      if (!earlier) return []
      const growth = width === undefined ? (height ?? earlier.height) - earlier.height : width - earlier.width
      if (Math.abs(growth) <= UNNOTICED) return []
      const template = `{box} ${growth > 0 ? 'grew' : 'shrank'} by ${Math.abs(growth)} px`
      return [{ cause: 'size', boxes: [box], template, ...because(kind, record) }]
    }),
  )
