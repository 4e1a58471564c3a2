import type { Id } from '../drawing.ts'

const DATA_ID = /\sdata-id\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,4}));/g
const NAMED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** The names that a picture's elements give in `data-id`, each once. */
export function idsInPicture(svg: string): Id[] {
  const ids = new Set<Id>()
  for (const [, double, single] of svg.matchAll(DATA_ID)) {
    const id = (double ?? single).replace(
      ENTITY,
      (_, name, code) => NAMED[name] ?? String.fromCodePoint(Number(`0${code}`)),
    )
    if (id !== '') ids.add(id)
  }
  return [...ids]
}
