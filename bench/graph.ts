// A generated graph, and the description that states it.
import type { Axis } from '../src-shared/model/model.ts'

export interface GraphBox {
  id: string
  parent: string | null
}

/** `from` is above, or left of, `to`. Each direction has the labels of its arrow, or null for no arrow. */
export interface GraphLink {
  from: string
  to: string
  axis: Axis
  forward: string[] | null
  reverse: string[] | null
}

export interface Graph {
  name: string
  /** A container comes before its contents. */
  boxes: GraphBox[]
  links: GraphLink[]
}

/** Looks up the boxes directly in a container, or with null those in none. */
function childrenIn(graph: Graph): (parent: string | null) => GraphBox[] {
  const children = new Map<string | null, GraphBox[]>()
  for (const box of graph.boxes) {
    if (!children.has(box.parent)) children.set(box.parent, [])
    children.get(box.parent)!.push(box)
  }
  return (parent) => children.get(parent) ?? []
}

const word = (text: string): string => (/^[\p{L}\p{N}]+$/u.test(text) ? text : JSON.stringify(text))
const side = (labels: string[]): string => labels.map(word).join(' ') || '_'

/** The graph in Limner's notation. */
export function toText(graph: Graph): string {
  const childrenOf = childrenIn(graph)
  const declare = ({ id }: GraphBox): string => {
    const inside = childrenOf(id)
    return inside.length > 0 ? `${word(id)} [ ${inside.map(declare).join('; ')} ]` : word(id)
  }
  const state = ({ from, to, axis, forward, reverse }: GraphLink): string => {
    const labels = `${forward ? ` ${side(forward)}` : ''}${reverse ? ` / ${side(reverse)}` : ''}`
    return `${word(from)} ${word(to)}${axis === 'h' ? ' -' : ''}${labels && `:${labels}`}`
  }
  return [...childrenOf(null).map(declare), ...graph.links.map(state), ''].join('\n')
}
