// Moves a node or a cluster into another cluster. In DOT any mention makes a node a member, and defaults depend on
// the place of the first, so an edit is planned, read back, and kept only if nothing else has changed.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import type { Model } from '../../model/model.ts'
import { applyEdits, type Edit } from '../edits.ts'
import { type Attributes, READ } from './attributes.ts'
import type { Node, Subgraph } from './graph.ts'
import { append, cut, insertAfter, sourceOf } from './lines.ts'
import { parse } from './parser.ts'
import { isNode, type Part, type Reading, readingOf } from './reading.ts'
import { allStatements, type Block, blocksOf, type Chain, namesOf } from './syntax.ts'
import { spell } from './tokens.ts'

type Plan = (Edit | null)[]

const holds = (outer: Range, inner: Range): boolean => outer.from <= inner.from && inner.to <= outer.to

export function moveInto(text: string, id: Id, container: Id | null): Edit[] | null {
  const reading = readingOf(parse(text))
  const part = partOf(reading, id)
  const target = container === null ? reading.clauses[0]?.scope : partOf(reading, container)
  if (!part || !target || isNode(target) || (container !== null && !target.parent)) return null
  const wanted = meaningOf(reading.model, new Map([[id, container]]))
  if (meaningOf(reading.model) === wanted) return []

  const attempt = (plan: Plan): { edits: Edit[]; after: Reading } | null => {
    const edits = plan.filter((edit) => edit !== null).sort((a, b) => a.from - b.from || a.to - b.to)
    if (edits.length < plan.length || edits.some(({ from }, index) => index > 0 && from < edits[index - 1].to))
      return null
    return { edits, after: readingOf(parse(applyEdits(text, edits))) }
  }
  let result = attempt(
    isNode(part) ? planForNode(text, reading, part, target, '') : planForCluster(text, reading, part, target),
  )
  const moved = result && partOf(result.after, id)
  if (result && meaningOf(result.after.model) !== wanted && isNode(part) && moved && isNode(moved)) {
    const kept = listOf(text, part.attributes, (name) => part.attributes[name]?.text !== moved.attributes[name]?.text)
    result = attempt(planForNode(text, reading, part, target, kept))
  }
  return result && meaningOf(result.after.model) === wanted ? result.edits : null
}

function partOf({ model, parts }: Reading, id: Id): Part | undefined {
  return parts[model.boxes.findIndex((box) => box.id === id)]
}

function planForCluster(text: string, { clauses }: Reading, cluster: Subgraph, target: Subgraph): Plan {
  const statements = clauses.filter(({ statement }) =>
    blocksOf(statement).some((block) => cluster.blocks.includes(block)),
  )
  return statements.flatMap(({ statement }) => [
    cut(text, statement),
    append(text, lastBlockOf(target), sourceOf(text, statement)),
  ])
}

/** `kept` is a list of the attributes that the node had from defaults, and would lose or gain in its new place. */
function planForNode(text: string, reading: Reading, node: Node, target: Subgraph, kept: string): Plan {
  const plan: Plan = []
  const declarations: string[] = []
  const name = spell(node.name.text)
  let isStillNamed = false
  const mentions = (range: Range): boolean => node.mentions.some((mention) => holds(range, mention))

  for (const left of blocksToLeave(reading, node, target)) {
    let taken: Range | null = null
    for (const statement of allStatements(left)) {
      if (statement.kind !== 'chain' || !mentions(statement) || (taken && holds(taken, statement))) continue
      if (statement.ends.length > 1) {
        plan.push(...hoist(text, reading, statement, left, node))
        taken = statement
        isStillNamed = true
      } else if (blocksOf(statement).length === 0) {
        const names = namesOf(statement)
        const others = names.filter((other) => other.text !== node.name.text).map((other) => spell(other.text))
        const lists = text.slice(names[names.length - 1].to, statement.to)
        plan.push(others.length > 0 ? replace(statement, others.join(', ') + lists) : cut(text, statement))
        if (lists !== '') declarations.push(name + lists)
      }
    }
  }
  // Outside all clusters, an edge is mention enough.
  if (target.parent || !isStillNamed || kept !== '') declarations.push((declarations.pop() ?? name) + kept)
  return [...plan, ...declarations.map((source) => append(text, lastBlockOf(target), source))]
}

/** The outermost blocks of the clusters that name the node and are not round its new place. */
function blocksToLeave({ parts }: Reading, node: Node, target: Subgraph): Block[] {
  const around = new Set<Part>()
  for (let subgraph: Subgraph | null = target; subgraph; subgraph = subgraph.parent) around.add(subgraph)
  const blocks = parts.flatMap((part) =>
    !isNode(part) && !around.has(part) && part.nodes.has(node) ? part.blocks : [],
  )
  return blocks.filter((block) => !blocks.some((outer) => outer !== block && holds(outer, block)))
}

/** Puts an edge after the block, with the defaults that it had there, and leaves its other nodes behind. */
function hoist(text: string, { clauses }: Reading, statement: Chain, left: Block, node: Node): Plan {
  const inner = clauses.filter((clause) => holds(statement, clause.statement))
  const [{ scope }] = inner
  const elements = inner.flatMap((clause) => clause.elements)
  const nodes = new Set(elements.filter((element) => 'mentions' in element))
  const staying = [...nodes].filter((other) => other !== node && holds(statement, scope.nodes.get(other) ?? statement))
  const { attributes = {} } = elements.find((element) => 'tail' in element) ?? {}
  const defaults = listOf(text, attributes, (name) => {
    const value = attributes[name]
    return value !== undefined && holds(left, value) && !holds(statement, value)
  })
  return [
    staying.length > 0
      ? replace(statement, staying.map(({ name }) => spell(name.text)).join('; '))
      : cut(text, statement),
    insertAfter(text, left, sourceOf(text, statement) + defaults),
  ]
}

const lastBlockOf = ({ blocks }: Subgraph): Block => blocks[blocks.length - 1]

const replace = ({ from, to }: Range, insert: string): Edit => ({ from, to, insert })

/** Such as ` [shape=box]`, or nothing. What is not set is written as Graphviz's own default. */
function listOf(text: string, attributes: Attributes, isWanted: (name: keyof Attributes) => boolean): string {
  const settings = READ.filter(isWanted).map((name) => {
    const value = attributes[name]
    return `${name}=${value ? text.slice(value.from, value.to) : name === 'label' ? '"\\N"' : '""'}`
  })
  return settings.length > 0 ? ` [${settings.join(', ')}]` : ''
}

/** The same for two models that differ only in the order and the places of their statements. */
function meaningOf({ boxes, links, chart }: Model, containers = new Map<Id, Id | null>()): string {
  const idOf = (box: number): Id | null => boxes[box]?.id ?? null
  const facts = [
    ...boxes.map((box) => ({ ...box, parent: containers.has(box.id) ? containers.get(box.id) : idOf(box.parent) })),
    ...links.map((link) => ({
      ...link,
      from: idOf(link.from),
      to: idOf(link.to),
      forward: { ...link.forward, id: '' },
    })),
    ...(chart?.ranks ?? []).map((rank) => ({ ...rank, boxes: rank.boxes.map(idOf).sort() })),
  ]
  const placeless = (key: string, value: unknown): unknown =>
    key === 'range' || key === 'firstLine' ? undefined : value
  return facts
    .map((fact) => JSON.stringify(fact, placeless))
    .sort()
    .join()
}
