// Moves a node or a cluster into another cluster. In DOT any mention makes a node a member, and defaults depend on
// the place of the first. So the move is made and read back, and then made again with the attributes that it changed.
import { NONE } from '../../model/model.ts'
import { applyEdits, type Edit, type Extent, replacing, together } from '../edits.ts'
import { cut, insertAfter, lifted } from '../lines.ts'
import { indexOf, nameIn, type Plan } from '../meaning.ts'
import { mover } from '../move.ts'
import type { Node, Subgraph } from './graph.ts'
import { isNode, type Part } from './reading.ts'
import { type Source, sourceOf } from './source.ts'
import { appendTo, withAttributes } from './statements.ts'
import { allStatements, type Block, blocksOf, type Chain, namesOf } from './syntax.ts'
import { spell } from './tokens.ts'
import { type AllAttributes, FullGraph, inFull, valueOf } from './undrawn.ts'

export const moveInto = mover(sourceOf, plansFor, inFull)

const encloses = (outer: Extent, inner: Extent): boolean => outer.from <= inner.from && inner.to <= outer.to

function plansFor(source: Source, box: number, container: number): Iterable<Plan> | string {
  const { parts, model, clauses } = source
  const [part, target] = [parts[box], container === NONE ? clauses[0].scope : parts[container]]
  if (isNode(target)) return 'in DOT only a cluster can hold a box'
  const { parent } = model.boxes[box]
  const isLast = parent !== NONE && model.boxes.filter((other) => other.parent === parent).length === 1
  if (isLast) return `${nameIn(model, model.boxes[parent].id)} would be empty, and Graphviz draws no empty cluster`
  return new Move(source, target).plans(part, box)
}

class Move {
  readonly #source: Source
  readonly #graph: FullGraph
  readonly #target: Subgraph

  constructor(source: Source, target: Subgraph) {
    this.#source = source
    this.#graph = new FullGraph(source)
    this.#target = target
  }

