// The boxes and arrows of a chart while it is being read, and the model that they make.
import type { Range } from '../../diagnostic.ts'
import type { Id, Shape } from '../../drawing.ts'
import { MAX_BOXES, MAX_DEPTH, MAX_LINKS, OverLimit } from '../../model/limits.ts'
import { type Direction, type Link, type ModelBox, NONE, type TextField } from '../../model/model.ts'
import { marked, unmarked } from '../marked-text.ts'
import { coloursOf, hasNoLine, hasNoOutline, stylesOf, textStylesOf } from './looks.ts'
import type { Edge, Look } from './syntax.ts'

/** What statements can style. */
export interface Draft {
  id: Id
  /** As each statement listed them. */
  readonly classes: (readonly string[])[]
  readonly look: Look
}

export interface BoxDraft extends Draft {
  readonly index: number
  readonly firstLine: number
  range: Range
  /** With the marks of their styles. With none, it shows its id. */
  texts: string[]
  parent: BoxDraft | null
  isContainer: boolean
  shape?: Shape
  direction?: Direction
  caption?: 'top'
}

export interface ArrowDraft extends Draft {
  readonly from: BoxDraft
  readonly to: BoxDraft
  readonly edge: Edge
  readonly range: Range
}

export class Drafts {
  readonly boxes: BoxDraft[] = []
  readonly arrows: ArrowDraft[] = []
  readonly #taken: Set<Id>
  readonly #repeats = new Map<Id, number>()

  /** No id is made up that is one of `names`. */
  constructor(names: Iterable<string>) {
    this.#taken = new Set(names)
  }

  /** `name`, or on a clash `name~2` and so on. It goes on from the last count, as thousands may clash. */
  newId(name: string): Id {
    // A subgraph may be named by its title, which has marks.
    const wanted = unmarked(name).text
    let id = wanted
    let count = this.#repeats.get(wanted) ?? 1
    while (this.#taken.has(id)) id = `${wanted}~${++count}`
    if (count > 1) this.#repeats.set(wanted, count)
    this.#taken.add(id)
    return id
  }

  addBox(id: Id, { from, to, line, column }: Range): BoxDraft {
    const range = { from, to, line, column }
    const index = this.boxes.length
    if (index === MAX_BOXES) throw new OverLimit('boxes', range)
    const box = {
      id,
      index,
      firstLine: line,
      range,
      texts: [],
      parent: null,
      isContainer: false,
      classes: [],
      look: {},
    }
    this.boxes.push(box)
    return box
  }

  addArrow(from: BoxDraft, to: BoxDraft, edge: Edge, range: Range): ArrowDraft {
    if (this.arrows.length === MAX_LINKS) throw new OverLimit('links', range)
    const arrow = { id: this.newId(`${from.id}>${to.id}`), from, to, edge, range, classes: [], look: {} }
    this.arrows.push(arrow)
    return arrow
  }
}

/** The containers of a box, from the innermost out. */
export function containersOf(box: BoxDraft): BoxDraft[] {
  const containers: BoxDraft[] = []
  for (let around = box.parent; around; around = around.parent) {
    if (containers.push(around) > MAX_DEPTH) throw new OverLimit('depth', box.range)
  }
  return containers
}

const TEXTLESS: readonly (Shape | undefined)[] = ['start', 'end', 'bar', 'hourglass', 'bolt', 'crossed-circle']

const shown = (text: string, look: Look): TextField => unmarked(marked(text, textStylesOf(look)))

export function modelBox(box: BoxDraft, look: Look): ModelBox {
  const { id, texts, range, firstLine, direction, caption, isContainer } = box
  const isPlain = box.shape === undefined || box.shape === 'box' || box.shape === 'rounded'
  const shape = isPlain && hasNoOutline(look) ? 'text' : box.shape
  const [heading, ...rest] = texts
  const { text, runs } = shown(TEXTLESS.includes(shape) ? '' : texts.length > 0 ? texts.join('\n') : id, look)
  const parent = box.parent?.index ?? NONE
  // Authors let edges meet at a blank node of no size.
  if (look.isPoint && text.trim() === '' && !isContainer)
    return { id, label: '', parent, range, firstLine, styles: ['joint'], hidden: true, shape: 'start' }
  return {
    id,
    label: text,
    ...(runs && { runs }),
    parent,
    range,
    firstLine,
    styles: stylesOf(look),
    hidden: look.hidden ?? false,
    ...coloursOf(look, ['fill', 'line', 'text']),
    ...(shape && shape !== 'box' && { shape }),
    ...(rest.length > 0 &&
      isPlain &&
      !isContainer && { fields: { axis: 'v', fields: [shown(heading, look), shown(rest.join('\n'), look)] } }),
    ...(direction && { direction }),
    ...(caption && { caption }),
  }
}

export function modelLink({ id, from, to, edge, range }: ArrowDraft, look: Look): Link {
  const { label, head, tail, stroke, span } = edge
  const styles = stylesOf({ dashed: look.dashed && stroke !== 'dotted', width: look.width })
  if ((stroke === 'dotted' || stroke === 'thick') && !styles.includes(stroke)) styles.push(stroke)
  const text = { ...shown(label, look), styles: stylesOf({ bold: look.bold }), hidden: look.hidden ?? false }
  const forward = {
    id,
    labels: label === '' ? [] : [{ ...text, ...coloursOf(look, ['text']) }],
    range,
    styles,
    hidden: stroke === 'invisible' || (look.hidden ?? false) || hasNoLine(look),
    ...coloursOf(look, ['line']),
    ...(head !== 'arrow' && { head }),
    ...(tail !== 'none' && { tail }),
  }
  return { from: from.index, to: to.index, axis: 'v', forward, reverse: null, span }
}
