// The library's functions, for callers whom no type checker guards: each says what is wrong with its arguments.
import { draw as drawText } from './draw.ts'
import type { Drawing, Id } from './drawing.ts'
import { explain as explainElement } from './inspect/explain.ts'
import { search as searchLog, type SearchResult } from './inspect/search.ts'
import type { LogRecord } from './log/index.ts'
import type { DrawOptions, Place, Reason, Refusal, Result, Suggestion, SuggestOptions } from './result.ts'
import { PALETTES, type SvgOptions, toSvg as markUp, withWrapping } from './svg/index.ts'

/** As much of a result as `search` and `explain` read. */
interface Logged {
  readonly drawing: Drawing
  readonly log: readonly LogRecord[]
}

/** Lays out a description. Mistakes in the text come back as diagnostics; only a wrong argument rejects. */
export async function draw(text: string, options: DrawOptions = {}): Promise<Result> {
  return drawText(text, checkedOptions('draw', options))
}

/** Small edits that were drawn and have fewer crossings, best first. There are none `about` an unknown id. */
export async function suggest(text: string, options: SuggestOptions = {}): Promise<Suggestion[]> {
  const checked = checkedOptions('suggest', options)
  if (options.about !== undefined) checkString(options.about, 'The option about', "'pump' or 'crew>pump'")
  const advice = await import('./advice/index.ts')
  const proposals = await advice.suggest(await advice.Original.of(text, checked), options.about)
  return proposals.map(advice.suggestionOf)
}

/** The smallest edit that draws a box in another place, or else the reason why there is none. */
export async function move(text: string, id: Id, to: Place, options: DrawOptions = {}): Promise<Suggestion | Refusal> {
  checkString(id, 'The id', "'pump'")
  checkPlace(to)
  const checked = checkedOptions('move', options)
  const advice = await import('./advice/index.ts')
  const outcome = await advice.move(await advice.Original.of(text, checked), id, to)
  return 'text' in outcome ? advice.suggestionOf(outcome) : outcome
}

/** The drawing as a self-contained SVG document of plain shapes and text. */
export function toSvg(drawing: Drawing, options: SvgOptions = {}): string {
  if (!isDrawing(drawing)) {
    const given = isDrawing(member(drawing, 'drawing')) ? 'the whole result' : kindOf(drawing)
    throw new TypeError(`toSvg takes a drawing, not ${given}. Call toSvg((await draw(text)).drawing).`)
  }
  checkOptions('toSvg', options, "{ theme: 'dark' }")
  const { theme, title, highlight } = options
  if (theme !== undefined && !Object.hasOwn(PALETTES, theme)) {
    throw new RangeError(`Unknown theme "${String(theme)}": use ${Object.keys(PALETTES).join(' or ')}.`)
  }
  checkString(title ?? '', 'The option title', "'Pump station'")
  if (highlight && !isHighlight(highlight)) {
    throw new TypeError('The option highlight takes { matched, related }, two arrays of ids, as search returns.')
  }
  return markUp(withWrapping(drawing), options)
}

/** Searches a result's log. A blank query finds nothing; a faulty one comes back with an `error`. */
export function search(result: Logged, query: string): SearchResult {
  checkResult('search', result)
  checkString(query, 'The query', "'crew pump'")
  return searchLog(result, query)
}

/** The reasons for one box or arrow. There are none for an unknown id, or unless the log is at `debug` or `trace`. */
export function explain(result: Pick<Result, 'drawing' | 'log'>, id: Id): Reason[] {
  checkResult('explain', result)
  checkString(id, 'The id', "'pump' or 'crew>pump'")
  return explainElement(result, id)
}

/** Without any key that is not the library's. */
function checkedOptions(caller: string, options: DrawOptions): DrawOptions {
  checkOptions(caller, options, "{ engine: 'elk' }")
  const { engine, lines, previous, notation, fold, log } = options
  if (previous !== undefined && previous !== null && !isDrawing(previous)) {
    const given = isDrawing(member(previous, 'drawing')) ? 'the whole result' : kindOf(previous)
    throw new TypeError(`The option previous must be the drawing of an earlier result, not ${given}.`)
  }
  if (log !== undefined) checkString(log, 'The option log', "'off' or 'info,order=trace'")
  if (fold !== undefined && !(Array.isArray(fold) && fold.every((id) => typeof id === 'string')))
    throw new TypeError(`The option fold must be an array of ids such as ['plant'], not ${kindOf(fold)}.`)
  return { engine, lines, previous: previous ?? undefined, notation, fold, log }
}

const PLACES = ['above', 'below', 'leftOf', 'rightOf', 'into']

function checkPlace(place: unknown): void {
  const [key, ...others] = PLACES.filter((key) => member(place, key) !== undefined)
  if (key === undefined || others.length > 0)
    throw new TypeError(`A place has just one of the keys ${PLACES.join(', ')}, as in { leftOf: 'tank' }.`)
  const id = member(place, key)
  if (key !== 'into' || id !== null) checkString(id, `The place's ${key}`, "'tank'")
}

function checkResult(caller: string, result: unknown): void {
  if (isDrawing(member(result, 'drawing')) && Array.isArray(member(result, 'log'))) return
  const given = isDrawing(result) ? 'the drawing alone' : kindOf(result)
  throw new TypeError(`${caller} takes the { drawing, log } that "await draw(text)" gives, not ${given}.`)
}

/** A number passes, since `drawings.map(toSvg)` gives one. */
function checkOptions(caller: string, options: unknown, example: string): void {
  if (typeof options === 'number' || (typeof options === 'object' && options !== null)) return
  throw new TypeError(`The options of ${caller} must be an object such as ${example}, not ${kindOf(options)}.`)
}

function checkString(value: unknown, what: string, example: string): void {
  if (typeof value === 'string') return
  throw new TypeError(`${what} must be a string such as ${example}, not ${kindOf(value)}.`)
}

function isDrawing(value: unknown): boolean {
  return (
    ['boxes', 'arrows'].every((key) => Array.isArray(member(value, key))) &&
    ['width', 'height'].every((key) => typeof member(value, key) === 'number')
  )
}

/** One of the two lists may be left out, and a Set will do for either. */
function isHighlight(value: unknown): boolean {
  const lists = [member(value, 'matched'), member(value, 'related')].filter((list) => list !== undefined)
  return lists.length > 0 && lists.every((list) => Array.isArray(list) || list instanceof Set)
}

function member(value: unknown, key: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[key]
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof member(value, 'then') === 'function') return 'a promise that has not been awaited'
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'this object' : `a ${typeof value}`
}
