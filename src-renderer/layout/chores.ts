/** Work that waits for a pause in typing. */
export class Chores {
  readonly #waiting = new Map<() => void, { pauseMs: number; timer: ReturnType<typeof setTimeout> }>()

  add(chore: () => void, pauseMs: number): void {
    clearTimeout(this.#waiting.get(chore)?.timer)
    const timer = setTimeout(() => {
      this.#waiting.delete(chore)
      chore()
    }, pauseMs)
    this.#waiting.set(chore, { pauseMs, timer })
  }

  /** The pause starts anew. */
  postpone(): void {
    for (const [chore, { pauseMs }] of [...this.#waiting]) this.add(chore, pauseMs)
  }

  drop(): void {
    for (const { timer } of this.#waiting.values()) clearTimeout(timer)
    this.#waiting.clear()
  }
}
