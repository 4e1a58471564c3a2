// The attributes that Limner reads. unsupported.ts has those that it warns of.
import type { Attribute } from './syntax.ts'
import type { Token } from './tokens.ts'

// prettier-ignore
export const READ = [
  'label', 'xlabel', 'headlabel', 'taillabel', 'labelloc', 'shape', 'peripheries', 'style', 'penwidth',
  'color', 'fillcolor', 'fontcolor', 'pencolor', 'bgcolor', 'colorscheme',
  'dir', 'arrowhead', 'arrowtail', 'constraint', 'minlen', 'lhead', 'ltail', 'key',
  'rankdir', 'rank', 'newrank', 'compound', 'cluster', 'layout',
] as const

export type Name = (typeof READ)[number]

/** Only what is read is kept, so copying the defaults for each node takes a bounded time. */
export type Attributes = { [name in Name]?: Token }

const NAMES = new Set<string>(READ)
const isRead = (name: string): name is Name => NAMES.has(name)

export function attributesOf(list: readonly Attribute[]): Attributes {
  const attributes: Attributes = {}
  for (const { name, value } of list) if (isRead(name.text)) attributes[name.text] = value
  return attributes
}

/** Graphviz takes `true`, `yes` and any number but 0 for true. */
export function truthOf(value: Token | undefined, otherwise = false): boolean {
  const text = value?.text.toLowerCase() ?? ''
  if (text === 'true' || text === 'yes') return true
  if (text === 'false' || text === 'no') return false
  return /^\d/.test(text) ? parseInt(text) !== 0 : otherwise
}

export function numberOf(value: Token | undefined, otherwise: number): number {
  const number = parseFloat(value?.text ?? '')
  return Number.isNaN(number) ? otherwise : number
}
