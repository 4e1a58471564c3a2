// Mermaid's shapes, by Limner's names.
import type { Shape } from '../../drawing.ts'

export interface Brackets {
  readonly opener: string
  readonly closers: Readonly<Record<string, Shape>>
}

/** The longer of two that start alike comes first. */
export const BRACKETS: readonly Brackets[] = [
  { opener: '(((', closers: { ')))': 'double-circle' } },
  { opener: '((', closers: { '))': 'circle' } },
  { opener: '([', closers: { '])': 'stadium' } },
  { opener: '(-', closers: { '-)': 'ellipse' } },
  { opener: '(', closers: { ')': 'rounded' } },
  { opener: '[[', closers: { ']]': 'subroutine' } },
  { opener: '[(', closers: { ')]': 'cylinder' } },
  { opener: '[/', closers: { '/]': 'parallelogram', '\\]': 'trapezoid' } },
  { opener: '[\\', closers: { '\\]': 'left-parallelogram', '/]': 'inverted-trapezoid' } },
  { opener: '[', closers: { ']': 'box' } },
  { opener: '{{', closers: { '}}': 'hexagon' } },
  { opener: '{', closers: { '}': 'diamond' } },
  { opener: '>', closers: { ']': 'ribbon' } },
]

const NAMES: Partial<Record<Shape, string>> = {
  box: 'rect proc process rectangle',
  rounded: 'rounded event state',
  stadium: 'stadium terminal pill',
  subroutine: 'fr-rect subprocess subproc framed-rectangle subroutine',
  note: 'note',
  diamond: 'diam decision diamond question choice',
  circle: 'circle circ',
  'double-circle': 'dbl-circ double-circle doublecircle',
  hexagon: 'hex hexagon prepare',
  parallelogram: 'lean-r lean-right in-out',
  'left-parallelogram': 'lean-l lean-left out-in',
  trapezoid: 'trap-b priority trapezoid-bottom trapezoid',
  'inverted-trapezoid': 'trap-t manual trapezoid-top inv-trapezoid',
  triangle: 'tri extract triangle',
  'inverted-triangle': 'flip-tri manual-file flipped-triangle',
  ribbon: 'odd',
  card: 'notch-rect card notched-rectangle',
  'loop-limit': 'notch-pent loop-limit notched-pentagon',
  'manual-input': 'sl-rect manual-input sloped-rectangle',
  'lined-box': 'lin-rect lined-rectangle lined-process lin-proc shaded-process',
  'divided-box': 'div-rect div-proc divided-rectangle divided-process',
  'window-pane': 'win-pane internal-storage window-pane',
  'tagged-box': 'tag-rect tag-proc tagged-rectangle tagged-process',
  'stacked-box': 'st-rect procs processes stacked-rectangle',
  document: 'doc document',
  'lined-document': 'lin-doc lined-document',
  'tagged-document': 'tag-doc tagged-document',
  'stacked-document': 'docs documents st-doc stacked-document',
  'paper-tape': 'flag paper-tape',
  folder: 'folder directory',
  cylinder: 'cyl db database cylinder',
  'lined-cylinder': 'lin-cyl disk lined-cylinder',
  'horizontal-cylinder': 'h-cyl das horizontal-cylinder',
  bucket: 'bucket',
  'stored-data': 'bow-rect stored-data bow-tie-rectangle',
  'data-store': 'datastore data-store',
  delay: 'delay half-rounded-rectangle',
  display: 'curv-trap curved-trapezoid display',
  console: 'console',
  browser: 'browser',
  person: 'person',
  cloud: 'cloud',
  bang: 'bang',
  'left-brace': 'brace comment brace-l',
  'right-brace': 'brace-r',
  braces: 'braces',
  text: 'text anchor',
  start: 'sm-circ start small-circle f-circ junction filled-circle',
  end: 'fr-circ stop framed-circle',
  bar: 'fork join',
  hourglass: 'hourglass collate',
  bolt: 'bolt com-link lightning-bolt',
  'crossed-circle': 'cross-circ summary crossed-circle',
}

/** By the names that `@{ shape: … }` takes. */
export const NAMED_SHAPES = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as Shape] as const)),
)
