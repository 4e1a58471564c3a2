import type { LogIndex } from '../../src-shared/inspect/index.ts'

/** The pictures of a program's log, at any depth. Each is known by its place among them, from 0. */
export class Gallery {
  /** Where each stands in the index. */
  readonly positions: readonly number[]
  readonly #index: LogIndex

  constructor(index: LogIndex) {
    this.#index = index
    this.positions = [...index.records.keys()].filter((at) => index.records[at].kind === 'svg')
  }

  /** The names of its groups, and its own. */
  titleAt(place: number): string {
    const { records, parent } = this.#index
    const names = [records[this.positions[place]].name ?? 'picture']
    for (let at = parent[this.positions[place]]; at >= 0; at = parent[at]) names.unshift(records[at].name ?? '')
    return names.filter(Boolean).join(' › ')
  }

  /** The picture that goes with a record: in its innermost group that has any, the next one, or else the last. */
  placeNear(position: number): number | undefined {
    const { parent, end } = this.#index
    const next = this.positions.findIndex((at) => at >= position)
    const last = (next < 0 ? this.positions.length : next) - 1
    for (let group = position; group >= 0; group = parent[group]) {
      if (next >= 0 && this.positions[next] < end[group]) return next
      if (last >= 0 && this.positions[last] > group) return last
    }
    return this.positions.length === 0 ? undefined : next < 0 ? last : next
  }
}
