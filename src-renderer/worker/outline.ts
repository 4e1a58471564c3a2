import type { LogRecord } from '../../src-shared/log/index.ts'
import { type Key, KEY_SEPARATOR } from '../layout/views.ts'

/** A record and its place in the log. A group is read only when its children are asked for. */
export class Branch {
  readonly record: LogRecord
  readonly parent: Branch | null
  /** -1 for the root, and so 0 for a stage. */
  readonly depth: number
  /** Unique among its siblings. */
  readonly step: string
  #children: Branch[] | undefined
  #sections: readonly LogRecord[] | undefined

  /** The sections come before the log's own records. */
  static root(sections: readonly LogRecord[], log: readonly LogRecord[]): Branch {
    const root = new Branch({ kind: 'group', level: 'info', names: [], val: sections.concat(log) }, null, '')
    root.#sections = sections
    return root
  }

  private constructor(record: LogRecord, parent: Branch | null, step: string) {
    this.record = record
    this.parent = parent
    this.depth = parent ? parent.depth + 1 : -1
    this.step = step
  }

  /** Whether it is a group of the overview or of what an edit moved, and so no record of the log. */
  get isSection(): boolean {
    return this.parent?.parent === null && Boolean(this.parent.#sections?.includes(this.record))
  }

  get key(): Key {
    return this.parent?.parent ? this.parent.key + KEY_SEPARATOR + this.step : this.step
  }

  get children(): readonly Branch[] {
    if (this.record.kind !== 'group') return []
    if (!this.#children) {
      const seen = new Map<string, number>()
      this.#children = this.record.val.map((record) => {
        const name = record.name?.replaceAll(KEY_SEPARATOR, ' ') ?? ''
        const earlier = seen.get(name) ?? 0
        seen.set(name, earlier + 1)
        return new Branch(record, this, `${name}#${earlier}`)
      })
    }
    return this.#children
  }

  /** Follows a key from the root. */
  at(key: Key | null): Branch | undefined {
    return key
      ?.split(KEY_SEPARATOR)
      .reduce<Branch | undefined>((group, step) => group?.children.find((child) => child.step === step), this)
  }

  holds(other: Branch | null | undefined): boolean {
    return other === this || (!!other && other.depth > this.depth && this.holds(other.parent))
  }
}
