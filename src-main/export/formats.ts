import { createCanvas, PDFDocument, type SKRSContext2D } from '@napi-rs/canvas'
import type { Drawing } from '../../src-shared/drawing.ts'
import { summarize, type SvgOptions } from '../../src-shared/svg/index.ts'
import { paint, type Page } from './paint.ts'

export interface PictureOptions extends SvgOptions {
  /** A PNG's pixels for each of the drawing's; 2 unless given. */
  scale?: number
}

export interface Picture {
  bytes: Uint8Array
  /** Sentences for the user: characters that no font has, or a picture that had to be made smaller. */
  warnings: string[]
}

const DEFAULT_SCALE = 2
/** 256 MB while it is painted. Browsers and most viewers refuse a longer side. */
const MOST_PIXELS = 64_000_000
const LONGEST_PNG_SIDE = 32_000

const POINTS_PER_PIXEL = 0.75
/** The range of a page's sides that PDF readers accept, in points. */
const SHORTEST_PDF_SIDE = 3
const LONGEST_PDF_SIDE = 14_400

const roughly = (value: number): number => Number(value.toPrecision(2))

function pageFor({ width, height }: Drawing, wanted: number, shortest: number, longest: number): Page {
  const scale = Math.min(wanted, longest / Math.max(width, height))
  const side = (length: number): number => Math.max(shortest, Math.round(length * scale))
  return { width: side(width), height: side(height), scale }
}

export async function toPng(drawing: Drawing, options: PictureOptions): Promise<Picture> {
  const wanted = options.scale ?? DEFAULT_SCALE
  if (!(wanted > 0 && wanted < Infinity)) throw new RangeError(`The scale must be a number above 0, not ${wanted}.`)
  const affordable = Math.sqrt(MOST_PIXELS / (drawing.width * drawing.height))
  const page = pageFor(drawing, Math.min(wanted, affordable), 1, LONGEST_PNG_SIDE)
  const canvas = createCanvas(page.width, page.height)
  paint(canvas.getContext('2d'), page, drawing, options)
  const reduced =
    `the drawing is too large for a PNG at scale ${wanted}, so the scale is ${roughly(page.scale)} ` +
    `(${page.width} by ${page.height} pixels); SVG and PDF keep every detail`
  return { bytes: await canvas.encode('png'), warnings: page.scale < wanted ? [reduced] : [] }
}

/** One page of the drawing's own size, in vectors and real text. */
export function toPdf(drawing: Drawing, options: PictureOptions): Picture {
  const page = pageFor(drawing, POINTS_PER_PIXEL, SHORTEST_PDF_SIDE, LONGEST_PDF_SIDE)
  const title = (options.title ?? summarize(drawing)).replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd')
  const document = new PDFDocument({ title, creator: 'Limner' })
  // A page's context is of the same class as a canvas's, though the library's types say less.
  paint(document.beginPage(page.width, page.height) as SKRSContext2D, page, drawing, options)
  document.endPage()
  const reduced =
    `the drawing is longer than a PDF page can be, so it is at ${roughly((100 * page.scale) / POINTS_PER_PIXEL)}% ` +
    'of its size; zoom in to read it'
  return { bytes: document.close(), warnings: page.scale < POINTS_PER_PIXEL ? [reduced] : [] }
}
