import type { Link, Model } from '../../model/model.ts'
import { Nesting } from '../nesting.ts'

/** Makes an edge of a chart and the first that comes back along it one link, so that they run as a close pair. */
export function withPairs(model: Model): Model {
  if (!model.chart) return model
  const nesting = new Nesting(model)
  const links: Link[] = []
  const unanswered = new Map<string, number>()
  for (const link of model.links) {
    const { from, to, span, forward, reverse } = link
    const canPair =
      span &&
      from !== to &&
      // An edge from a container enters with the flow, and one to it leaves with the flow.
      !nesting.holds(from, to) &&
      !nesting.holds(to, from) &&
      forward &&
      !forward.hidden &&
      !reverse &&
      !link.fromPort &&
      !link.toPort &&
      forward.labels.every(({ at }) => !at)
    const earlier = canPair ? unanswered.get(`${to} ${from}`) : undefined
    if (earlier !== undefined) {
      unanswered.delete(`${to} ${from}`)
      links[earlier] = { ...links[earlier], reverse: forward }
      continue
    }
    if (canPair && !unanswered.has(`${from} ${to}`)) unanswered.set(`${from} ${to}`, links.length)
    links.push(link)
  }
  return { ...model, links }
}
