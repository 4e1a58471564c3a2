// Mermaid's shapes, each as the nearest that is drawn.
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
  { opener: '[\\', closers: { '\\]': 'parallelogram', '/]': 'trapezoid' } },
  { opener: '[', closers: { ']': 'box' } },
  { opener: '{{', closers: { '}}': 'hexagon' } },
  { opener: '{', closers: { '}': 'diamond' } },
  { opener: '>', closers: { ']': 'box' } },
]

const NAMES: Record<Shape, string> = {
  box: `rect proc process rectangle notch-rect card notched-rectangle div-rect div-proc divided-rectangle
    divided-process win-pane internal-storage window-pane st-rect procs processes stacked-rectangle tag-rect tag-proc
    tagged-rectangle tagged-process flag paper-tape odd folder directory console browser`,
  rounded: 'rounded event delay half-rounded-rectangle person state',
  stadium: 'stadium terminal pill curv-trap curved-trapezoid display',
  subroutine: `fr-rect subprocess subproc framed-rectangle subroutine lin-rect lined-rectangle lined-process lin-proc
    shaded-process`,
  note: `note doc document docs documents st-doc stacked-document tag-doc tagged-document lin-doc lined-document brace
    comment brace-l brace-r braces`,
  diamond: 'diam decision diamond question choice hourglass collate bolt com-link lightning-bolt',
  ellipse: 'cloud bang',
  circle: 'circle circ cross-circ summary crossed-circle',
  'double-circle': 'dbl-circ double-circle doublecircle',
  cylinder: `cyl db database cylinder h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder datastore data-store
    bucket bow-rect stored-data bow-tie-rectangle`,
  hexagon: 'hex hexagon prepare notch-pent loop-limit notched-pentagon',
  parallelogram: 'lean-r lean-right in-out lean-l lean-left out-in sl-rect manual-input sloped-rectangle',
  trapezoid: `trap-b priority trapezoid-bottom trapezoid trap-t manual trapezoid-top inv-trapezoid tri extract triangle
    flip-tri manual-file flipped-triangle`,
  text: 'text anchor',
  start: 'sm-circ start small-circle f-circ junction filled-circle',
  end: 'fr-circ stop framed-circle',
  bar: 'fork join',
}

/** By the names that `@{ shape: … }` takes. */
export const NAMED_SHAPES = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) => names.split(/\s+/).map((name) => [name, shape as Shape] as const)),
)
