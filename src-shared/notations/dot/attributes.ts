// The attributes that Limner reads. unsupported.ts has those that it warns of.
import { checkWordLength } from '../../model/limits.ts'
import type { Attribute } from './syntax.ts'
import type { Token } from './tokens.ts'

// prettier-ignore
export const READ = [
  'label', 'xlabel', 'headlabel', 'taillabel', 'labelloc', 'shape', 'sides', 'peripheries', 'style', 'penwidth', 'fontsize', 'width', 'height', 'image',
  'color', 'fillcolor', 'fontcolor', 'pencolor', 'bgcolor', 'colorscheme',
  'dir', 'arrowhead', 'arrowtail', 'constraint', 'minlen', 'weight', 'group', 'ordering', 'lhead', 'ltail', 'headport', 'tailport', 'key',
  'rankdir', 'rank', 'newrank', 'compound', 'cluster', 'clusterrank', 'layout', 'splines', 'pos', 'pin', 'inputscale',
] as const

export type Name = (typeof READ)[number]

/** Only what is read is kept, so a copy takes a bounded time. Whatever adds nothing to its defaults shares them. */
export type Attributes = { readonly [name in Name]?: Token }

/** It has every key, so that all its copies have one layout in memory and are quick to make and read. */
export const UNSET: Attributes = Object.fromEntries(READ.map((name) => [name, undefined]))

export const LABELS = new Set(['label', 'xlabel', 'headlabel', 'taillabel'])

const NAMES = new Map<string, Name>(READ.map((name) => [name, name]))

export type Setting = readonly [name: Name, value: Token]

export function settingsOf(list: readonly Attribute[]): Setting[] {
  if (list.length === 0) return []
  const settings = new Map<Name, Token>()
  for (const { name: written, value } of list) {
    const name = NAMES.get(written.text)
    if (!name) continue
    if (!LABELS.has(name)) checkWordLength(value.text, value)
    settings.set(name, value)
  }
  return [...settings]
}

export function withSettings(attributes: Attributes, settings: readonly Setting[]): Attributes {
  if (settings.length === 0) return attributes
  const changed = { ...attributes }
  for (const [name, value] of settings) changed[name] = value
  return changed
}

/** Graphviz takes `true`, `yes` and any number but 0 for true. */
export function truthOf(value: Token | undefined, otherwise = false): boolean {
  if (!value) return otherwise
  const text = value.text.toLowerCase()
  if (text === 'true' || text === 'yes') return true
  if (text === 'false' || text === 'no') return false
  return /^\d/.test(text) ? parseInt(text) !== 0 : otherwise
}

export function numberOf(value: Token | undefined, otherwise: number): number {
  const number = value ? parseFloat(value.text) : NaN
  return Number.isNaN(number) ? otherwise : number
}
