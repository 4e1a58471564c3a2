// What the ending of a file's name says about the text in it.
import type { Notation } from '../result.ts'

/** Without the dot. A new file gets the first. */
export const ENDINGS: Readonly<Record<Notation, readonly string[]>> = {
  depict: ['depict'],
  mermaid: ['mmd', 'mermaid'],
  dot: ['dot', 'gv'],
}

export const PAGE_ENDINGS: readonly string[] = ['md', 'markdown', 'mdx', 'qmd']

export const NOTATION_NAMES: Readonly<Record<Notation, string>> = { depict: 'Limner', mermaid: 'Mermaid', dot: 'DOT' }

const endingOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? ''

/** Takes a name or a path, in any case. Undefined means that the text must decide. */
export function notationOfFile(name: string): Notation | undefined {
  return (Object.keys(ENDINGS) as Notation[]).find((notation) => ENDINGS[notation].includes(endingOf(name)))
}

export const isMarkdown = (name: string): boolean => PAGE_ENDINGS.includes(endingOf(name))

/** Whether the name says that it holds diagrams. */
export function isNamedAsText(name: string): boolean {
  return notationOfFile(name) !== undefined || isMarkdown(name)
}

/** Takes off an ending that names a notation, and leaves any other. */
export function withoutEnding(name: string): string {
  return notationOfFile(name) ? name.slice(0, name.lastIndexOf('.')) : name
}
