import { Original } from '../../src-shared/advice/index.ts'
import { Answers, type Pause } from './answers.ts'
import type { Question, Source } from './protocol.ts'

/** What the worker that tries edits does: it draws a text once, and answers any number of questions about it. */
export class AdviceService {
  readonly #wanted = new Set<number>()
  #original: (() => Promise<Original>) | undefined

  /** `source` is null if it is that of the question before. */
  async answer(id: number, source: Source | null, question: Question, args: unknown[]): Promise<unknown> {
    if (source) this.#original = lazyOriginal(source)
    const original = this.#original!
    const pause: Pause = () => new Promise((resolve) => setTimeout(() => resolve(this.#wanted.has(id))))
    this.#wanted.add(id)
    try {
      if (!(await pause())) return undefined
      const answers = new Answers(await original(), pause)
      return await Reflect.apply(answers[question], answers, args)
    } finally {
      this.#wanted.delete(id)
    }
  }

  /** The question is cut short, and its answer means nothing. */
  withdraw(id: number): void {
    this.#wanted.delete(id)
  }
}

function lazyOriginal({ text, ...options }: Source): () => Promise<Original> {
  let original: Promise<Original> | undefined
  return () => (original ??= Original.of(text, options))
}
