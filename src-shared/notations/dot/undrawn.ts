// What a text tells Graphviz beyond what Limner draws, so that an edit can be checked to keep that too.
import type { Model } from '../../model/model.ts'
import { Problems } from '../problems.ts'
import type { Name, Setting } from './attributes.ts'
import { Graph, type Node, type Subgraph } from './graph.ts'
import { isNode, type Part } from './reading.ts'
import type { Source } from './source.ts'
import type { Attribute } from './syntax.ts'
import type { Token } from './tokens.ts'
import { Warnings } from './unsupported.ts'

export type AllAttributes = Readonly<Record<string, Token | undefined>>

const allSettings = (list: readonly Attribute[]): Setting[] => list.map(({ name, value }) => [name.text as Name, value])

/** The graph of a text once more, with every attribute. */
export class FullGraph {
  readonly #graph: Graph
  readonly #subgraphs: Map<unknown, Subgraph>

  constructor({ syntax }: Source) {
    this.#graph = new Graph(syntax, new Warnings(new Problems()), allSettings)
    this.#subgraphs = new Map(this.#graph.clauses.map(({ scope }) => [scope.blocks[0], scope]))
  }

  get edges(): Graph['edges'] {
    return this.#graph.edges
  }

  ofNode({ name }: Node): AllAttributes {
    return this.#graph.nodes.get(name.text)?.attributes ?? {}
  }

  /** A subgraph's own attributes, or its defaults. */
  ofSubgraph({ blocks }: Subgraph, kind: keyof Subgraph['settings']): AllAttributes {
    return this.#subgraphs.get(blocks[0])?.settings[kind] ?? {}
  }
}

/** An empty value is the same as none, but for the label of a node, which is then not its name. */
export function valueOf(attributes: AllAttributes, name: string, isOfNode: boolean): string {
  const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined
  if (!value) return isOfNode && name === 'label' ? '\\N' : ''
  // A table may be indented anew.
  return value.kind === 'html' ? `<${value.text.replace(/[\r\n]\s*/g, '\n')}>` : value.text
}

/** Each attribute is under a key that names it in a message. */
function traitsOf(attributes: AllAttributes, isOfNode = false): Record<string, string> {
  const isSet = (name: string): boolean => valueOf(attributes, name, isOfNode) !== valueOf({}, name, isOfNode)
  const names = Object.keys(attributes).filter(isSet)
  return Object.fromEntries(names.map((name) => [`attribute ${name}`, valueOf(attributes, name, isOfNode)]))
}

export function inFull(source: Source): Model {
  const { model, parts } = source
  const graph = new FullGraph(source)
  const ofPart = (part: Part): object =>
    isNode(part) ? traitsOf(graph.ofNode(part), true) : traitsOf(graph.ofSubgraph(part, 'graph'))
  // Under `ordering`, the edges of a node are drawn in the order of the text.
  const isOrdered = source.syntax.tokens.some(({ text }) => text === 'ordering')
  const counts = new Map<Node, number>()
  const next = (node: Node): number | undefined => counts.set(node, (counts.get(node) ?? 0) + 1).get(node)
  return {
    ...model,
    boxes: model.boxes.map((box, at) => ({ ...box, ...ofPart(parts[at]) })),
    links: model.links.map((link, at) => {
      const { attributes, tail } = graph.edges[at]
      return { ...link, ...traitsOf(attributes), ordering: isOrdered ? next(tail) : undefined }
    }),
  }
}
