// Which subgraphs are drawn as containers, which nodes each one gets, and which subgraphs share a rank.
import type { Rank } from '../../model/model.ts'
import { truthOf } from './attributes.ts'
import type { Node, Subgraph } from './graph.ts'
import type { Warnings } from './unsupported.ts'

const RANKS = new Map<string | undefined, Rank['kind']>([
  ['same', 'same'],
  ['min', 'first'],
  ['source', 'first'],
  ['max', 'last'],
  ['sink', 'last'],
])

const asksToBeCluster = ({ name, settings }: Subgraph): boolean =>
  /^cluster/i.test(name) || truthOf(settings.graph.cluster)

/** As in `dot`, a node goes to the first cluster that names it, and a cluster that gets no node is not drawn. */
export class Nesting {
  /** Outer ones first. */
  readonly clusters: Subgraph[] = []
  readonly ranks: { readonly kind: Rank['kind']; readonly subgraph: Subgraph }[] = []
  /** Nothing for what is in no cluster. */
  readonly containers = new Map<Node | Subgraph, Subgraph>()
  readonly #warnings: Warnings
  /** Unless `newrank` is set, `dot` ranks each cluster alone, and a rank outside a cluster takes nodes out of it. */
  readonly #ranksAlone: boolean
  readonly #hasClusters: boolean

  constructor(root: Subgraph, warnings: Warnings) {
    const { newrank, layout, clusterrank } = root.settings.graph
    this.#warnings = warnings
    this.#ranksAlone = !truthOf(newrank) && (layout?.text || 'dot') === 'dot'
    this.#hasClusters = clusterrank?.text !== 'none' && clusterrank?.text !== 'global'
    this.#share(root, new Set(root.nodes.keys()))
  }

  holds(cluster: Subgraph, element: Node | Subgraph): boolean {
    const container = this.containers.get(element)
    return container !== undefined && (container === cluster || this.holds(cluster, container))
  }

  /** Hands the nodes of a cluster, or of the whole graph, on to the clusters directly in it. */
  #share(outer: Subgraph, free: Set<Node>): void {
    const [clusters, ranked]: [Subgraph[], Set<Node>] = [[], new Set()]
    const visit = (subgraph: Subgraph, isInRank: boolean): void => {
      const kind = RANKS.get(subgraph.settings.graph.rank?.text)
      const isCluster = this.#hasClusters && asksToBeCluster(subgraph)
      const isRank = kind !== undefined && !isInRank && !(isCluster && this.#ranksAlone)
      if (isRank && subgraph.nodes.size > 0) this.ranks.push({ kind, subgraph })
      if (isRank && this.#ranksAlone) for (const node of subgraph.nodes.keys()) ranked.add(node)
      if (isCluster) clusters.push(subgraph)
      else for (const child of subgraph.children.values()) visit(child, isInRank || isRank)
    }
    for (const child of outer.children.values()) visit(child, false)

    for (const cluster of clusters) {
      const own = new Set<Node>()
      for (const [node, mention] of cluster.nodes) {
        if (ranked.has(node)) {
          const message =
            'A rank that is stated outside a cluster takes its nodes out of it. Set `newrank=true` to keep them in.'
          this.#warnings.once(message, mention)
        } else if (free.delete(node)) {
          own.add(node)
          this.containers.set(node, cluster)
        } else {
          this.#warnings.once('A node that is named in two clusters is drawn in the first.', mention)
        }
      }
      if (own.size === 0) continue
      this.clusters.push(cluster)
      if (outer.parent) this.containers.set(cluster, outer)
      this.#share(cluster, own)
    }
  }
}
