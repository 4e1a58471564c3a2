import type { Desk, Draft, FileRef } from '../../src-shared/desktop/host.ts'
import type { Messages } from './messages.svelte.ts'

/** The first change is written as soon as the key that made it is dealt with, and later ones at most this often. */
const INTERVAL_MS = 250

type Store = Pick<Desk, 'keepDraft' | 'keepArrangement'>

interface Current {
  draft: Draft
  isModified: boolean
}

/** Keeps the stored draft up to date with the unsaved text. Saved text needs none, and its file gets the arrangement. */
export class DraftKeeper {
  readonly #desk: Store
  readonly #messages: Messages
  readonly #current: () => Current
  #isStale = false
  #isWriting = false
  #hasFailed = false
  #hasWarned = false
  #lastWrite = Promise.resolve()
  #stored: { file: string; arrangement: string | undefined } | undefined

  constructor(desk: Store, messages: Messages, current: () => Current) {
    this.#desk = desk
    this.#messages = messages
    this.#current = current
  }

  changed(): void {
    this.#isStale = true
    if (!this.#isWriting) void this.#keepUp()
  }

  /** Says what the desk has for a file, so that it is not written again. */
  noteStored({ id }: FileRef, arrangement: string | undefined): void {
    this.#stored = { file: id, arrangement }
  }

  /** Writes now if there is anything new or the last write failed, and settles when the newest write has. */
  flush(): Promise<void> {
    if (this.#isStale || this.#hasFailed) this.#lastWrite = this.#write()
    return this.#lastWrite
  }

  async #write(): Promise<void> {
    this.#isStale = this.#hasFailed = false
    const { draft, isModified } = this.#current()
    try {
      await Promise.all([this.#desk.keepDraft(isModified ? draft : null), isModified || this.#keepArrangement(draft)])
    } catch (error) {
      this.#hasFailed = true
      if (isModified) return this.#warn(error)
    }
    if (this.#hasWarned) this.#messages.withdraw('draft')
    this.#hasWarned = false
  }

  /** A file with no stamp has not been read. If this fails, no text is at stake. */
  async #keepArrangement({ file, stamp, arrangement }: Draft): Promise<void> {
    if (!file || stamp === null || (file.id === this.#stored?.file && arrangement === this.#stored.arrangement)) return
    this.noteStored(file, arrangement)
    await this.#desk.keepArrangement(file, arrangement ?? null).catch(() => {})
  }

  #warn(error: unknown): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    const what = 'Your unsaved text is still here, but would not survive a crash.'
    this.#messages.fail(what, error, { severity: 'warning', topic: 'draft' })
  }

  async #keepUp(): Promise<void> {
    this.#isWriting = true
    await new Promise((resolve) => setTimeout(resolve))
    while (this.#isStale) {
      await this.flush()
      await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS))
    }
    this.#isWriting = false
  }
}
