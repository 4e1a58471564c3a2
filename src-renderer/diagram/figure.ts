import type { Arrow, Box } from '../../src-shared/drawing.ts'
import {
  arrowShapes,
  attributesOf,
  attributesOfSpan,
  boxShapes,
  outlineShape,
  PALETTES,
  shaftPath,
  sleevePath,
} from '../../src-shared/svg/index.ts'
import type { Emphasis, Shape, Theme } from '../../src-shared/svg/index.ts'
import type { Span } from '../../src-shared/text/index.ts'
import { type Element, isBox, isSame } from './motion.ts'

const SVG = 'http://www.w3.org/2000/svg'

/** Why an element is singled out, apart from a search: it is selected, the keys are on it, or the editor's cursor is. */
export type Mark = 'selected' | 'focus' | 'cursor'

export interface Look {
  theme: Theme
  /** A container's. */
  depth: number | undefined
  emphasis: Emphasis | undefined
  mark: Mark | undefined
}

interface Part {
  tag: string
  attributes: Record<string, string | number | undefined>
  text?: string
  spans?: readonly Span[]
}

/** One box or arrow in the page. It touches only what has changed since it was last painted. */
export class Figure {
  readonly node = document.createElementNS(SVG, 'g')
  /** As last painted, which during a glide is between two layouts. */
  element: Element | undefined
  #look: Look | undefined
  #group: Part['attributes'] = {}
  #parts: Part[] = []

  /** Says whether anything had to be done. */
  paint(element: Element, look: Look): boolean {
    const isPainted = isSame(look, this.#look) && isSame(element, this.element)
    this.element = element
    this.#look = look
    if (isPainted) return false

    const group = { 'data-id': element.id, 'data-highlight': look.emphasis, 'data-mark': look.mark }
    update(this.node, this.#group, group)
    this.#group = group
    this.#setParts(partsOf(element, look))
    return true
  }

  /**
   * Halos and sleeves come and go at the start of the list, so parts are paired from its end, and a ring only with a ring.
   * The node under the pointer then outlasts a highlight, as it must for a click on it to count.
   */
  #setParts(parts: Part[]): void {
    const old = this.#parts
    const nodes = [...this.node.children]
    let next: globalThis.Element | null = null
    for (const { tag, attributes, text, spans } of parts.toReversed()) {
      if (isRing(old.at(-1)?.attributes) && !isRing(attributes)) {
        old.pop()
        nodes.pop()?.remove()
      }
      const last = old.at(-1)
      const before = last?.tag === tag && isRing(last.attributes) === isRing(attributes) ? old.pop() : undefined
      const child: globalThis.Element = before
        ? nodes.pop()!
        : this.node.insertBefore(document.createElementNS(SVG, tag), next)
      update(child, before?.attributes ?? {}, attributes)
      if (text !== before?.text || !isSame(spans, before?.spans))
        child.replaceChildren(...(spans?.map(spanNode) ?? [text ?? '']))
      next = child
    }
    for (const unused of nodes) unused.remove()
    this.#parts = parts
  }
}

const isRing = (attributes: Part['attributes'] | undefined): boolean => attributes?.class === 'ring'

function partsOf(element: Element, look: Look): Part[] {
  // What is only related has no ring or sleeve here. The style sheet dims it less than the rest.
  const worn = look.emphasis === 'related' ? { ...look, emphasis: undefined } : look
  return isBox(element) ? boxParts(element, worn) : arrowParts(element, worn)
}

/** The style sheet paints a part that has a class. */
function partOf(shape: Shape, name?: string): Part {
  const { text, spans } = shape.kind === 'text' ? shape : {}
  return { tag: shape.kind, attributes: { ...attributesOf(shape), class: name }, text, spans }
}

function spanNode(span: Span): SVGTSpanElement {
  const node = document.createElementNS(SVG, 'tspan')
  update(node, {}, attributesOfSpan(span))
  node.textContent = span.text
  return node
}

/** One ring serves a match, the selection and the keys. It lies on the outline, clear of the arrows' heads. */
function boxParts(box: Box, { theme, depth, emphasis, mark }: Look): Part[] {
  const palette = PALETTES[theme]
  const isContainer = depth !== undefined
  const parts = boxShapes(box, depth, palette).map((shape) => partOf(shape))
  if (emphasis || mark === 'selected' || mark === 'focus') {
    const fill = emphasis && !isContainer ? palette.sheen.colour : undefined
    return [...parts, partOf(outlineShape(box, isContainer, 0, { fill }), 'ring')]
  }
  return mark ? [partOf(outlineShape(box, isContainer, 4), 'halo'), ...parts] : parts
}

/** Adds a wide path for the pointer to hit, and the mark: a band that stops short of broad ends. */
function arrowParts(arrow: Arrow, { theme, emphasis, mark }: Look): Part[] {
  const isChosen = mark === 'selected' || mark === 'focus'
  const parts = arrowShapes(arrow, PALETTES[theme], emphasis, isChosen).map((shape) =>
    partOf(shape, isChosen && shape.kind === 'path' ? shape.part : undefined),
  )
  if (arrow.hidden && !mark) return parts
  const path = (name: string, d: string): Part => ({ tag: 'path', attributes: { class: name, d } })
  const reach = path('reach', shaftPath(arrow))
  return mark ? [path('band', sleevePath(arrow)), reach, ...parts] : [reach, ...parts]
}

function update(node: globalThis.Element, before: Part['attributes'], after: Part['attributes']): void {
  for (const name in before) if (before[name] !== undefined && after[name] === undefined) node.removeAttribute(name)
  for (const name in after) {
    if (after[name] !== undefined && after[name] !== before[name]) node.setAttribute(name, String(after[name]))
  }
}
