// The shape of each item in a trace of version 1. Keys that are not listed are dropped.
import * as z from 'zod/mini'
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
const styled = { styles: z.array(z.string().check(z.regex(/^[\w-]+$/))), hidden: z.boolean() }

const box = z.object({
  id: z.string(),
  label: z.string(),
  lines: texts,
  parent: z.nullable(z.string()),
  ...rect,
  title: z.nullable(z.object(rect)),
  ...styled,
})

const label = z.object({
  text: z.string(),
  lines: texts,
  align: z.enum(['left', 'center', 'right']),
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
})

const diagnostic = z.object({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  line: count,
  column: count,
  from: count,
  to: count,
})

export const header = z.object({ limner: z.literal('trace'), version: z.int().check(z.positive()) })

export const subject = z.object({
  text: z.string(),
  drawing: z.object({ version: z.literal(1), width: size, height: size, boxes: z.array(box), arrows: z.array(arrow) }),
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
