import { MAX_BOXES, MAX_LINKS } from '../model/limits.ts'
import type { Model } from '../model/model.ts'

/**
 * A part's share of the work that the largest description may take. It depends on the part alone, so that no other
 * part can change its picture, and the shares of any description add up to 2 at the most.
 */
export function shareOfWork({ boxes, links, orders }: Model): number {
  return Math.max(boxes.length / MAX_BOXES, Math.max(links.length, orders.length) / MAX_LINKS)
}

/** The work for a step that runs several times on each part: the largest parts get less than their share. */
export function workOnRepeatedStep(model: Model, work: number): number {
  return Math.min(shareOfWork(model), 1 / 4) * work
}
