// Every shape: its least size, its outline, and the lines within that. `w` and `h` are the size of its box.
import type { Shape, Size } from '../drawing.ts'
import {
  arc,
  type Detail,
  type Form,
  LEAST,
  mirrored,
  padded,
  PADDING,
  PLAIN,
  radial,
  ringed,
  scaled,
  type Spot,
  stretched,
  textless,
  traced,
  widened,
} from './form.ts'

/** Half the height of a cylinder's lid. */
const LID = 5
/** The side of a corner that is folded, cut off or marked. */
const FOLD = 9
/** How far a rule stands from the side that it runs along. */
const RULE = 6
/** How far a wavy edge swings each way, and how far a sheet of a stack shows behind the next. */
const WAVE = 4
const SHEET = 4
/** The height of a roof, and of a window's title bar. */
const ROOF = 12

/** How many times as wide as high these may be. */
const FLATTEST = { diamond: 1.8, ellipse: 6 }
/** Round a text that is too wide for that, a diamond grows flatter rather than stand further above and below it. */
const DIAMOND_RISE = 76

/** A rectangle fits a diamond if its shares of the width and of the height add up to no more than 1. */
function diamondAround({ width, height }: Size): Size {
  if (height === 0) return { width: 28, height: 28 }
  // The smallest diamond has the proportions of its text.
  const aspect = Math.min(Math.max(FLATTEST.diamond, width / DIAMOND_RISE), Math.max(1.3, width / height))
  const tall = Math.max(36, width / aspect + height + Math.max(6 / aspect, 3))
  return { width: aspect * tall, height: tall }
}

function ellipseAround({ width, height }: Size): Size {
  const tall = Math.max(LEAST.height, height + 16, Math.SQRT2 * height, (width + 24) / FLATTEST.ellipse)
  return { width: Math.max(1.4 * tall, (width + 10) / Math.sqrt(1 - (height / tall) ** 2)), height: tall }
}

function circleAround({ width, height }: Size): Size {
  const diameter = Math.max(height === 0 ? 20 : LEAST.height, Math.hypot(width, height) + 8)
  return { width: diameter, height: diameter }
}

/** How far a sloping side leans in. */
const slantOf = (w: number, h: number): number => Math.min(14, Math.round(0.3 * h), w / 3)

const slanted = (polygon: (w: number, h: number, slant: number) => Spot[]): Form => ({
  ...widened((height) => 2 * slantOf(Infinity, height) - 6),
  polygon: (w, h) => polygon(w, h, slantOf(w, h)),
})

/** An edge that swings about the height `y`, from `right` to `left`. */
const wave = (left: number, right: number, y: number): Spot[] =>
  traced(32, (share) => [right + share * (left - right), y - WAVE * Math.sin(2 * Math.PI * share)])

/** Two more sheets show above and to the right of the first, whose lower edge ends `rise` above the bottom. */
// prettier-ignore
const stacked = (rise: number, lowerEdge: (right: number, y: number) => Spot[]): Form => ({
  ...padded({ top: 2 * SHEET, right: 2 * SHEET, bottom: 1.5 * rise }),
  polygon(w, h) {
    const [s, y] = [SHEET, h - rise]
    return [
      [0, 2 * s], [s, 2 * s], [s, s], [2 * s, s], [2 * s, 0], [w, 0], [w, y - 2 * s], [w - s, y - 2 * s], [w - s, y - s],
      [w - 2 * s, y - s], ...lowerEdge(w - 2 * s, y),
    ]
  },
  details: (w, h) => [1, 2].map((at) => [at * SHEET, (3 - at) * SHEET, `h${w - 3 * SHEET}v${h - rise - 3 * SHEET}`]),
})

/** It stands at `x`, and points right if `way` is 1 and left if it is -1. */
function brace(x: number, h: number, way: number): Detail {
  const [dx, straight] = [4 * way, `v${h / 2 - 8}`]
  return [x, 0, `q${dx} 0 ${dx} 4${straight}q0 4 ${dx} 4q${-dx} 0 ${-dx} 4${straight}q0 4 ${-dx} 4`]
}

const lid = (w: number, y: number): Detail => [0, y, `a${w / 2} ${LID} 0 0 0 ${w} 0`]
const oval = (w: number, h: number): Spot => [w / 2, h / 2]

