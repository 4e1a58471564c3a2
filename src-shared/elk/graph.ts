// The plan in ELK's terms. Ids are indices, so nothing that a user types reaches ELK.
import type { ElkExtendedEdge, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js'
import type { Id } from '../drawing.ts'
import { leastHeight, leastWidth } from '../layout/sizes.ts'
import { SPACE } from '../layout/spacing.ts'
import type { Edge, Plan } from './plan.ts'

/** From a container's top to its title, and from there to its contents. */
export const TITLE_GAP = 8

const padding = (top: number, left: number, rest: number): string =>
  `[top=${top},left=${left},bottom=${rest},right=${rest}]`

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

export const nodeId = (box: number): string => `n${box}`

/** The containers in `indented` get room for their titles to the left of their contents, where no edge runs. */
export function toElkGraph(plan: Plan, indented: ReadonlySet<Id>): ElkNode {
  const { model, nesting, titles, rightward } = plan
  const ports = portsOnBusiestSide(plan)

  function toNode(box: number): ElkNode {
    const title = titles[box]
    if (!nesting.isContainer(box)) {
      const forPorts = (ports[box] + 1) * SPACE.withinPair
      const turned = rightward.has(nesting.root) || rightward.has(nesting.parent[box])
      return {
        id: nodeId(box),
        width: Math.max(leastWidth(title), turned ? 0 : forPorts),
        height: Math.max(leastHeight(title), turned ? forPorts : 0),
      }
    }
    // Within a hierarchy ELK reads a least size as if the flow were rightward.
    const least = rightward.has(nesting.root) || rightward.has(box) ? [leastWidth(title), 0] : [0, leastWidth(title)]
    const top = title.height > 0 ? title.height + 2 * TITLE_GAP : SPACE.padding
    const left = SPACE.padding + (indented.has(model.boxes[box].id) ? title.width : 0)
    const layoutOptions = {
      ...SPACING,
      'elk.padding': padding(top, left, SPACE.padding),
      'elk.nodeSize.constraints': 'MINIMUM_SIZE',
      'elk.nodeSize.minimum': `(${least})`,
      ...(rightward.has(box) && { 'elk.hierarchyHandling': 'SEPARATE_CHILDREN', 'elk.direction': 'RIGHT' }),
    }
    return { id: nodeId(box), layoutOptions, children: nesting.children[box].map(toNode) }
  }

  return {
    id: 'root',
    layoutOptions: {
      ...SPACING,
      'elk.algorithm': 'layered',
      'elk.direction': rightward.has(nesting.root) ? 'RIGHT' : 'DOWN',
      'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
      'elk.padding': padding(SPACE.margin, SPACE.margin, SPACE.margin),
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
    children: nesting.children[nesting.root].map(toNode),
    edges: plan.edges.map(toEdge),
  }
}

/** An arrow's labels go as one block, so that they stay together. ELK ignores a label with no text. */
function toEdge({ source, target, arrow }: Edge, index: number): ElkExtendedEdge {
  const labels = arrow?.labels.length ? [{ text: 'labels', width: arrow.width, height: arrow.height }] : []
  return {
    id: `e${index}`,
    sources: [nodeId(source)],
    targets: [nodeId(target)],
    labels,
    layoutOptions: { 'elk.edge.thickness': '0' },
  }
}

function portsOnBusiestSide({ model, edges }: Plan): number[] {
  const leaving = model.boxes.map(() => 0)
  const entering = model.boxes.map(() => 0)
  for (const { source, target } of edges) {
    leaving[source]++
    entering[target]++
  }
  return leaving.map((count, box) => Math.max(count, entering[box]))
}
