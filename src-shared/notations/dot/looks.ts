// What the attributes of a node, a cluster, an edge or the graph make of it: text, shape, style and colours.
import type { Colours, Shape } from '../../drawing.ts'
import { cite } from '../../model/cite.ts'
import { checkWordLength } from '../../model/limits.ts'
import type { Axis, ModelArrow, ModelBox, ModelLabel, Styled } from '../../model/model.ts'
import { type Attributes, type Name, numberOf, READ } from './attributes.ts'
import { CLEAR, readColour } from './colours.ts'
import type { Edge, Graph, Node, Subgraph } from './graph.ts'
import { type Label, Labels } from './labels.ts'
import { arrowEndOf, shapeOf } from './shapes.ts'
import type { Token } from './tokens.ts'
import { UNSUPPORTED, type Warnings } from './unsupported.ts'

export type BoxLook = Omit<ModelBox, 'id' | 'parent' | 'range' | 'firstLine'>

const DEFAULT_FILL = '#d3d3d3'
const WHITE = '#ffffff'
const THICK = 2
const FILLS = ['filled', 'radial', 'striped', 'wedged']
export const STYLES = ['solid', 'dashed', 'dotted', 'bold', 'rounded', 'invis', 'filled']
const KNOWN_STYLES = new Set([...STYLES, ...FILLS, 'invisible', 'setlinewidth'])
const TEXTS = new Set<Name>(['label', 'xlabel', 'headlabel', 'taillabel'])

export class Looks {
  readonly #graph: Graph
  readonly #warnings: Warnings
  readonly #labels: Labels
  /** The way that the outermost fields of a record follow one another. */
  readonly #recordAxis: Axis
  /** Most files use a few colours many times. */
  readonly #colours = new Map<string, string | undefined>()

  constructor(graph: Graph, recordAxis: Axis, warnings: Warnings) {
    this.#graph = graph
    this.#recordAxis = recordAxis
    this.#warnings = warnings
    this.#labels = new Labels(warnings)
  }

