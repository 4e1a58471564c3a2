// Carries out the statements as Graphviz does: nodes and edges take the defaults that hold where they are first named.
import { checkWordLength, MAX_BOXES, MAX_LINKS, OverLimit } from '../../model/limits.ts'
import { type Attributes, type Name, type Setting, settingsOf, UNSET, withSettings } from './attributes.ts'
import { type Block, type Chain, type Defaults, isBlock, type NodeName, type Statement, type Syntax } from './syntax.ts'
import type { Token } from './tokens.ts'
import { UNSUPPORTED, type Warnings } from './unsupported.ts'

export interface Node {
  /** Its first mention. */
  readonly name: Token
  attributes: Attributes
  readonly mentions: Token[]
}

export interface Edge {
  readonly tail: Node
  readonly head: Node
  /** As typed after the nodes' names. */
  readonly tailPort: Token | null
  readonly headPort: Token | null
  attributes: Attributes
  readonly statement: Chain
}

/** The whole graph is one too. */
export interface Subgraph {
  readonly name: string
  readonly parent: Subgraph | null
  /** A subgraph may be opened again by its name. */
  readonly blocks: Block[]
  readonly children: Map<string | Block, Subgraph>
  /** Those of its children too, each with its first mention here. */
  readonly nodes: Map<Node, Token>
  /** Its own attributes, which start as its parent's, and the defaults that hold in it. */
  readonly settings: Record<'graph' | 'node' | 'edge', Attributes>
  /** The defaults that it sets itself, which hold again when it is opened again. */
  readonly ownDefaults: Partial<Record<'node' | 'edge', Map<Name, Token>>>
}

/** A statement, and what it names. */
export interface Clause {
  readonly statement: Statement
  readonly scope: Subgraph
  readonly elements: (Node | Edge | Subgraph)[]
}

/** A strict graph may state an edge again, which adds no link but is still work. */
const MOST_EDGES_STATED = 10 * MAX_LINKS

export class Graph {
  readonly syntax: Syntax
  readonly root: Subgraph
  readonly nodes = new Map<string, Node>()
  readonly edges: Edge[] = []
  readonly clauses: Clause[] = []
  readonly #warnings: Warnings
  readonly #pick: typeof settingsOf
  /** The edges that a later statement can mean again: all in a strict graph, or else those with a key. */
  readonly #known = new Map<string, Edge>()
  #edgesStated = 0

  /** `pick` chooses the attributes to keep. */
  constructor(syntax: Syntax, warnings: Warnings, pick = settingsOf) {
    this.#pick = pick
    this.syntax = syntax
    this.#warnings = warnings
    this.root = this.#open(syntax.root, null)
  }

  #open(block: Block, parent: Subgraph | null): Subgraph {
    if (block.name) checkWordLength(block.name.text, block.name)
    const key = block.name?.text ?? block
    const subgraph: Subgraph = parent?.children.get(key) ?? {
      name: block.name?.text ?? '',
      parent,
      blocks: [],
      children: new Map(),
      nodes: new Map(),
      settings: { graph: parent?.settings.graph ?? UNSET, node: UNSET, edge: UNSET },
      ownDefaults: {},
    }
    for (const kind of ['node', 'edge'] as const) {
      subgraph.settings[kind] = withSettings(parent?.settings[kind] ?? UNSET, [...(subgraph.ownDefaults[kind] ?? [])])
    }
    parent?.children.set(key, subgraph)
    subgraph.blocks.push(block)
    for (const statement of block.statements) {
      const clause: Clause = { statement, scope: subgraph, elements: [] }
      this.clauses.push(clause)
      if (statement.kind === 'chain') this.#chain(statement, clause)
      else this.#defaults(statement, clause)
      this.#warnings.check(statement.attributes)
    }
    return subgraph
  }

  #defaults({ kind, attributes }: Defaults, { scope, elements }: Clause): void {
    const settings = this.#pick(attributes)
    scope.settings[kind] = withSettings(scope.settings[kind], settings)
    if (kind !== 'graph') scope.ownDefaults[kind] = new Map([...(scope.ownDefaults[kind] ?? []), ...settings])
    // The whole graph is drawn only as its title.
    else if (scope.parent || settings.some(([name]) => name === 'label')) elements.push(scope)
  }

  #chain(statement: Chain, clause: Clause): void {
    const { scope, elements } = clause
    const ends = statement.ends.map((end) => {
      const named = isBlock(end) ? this.#open(end, scope) : end.map((name) => this.#node(name, scope))
      for (const element of Array.isArray(named) ? named : [named]) elements.push(element)
      return named
    })
    const settings = this.#pick(statement.attributes)
    if (ends.length === 1) {
      for (const node of Array.isArray(ends[0]) ? ends[0] : [])
        node.attributes = withSettings(node.attributes, settings)
      return
    }
    const attributes = withSettings(scope.settings.edge, settings)
    for (let step = 1; step < ends.length; step++) {
      const pairs = sizeOf(ends[step - 1]) * sizeOf(ends[step])
      if (pairs === 0) continue
      this.#edgesStated += pairs
      if (this.#edgesStated > MOST_EDGES_STATED) throw new OverLimit('links', statement)
      const heads = nodesOf(ends[step])
      const portAt = (end: number, index: number): Token | null => {
        const typed = statement.ends[end]
        return isBlock(typed) ? null : typed[index].port
      }
      nodesOf(ends[step - 1]).forEach((tail, from) =>
        heads.forEach((head, to) => {
          const edge = {
            tail,
            head,
            tailPort: portAt(step - 1, from),
            headPort: portAt(step, to),
            attributes,
            statement,
          }
          elements.push(this.#edge(edge, settings))
        }),
      )
    }
  }

  #node({ name, compass }: NodeName, scope: Subgraph): Node {
    if (compass && !/^[c_]$/.test(compass.text)) this.#warnings.once(UNSUPPORTED.ports, compass)
    let node = this.nodes.get(name.text)
    if (!node) {
      checkWordLength(name.text, name)
      if (this.nodes.size === MAX_BOXES) throw new OverLimit('boxes', name)
      node = { name, attributes: scope.settings.node, mentions: [] }
      this.nodes.set(name.text, node)
    }
    node.mentions.push(name)
    for (let around: Subgraph | null = scope; around && !around.nodes.has(node); around = around.parent) {
      around.nodes.set(node, name)
    }
    return node
  }

  #edge(stated: Edge, settings: readonly Setting[]): Edge {
    const identity = this.#identityOf(stated, settings)
    const known = identity !== null && this.#known.get(identity)
    if (known) {
      known.attributes = withSettings(known.attributes, settings)
      return known
    }
    if (this.edges.length === MAX_LINKS) throw new OverLimit('links', stated.statement)
    this.edges.push(stated)
    if (identity !== null) this.#known.set(identity, stated)
    return stated
  }

  #identityOf({ tail, head }: Edge, settings: readonly Setting[]): string | null {
    const key = settings.find(([name]) => name === 'key')?.[1]
    const { isStrict, isDirected } = this.syntax
    if (!isStrict && !key) return null
    const ends = [tail.name.from, head.name.from]
    return `${(isDirected ? ends : ends.sort()).join()} ${isStrict ? '' : key?.text}`
  }
}

const sizeOf = (end: Node[] | Subgraph): number => (Array.isArray(end) ? end.length : end.nodes.size)

const nodesOf = (end: Node[] | Subgraph): Node[] =>
  Array.isArray(end) ? end : [...end.nodes.keys()].sort((a, b) => a.name.from - b.name.from)
