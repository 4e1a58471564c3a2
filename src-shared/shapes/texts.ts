import type { Align } from '../drawing.ts'
import { measure, type Measured, measureListing, type Role, scaleOf } from '../text/index.ts'

/** How much of the spare width lies to the left of a text. */
export const SHARE_BEFORE: Readonly<Record<Align, number>> = { left: 0, center: 0.5, right: 1 }

/** Text that is set against a side is a listing. Any other is wrapped, at `limit` if that is given. */
export function textOf(text: string, role: Role, styles: readonly string[], align?: Align, limit?: number): Measured {
  const [bold, scale] = [styles.includes('bold'), scaleOf(styles)]
  const usual =
    align === 'left' || align === 'right' ? measureListing(text, role, bold) : measure(text, role, bold, limit)
  if (scale === 1) return usual
  return { lines: usual.lines, width: Math.ceil(scale * usual.width), height: Math.ceil(scale * usual.height) }
}
