import type { Fields } from './record.ts'
import { memoize } from './memoize.ts'
import { formatValue } from './value.ts'

/** Text at the even places, the names of holes at the odd ones. */
const split = memoize((template) => template.split(/\{(\w+)\}/))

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
