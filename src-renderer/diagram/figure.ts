import type { Arrow } from '../../src-shared/drawing.ts'
import { arrowPaths, arrowShapes, attributesOf, boxShapes, PALETTES, sleevePath } from '../../src-shared/svg/index.ts'
import type { Emphasis, Theme } from '../../src-shared/svg/index.ts'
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
   * Rings and halos come and go at the start of the list, so parts are paired from its end. The node under the pointer
   * then outlasts a highlight, as it must for a click on it to count.
   */
  #setParts(parts: Part[]): void {
    const old = this.#parts
    const nodes = [...this.node.children]
    let next: globalThis.Element | null = null
    for (const { tag, attributes, text } of parts.toReversed()) {
      const before = old.at(-1)?.tag === tag ? old.pop() : undefined
      const child: globalThis.Element = before
        ? nodes.pop()!
        : this.node.insertBefore(document.createElementNS(SVG, tag), next)
      update(child, before?.attributes ?? {}, attributes)
      if (text !== before?.text) child.textContent = text ?? ''
      next = child
    }
    for (const unused of nodes) unused.remove()
    this.#parts = parts
  }
}

function partsOf(element: Element, { theme, depth, emphasis, mark }: Look): Part[] {
  const palette = PALETTES[theme]
  const shapes = isBox(element) ? boxShapes(element, depth, palette, emphasis) : arrowShapes(element, palette, emphasis)
  const parts = shapes.map((shape) => ({
    tag: shape.kind,
    attributes: attributesOf(shape),
    text: shape.kind === 'text' ? shape.text : undefined,
  }))
  if (!isBox(element)) return element.hidden && !mark ? parts : arrowParts(element, parts, mark)
  if (!mark) return parts
  const by = emphasis ? 7 : 4
  const { x, y, width, height } = element
  const halo = { class: 'halo', x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by, rx: by + 4 }
  return [{ tag: 'rect', attributes: halo }, ...parts]
}

/** Adds a wide path for the pointer to hit, and the mark: a band that stops short of a broad head. */
function arrowParts({ points, hidden }: Arrow, parts: Part[], mark: Mark | undefined): Part[] {
  const { shaft, head } = arrowPaths(points, 'broad')
  const path = (name: string, d: string): Part => ({ tag: 'path', attributes: { class: name, d } })
  if (!mark) return [path('reach', shaft), ...parts]
  const band = [path('band', sleevePath(points)), path('reach', shaft)]
  if (mark === 'cursor' || hidden || shaft === '') return [...band, ...parts]
  // An arrow's last two paths are its shaft and its head.
  const at = parts.findLastIndex(({ tag }) => tag === 'path') - 1
  const chosenShaft = { tag: 'path', attributes: { ...parts[at].attributes, class: 'shaft' } }
  return [...band, ...parts.toSpliced(at, 2, chosenShaft, path('head', head))]
}

function update(node: globalThis.Element, before: Part['attributes'], after: Part['attributes']): void {
  for (const name in before) if (before[name] !== undefined && after[name] === undefined) node.removeAttribute(name)
  for (const name in after) {
    if (after[name] !== undefined && after[name] !== before[name]) node.setAttribute(name, String(after[name]))
  }
}
