import type { Drawing, Id } from '../../src-shared/drawing.ts'
import { ElementNames } from '../../src-shared/inspect/elements.ts'
import { nearest } from '../../src-shared/inspect/nearest.ts'
import { fold } from '../../src-shared/inspect/pattern.ts'
import { readingsOf } from '../../src-shared/inspect/phrases.ts'
import type { Model } from '../../src-shared/model/model.ts'
import { Failure } from './failure.ts'
import { report } from './report.ts'

const MOST_LISTED = 8

/** An id as it is, else the one element with that id or text in any case. */
export function identify(name: string, drawing: Drawing, wanted: string): Id {
  const { ids, byId, byText, byEnds } = new ElementNames(drawing, [])
  if (ids.has(wanted)) return wanted
  const folded = fold(wanted)
  const fitting = [
    ...new Set(byId.get(folded) ?? byText.get(folded) ?? readingsOf(wanted).flatMap((name) => byEnds.get(name) ?? [])),
  ]
  if (fitting.length === 1) return fitting[0]
  if (fitting.length > 1) throw new Failure(name, `"${wanted}" could be ${listed(fitting)}. Give one of those ids.`)

  const meant = nearest(folded, ids)
  const alike = meant ? [meant] : [...ids].filter((id) => fold(id).startsWith(folded.slice(0, 2)))
  const offer = alike.length > 0 ? ` Did you mean ${listed(alike)}?` : ids.size > 0 ? ` Try ${listed([...ids])}.` : ''
  const unless = drawing.boxes.some(({ folded }) => folded) ? ', unless it is folded away' : ''
  throw new Failure(name, `There is no box or arrow "${wanted}"${unless}.${offer}`)
}

/**
 * The containers that `wanted` names: each by its id as it is, else by its id or its title in any case. A name that fits
 * none is an error, or only a warning if this `isLenient`.
 */
export function identifyContainers(
  name: string,
  { boxes }: Model,
  wanted: readonly string[],
  isLenient: boolean,
): Id[] {
  const parents = new Set(boxes.map(({ parent }) => parent))
  const containers = boxes.filter((_, at) => parents.has(at))
  const plain = (text: string): string => fold(text).replace(/\s+/g, ' ').trim()
  return [...new Set(wanted)].flatMap((word) => {
    if (containers.some(({ id }) => id === word)) return word
    const byId = containers.filter(({ id }) => plain(id) === plain(word))
    const byTitle = containers.filter(({ label }) => label !== '' && plain(label) === plain(word))
    const fitting = (byId.length > 0 ? byId : byTitle).map(({ id }) => id)
    if (fitting.length === 1) return fitting
    if (fitting.length > 1) throw new Failure(name, `"${word}" could be ${listed(fitting)}. Give one of those ids.`)

    const titles = containers.map(({ id, label }) => label.replace(/\s+/g, ' ') || id)
    const meant = nearest(plain(word), new Set([...titles, ...containers.map(({ id }) => id)]))
    const offer = meant
      ? `Did you mean ${meant}?`
      : titles.length > 0
        ? `Try ${listed(titles)}.`
        : 'This diagram has none.'
    const message = `There is no container "${word}" to fold. ${offer}`
    if (!isLenient) throw new Failure(name, message)
    report(name, 'warning', message)
    return []
  })
}

function listed(ids: Id[]): string {
  const shown = ids.length > MOST_LISTED ? [...ids.slice(0, MOST_LISTED), `${ids.length - MOST_LISTED} more`] : ids
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown)
}
