// The shape of each item in a trace of version 1. Keys that are not listed are dropped.
import * as z from 'zod/mini'
import { ALL_SHAPES, type ArrowEnd, isArrowEnd, RUN_STYLES, LINES } from '../drawing.ts'
import { LEVELS } from '../log/levels.ts'

// Without this, zod tries `eval`, which the window's content security policy reports.
z.config({ jitless: true })

export const VERSION = 1
const MAX_GROUP_DEPTH = 64

const texts = z.array(z.string())
const count = z.int().check(z.nonnegative())
const size = z.number().check(z.nonnegative())
const point = { x: z.number(), y: z.number() }
const rect = { ...point, width: size, height: size }
const hex = z.string().check(z.regex(/^#[\da-f]{6}$/i))
const colour = z.optional(hex)
const styled = {
  styles: z.array(z.string().check(z.regex(/^[\w-]+$/))),
  hidden: z.boolean(),
  colours: z.optional(
    z.object({ fill: colour, line: colour, text: colour, strands: z.optional(z.array(hex).check(z.maxLength(8))) }),
  ),
}
const align = z.enum(['left', 'center', 'right'])
const end = z.optional(z.custom<ArrowEnd>(isArrowEnd))
const runs = z.optional(z.array(z.object({ from: count, to: count, styles: z.array(z.enum(RUN_STYLES)) })))

const compartment = z.object({
  ...rect,
  lines: texts,
  runs,
  align,
  styles: z.optional(styled.styles),
  colours: styled.colours,
})

const box = z.object({
  id: z.string(),
  label: z.string(),
  lines: texts,
  runs,
  parent: z.nullable(z.string()),
  ...rect,
  title: z.nullable(z.object(rect)),
  ...styled,
  shape: z.optional(z.enum(ALL_SHAPES)),
  align: z.optional(align),
  compartments: z.optional(z.array(compartment)),
  folded: z.optional(count),
})

const label = z.object({
  text: z.string(),
  lines: texts,
  runs,
  align,
  ...rect,
  ...styled,
})

const arrow = z.object({
  id: z.string(),
  from: z.string(),
  to: z.string(),
  points: z.array(z.object(point)).check(z.minLength(2)),
  labels: z.array(label),
  ...styled,
  head: end,
  tail: end,
})

const diagnostic = z.object({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  line: count,
  column: count,
  from: count,
  to: count,
  fix: z.optional(
    z.object({ title: z.string(), edits: z.array(z.object({ from: count, to: count, insert: z.string() })) }),
  ),
})

export const header = z.object({ limner: z.literal('trace'), version: z.int().check(z.positive()) })

export const subject = z.object({
  text: z.string(),
  drawing: z.object({
    version: z.literal(1),
    width: size,
    height: size,
    boxes: z.array(box),
    arrows: z.array(arrow),
    lines: z.optional(z.enum(LINES)),
  }),
  diagnostics: z.array(diagnostic),
})

export const entry = z.object({
  path: texts.check(z.maxLength(MAX_GROUP_DEPTH)),
  kind: z.enum(['string', 'group', 'svg']),
  level: z.enum(LEVELS),
  names: texts,
  name: z.optional(z.string()),
  ty: z.optional(z.string()),
  val: z.optional(z.string()),
  template: z.optional(z.string()),
  fields: z.optional(z.custom((value) => typeof value === 'object' && value !== null && !Array.isArray(value))),
  types: z.optional(z.unknown()),
})

export const footer = z.object({ records: count })
