/** Runs asynchronous tasks one at a time, in the order given. One that fails does not stop the rest. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()
  #waiting = 0

  take<T>(task: () => T | Promise<T>): Promise<T> {
    this.#waiting++
    const result = this.#last.then(task).finally(() => this.#waiting--)
    this.#last = result.catch(() => {})
    return result
  }

  async finished(): Promise<void> {
    while (this.#waiting > 0) await this.#last
  }
}