const box: Form = { ...PLAIN, radius: 4 }
const sharpBox: Form = { ...PLAIN, radius: 2 }
const open: Form = { ...PLAIN, radius: 0, isOpen: true }
const square: Form = { ...scaled(0.85, 0.85, 0.5, 1), radius: 2 }
const ellipse: Form = { around: ellipseAround, radii: oval, isRigid: true }
const circle: Form = { around: circleAround, radii: oval, isRigid: true }
const diamond: Form = { around: diamondAround, polygon: radial(4), isRigid: true }
const triangle: Form = { ...scaled(0.52, 0.4, 0.77, 2.8), polygon: radial(3) }
const cylinder: Form = {
  ...padded({ top: 2 * LID - 1, bottom: 1 }),
  radii: (w) => [w / 2, LID],
  details: (w) => [lid(w, LID)],
}
// prettier-ignore
const { parallelogram, trapezoid, house, octagon, arrow, page } = {
  parallelogram: slanted((w, h, s) => [[s, 0], [w, 0], [w - s, h], [0, h]]),
  trapezoid: slanted((w, h, s) => [[s, 0], [w - s, 0], [w, h], [0, h]]),
  house: { ...padded({ top: ROOF - 2 }), polygon: (w, h) => [[0, ROOF], [w / 2, 0], [w, ROOF], [w, h], [0, h]] },
  octagon: {
    ...padded({ left: 4, right: 4, top: 1, bottom: 1 }),
    polygon(w, h) {
      const cut = Math.min(14, 0.3 * h)
      return [[cut, 0], [w - cut, 0], [w, cut], [w, h - cut], [w - cut, h], [cut, h], [0, h - cut], [0, cut]]
    },
  },
  arrow: {
    ...padded({ top: 3, bottom: 3, right: 12 }),
    polygon: (w, h) => [[0, 6], [w - 18, 6], [w - 18, 0], [w, h / 2], [w - 18, h], [w - 18, h - 6], [0, h - 6]],
  },
  page: { ...padded({ bottom: 1.5 * WAVE }), polygon: (w, h) => [[0, 0], [w, 0], ...wave(0, w, h - WAVE)] },
} satisfies Record<string, Form>

