/** Where a drain's text goes. */
export type Write = (text: string) => void

export interface Buffered {
  /** Returns at once. After the sink has failed it throws, so that the logger reports it or a failover takes over. */
  write: Write
  /** Resolves once everything is in the sink, and rejects if the sink has failed. */
  flush(): Promise<void>
}

/** Puts a slow sink, such as a file, behind a buffer. What comes while one write is under way goes into the next. */
export function buffered(sink: (text: string) => Promise<unknown>): Buffered {
  let waiting: string[] = []
  let writing = Promise.resolve()
  let failure: { error: unknown } | undefined

  async function writeWaiting(): Promise<void> {
    const text = waiting.join('')
    waiting = []
    try {
      if (!failure) await sink(text)
    } catch (error) {
      failure = { error }
    }
  }

  return {
    write(text) {
      if (failure) throw failure.error
      if (waiting.push(text) === 1) writing = writing.then(writeWaiting)
    },
    async flush() {
      await writing
      if (failure) throw failure.error
    },
  }
}
