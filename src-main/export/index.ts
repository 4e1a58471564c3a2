import type { Drawing } from '../../src-shared/drawing.ts'
import { figuresOf, toSvg } from '../../src-shared/svg/index.ts'
import type { Picture, PictureOptions } from './formats.ts'

export type PictureFormat = 'svg' | 'png' | 'pdf'

/** The bundled font and every stand-in for it have these. */
const WESTERN = /^[ -~\u00a0-\u00ff]*$/
const MOST_LISTED = 8

/** The drawing as the bytes of a file. The graphics library is native and large, so it loads only when needed. */
export async function exportPicture(
  drawing: Drawing,
  format: PictureFormat,
  options: PictureOptions = {},
): Promise<Picture> {
  const warnings = await fontWarnings(drawing)
  if (format === 'svg') return { bytes: new TextEncoder().encode(toSvg(drawing, options)), warnings }
  const { toPdf, toPng } = await import('./formats.ts')
  const picture = format === 'png' ? await toPng(drawing, options) : toPdf(drawing, options)
  return { bytes: picture.bytes, warnings: [...warnings, ...picture.warnings] }
}

async function fontWarnings(drawing: Drawing): Promise<string[]> {
  const doubtful = figuresOf(drawing)
    .flatMap((figure) => figure.shapes)
    .flatMap((shape) => (shape.kind === 'text' && !WESTERN.test(shape.text) ? [...shape.text] : []))
  if (doubtful.length === 0) return []
  const { missingCharacters } = await import('./fonts.ts')
  const missing = missingCharacters(new Set(doubtful))
  if (missing.length === 0) return []
  const more = missing.length > MOST_LISTED ? ` and ${missing.length - MOST_LISTED} more` : ''
  const listed = missing.slice(0, MOST_LISTED).map(withCodePoint).join(', ')
  return [`no font on this computer has ${listed}${more}; install one that does, or a placeholder shows instead`]
}

function withCodePoint(character: string): string {
  return `${character} (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`
}
