export interface GuideEntry {
  readonly title: string
  readonly note: string
  readonly example: string
  /** Other words that someone might search for. */
  readonly keywords?: string
  /** Whether the example is a whole file, and not statements to add to one. */
  readonly isWhole?: true
}

export interface GuideSection {
  readonly title: string
  readonly entries: readonly GuideEntry[]
}
