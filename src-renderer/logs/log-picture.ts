import type { Attachment } from 'svelte/attachments'
import type { Id } from '../../src-shared/drawing.ts'
import type { Emphasis } from '../../src-shared/svg/index.ts'
import { asReadFromXml } from '../../src-shared/svg/xml.ts'
import type { Size } from '../diagram/framing.ts'

export interface LogPicture extends Size {
  root: Element
}

/** The markup is the engine's own, or has been through the trace reader's allow-list. */
export function readPicture(markup: string | null): LogPicture | null {
  if (markup === null) return null
  const root = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement
  if (!(root instanceof SVGSVGElement)) return null
  const box = root.viewBox.baseVal
  const width = box?.width || parseFloat(root.getAttribute('width') ?? '') || 300
  const height = box?.height || parseFloat(root.getAttribute('height') ?? '') || 150
  root.setAttribute('width', String(width))
  root.setAttribute('height', String(height))
  return { root, width, height }
}

/** Puts a picture into an element, and highlights it as the diagram is. */
export function showing(picture: LogPicture, emphases: ReadonlyMap<Id, Emphasis>): Attachment {
  return (host) => {
    if (host.firstChild !== picture.root) host.replaceChildren(picture.root)
    // A picture cannot hold every character of an id.
    const byPicturedId = new Map<string, Emphasis>()
    for (const [id, emphasis] of emphases) {
      const pictured = asReadFromXml(id)
      if (byPicturedId.get(pictured) !== 'matched') byPicturedId.set(pictured, emphasis)
    }
    for (const node of picture.root.querySelectorAll('[data-id]')) {
      const emphasis = byPicturedId.get(node.getAttribute('data-id') ?? '')
      if (emphasis) node.setAttribute('data-highlight', emphasis)
      else node.removeAttribute('data-highlight')
    }
  }
}
