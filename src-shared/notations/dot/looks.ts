// What the attributes of a node, a cluster, an edge or the graph make of it: text, shape, style and colours.
import type { Range } from '../../diagnostic.ts'
import type { Id, Shape } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import type { Axis, ModelArrow, ModelBox, ModelLabel } from '../../model/model.ts'
import { type Attributes, type Name, numberOf, UNSET } from './attributes.ts'
import { CLEAR, coloursOf, isSheer, readColour } from './colours.ts'
import { enlarger, pointsOf } from './font-sizes.ts'
import type { Edge, Graph, Node, Subgraph } from './graph.ts'
import { type Label, Labels } from './labels.ts'
import { arrowEndOf, shapeOf } from './shapes.ts'
import { readStyle, type Style } from './styles.ts'
import type { Token } from './tokens.ts'
import { UNSUPPORTED, type Warnings } from './unsupported.ts'

export type BoxLook = Omit<ModelBox, 'id' | 'parent' | 'range' | 'firstLine'>

const DEFAULT_FILL = '#d3d3d3'
const WHITE = '#ffffff'
/** In inches. A node with no text that is narrower is lost in the lines that meet there. */
const LEAST_WIDTH = 0.025
/** One of these with no text, and no larger in inches, only marks a junction. */
const MARKS = { shapes: ['box', 'square', 'circle', 'ellipse', 'diamond'], size: 0.2 }
/** More would be wider than the room that a line has. */
const MOST_STRANDS = 8

export class Looks {
  readonly #graph: Graph
  readonly #warnings: Warnings
  readonly #labels: Labels
  /** The way that the outermost fields of a record follow one another. */
  readonly #recordAxis: Axis
  /** Most files use a few styles and colours many times. */
  readonly #styles = new Map<string, Style>()
  readonly #colours = new Map<string, string | undefined>()
  readonly #enlargeNode: (attributes: Attributes) => string[]
  readonly #enlargeLabel: (attributes: Attributes) => string[]

  constructor(graph: Graph, recordAxis: Axis, warnings: Warnings) {
    this.#graph = graph
    this.#recordAxis = recordAxis
    this.#warnings = warnings
    this.#labels = new Labels(warnings, (label, text) => this.#colour({ ...label, text }, UNSET))
    this.#enlargeNode = enlarger([...graph.nodes.values()])
    this.#enlargeLabel = enlarger(graph.edges.filter(({ attributes }) => attributes.label))
  }