  *plans(part: Part, box: number): Generator<Plan> {
    const { text, model, parts, syntax } = this.#source
    const readBack = (plan: Edit[]): { after: Source; graph: FullGraph } => {
      const after = sourceOf(applyEdits(text, together(plan)))
      return { after, graph: new FullGraph(after.model.boxes.length > 0 ? after : this.#source) }
    }
    let plan = isNode(part) ? this.#ofNode(part, []) : this.#ofCluster(part, [])
    yield plan

    const { after, graph } = readBack(plan)
    const moved = after.parts[indexOf(after.model, model.boxes[box].id)]
    if (isNode(part)) {
      plan = this.#ofNode(part, this.#restoring(this.#graph.ofNode(part), graph.ofNode(part), true))
    } else if (moved && !isNode(moved)) {
      const defaults = (['graph', 'node', 'edge'] as const).flatMap((kind) => {
        const lost = this.#restoring(this.#graph.ofSubgraph(part, kind), graph.ofSubgraph(moved, kind), kind === 'node')
        return lost.length > 0 ? `${kind} [${lost.join(', ')}]` : []
      })
      plan = this.#ofCluster(part, defaults)
    }
    yield plan

    // Other nodes may now be first named under other defaults.
    const last = readBack(plan).graph
    const declarations = parts.filter(isNode).flatMap((node) => {
      const lost = this.#restoring(this.#graph.ofNode(node), last.ofNode(node), true)
      return lost.length > 0 ? `${lifted(text, node.name)} [${lost.join(', ')}]` : []
    })
    if (declarations.length > 0) yield [...plan, appendTo(text, syntax.root, declarations)]
  }

  /** The settings, such as `shape=box`, that make attributes as they were `before`. */
  #restoring(before: AllAttributes, now: AllAttributes, isOfNode: boolean): string[] {
    const names = Object.keys({ ...before, ...now })
    return names
      .filter((name) => valueOf(before, name, isOfNode) !== valueOf(now, name, isOfNode))
      .map((name) => {
        const value = Object.hasOwn(before, name) && before[name]
        return `${spell(name)}=${value ? lifted(this.#source.text, value) : `"${valueOf({}, name, isOfNode)}"`}`
      })
  }

  #arrival(statements: readonly string[]): Edit {
    return appendTo(this.#source.text, this.#target.blocks[this.#target.blocks.length - 1], statements)
  }

  /** `defaults` are statements for it to start with. */
  #ofCluster({ blocks }: Subgraph, defaults: readonly string[]): Edit[] {
    const { text, clauses } = this.#source
    const own = clauses.filter(({ statement }) => blocksOf(statement).some((block) => blocks.includes(block)))
    const sources = own.map(({ statement }) => lifted(text, statement))
    const opened = (brace: string, gap: string): string =>
      brace + defaults.map((one) => (gap.includes('\n') ? `${one}${gap}` : `${one}; `)).join('')
    sources[0] = sources[0].replace(/\{(\s*)/, opened)
    return [...own.map(({ statement }) => cut(text, statement)), this.#arrival(sources)]
  }

  /** `kept` are the attributes that the node had from defaults, and would lose or gain in its new place. */
  #ofNode(node: Node, kept: readonly string[]): Edit[] {
    const { text } = this.#source
    const plan: Edit[] = []
    const declarations: string[] = []
    const name = lifted(text, node.name)
    let isStillNamed = false
    for (const left of this.#blocksToLeave(node)) {
      let taken: Extent | null = null
      for (const statement of allStatements(left)) {
        if (statement.kind !== 'chain' || (taken && encloses(taken, statement))) continue
        if (!node.mentions.some((mention) => encloses(statement, mention))) continue
        if (statement.ends.length > 1) {
          plan.push(...this.#hoisting(statement, left, node))
          taken = statement
          isStillNamed = true
        } else if (blocksOf(statement).length === 0) {
          const names = namesOf(statement)
          const others = names.filter((other) => other.text !== node.name.text).map((other) => lifted(text, other))
          const lists = { from: names[names.length - 1].to, to: statement.to }
          plan.push(
            others.length > 0
              ? replacing({ from: statement.from, to: lists.from }, others.join(', '))
              : cut(text, statement),
          )
          if (lists.to > lists.from) declarations.push(name + lifted(text, lists))
        }
      }
    }
    // At the top level, an edge that names the node is enough to keep it.
    if (this.#target.parent || !isStillNamed || kept.length > 0)
      declarations.push(extended(declarations.pop() ?? name, kept))
    return declarations.length > 0 ? [...plan, this.#arrival(declarations)] : plan
  }

  /** The outermost blocks of the clusters that name the node and are not round its new place. */
  #blocksToLeave(node: Node): Block[] {
    const around = new Set<Part>()
    for (let subgraph: Subgraph | null = this.#target; subgraph; subgraph = subgraph.parent) around.add(subgraph)
    const blocks = this.#source.parts.flatMap((part) =>
      !isNode(part) && !around.has(part) && part.nodes.has(node) ? part.blocks : [],
    )
    return blocks.filter((block) => !blocks.some((outer) => outer !== block && encloses(outer, block)))
  }

  /** Puts an edge after the block, with the defaults that it had there, and leaves its other nodes behind. */
  #hoisting(statement: Chain, left: Block, node: Node): Edit[] {
    const { text, clauses } = this.#source
    const inner = clauses.filter((clause) => encloses(statement, clause.statement))
    const [{ scope }] = inner
    const nodes = new Set(inner.flatMap((clause) => clause.elements).filter((element) => 'mentions' in element))
    const staying = [...nodes].filter(
      (other) => other !== node && encloses(statement, scope.nodes.get(other) ?? statement),
    )
    const attributes: AllAttributes = this.#graph.edges.find((edge) => edge.statement === statement)?.attributes ?? {}
    const defaults = Object.entries(attributes).flatMap(([name, value]) =>
      value && encloses(left, value) && !encloses(statement, value) ? `${spell(name)}=${lifted(text, value)}` : [],
    )
    return [
      staying.length > 0
        ? replacing(statement, staying.map(({ name }) => lifted(text, name)).join('; '))
        : cut(text, statement),
      insertAfter(text, left, [extended(lifted(text, statement), defaults)]),
    ]
  }
}

function extended(statement: string, settings: readonly string[]): string {
  if (settings.length === 0) return statement
  return applyEdits(statement, [withAttributes(statement, { from: 0, to: statement.length }, settings)])
}