// prettier-ignore
const FORMS: Readonly<Record<Shape, Form>> = {
  box,
  rounded: { ...widened(() => 4), radius: 10 },
  stadium: {
    ...widened((h, text) => Math.max(h / 4, h - 2 * PADDING.x - 16, h - text.width - 2 * PADDING.x)),
    radius: Infinity,
  },
  text: { around: ({ width, height }) => ({ width: width + 8, height: height + 8 }), radius: 4 },
  square,
  ellipse,
  circle,
  diamond,
  egg: { ...scaled(0.7, 0.52, 0.55, 2.2), polygon: stretched(arc(0, 0, 1, 1, 0, 1).slice(1).map(([x, y]) => [x * (1 + y / 4), y])) },
  'double-box': ringed({ ...box, radius: 6 }, 1),
  'double-ellipse': ringed(ellipse, 1),
  'double-circle': ringed(circle, 1),

  // Polygons
  triangle,
  'inverted-triangle': mirrored(triangle, 'y'),
  parallelogram,
  'left-parallelogram': mirrored(parallelogram, 'x'),
  trapezoid,
  'inverted-trapezoid': mirrored(trapezoid, 'y'),
  house,
  'inverted-house': mirrored(house, 'y'),
  pentagon: { ...scaled(0.72, 0.48, 0.53, 2), polygon: radial(5) },
  hexagon: slanted((w, h, s) => [[s, 0], [w - s, 0], [w, h / 2], [w - s, h], [s, h], [0, h / 2]]),
  heptagon: { ...scaled(0.78, 0.5, 0.52, 2.2), polygon: radial(7) },
  octagon,
  'double-octagon': ringed(octagon, 1),
  'triple-octagon': ringed(octagon, 2),
  star: { ...scaled(0.46, 0.26, 0.51, 1.25), polygon: radial(10, (corner) => (corner % 2 ? 0.5 : 1)) },
  'right-arrow': arrow,
  'left-arrow': mirrored(arrow, 'x'),
  signpost: { ...padded({ right: 8 }), polygon: (w, h) => [[0, 0], [w - 12, 0], [w, h / 2], [w - 12, h], [0, h]] },
  ribbon: { ...padded({ left: 8 }), polygon: (w, h) => [[0, 0], [w, 0], [w, h], [0, h], [10, h / 2]] },
  card: { ...padded({ left: 2 }), polygon: (w, h) => [[FOLD, 0], [w, 0], [w, h], [0, h], [0, FOLD]] },
  'loop-limit': { ...PLAIN, polygon: (w, h) => [[FOLD, 0], [w - FOLD, 0], [w, FOLD], [w, h], [0, h], [0, FOLD]] },
  'manual-input': { ...padded({ top: 8 }), polygon: (w, h) => [[0, ROOF], [w, 0], [w, h], [0, h]] },

  // Outlines with rules or marks within them
  subroutine: { ...widened(() => 2 * RULE - 4), radius: 2, details: (w, h) => [[RULE, 0, `v${h}`], [w - RULE, 0, `v${h}`]] },
  'lined-box': { ...sharpBox, ...padded({ left: RULE }), details: (_, h) => [[RULE, 0, `v${h}`]] },
  'divided-box': { ...sharpBox, ...padded({ top: RULE }), details: (w) => [[0, RULE, `h${w}`]] },
  'window-pane': { ...sharpBox, ...padded({ left: RULE, top: RULE }), details: (w, h) => [[RULE, 0, `v${h}`], [0, RULE, `h${w}`]] },
  'tagged-box': { ...sharpBox, details: (w, h) => [[w - FOLD, h, `l${FOLD} -${FOLD}`]] },
  'marked-square': {
    ...square,
    details: (w, h) => [[0, 7, 'l7 -7'], [w - 7, 0, 'l7 7'], [w, h - 7, 'l-7 7'], [7, h, 'l-7 -7']],
  },
  'marked-diamond': {
    ...diamond,
    around: ({ width, height }) => diamondAround({ width: width + 8, height: height + 4 }),
    details(w, h) {
      const [x, y] = [w / 16, h / 16]
      return [[x, 7 * y, `v${2 * y}`], [w - x, 7 * y, `v${2 * y}`], [7 * x, y, `h${2 * x}`], [7 * x, h - y, `h${2 * x}`]]
    },
  },
  'marked-circle': {
    ...circle,
    around: ({ width, height }) => circleAround({ width: Math.max(width, height), height }),
    details: (w, h) => [0.1, 0.9].map((share) => [0.2 * w, share * h, `h${0.6 * w}`]),
  },
  browser: {
    ...box,
    ...padded({ top: ROOF - 2 }),
    details: (w) => [[0, ROOF - 2, `h${w}`], ...[5, 10, 15].map((x): Detail => [x, 5, 'a1 1 0 0 1 2 0a1 1 0 0 1 -2 0'])],
  },
  console: { ...box, ...padded({ top: ROOF - 4 }), details: () => [[6, 5, 'l4 3l-4 3m6 0h5']] },

  // Papers
  note: {
    ...widened(() => 4),
    polygon: (w, h) => [[0, 0], [w - FOLD, 0], [w, FOLD], [w, h], [0, h]],
    details: (w) => [[w - FOLD, 0, `v${FOLD}h${FOLD}`]],
  },
  document: page,
  'lined-document': { ...page, ...padded({ left: RULE, bottom: 1.5 * WAVE }), details: (w, h) => [[RULE, 0, `v${h - WAVE + WAVE * Math.sin((2 * Math.PI * RULE) / w)}`]] },
  'tagged-document': { ...page, details: (w, h) => [[w, h - WAVE - ROOF, `l-${FOLD} ${ROOF - WAVE * Math.sin((2 * Math.PI * FOLD) / w)}`]] },
  'stacked-document': stacked(WAVE, (right, y) => wave(0, right, y)),
  'stacked-box': stacked(0, (right, y) => [[right, y], [0, y]]),
  'paper-tape': { ...padded({ top: 5, bottom: 5 }), polygon: (w, h) => [...wave(0, w, WAVE).reverse(), ...wave(0, w, h - WAVE)] },
  tab: { ...padded({ top: 5 }), polygon: (w, h) => [[0, 0], [14, 0], [14, 5], [w, 5], [w, h], [0, h]], details: () => [[0, 5, 'h14']] },
  folder: { ...padded({ top: 5 }), polygon: (w, h) => [[0, 5], [w - 26, 5], [w - 22, 0], [w - 4, 0], [w, 5], [w, h], [0, h]] },

  // Stores and devices
  cylinder,
  'lined-cylinder': { ...cylinder, ...padded({ top: 2 * LID + 3, bottom: 1 }), details: (w) => [lid(w, LID), lid(w, LID + 4)] },
  'horizontal-cylinder': {
    ...padded({ left: 1, right: 2 * LID - 1 }),
    radii: (_, h) => [LID, h / 2],
    details: (w, h) => [[w - LID, 0, `a${LID} ${h / 2} 0 0 0 0 ${h}`]],
  },
  bucket: {
    ...padded({ left: 4, right: 4, top: 2 * LID - 1, bottom: 2 }),
    polygon: (w, h) => [...arc(w / 2, LID, w / 2, LID, 0.5, 1), ...arc(w / 2, h - LID, w / 2 - 8, LID, 0, 0.5)],
    details: (w) => [lid(w, LID)],
  },
  'stored-data': {
    ...padded({ left: 2, right: 6 }),
    polygon: (w, h) => [...arc(7, h / 2, 7, h / 2, 0.25, 0.75), ...arc(w, h / 2, 7, h / 2, 0.75, 0.25)],
  },
  delay: { ...padded({ right: 6 }), polygon: (w, h) => [[0, h], [0, 0], ...arc(w - 15, h / 2, 15, h / 2, -0.25, 0.25)] },
  display: {
    ...padded({ left: 6, right: 4 }),
    polygon: (w, h) => [[12, h], [0, h / 2], [12, 0], ...arc(w - 12, h / 2, 12, h / 2, -0.25, 0.25)],
  },
  cube: {
    ...padded({ top: 6, right: 6 }),
    polygon: (w, h) => [[0, 6], [6, 0], [w, 0], [w, h - 6], [w - 6, h], [0, h]],
    details: (w, h) => [[0, 6, `h${w - 6}v${h - 6}`], [w - 6, 6, 'l6 -6']],
  },
  component: {
    ...padded({ left: 7 }),
    polygon: (w, h) => [[5, 0], [w, 0], [w, h], [5, h], ...[h - 6, 11].flatMap((y): Spot[] => [[5, y], [0, y], [0, y - 5], [5, y - 5]])],
    details: (_, h) => [[5, 6, 'h5v5h-5'], [5, h - 11, 'h5v5h-5']],
  },
  person: {
    ...padded({ top: 18, left: 2, right: 2 }),
    polygon: (w, h) => [[0, h], ...arc(10, 28, 10, 10, 0.5, 0.75), ...arc(w / 2, 10, 10, 10, 0.3524, 1.1476), ...arc(w - 10, 28, 10, 10, 0.75, 1), [w, h]],
    details: (w) => [[w / 2 - 6, 18, 'a10 10 0 0 0 12 0']],
  },
  cloud: { ...scaled(0.7, 0.46, 0.5, 2.4), polygon: radial(108, (corner) => 0.84 + 0.16 * Math.abs(Math.cos((Math.PI * corner) / 12))) },
  bang: { ...scaled(0.64, 0.42, 0.5, 2.2), polygon: radial(24, (corner) => (corner % 2 ? 0.78 : 1)) },

  // Texts with no outline round them
  underline: { ...open, details: (w, h) => [[0, h, `h${w}`]] },
  'data-store': { ...open, details: (w, h) => [[0, 0, `h${w}`], [0, h, `h${w}`]] },
  'left-brace': { ...open, ...padded({ left: 4 }), details: (_, h) => [brace(8, h, -1)] },
  'right-brace': { ...open, ...padded({ right: 4 }), details: (w, h) => [brace(w - 8, h, 1)] },
  braces: { ...open, ...padded({ left: 4, right: 4 }), details: (w, h) => [brace(8, h, -1), brace(w - 8, h, 1)] },

  // Signs with no text
  start: { ...circle, ...textless(16, 16) },
  end: { ...circle, ...textless(20, 20) },
  bar: { ...textless(64, 6), radius: 2 },
  'crossed-circle': {
    ...circle,
    ...textless(32, 32),
    details(w, h) {
      const [dx, dy] = [w * Math.SQRT1_2, h * Math.SQRT1_2]
      return [[(w - dx) / 2, (h - dy) / 2, `l${dx} ${dy}`], [(w - dx) / 2, (h + dy) / 2, `l${dx} ${-dy}`]]
    },
  },
  hourglass: { ...textless(32, 32), polygon: stretched([[0, 0], [2, 0], [1, 1], [2, 2], [0, 2], [1, 1]]), isRigid: true },
  bolt: { ...textless(32, 44), polygon: stretched([[8, 0], [5, 5], [9, 5], [1, 12], [4, 7], [0, 7]]), isRigid: true },
}

/** A drawing may come from anywhere, so a name that is not known is a plain box. */
export const formOf = (shape: Shape = 'box'): Form => (Object.hasOwn(FORMS, shape) ? FORMS[shape] : box)
