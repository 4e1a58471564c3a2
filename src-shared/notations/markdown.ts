// Finds the diagrams of a Markdown page. It brings a Markdown parser along, so import it only when there is a page.
import { parser } from '@lezer/markdown'
import type { Notation } from '../result.ts'
import { blanked, notationOfFence } from './fence.ts'

export interface Fence {
  readonly notation: Notation
  /** The line of the opening fence, counted from 1. */
  readonly line: number
  /** What it holds, after as many empty lines as keep the page's own lines and columns. Its lines end in LF. */
  readonly text: string
}

/** In the order of the page, those in lists and quotations too. */
export function findFences(markdown: string): Fence[] {
  const page = markdown.replace(/\r\n?/g, '\n').replace(/^\ufeff/, '')
  const fences: Fence[] = []
  let [line, counted] = [1, 0]
  parser.parse(page).iterate({
    enter({ name, node }) {
      if (name !== 'FencedCode') return
      const info = node.getChild('CodeInfo')
      const notation = info && notationOfFence(page.slice(info.from, info.to))
      if (!notation) return
      line += page.slice(counted, node.from).split('\n').length - 1
      counted = node.from

      let [text, kept] = ['\n'.repeat(line - 1), info.to]
      for (const { from, to } of node.getChildren('CodeText')) {
        text += blanked(page.slice(kept, from)) + page.slice(from, to)
        kept = to
      }
      fences.push({ notation, line, text })
    },
  })
  return fences
}