  node(node: Node): BoxLook {
    const { attributes } = node
    const { words, ...styled } = this.#styleOf(attributes)
    const label = this.#nodeLabel(node)
    const line = this.#colour(attributes.color, attributes)
    const isFilled = FILLS.some((word) => words.includes(word))
    const ownFill = isFilled ? (this.#colour(attributes.fillcolor, attributes) ?? line ?? DEFAULT_FILL) : undefined
    const ofTable = (name: string): string | undefined => {
      const text = label.table?.attributes.get(name)
      return text && attributes.label && this.#colour({ ...attributes.label, text }, attributes)
    }
    const fill = ofTable('bgcolor') ?? ownFill
    const colours = coloursOf({
      fill,
      line: ofTable('color') ?? line,
      text: this.#colour(attributes.fontcolor, attributes),
    })
    const shape = this.#shape(attributes, words, label, colours.colours?.fill)
    return { ...shown(label), shape, ...styled, ...colours }
  }

  cluster({ name, settings: { graph: attributes } }: Subgraph): BoxLook {
    const { words, ...styled } = this.#styleOf(attributes)
    const { text, align } = this.#labels.read(attributes.label, { G: name })
    const colour = (name: Name): string | undefined => this.#colour(attributes[name], attributes)
    const isFilled = FILLS.some((word) => words.includes(word))
    const fill = isFilled
      ? (colour('fillcolor') ?? colour('color') ?? colour('bgcolor') ?? DEFAULT_FILL)
      : colour('bgcolor')
    const colours = coloursOf({ fill, line: colour('pencolor') ?? colour('color'), text: colour('fontcolor') })
    return { ...shown({ text, align }), ...styled, ...colours }
  }

  /** Null if the graph has no label. */
  title(): BoxLook | null {
    const { name, settings } = this.#graph.root
    const { label, labelloc, fontcolor, bgcolor } = settings.graph
    if (bgcolor && ![undefined, CLEAR, WHITE].includes(this.#colour(bgcolor, settings.graph))) {
      this.#warnings.once(UNSUPPORTED.background, bgcolor)
    }
    const title = this.#labels.read(label, { G: name })
    if (title.text === '') return null
    const caption = labelloc?.text.startsWith('t') ? 'top' : 'bottom'
    const colours = coloursOf({ text: this.#colour(fontcolor, settings.graph) })
    return { ...shown(title), shape: 'text', caption, styles: [], hidden: false, ...colours }
  }

  edge(edge: Edge): Omit<ModelArrow, 'id' | 'range'> {
    const { attributes } = edge
    const { styles, hidden } = this.#styleOf(attributes)
    const labels = this.#edgeLabels(edge, hidden)
    const line = this.#colour(attributes.color, attributes)
    const stated = ['forward', 'back', 'both', 'none'].find((dir) => dir === attributes.dir?.text)
    const dir = stated ?? (this.#graph.syntax.isDirected ? 'forward' : 'none')
    return {
      labels,
      styles,
      hidden: hidden || (line === CLEAR && labels.length === 0),
      head: dir === 'forward' || dir === 'both' ? arrowEndOf(attributes.arrowhead, this.#warnings) : 'none',
      tail: dir === 'back' || dir === 'both' ? arrowEndOf(attributes.arrowtail, this.#warnings) : 'none',
      ...coloursOf({ line }),
    }
  }

  #edgeLabels({ tail, head, attributes }: Edge, hidden: boolean): ModelLabel[] {
    const { label, xlabel, taillabel, headlabel, fontcolor } = attributes
    const [T, H] = [tail.name.text, head.name.text]
    const names = { G: this.#graph.root.name, T, H, E: `${T}${this.#graph.syntax.isDirected ? '->' : '--'}${H}` }
    const main = this.#labels.read(label, names)
    const other = (token: Token | undefined): Label => this.#labels.read(token, { ...names, L: main.text })
    const look = { styles: [], hidden, ...coloursOf({ text: this.#colour(fontcolor, attributes) }) }
    const labels = [other(taillabel), main, other(xlabel), other(headlabel)].filter(({ text }) => text !== '')
    return labels.map(({ text, align }) => ({ text, ...(align && { align }), ...look }))
  }

  /** An outside label is added to the node's own. */
  #nodeLabel({ name, attributes: { label, xlabel, shape } }: Node): Label {
    const names = { G: this.#graph.root.name, N: name.text, E: '' }
    const isRecord = shape?.text === 'record' || shape?.text === 'Mrecord'
    const read = (): Label => {
      if (shape?.text === 'point') return { text: '' }
      const record = isRecord && label && this.#labels.readRecord(label, names, this.#recordAxis)
      return record || this.#labels.read(label && !isRecord ? label : name, names)
    }
    const own = read()
    const outside = this.#labels.read(xlabel, { ...names, L: own.text })
    if (outside.text === '') return own
    const fields = own.fields && { axis: 'v' as const, fields: [own.fields, { text: outside.text }] }
    return { ...own, text: [own.text, outside.text].filter(Boolean).join('\n'), fields }
  }

  #shape(attributes: Attributes, words: readonly string[], label: Label, fill: string | undefined): Shape {
    const shape = shapeOf(attributes.shape, this.#warnings)
    const { peripheries } = attributes
    const outlines = numberOf(peripheries, 1)
    const table = label.table?.attributes
    const box = words.includes('rounded') || /rounded/i.test(table?.get('style') ?? '') ? 'rounded' : 'box'
    if (shape === 'start') return label.text !== '' ? 'text' : outlines > 1 ? 'end' : shape
    if (shape === 'circle' && outlines > 1) return 'double-circle'
    if (peripheries && outlines > 1 && shape !== 'double-circle') this.#warnings.once(UNSUPPORTED.outlines, peripheries)
    if (shape !== 'text') return shape === 'box' ? box : shape
    // A node without an outline still shows the frame of its table, or its fill.
    const isFramed = table && (table.get('border') !== '0' || (table.get('cellborder') ?? '0') !== '0')
    return isFramed || (fill && fill !== WHITE) ? box : shape
  }

  #styleOf(attributes: Attributes): Styled & { readonly words: readonly string[] } {
    // Defaults are read again for each node and edge, so their length must be bounded.
    for (const name of READ) {
      const value = attributes[name]
      if (value && !TEXTS.has(name)) checkWordLength(value.text, value)
    }
    const { style, penwidth } = attributes
    const words: string[] = style?.text.match(/[a-z]+/gi) ?? []
    const unknown = words.find((word) => !KNOWN_STYLES.has(word))
    if (style && unknown) this.#warnings.once(`The style ${cite(unknown)} is not drawn.`, style)
    const pattern = words.findLast((word) => word === 'solid' || word === 'dashed' || word === 'dotted') ?? 'solid'
    const width = numberOf(penwidth, Number(/setlinewidth\(([\d.]+)/.exec(style?.text ?? '')?.[1] ?? 1))
    const styles = [
      ...(pattern === 'solid' ? [] : [pattern]),
      ...(words.includes('bold') || width >= THICK ? ['thick'] : []),
    ]
    return { words, styles, hidden: words.includes('invis') || words.includes('invisible') }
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

function shown({ text, align, fields }: Label): Pick<BoxLook, 'label' | 'align' | 'fields'> {
  return { label: text, ...(align && { align }), ...(fields && { fields }) }
}

function coloursOf(stated: Colours): { colours?: Colours } {
  const visible = Object.entries(stated).filter(([, colour]) => colour && colour !== CLEAR)
  return visible.length > 0 ? { colours: Object.fromEntries(visible) } : {}
}
