// Places the boxes of a graph with no flow. The contents of each container settle first, and then move as one.
import { mapped } from '../../arrays.ts'
import type { Rect, Size } from '../../drawing.ts'
import type { Model } from '../../model/model.ts'
import type { Component } from '../components/component.ts'
import { boundsOf } from '../components/geometry.ts'
import { distance, middleOf } from '../../vectors.ts'
import type { Nesting } from '../nesting.ts'
import { canHold, joinsOldBoxes, shareAlongFlow } from '../previous/index.ts'
import type { BoxSize, Pair } from '../sizes.ts'
import { SPACE } from '../spacing.ts'
import { type Node, settle, type Spring } from './descent.ts'

/** The length of an arrow with no label, and the room between boxes for others to pass. */
const ARROW = 44
const GAP = 26

/** So many edges that all ran one way tell of a picture in rows. */
const TELLING_OF_ROWS = 3

/** The file's own positions outrank the previous drawing's, and a picture in rows is no start for one without. */
export function isHeldWithoutFlow(model: Model): boolean {
  const { boxes, orders } = model
  if (!canHold(model) || boxes.some(({ position }) => position)) return false
  const old = orders.filter(({ before, after, closesCycle }) => !closesCycle && boxes[before].was && boxes[after].was)
  const pairs = old.map(({ before, after }) => [before, after] as const)
  return pairs.length < TELLING_OF_ROWS || shareAlongFlow(model, pairs) < 1
}

/** By box. `spread` multiplies the room between them. */
export function placeBoxes(
  { model }: Component,
  nesting: Nesting,
  sizes: readonly BoxSize[],
  pairs: readonly Pair[],
  spread: number,
): Rect[] {
  const springs = mapped(nesting.parent, (): Spring[] => [])
  const looped = new Map<number, number>()
  model.links.forEach(({ from, to }, link) => {
    const { out, back } = pairs[link]
    const labels = Math.max(out?.width ?? 0, back?.width ?? 0)
    if (from === to) looped.set(from, SPACE.loopWidth + labels)
    if (from === to || nesting.holds(from, to) || nesting.holds(to, from)) return
    const [a, b] = nesting.siblingsOver(from, to)
    const siblings = nesting.children[nesting.parent[a]]
    springs[nesting.parent[a]].push({
      a: siblings.indexOf(a),
      b: siblings.indexOf(b),
      length: spread * (ARROW + labels / 2),
    })
  })

  // Old boxes stay where they were, unless a new link between two of them pulls on them all.
  const isHeld = isHeldWithoutFlow(model)
  const mayDrift = model.links.some((link) => joinsOldBoxes(model, link))
  const frames: Rect[] = mapped(sizes, ({ least }) => ({ x: 0, y: 0, width: least.width, height: least.height }))
  const containers = [nesting.root, ...nesting.outsideIn.filter((box) => nesting.isContainer(box))]
  for (const container of containers.toReversed()) {
    const children = nesting.children[container]
    const nodes = mapped(children, (box): Node => {
      const { position, was } = model.boxes[box]
      const point = isHeld ? was && middleOf(was) : position
      const at = point && { x: spread * point.x, y: spread * point.y }
      const size = { width: frames[box].width + 2 * (looped.get(box) ?? 0), height: frames[box].height }
      return isHeld && mayDrift ? { start: at, ...size } : { pin: at, ...size }
    })
    settle(nodes, springs[container], spread * GAP).forEach(({ x, y }, at) => {
      const frame = frames[children[at]]
      Object.assign(frame, { x: Math.round(x - frame.width / 2), y: Math.round(y - frame.height / 2) })
    })
    const bounds = boundsOf(
      mapped(children, (box) => frames[box]),
      [],
    )
    const title: Size = sizes[container]?.title ?? { width: 0, height: 0 }
    const padding =
      Math.round(spread * SPACE.padding) + children.reduce((most, box) => Math.max(most, looped.get(box) ?? 0), 0)
    const [width, header] = [
      Math.max(bounds.width, title.width) + 2 * padding,
      title.height + SPACE.aboveText + Math.round(spread * SPACE.padding),
    ]
    for (const box of children) {
      frames[box].x += ((width - bounds.width) >> 1) - bounds.x
      frames[box].y += header - bounds.y
    }
    if (container !== nesting.root)
      Object.assign(frames[container], { width, height: header + bounds.height + padding })
  }
  for (const box of nesting.outsideIn) {
    const parent = frames.at(nesting.parent[box])
    frames[box].x += parent?.x ?? 0
    frames[box].y += parent?.y ?? 0
  }
  if (!isHeld) for (const container of containers.slice(1)) faceOutward(model, nesting, container, frames)
  return frames
}

/** Mirrors a container's contents, either way, where that shortens the arrows that leave it. */
function faceOutward({ boxes, links }: Model, nesting: Nesting, container: number, frames: Rect[]): void {
  if (nesting.outsideIn.some((box) => nesting.holds(container, box) && boxes[box].position)) return
  const leaving = links.filter(({ from, to }) => nesting.holds(container, from) !== nesting.holds(container, to))
  const lengthOfAll = (): number =>
    leaving.reduce((sum, { from, to }) => sum + distance(middleOf(frames[from]), middleOf(frames[to])), 0)
  const children = nesting.children[container]
  const bounds = boundsOf(
    mapped(children, (box) => frames[box]),
    [],
  )
  for (const [axis, length] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    const mirror = (): void => {
      const moves = new Map(
        children.map((box) => [box, 2 * (bounds[axis] - frames[box][axis]) + bounds[length] - frames[box][length]]),
      )
      for (const box of nesting.outsideIn)
        frames[box][axis] += moves.get(nesting.ancestorAt(box, nesting.depth[container] + 1)) ?? 0
    }
    const before = lengthOfAll()
    mirror()
    if (lengthOfAll() >= before) mirror()
  }
}
