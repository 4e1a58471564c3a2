export const USUAL_LEVEL = 'debug'

/** A level for every stage, and the stages that differ from it. */
export class LevelChoice {
  all = $state(USUAL_LEVEL)
  stages = $state<Record<string, string>>({})

  /** As the logger reads it: `info,order=trace`. */
  readonly setting = $derived.by(() => {
    const own = Object.entries(this.stages).filter(([, level]) => level)
    return [this.all, ...own.map(([stage, level]) => `${stage}=${level}`)].join(',')
  })
}
