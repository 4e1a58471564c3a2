// What the ending of a file's name says about the text in it.
import type { Notation } from '../result.ts'

/** Without the dot. A new file gets the first. */
export const ENDINGS: Readonly<Record<Notation, readonly string[]>> = {
  depict: ['depict'],
  mermaid: ['mmd', 'mermaid'],
  dot: ['dot', 'gv'],
}

/** Takes a name or a path, in any case. Undefined means that the text must decide. */
export function notationOfFile(name: string): Notation | undefined {
  const ending = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? ''
  return (Object.keys(ENDINGS) as Notation[]).find((notation) => ENDINGS[notation].includes(ending))
}
