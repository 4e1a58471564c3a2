// What would change Graphviz's picture but not Limner's. Each kind gets one warning, where it is first met.
import type { Range } from '../../diagnostic.ts'
import type { Problems } from '../problems.ts'
import type { Attribute } from './syntax.ts'

export const UNSUPPORTED = {
  fonts: 'Fonts are not read: text is set in one face, and in another size only where it is clearly unlike the rest.',
  sizes: 'Sizes and spacing are not read: each box fits its text.',
  ports:
    'Compass points only choose the sides of two branches. With no field for its port, an edge meets its node wherever it runs best.',
  routes: 'Edges always run from outline to outline, and no line joins them to their labels.',
  merging: 'Which edges to merge is not read: like edges with a common end share a trunk where lines are square.',
  noEdges: 'Edges are drawn all the same. To hide them, use `style=invis`.',
  positions: 'Only a position that is pinned with `!` or `pin=true` is kept, and only under `neato` and its like.',
  turning: 'Nothing is rotated or skewed.',
  images: 'Images are never loaded.',
  layers: 'Layers are not read: all of them are drawn.',
  layout: 'This layout is not known: the graph is drawn in rows.',
  background: 'The background is not read: it follows the theme.',
  blends: 'Of several colours only the first is used, but for an edge of up to 8 lines side by side.',
  titles: 'The place of a title is not read, but for the top or bottom of the whole graph.',
  tables: 'A table in the label of an edge or a cluster is drawn as lines of text.',
  markup: 'An overline, or a colour on a part of a text, is drawn as plain text.',
  outsideLabels: 'An `xlabel` is drawn inside its node.',
  spans: 'A cell that spans rows is drawn in its first row only.',
  outlines: 'Only a box, an ellipse or a circle is drawn with two outlines, and an octagon with up to three.',
}

type Kind = keyof typeof UNSUPPORTED

const ATTRIBUTES: [kind: Kind, names: string, harmless?: RegExp][] = [
  ['fonts', 'fontname fontsize labelfontname labelfontsize labelfontcolor'],
  ['sizes', 'width height size ratio nodesep ranksep margin pad arrowsize page len sep esep'],
  ['sizes', 'fixedsize regular', /^(?:false|no|0)$/i],
  ['routes', 'headclip tailclip', /^(?:true|yes|1)$/i],
  ['routes', 'decorate', /^(?:false|no|0)$/i],
  ['merging', 'concentrate samehead sametail', /^(?:false|no|0)$/i],
  ['noEdges', 'splines', /^(?!none$)/i],
  ['turning', 'rotate orientation landscape skew distortion', /^(?:0(?:\.0*)?|false|portrait)$/i],
  ['images', 'image shapefile'],
  ['layers', 'layers'],
  ['layout', 'layout', /^(?:dot|neato|s?fdp|circo|twopi)$/],
  ['titles', 'labeljust'],
]

const BY_NAME = new Map(
  ATTRIBUTES.flatMap(([kind, names, harmless]) => names.split(' ').map((name) => [name, { kind, harmless }] as const)),
)

/** Gives each message once. */
export class Warnings {
  readonly #problems: Problems
  readonly #given = new Set<string>()

  constructor(problems: Problems) {
    this.#problems = problems
  }

  once(message: string, range: Range): void {
    if (this.#given.has(message)) return
    this.#given.add(message)
    this.#problems.warn(message, range)
  }

  check(attributes: readonly Attribute[]): void {
    for (const { name, value } of attributes) {
      const rule = BY_NAME.get(name.text)
      if (rule && value.text !== '' && !rule.harmless?.test(value.text)) this.once(UNSUPPORTED[rule.kind], name)
    }
  }
}
