import type { Ask } from '../worker/service.ts'

export interface Watched<T> {
  readonly current: T
}

/** Gives a question for a worker, or null if there is none to ask. */
export type Pose<T> = () => (() => Promise<T>) | null

/** A log that a worker holds, as the window reaches it. */
export interface HeldLog {
  readonly ask: Ask
  /** For a question that failed. */
  readonly report: (error: unknown) => void
  /** Keeps an answer up to date with the log and with the state that `pose` reads. */
  watch<T>(fallback: T, pose: Pose<T>): Watched<T>
}

/** Asks again when the state that `pose` reads changes. One question is under way at a time, so none pile up. */
export function watch<T>(fallback: T, pose: Pose<T>, report: HeldLog['report']): Watched<T> {
  let current = $state.raw(fallback)
  let waiting: ReturnType<Pose<T>> = null
  let isWanted = false
  let isAsking = false

  const follow = async (): Promise<void> => {
    isAsking = true
    while (waiting) {
      const question = waiting
      waiting = null
      try {
        const answer = await question()
        if (isWanted) current = answer
      } catch (error) {
        report(error)
      }
    }
    isAsking = false
  }

  $effect(() => {
    waiting = pose()
    isWanted = waiting !== null
    if (!isWanted) current = fallback
    else if (!isAsking) void follow()
  })
  return {
    get current() {
      return current
    },
  }
}
