import { MAX_BOXES, MAX_LINKS } from '../model/limits.ts'
import type { Model } from '../model/model.ts'

/**
 * A component's share of the work that the largest description may take. It depends on the component alone, so that no other
 * component can change its picture, and the shares of any description add up to 2 at the most.
 */
export function shareOfWork({ boxes, links, orders }: Model): number {
  return Math.max(boxes.length / MAX_BOXES, Math.max(links.length, orders.length) / MAX_LINKS)
}
