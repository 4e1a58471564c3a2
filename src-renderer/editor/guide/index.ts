// The syntax guide, with a part for each notation. Each example stands alone, and draws with no diagnostic.
import type { Notation } from '../../../src-shared/result.ts'
import { DEPICT_GUIDE } from './depict.ts'
import { DOT_GUIDE } from './dot.ts'
import type { GuideEntry, GuideSection } from './entry.ts'
import { MERMAID_GUIDE } from './mermaid.ts'

interface GuidePart {
  readonly name: string
  readonly sections: readonly GuideSection[]
  /** What stands before and after the statements of a file. */
  readonly frame?: readonly [string, string]
}

export const GUIDE: Readonly<Record<Notation, GuidePart>> = {
  depict: { name: 'Description', sections: DEPICT_GUIDE },
  mermaid: { name: 'Mermaid', sections: MERMAID_GUIDE, frame: ['flowchart TD\n', '\n'] },
  dot: { name: 'DOT', sections: DOT_GUIDE, frame: ['digraph {\n', '\n}\n'] },
}

/** The example within what a file of its notation needs. */
export function asFile(notation: Notation, { example, isWhole }: GuideEntry, indent = '  '): string {
  const { frame } = GUIDE[notation]
  return frame && !isWhole ? frame[0] + example.replace(/^/gm, indent) + frame[1] : example
}

/** The sections with those entries that hold every word of the query. */
export function searchGuide(notation: Notation, query: string): GuideSection[] {
  const words = query.toLowerCase().split(/\s+/)
  const matches = (section: string, { title, note, example, keywords }: GuideEntry): boolean => {
    const text = [section, title, note, example, keywords].join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  }
  return GUIDE[notation].sections
    .map(({ title, entries }) => ({ title, entries: entries.filter((entry) => matches(title, entry)) }))
    .filter(({ entries }) => entries.length > 0)
}
