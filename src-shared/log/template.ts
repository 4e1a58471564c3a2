import type { Fields } from './record.ts'
import { formatValue } from './value.ts'

/** Templates are few and used often; the bound is for a program that builds them on the fly. */
const MAX_CACHED = 1000
const cache = new Map<string, string[]>()

/** Fills each `{field}` hole. A hole with no such field stays as it is, and values are never read as templates. */
export function fillTemplate(template: string, fields: Fields | undefined): string {
  if (!fields) return template
  const parts = split(template)
  let text = parts[0]
  for (let i = 1; i < parts.length; i += 2) {
    const field = parts[i]
    text += (Object.hasOwn(fields, field) ? formatValue(fields[field]) : `{${field}}`) + parts[i + 1]
  }
  return text
}

/** Text at the even places, the names of holes at the odd ones. */
function split(template: string): string[] {
  let parts = cache.get(template)
  if (!parts) {
    if (cache.size >= MAX_CACHED) cache.clear()
    parts = template.split(/\{(\w+)\}/)
    cache.set(template, parts)
  }
  return parts
}
