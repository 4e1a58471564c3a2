// How a document's pictures were left, so that they come back the same.
import type { Desk, FileRef } from '../../src-shared/desktop/host.ts'
import type { Drawing } from '../../src-shared/drawing.ts'

/** For each diagram of the document, the drawing that its layout starts from. None means that it is laid out afresh. */
export type Arrangement = readonly (Drawing | undefined)[]

/** Drawings are large, so they are stored only after such a pause in typing. */
const PAUSE_MS = 1000

type Store = Pick<Desk, 'arrangementOf' | 'keepArrangement'>

/** Holds the document's arrangement, and stores it. No text is at stake, so a failure is not reported. */
export class ArrangementKeeper {
  current: Arrangement = []
  readonly #desk: Store
  readonly #owner: () => FileRef | 'draft' | null
  /** Set while there is something to store. */
  #pause: ReturnType<typeof setTimeout> | undefined

  /** `owner` gives what holds the present text, if anything does. */
  constructor(desk: Store, owner: () => FileRef | 'draft' | null) {
    this.#desk = desk
    this.#owner = owner
  }

  /** Null if none is stored. A drawing that cannot be understood is left out. */
  async read(owner: FileRef | 'draft' | null): Promise<Arrangement | null> {
    try {
      const json = owner && (await this.#desk.arrangementOf(owner))
      if (!json) return null
      const { drawing: schema } = (await import('../../src-shared/trace/schema.ts')).subject.shape
      return (JSON.parse(json) as Drawing[]).map((drawing) => (schema.safeParse(drawing).success ? drawing : undefined))
    } catch {
      return null
    }
  }

  set(diagram: number, previous: Drawing | undefined): void {
    if (previous === this.current[diagram]) return
    this.current = Object.assign([...this.current], { [diagram]: previous })
    this.changed()
  }

  /** For a change of the arrangement, or of its owner. */
  changed(): void {
    clearTimeout(this.#pause)
    this.#pause = setTimeout(() => void this.flush(), PAUSE_MS)
  }

  async flush(): Promise<void> {
    const owner = this.#pause !== undefined && this.#owner()
    clearTimeout(this.#pause)
    this.#pause = undefined
    if (owner) await this.#desk.keepArrangement(owner, JSON.stringify(this.current)).catch(() => {})
  }
}
