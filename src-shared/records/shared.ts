// Fields that records of many kinds have.

/** The source lines that a record rests on. */
export interface Cited {
  readonly line?: number
  readonly lines?: readonly number[]
}

export interface Turned {
  /** Set in a part that runs sideways, where the engine's rows are the reader's columns. */
  readonly sideways?: true
}
