// Mermaid itself, as the judge of what a text means.
import { JSDOM } from 'jsdom'
import { vi } from 'vitest'

const { window } = new JSDOM()
vi.stubGlobal('window', window)
vi.stubGlobal('document', window.document)
const { default: mermaid } = await import('mermaid')
mermaid.initialize({ startOnLoad: false })

interface Data {
  nodes: { id: string; label: string; description?: string[]; shape: string; parentId?: string }[]
  edges: Record<'start' | 'end' | 'label' | 'arrowTypeStart' | 'arrowTypeEnd' | 'pattern' | 'minlen', string>[]
}

const DIRECTIONS: Record<string, string> = { TB: 'down', BT: 'up', LR: 'right', RL: 'left' }

export async function readByMermaid(text: string) {
  // What Mermaid does to a text before it parses it.
  const prepared = text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*%%.*\n/gm, '')
    .replaceAll('"u"', "'u'")
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(prepared)
  const { getData, getDirection } = db as { getData(): Data; getDirection(): string }
  return { ...getData.call(db), direction: DIRECTIONS[getDirection.call(db)] }
}

export const squeezed = (text: string) => text.replace(/\s/g, '')

/** Mermaid keeps HTML and Markdown in a label, and its entities in a disguise. */
export function shown(label: string) {
  const html = label.replaceAll('ﬂ°°', '&#').replaceAll('ﬂ°', '&').replaceAll('¶ß', ';').replaceAll('**', '')
  return squeezed(JSDOM.fragment(html).textContent!)
}