  node(node: Node): BoxLook {
    const { attributes } = node
    const { styles, hidden, isFilled, isRounded } = this.#styleOf(attributes)
    const label = this.#nodeLabel(node)
    const { text, runs, align, fields, table } = label
    const colour = (value: Token | undefined): string | undefined => this.#colour(value, attributes)
    const ofTable = (name: string): string | undefined => {
      const text = table?.attributes.get(name)
      return text && attributes.label && colour({ ...attributes.label, text })
    }
    const line = colour(attributes.color)
    const ground = label.colours?.fill ?? ofTable('bgcolor')
    const fill = ground || (isFilled ? (colour(attributes.fillcolor) ?? line ?? DEFAULT_FILL) : undefined)
    const colours = coloursOf(fill, ofTable('color') || line, label.colours?.text ?? colour(attributes.fontcolor))
    const shape = this.#shape(attributes, isRounded, label, hasOutline(attributes, line))
    if (text === '' && !fields && isSpeck(shape, attributes))
      return { label: '', shape: 'start', styles: [], hidden: true, colours }
    const all = [...styles, ...(label.styles ?? []), ...this.#enlargeNode(attributes)]
    if (text === '' && !fields && isMark(shape, attributes)) all.push('tiny')
    return { label: text, runs, align, fields, shape, styles: all, hidden, colours }
  }

  cluster({ name, settings: { graph: attributes } }: Subgraph): BoxLook {
    const { label, labelloc } = attributes
    const { styles, hidden, isFilled } = this.#styleOf(attributes)
    const { text, runs, align, fields, colours } = this.#labels.read(label, { G: name })
    if (label && fields) this.#warnings.once(UNSUPPORTED.tables, label)
    if (text !== '' && labelloc?.text.startsWith('b')) this.#warnings.once(UNSUPPORTED.titles, labelloc)
    const colour = (name: Name): string | undefined => this.#colour(attributes[name], attributes)
    const fill = isFilled
      ? (colour('fillcolor') ?? colour('color') ?? colour('bgcolor') ?? DEFAULT_FILL)
      : colour('bgcolor')
    const line = colour('pencolor') ?? colour('color')
    const shape = hasOutline(attributes, line) ? undefined : 'text'
    return {
      label: text,
      runs,
      align,
      shape,
      styles,
      hidden,
      colours: coloursOf(fill, line, colours?.text ?? colour('fontcolor')),
    }
  }

  /** Null if the graph has no label. */
  title(): BoxLook | null {
    const { name, settings } = this.#graph.root
    const { label, labelloc, fontcolor, bgcolor } = settings.graph
    if (bgcolor && ![undefined, CLEAR, WHITE].includes(this.#colour(bgcolor, settings.graph))) {
      this.#warnings.once(UNSUPPORTED.background, bgcolor)
    }
    const { text, runs, align, fields, ...own } = this.#labels.read(label, { G: name })
    if (text === '') return null
    const caption = labelloc?.text.startsWith('t') ? 'top' : 'bottom'
    const colours = coloursOf(undefined, undefined, own.colours?.text ?? this.#colour(fontcolor, settings.graph))
    const styles = [...(own.styles ?? []), ...this.#enlargeNode(settings.graph)]
    return { label: text, runs, align, fields, shape: 'text', caption, styles, hidden: false, colours }
  }

  edge(edge: Edge, id: Id, range: Range): ModelArrow {
    const { attributes } = edge
    const { styles, hidden } = this.#styleOf(attributes)
    const labels = this.#edgeLabels(edge, hidden)
    const strands = this.#strands(attributes)
    const line = strands?.[0] ?? this.#colour(attributes.color, attributes)
    const stated = ['forward', 'back', 'both', 'none'].find((dir) => dir === attributes.dir?.text)
    const dir = stated ?? (this.#graph.syntax.isDirected ? 'forward' : 'none')
    return {
      id,
      range,
      labels,
      // A sheer line is made dark enough to see, and needs no width for that.
      styles: isSheer(attributes.color?.text ?? '') ? styles.filter((style) => style !== 'thick') : styles,
      hidden: hidden || (line === CLEAR && labels.length === 0),
      head: dir === 'forward' || dir === 'both' ? arrowEndOf(attributes.arrowhead, this.#warnings) : 'none',
      tail: dir === 'back' || dir === 'both' ? arrowEndOf(attributes.arrowtail, this.#warnings) : 'none',
      colours: strands ? { line, strands } : coloursOf(undefined, line, undefined),
    }
  }

  /** A list of colours with no shares asks for lines side by side. A clear one is only a gap between two others. */
  #strands(attributes: Attributes): string[] | undefined {
    const { color } = attributes
    if (!color?.text.includes(':') || color.text.includes(';')) return undefined
    const all = color.text.split(':').map((text) => this.#colour({ ...color, text }, attributes))
    const strands = all.filter((colour): colour is string => colour !== undefined && colour !== CLEAR)
    return strands.length > 1 && strands.length <= MOST_STRANDS ? strands : undefined
  }

  #edgeLabels({ tail, head, attributes }: Edge, hidden: boolean): ModelLabel[] {
    const { label, xlabel, taillabel, headlabel, fontcolor } = attributes
    if (!(label ?? xlabel ?? taillabel ?? headlabel)) return []
    const [T, H] = [tail.name.text, head.name.text]
    const names = { G: this.#graph.root.name, T, H, E: `${T}${this.#graph.syntax.isDirected ? '->' : '--'}${H}` }
    const main = this.#labels.read(label, names, pointsOf(attributes))
    if (label && main.fields) this.#warnings.once(UNSUPPORTED.tables, label)
    const other = (token: Token | undefined): Label | undefined =>
      token && this.#labels.read(token, { ...names, L: main.text })
    const colours = coloursOf(undefined, undefined, this.#colour(fontcolor, attributes))
    const labels: ModelLabel[] = []
    for (const [each, at] of [
      [other(taillabel), 'tail'],
      [main],
      [other(xlabel)],
      [other(headlabel), 'head'],
    ] as const) {
      if (!each?.text) continue
      const styles = [...(each.styles ?? []), ...this.#enlargeLabel(attributes)]
      labels.push({
        text: each.text,
        runs: each.runs,
        align: each.align,
        at,
        styles,
        hidden,
        colours: each.colours?.text ? { text: each.colours.text } : colours,
      })
    }
    return labels
  }

  /** An outside label is added to the node's own. */
  #nodeLabel({ name, attributes }: Node): Label {
    const { label, xlabel, shape } = attributes
    const names = { G: this.#graph.root.name, N: name.text, E: '' }
    const isRecord = shape?.text === 'record' || shape?.text === 'Mrecord'
    const read = (): Label => {
      if (shape?.text === 'point') return { text: '' }
      const record = isRecord && label && this.#labels.readRecord(label, names, this.#recordAxis)
      return record || this.#labels.read(label && !isRecord ? label : asText(name), names, pointsOf(attributes))
    }
    const own = read()
    const outside = xlabel && this.#labels.read(xlabel, { ...names, L: own.text })
    if (!xlabel || !outside?.text) return own
    this.#warnings.once(UNSUPPORTED.outsideLabels, xlabel)
    const fields = own.fields && { axis: 'v' as const, fields: [own.fields, { text: outside.text }] }
    return { ...own, text: [own.text, outside.text].filter(Boolean).join('\n'), fields }
  }

  #shape(attributes: Attributes, isRounded: boolean, label: Label, isOutlined: boolean): Shape {
    const shape = shapeOf(attributes, this.#warnings)
    const table = label.table?.attributes
    const box = isRounded || /rounded/i.test(table?.get('style') ?? '') ? 'rounded' : 'box'
    if ((shape === 'start' || shape === 'end') && label.text !== '') return 'text'
    if (shape !== 'text' && shape !== 'box') return shape
    // A node without an outline still shows the frame of its table.
    const isFramed = table && (table.get('border') !== '0' || (table.get('cellborder') ?? '0') !== '0')
    // An image is never loaded, so a frame has to show where it stood.
    const isBlank = label.text === '' && Boolean(attributes.image?.text)
    return isFramed || isBlank || (shape === 'box' && isOutlined) ? box : 'text'
  }

  #styleOf({ style, penwidth }: Attributes): Style {
    const key = `${style?.text ?? ''}\n${penwidth?.text ?? ''}`
    const known = this.#styles.get(key) ?? readStyle(style, penwidth, this.#warnings)
    this.#styles.set(key, known)
    return known
  }

  #colour(value: Token | undefined, { colorscheme }: Attributes): string | undefined {
    if (!value?.text) return undefined
    const scheme = colorscheme?.text ?? ''
    const key = `${scheme}\n${value.text}`
    if (this.#colours.has(key)) return this.#colours.get(key)
    // In a list such as `red;0.3:blue`, each colour may have a share.
    const [first = '', ...others] = value.text.split(':').filter(Boolean)
    const colour = readColour(first.split(';')[0], scheme)
    if (others.length > 0) this.#warnings.once(UNSUPPORTED.blends, value)
    if (!colour) this.#warnings.once(`${cite(first)} is not a colour.`, value)
    this.#colours.set(key, colour)
    return colour
  }
}

/** A name is shown as it is written, even one in angle brackets. */
const asText = (name: Token): Token => (name.kind === 'html' ? { ...name, kind: 'quoted' } : name)

function isSpeck(shape: Shape, { width }: Attributes): boolean {
  return (shape === 'start' || shape === 'text') && numberOf(width, 1) < LEAST_WIDTH
}

function isMark(shape: Shape, { width, height }: Attributes): boolean {
  return MARKS.shapes.includes(shape) && Math.max(numberOf(width, 1), numberOf(height, 1)) <= MARKS.size
}

function hasOutline({ peripheries, penwidth }: Attributes, line: string | undefined): boolean {
  return line !== CLEAR && numberOf(peripheries, 1) > 0 && numberOf(penwidth, 1) > 0
}
