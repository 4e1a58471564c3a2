// Tells the records that a diagram's author can use, which are whole sentences in plain words, from the engine's tables.
import type { LogRecord } from '../log/index.ts'
import { Crossing } from './check.ts'
import { ElkPlace, ElkRoute, ElkSize, KeptOrder } from './elk.ts'
import { Held, Neighbours } from './order.ts'
import { Anchor, CentreLine, LabelTier, Tier, Unfitted, Width } from './place.ts'
import { Direction, RefusedOrder, RowSupport, Unstacked, WeakenedOrder } from './rank.ts'
import { Flow, Height, LinesChosen, Packed, PackedPart, Route, ShortArrows } from './route.ts'

const KINDS = {
  Problems: [],
  Crossings: [Crossing],
  'Whole picture': [Direction, LinesChosen, Packed, Unfitted, ShortArrows],
  'Rows and columns': [RowSupport, RefusedOrder, WeakenedOrder, Unstacked, Tier],
  Places: [Neighbours, Held, CentreLine, Anchor, PackedPart, KeptOrder, ElkPlace],
  Sizes: [Width, Height, ElkSize],
  Arrows: [Flow, Route, LabelTier, ElkRoute],
} satisfies Record<string, { ty: string }[]>

export type Section = keyof typeof KINDS

/** Their titles, the most urgent first. All after the first two are decisions. */
export const SECTIONS = Object.keys(KINDS) as readonly Section[]

const BY_TYPE = new Map(SECTIONS.flatMap((section) => KINDS[section].map(({ ty }) => [ty, section] as const)))

/** Undefined for a group, a picture, and whatever belongs to the engine's own tables. */
export function sectionOf({ kind, level, ty }: LogRecord): Section | undefined {
  if (kind !== 'string') return undefined
  if (level === 'warn' || level === 'error') return 'Problems'
  return ty === undefined ? undefined : BY_TYPE.get(ty)
}
