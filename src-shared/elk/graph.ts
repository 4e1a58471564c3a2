// The plan in ELK's terms. Ids are indices, so nothing that a user types reaches ELK.
import type { ElkExtendedEdge, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js'
import type { Id, Size } from '../drawing.ts'
import { SPACE } from '../layout/spacing.ts'
import { keepsProportions } from '../shapes/index.ts'
import { PORT_INSET, type Edge, type Plan } from './plan.ts'

/** From a container's top to its title, and from there to its contents. */
export const TITLE_GAP = 8

/** From a container's top to what it holds. */
export const headroomOf = (title: Size): number => (title.height > 0 ? title.height + 2 * TITLE_GAP : SPACE.padding)

const padding = (top: number, left: number, right: number, bottom = right): string =>
  `[top=${top},left=${left},bottom=${bottom},right=${right}]`

/** Containers do not inherit these. */
const SPACING: LayoutOptions = {
  'elk.spacing.nodeNode': `${SPACE.betweenBoxes}`,
  'elk.spacing.edgeNode': `${SPACE.besideLine}`,
  'elk.spacing.edgeEdge': `${SPACE.withinPair}`,
  'elk.spacing.edgeLabel': `${SPACE.labelToArrow}`,
  'elk.spacing.nodeSelfLoop': `${SPACE.loopWidth}`,
  'elk.layered.spacing.nodeNodeBetweenLayers': `${SPACE.betweenRows}`,
  'elk.layered.spacing.edgeNodeBetweenLayers': `${SPACE.stub}`,
  'elk.spacing.portPort': `${SPACE.withinPair}`,
}

const STRETCHING: LayoutOptions = {
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  'elk.spacing.portsSurrounding': padding(PORT_INSET, PORT_INSET, PORT_INSET),
}
const STRETCHY_BOX: LayoutOptions = { 'elk.layered.nodePlacement.networkSimplex.nodeFlexibility': 'NODE_SIZE' }

/** The ends of arrows share a side evenly, however short it is. */
const FIXED_BOX: LayoutOptions = { 'elk.spacing.individual': `elk.spacing.portsSurrounding:${padding(0, 0, 0)}` }

/** On both sides and one after another, since nested loops run through each other's labels. */
const LOOPS: LayoutOptions = {
  'elk.layered.edgeRouting.selfLoopDistribution': 'NORTH_SOUTH',
  'elk.layered.edgeRouting.selfLoopOrdering': 'SEQUENCED',
  ...FIXED_BOX,
}

export interface Settings {
  /** Whether boxes may grow so that arrows run straight. */
  readonly stretch: boolean
  /** The containers that get room for their titles to the left of their contents, where no edge runs. */
  readonly indented: ReadonlySet<Id>
}

export const nodeId = (box: number): string => `n${box}`

export function toElkGraph(plan: Plan, { stretch, indented }: Settings): ElkNode {
  const { model, nesting, contents, sizes, captions, rightward, edges } = plan
  const shared = stretch ? { ...SPACING, ...STRETCHING } : SPACING
  // ELK throws if asked to stretch a box that has a loop.
  const looped = new Set(edges.filter(({ source, target }) => source === target).map(({ source }) => source))

  function optionsOfLeaf(box: number): LayoutOptions {
    if (looped.has(box)) return LOOPS
    if (keepsProportions(contents[box].shape)) return FIXED_BOX
    return stretch ? STRETCHY_BOX : {}
  }

  function toNode(box: number): ElkNode {
    if (!nesting.isContainer(box)) return { id: nodeId(box), ...sizes[box], layoutOptions: optionsOfLeaf(box) }
    const title = contents[box]
    const width = Math.max(title.least.width, captions[box].width + 2 * SPACE.padding)
    // Within a hierarchy ELK reads a least size as if the flow were rightward.
    const least = rightward.has(nesting.root) || rightward.has(box) ? [width, 0] : [0, width]
    const top = headroomOf(title) + captions[box].top
    const left = SPACE.padding + (indented.has(model.boxes[box].id) ? title.width : 0)
    const layoutOptions = {
      ...shared,
      ...LOOPS,
      'elk.padding': padding(top, left, SPACE.padding, SPACE.padding + captions[box].bottom),
      'elk.nodeSize.constraints': 'MINIMUM_SIZE',
      'elk.nodeSize.minimum': `(${least})`,
      ...(rightward.has(box) && { 'elk.hierarchyHandling': 'SEPARATE_CHILDREN', 'elk.direction': 'RIGHT' }),
    }
    return { id: nodeId(box), layoutOptions, children: childrenOf(box) }
  }

  function childrenOf(box: number): ElkNode[] {
    return nesting.children[box].filter((child) => !captions[box].boxes.includes(child)).map(toNode)
  }

  const { top, bottom } = captions[nesting.root]
  return {
    id: 'root',
    layoutOptions: {
      ...shared,
      'elk.algorithm': 'layered',
      'elk.direction': rightward.has(nesting.root) ? 'RIGHT' : 'DOWN',
      'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
      'elk.padding': padding(SPACE.margin + top, SPACE.margin, SPACE.margin, SPACE.margin + bottom),
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
    children: childrenOf(nesting.root),
    edges: edges.map(toEdge),
  }
}

/** An arrow's labels go as one block, so that they stay together. ELK ignores a label with no text. */
function toEdge({ source, target, arrow }: Edge, index: number): ElkExtendedEdge {
  const block = arrow?.block
  const labels = block?.labels.length ? [{ text: 'labels', width: block.width, height: block.height }] : []
  return {
    id: `e${index}`,
    sources: [nodeId(source)],
    targets: [nodeId(target)],
    labels,
    layoutOptions: { 'elk.edge.thickness': '0' },
  }
}
