// Turns the graph that a text states into a model, and remembers which of its parts became which box or arrow.
import type { Diagnostic, Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { MAX_BOXES, OverLimit } from '../../model/limits.ts'
import { type Direction, EMPTY_MODEL, type Link, type Model, type ModelBox, NONE } from '../../model/model.ts'
import { freeId } from '../depict/names.ts'
import { Problems } from '../problems.ts'
import { rangeOf } from '../ranges.ts'
import { numberOf, truthOf } from './attributes.ts'
import { ordersOfBranches } from './branches.ts'
import { Nesting } from './clusters.ts'
import { type Clause, type Edge, Graph, type Node, type Subgraph } from './graph.ts'
import { withJoints } from './joints.ts'
import { hasNoFlow, linesOf, pinOf } from './layout.ts'
import { type BoxLook, Looks } from './looks.ts'
import type { Syntax } from './syntax.ts'
import type { Token } from './tokens.ts'
import { UNSUPPORTED, Warnings } from './unsupported.ts'
import { hasPort } from './text.ts'

export const DIRECTIONS = new Map<string, Direction>([
  ['TB', 'down'],
  ['LR', 'right'],
  ['BT', 'up'],
  ['RL', 'left'],
])

/** Each row that an edge asks for has to be laid out. */
const LONGEST_SPAN = 20
const IN_A_GROUP = 100
/** The sum of all weights has to fit in 32 bits. */
const HEAVIEST = 10_000

/** What may become a box. The whole graph stands for its title. */
export type Part = Node | Subgraph

export const isNode = (part: Part): part is Node => 'mentions' in part

export interface Reading {
  readonly model: Model
  readonly diagnostics: readonly Diagnostic[]
  readonly clauses: readonly Clause[]
  /** What each box of the model stands for. */
  readonly parts: readonly Part[]
  readonly ids: ReadonlyMap<Part | Edge, Id>
}

/** The diagnostics are this step's own. Past a limit, the model is empty. */
export function readingOf(syntax: Syntax): Reading {
  try {
    return new Builder(syntax).build()
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error
    return { model: EMPTY_MODEL, diagnostics: [error.diagnostic], clauses: [], parts: [], ids: new Map() }
  }
}

export function elementsOf({ elements }: Clause, { ids }: Reading): Id[] {
  return [...new Set(elements)].flatMap((element) => ids.get(element) ?? [])
}

class Builder {
  readonly #problems = new Problems()
  readonly #warnings = new Warnings(this.#problems)
  readonly #graph: Graph
  readonly #nesting: Nesting
  readonly #clusterByName: Map<string, Subgraph>
  readonly #indices = new Map<Part, number>()
  readonly #ids = new Map<Part | Edge, Id>()
  readonly #taken = new Set<Id>()
  readonly #orderings = new Map<Node, string>()
  readonly #repeats = new Map<Id, number>()

  constructor(syntax: Syntax) {
    this.#graph = new Graph(syntax, this.#warnings)
    this.#nesting = new Nesting(this.#graph.root, this.#warnings)
    this.#clusterByName = new Map(this.#nesting.clusters.toReversed().map((cluster) => [cluster.name, cluster]))
    this.#readOrderings(this.#graph.root)
  }

  build(): Reading {
    const { root, edges, clauses } = this.#graph
    const direction = this.#direction()
    const across = direction === 'down' || direction === 'up' ? 'h' : 'v'
    const looks = new Looks(this.#graph, across, this.#warnings)
    const title = looks.title()
    const nodes = [...this.#graph.nodes.values()].filter((node) => this.#meaningOf(node) === node)
    const parts = [...nodes, ...this.#nesting.clusters, ...(title ? [root] : [])]
    // Nodes choose their ids first, and so always keep their names.
    for (const part of parts)
      this.#name(part, isNode(part) ? part.name.text : part === root ? 'title' : part.name || 'cluster')
    parts.sort((a, b) => firstMentionOf(a).from - firstMentionOf(b).from)
    if (parts.length > MAX_BOXES) throw new OverLimit('boxes', firstMentionOf(parts[MAX_BOXES]))
    parts.forEach((part, index) => this.#indices.set(part, index))

    const lookOf = (part: Part): BoxLook =>
      isNode(part) ? looks.node(part) : title && part === root ? title : looks.cluster(part)
    const boxes = parts.map((part) => this.#box(part, lookOf(part)))
    const links = edges.map((edge) => this.#link(edge, boxes, looks))
    const ranks = this.#nesting.ranks.map(({ kind, subgraph }) => ({
      kind,
      boxes: [...subgraph.nodes.keys()].flatMap((node) => this.#indices.get(node) ?? []),
      range: rangeOf(subgraph.blocks[0]),
    }))
    const orders = ordersOfBranches(edges, links, boxes, across)
    const model = {
      boxes: withJoints(boxes, links),
      links,
      orders,
      chart: { direction, ranks, lines: linesOf(root.settings.graph), hasNoFlow: hasNoFlow(root.settings.graph) },
    }
    return { model, diagnostics: this.#problems.list(), clauses, parts, ids: this.#ids }
  }

  #direction(): Direction {
    const { rankdir } = this.#graph.root.settings.graph
    const direction = DIRECTIONS.get(rankdir?.text ?? '')
    // `TD` is Mermaid's word, and gets what it asks for.
    if (!direction && rankdir?.text && rankdir.text !== 'TD') {
      this.#warnings.once(`${cite(rankdir.text)} is not a direction. Use TB, LR, BT or RL.`, rankdir)
    }
    return direction ?? 'down'
  }

  /** Under the layout `fdp`, a node with the name of a cluster is that cluster. */
  #meaningOf(node: Node): Part {
    const isFdp = this.#graph.root.settings.graph.layout?.text === 'fdp'
    return (isFdp && this.#clusterByName.get(node.name.text)) || node
  }

  #name(element: Part | Edge, wanted: Id): Id {
    // Counting the repeats spares `freeId` a search through all the earlier ones.
    const count = (this.#repeats.get(wanted) ?? 0) + 1
    const id = freeId(count === 1 ? wanted : `${wanted}~${count}`, this.#taken)
    this.#repeats.set(wanted, count)
    this.#taken.add(id)
    this.#ids.set(element, id)
    return id
  }

  #indexOf(part: Part | undefined): number {
    return (part && this.#indices.get(part)) ?? NONE
  }

  #box(part: Part, look: BoxLook): ModelBox {
    const container = this.#nesting.containers.get(part)
    const first = firstMentionOf(part)
    const range = rangeOf((isNode(part) && container?.nodes.get(part)) || first)
    return {
      id: this.#ids.get(part) ?? '',
      parent: this.#indexOf(container),
      range,
      firstLine: first.line,
      ordering: this.#orderingOf(part),
      position: isNode(part) ? this.#pinOf(part) : undefined,
      ...look,
    }
  }

  #pinOf({ attributes }: Node): ModelBox['position'] {
    const pin = pinOf(attributes, this.#graph.root.settings.graph)
    if (!pin && attributes.pos?.text) this.#warnings.once(UNSUPPORTED.positions, attributes.pos)
    return pin
  }

  /** The graph's `ordering` overrules a subgraph's, and that a node's own. */
  #readOrderings({ settings, nodes, children }: Subgraph): void {
    const stated = settings.graph.ordering?.text
    if (!stated) children.forEach((child) => this.#readOrderings(child))
    else for (const node of nodes.keys()) if (!this.#orderings.has(node)) this.#orderings.set(node, stated)
  }

  #orderingOf(part: Part): ModelBox['ordering'] {
    if (!isNode(part)) return undefined
    const stated = this.#orderings.get(part) ?? part.attributes.ordering?.text
    return stated === 'out' || stated === 'in' ? stated : undefined
  }

  #link(edge: Edge, boxes: readonly ModelBox[], looks: Looks): Link {
    const { tail, head, attributes, statement } = edge
    const from = this.#indexOf(this.#endOf(tail, head, attributes.ltail))
    const to = this.#indexOf(this.#endOf(head, tail, attributes.lhead))
    const id = this.#name(edge, `${boxes[from].id}>${boxes[to].id}`)
    const forward = looks.edge(edge, id, rangeOf(statement))
    const fromPort = this.#fieldAt(edge.tailPort ?? attributes.tailport, boxes[from])
    const toPort = this.#fieldAt(edge.headPort ?? attributes.headport, boxes[to])
    // Outside `dot`, it makes no difference which end of a plain line is typed first.
    const layout = this.#graph.root.settings.graph.layout?.text || 'dot'
    const isUnordered = layout !== 'dot' && forward.head === 'none' && forward.tail === 'none'
    return {
      from,
      to,
      axis: 'v',
      forward,
      reverse: null,
      span: this.#spanOf(edge),
      weight: weightOf(edge),
      isUnordered,
      fromPort,
      toPort,
    }
  }

  /** A port counts if it names a field. A compass point does not. */
  #fieldAt(port: Token | undefined, { fields }: ModelBox): string | undefined {
    if (!port || (/^[c_]?$/.test(port.text) && !hasPort(fields, port.text))) return undefined
    const name = [port.text, port.text.replace(/:\w+$/, '')].find((name) => hasPort(fields, name))
    if (!name || (name !== port.text && !/:[c_]$/.test(port.text))) this.#warnings.once(UNSUPPORTED.ports, port)
    return name
  }

  /** `lhead` and `ltail` stop an edge at a cluster that holds that end and not the other. */
  #endOf(node: Node, other: Node, clusterName: Token | undefined): Part {
    if (!clusterName?.text) return this.#meaningOf(node)
    const cluster = this.#clusterByName.get(clusterName.text)
    if (!truthOf(this.#graph.root.settings.graph.compound)) {
      this.#warnings.once('An edge ends at a cluster only if the graph sets `compound=true`.', clusterName)
    } else if (!cluster) {
      this.#warnings.once(`There is no cluster ${cite(clusterName.text)} for this edge to end at.`, clusterName)
    } else if (!this.#nesting.holds(cluster, node) || this.#nesting.holds(cluster, other)) {
      this.#warnings.once('An edge ends at a cluster only if that holds this end of it and not the other.', clusterName)
    } else {
      return cluster
    }
    return this.#meaningOf(node)
  }

  #spanOf({ attributes: { constraint, minlen } }: Edge): number {
    if (!truthOf(constraint, true)) return 0
    const span = Math.max(Math.trunc(numberOf(minlen, 1)), 0)
    if (minlen && span > LONGEST_SPAN) this.#warnings.once(`\`minlen\` counts up to ${LONGEST_SPAN} rows.`, minlen)
    return Math.min(span, LONGEST_SPAN)
  }
}

/** Within a `group`, edges are to be straight before all others. */
function weightOf({ tail, head, attributes }: Edge): number {
  const group = tail.attributes.group?.text
  const weight = numberOf(attributes.weight, 1) * (group && group === head.attributes.group?.text ? IN_A_GROUP : 1)
  return Math.max(0, Math.min(weight, HEAVIEST))
}

function firstMentionOf(part: Part): Range {
  if (isNode(part)) return part.name
  const [block] = part.blocks
  return part.parent ? (block.name ?? block) : (part.settings.graph.label ?? block)
}
