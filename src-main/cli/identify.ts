import type { Drawing, Id } from '../../src-shared/drawing.ts'
import { ElementNames } from '../../src-shared/inspect/elements.ts'
import { nearest } from '../../src-shared/inspect/nearest.ts'
import { fold } from '../../src-shared/inspect/pattern.ts'
import { type Model, NONE } from '../../src-shared/model/model.ts'
import { Failure } from './failure.ts'
import { report } from './report.ts'

const MOST_LISTED = 8

/** An id as it is, else the one element with that id or text in any case. */
export function identify(name: string, drawing: Drawing, wanted: string): Id {
  const { ids, byId, byText } = new ElementNames(drawing, [])
  if (ids.has(wanted)) return wanted
  const folded = fold(wanted)
  const fitting = [...new Set(byId.get(folded) ?? byText.get(folded))]
  if (fitting.length === 1) return fitting[0]
  if (fitting.length > 1) throw new Failure(name, `"${wanted}" could be ${listed(fitting)}. Give one of those ids.`)

  const meant = nearest(folded, ids)
  const alike = meant ? [meant] : [...ids].filter((id) => fold(id).startsWith(folded.slice(0, 2)))
  const offer = alike.length > 0 ? ` Did you mean ${listed(alike)}?` : ids.size > 0 ? ` Try ${listed([...ids])}.` : ''
  const unless = drawing.boxes.some(({ folded }) => folded) ? ', unless it is folded away' : ''
  throw new Failure(name, `There is no box or arrow "${wanted}"${unless}.${offer}`)
}

/** Warns of each id that names no container, since the layout passes over those. */
export function checkFold(name: string, { boxes }: Model, ids: readonly Id[]): void {
  const containers = new Set(boxes.flatMap(({ parent }) => (parent === NONE ? [] : boxes[parent].id)))
  for (const id of new Set(ids)) {
    if (containers.has(id)) continue
    const titled = boxes.find((box) => containers.has(box.id) && fold(box.label) === fold(id))
    const meant = titled?.id ?? nearest(fold(id), containers)
    const offer = meant ? ` Did you mean ${meant}?` : containers.size > 0 ? ` Try ${listed([...containers])}.` : ''
    report(name, 'warning', `There is no container "${id}" to fold.${offer}`)
  }
}

function listed(ids: Id[]): string {
  const shown = ids.length > MOST_LISTED ? [...ids.slice(0, MOST_LISTED), `${ids.length - MOST_LISTED} more`] : ids
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown)
}
