// Which groups a line of a log belongs to. Each format says it in its own way, and the start of a file may be missing.
import type { Live } from '../log/drains.ts'
import type { LogRecord } from '../log/index.ts'
import type { GroupRecord, StringRecord } from '../log/record.ts'
import { formatValue } from '../log/value.ts'

/** From the top down. */
export type Groups = readonly GroupRecord[]

export const TOP: Groups = []

/** Deeper groups stand side by side at this depth, so that no view runs out of stack. */
const MAX_DEPTH = 256
/** A file that is followed may never end, so old groups are forgotten. A record of one gets a new group of that name. */
const MAX_REMEMBERED = 200_000
/** How many lines may come between a Bunyan group's line and its first record. */
const MAX_RECENT = 64

function into(groups: Groups, group: GroupRecord): Groups {
  return [...groups.slice(0, MAX_DEPTH - 1), group]
}

/** Entries have a `path` of names and follow their group. Those of a live drain also say which group they are `in`. */
export class EntryGroups {
  readonly #tell: Live
  readonly #byId = new Map<unknown, Groups>()
  #open = TOP

  constructor(tell: Live) {
    this.#tell = tell
  }

  add(record: LogRecord, path: readonly string[], within: unknown, id: unknown): void {
    const groups = this.#find(path.slice(0, MAX_DEPTH - 1), within)
    this.#tell(record.kind === 'group' ? 'begin' : 'record', record, groups)
    this.#open = record.kind === 'group' ? into(groups, record) : groups
    if (record.kind !== 'group' || typeof id !== 'number') return
    if (this.#byId.size >= MAX_REMEMBERED) this.#byId.clear()
    this.#byId.set(id, this.#open)
  }

  /** A stage's field `ms` comes on a later line than its group. */
  end({ fields }: LogRecord, path: readonly string[], within: unknown): void {
    const groups = this.#find(path.slice(0, MAX_DEPTH), within)
    const stage = groups.at(-1)
    if (!stage) return
    stage.fields = { ...stage.fields, ...fields }
    this.#tell('end', stage, groups.slice(0, -1))
  }

  #find(path: readonly string[], within: unknown): Groups {
    const known = this.#byId.get(within) ?? this.#open
    let shared = 0
    while (shared < path.length && shared < known.length && (known[shared].name ?? '') === path[shared]) shared++
    let groups = shared === known.length ? known : known.slice(0, shared)
    for (const name of path.slice(shared)) {
      const group: GroupRecord = { kind: 'group', val: [], level: 'info', names: [], ...(name && { name }) }
      this.#tell('begin', group, groups)
      groups = into(groups, group)
    }
    return groups
  }
}

interface Span {
  readonly groups: Groups
  /** The spans in it, by their name and fields. */
  readonly inner: Map<string, Span>
  /** The span that had its last line, if that was not its own. */
  latest?: Span
}

/**
 * Rust's `tracing` names the spans of each event, but gives them no ids. Spans with the same name and fields are taken for
 * one, so that requests that run at once are told apart. A span without fields lasts only until its parent has another line.
 */
export class SpanGroups {
  readonly #tell: Live
  #top: Span = { groups: TOP, inner: new Map() }
  #count = 0

  constructor(tell: Live) {
    this.#tell = tell
  }

  find(spans: readonly GroupRecord[]): Groups {
    if (this.#count >= MAX_REMEMBERED) [this.#top, this.#count] = [{ groups: TOP, inner: new Map() }, 0]
    let outer = this.#top
    for (const group of spans.slice(0, MAX_DEPTH - 1)) {
      const key = formatValue({ name: group.name, fields: group.fields })
      let span = outer.inner.get(key)
      if (!span || (!group.fields && span !== outer.latest)) {
        this.#tell('begin', group, outer.groups)
        outer.inner.set(key, (span = { groups: into(outer.groups, group), inner: new Map() }))
        this.#count++
      }
      outer = outer.latest = span
    }
    outer.latest = undefined
    return outer.groups
  }
}

interface Line {
  readonly record: StringRecord
  readonly groups: Groups
  readonly component: string | undefined
}

/**
 * The drain `bunyan` writes a group as a plain line, and then names it as the `component` of its records. So a line turns
 * out to be a group when its first record comes. A component that no line stands for is no group.
 */
export class ComponentGroups {
  readonly #known = new Map<string, Groups>()
  #recent: Line[] = []

  find(component: string): Groups | undefined {
    const known = this.#known.get(component)
    const at = this.#recent.findLastIndex((line) => standsFor(line, component))
    if (at < 0) return known
    const [{ record, groups }] = this.#recent.splice(at, 1)
    const group = Object.assign(record as RecordOfAnyKind, { kind: 'group' as const, name: record.val, val: [] })
    const inner = into(groups, group)
    if (this.#known.size >= MAX_REMEMBERED) this.#known.clear()
    this.#known.set(component, inner)
    // Earlier lines with the same text were groups without records.
    this.#recent = this.#recent.filter((line) => !standsFor(line, component))
    return inner
  }

  note(line: Line): void {
    if (this.#recent.push(line) > MAX_RECENT) this.#recent.shift()
  }
}

type RecordOfAnyKind = Omit<LogRecord, 'kind' | 'val'>

function standsFor({ record, component: outer }: Line, component: string): boolean {
  if (outer === undefined) return record.val === component
  return outer.length + 1 + record.val.length === component.length && `${outer}/${record.val}` === component
}
