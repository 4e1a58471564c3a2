// Answers "why is this here?" by reading the records that the engine wrote, so it works on a saved trace too.
// Within each topic the nearest cause comes first, and a cause that holds several times is told once.
import { append } from '../arrays.ts'
import type { Arrow, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import { fillTemplate } from '../log/template.ts'
import * as records from '../records/index.ts'
import type { Kind, Said } from '../records/index.ts'
import type { Reason, Result } from '../result.ts'
import { linesOf } from './log-index.ts'
import { isFirstRow, linesOfStep, rowChain, rowWord, type Step } from './row-chain.ts'
import { briefly, shownNames, type Speaker } from './shown-texts.ts'

type About = Reason['about']

/** A reason keeps so many of its records, and its text names so many steps, pairs or arrows. */
const MOST_RECORDS = 40
const TOLD = { steps: 2, pairs: 2, crossings: 5 }

/** The reasons for one box or arrow. There are none for an unknown id, or if the log is not at `debug` or below. */
export function explain({ drawing, log }: Pick<Result, 'drawing' | 'log'>, id: Id): Reason[] {
  const arrow = drawing.arrows.find((arrow) => arrow.id === id)
  if (!arrow && !drawing.boxes.some((box) => box.id === id)) return []
  const explainer = new Explainer(log, id, shownNames(drawing))
  return arrow ? explainer.ofArrow(arrow) : explainer.ofBox()
}

class Explainer {
  readonly #log: readonly LogRecord[]
  readonly #id: Id
  readonly #labels: ReadonlyMap<Id, string>

  constructor(log: readonly LogRecord[], id: Id, labels: ReadonlyMap<Id, string>) {
    this.#log = log
    this.#id = id
    this.#labels = labels
  }

  ofBox(): Reason[] {
    const { RefusedOrder, WeakenedOrder, BrokenOrder, KeptOrder } = records
    const orders = (about: About): Reason[] => [
      ...[RefusedOrder, WeakenedOrder].flatMap((kind) =>
        this.#ofPairs(about, kind, ['before', 'after'], (fields) => aboutOrder(fields) === about),
      ),
      ...[BrokenOrder, KeptOrder].flatMap((kind) =>
        this.#ofPairs(about, kind, ['before', 'after'], (fields) => fields.about === about),
      ),
    ]
    const chain = rowChain(this.#log, this.#id)
    const ofRow = [
      ...(chain.length > 0 ? [this.#ofChain(chain)] : []),
      ...this.#own('row', records.Tier, 'box'),
      ...orders('row'),
      ...this.#ofPairs('row', records.Unstacked, ['first', 'second']).slice(0, 1),
      ...this.#ofGroup('row', records.Direction),
    ]
    return [
      ...ofRow.map((reason) => (chain.at(0)?.fields.sideways ? { ...reason, sideways: true as const } : reason)),
      ...this.#ofPairs('order', records.Neighbours, ['left', 'right']),
      ...this.#own('order', records.Held, 'box'),
      ...this.#ofPairs('order', records.CentreLine, ['before', 'after']),
      ...this.#ofPlace(),
      ...orders('order'),
      ...this.#own('order', records.ElkPlace, 'box'),
      ...[...this.#own('size', records.Width, 'box'), ...this.#own('size', records.Height, 'box')].map(markedIfObvious),
      ...this.#own('size', records.ElkSize, 'box'),
    ]
  }

  ofArrow({ from, to }: Arrow): Reason[] {
    const { RefusedOrder, ShortArrows } = records
    const route = [
      ...this.#own('route', records.Flow, 'arrow'),
      ...this.#own('route', records.Route, 'arrow'),
      ...this.#own('route', records.ElkRoute, 'arrow'),
    ]
    const lines = ascending(route.flatMap((reason) => reason.lines))
    const refused = RefusedOrder.in(this.#log).filter(
      ({ fields: { line, before, after } }) =>
        line === lines[0] && [before, after].every((box) => box === from || box === to),
    )
    const shortened = ShortArrows.in(this.#log).filter(({ fields }) => this.#isAmong(fields.members))
    return [
      ...route,
      ...this.#ofCrossings().map((reason) => ({ ...reason, lines })),
      // A line may say the same thing twice.
      ...refused.slice(0, 1).map((record) => this.#sentence('route', RefusedOrder, record)),
      ...this.#own('route', records.LabelTier, 'arrow'),
      ...shortened.map((record) => ({ ...this.#sentence('route', ShortArrows, record), lines })),
    ]
  }

  /** A box that is joined to nothing has its place from the packing alone. */
  #ofPlace(): Reason[] {
    const packed = this.#ofGroup('order', records.PackedPart)
    const anchors = this.#own('order', records.Anchor, 'box', ({ cause }) => cause !== 'alone' || packed.length === 0)
    return [...anchors, ...packed]
  }

  #ofChain(chain: readonly Step[]): Reason {
    const { naming } = records.RowSupport
    const [first] = chain
    if (isFirstRow(first)) return this.#sentence('row', records.RowSupport, first)
    const steps = chain.filter((step) => !isFirstRow(step))
    const telling = (count: number) => (speaker: Speaker) => {
      const start = `${speaker.name(this.#id)} is in ${rowWord(first)} ${first.fields.row}`
      const told = steps.slice(0, count).map((step, i) => {
        const template = i === 0 ? step.template?.replace(/^\{box\}/, 'it') : step.template
        const lines = linesOfStep(step)
        return `${speaker.say({ ...step, template }, naming)}, ${lines.length > 1 ? 'lines' : 'line'} ${lines.join(' and ')}`
      })
      const rest = steps.length - told.length
      return `${start}: ${told.join('; ')}${rest > 0 ? `; and ${rest} more ${rest === 1 ? 'step' : 'steps'}` : ''}.`
    }
    const text = briefly(this.#labels, telling(TOLD.steps), telling(1))
    return { ...reason('row', text, naming, chain), lines: ascending(chain.flatMap(linesOfStep)) }
  }

  #ofCrossings(): Reason[] {
    const { Crossing, CrossingCount, CrossingTotal } = records
    const id = this.#id
    const crossings = Crossing.in(this.#log).filter(({ fields }) => fields.first === id || fields.second === id)
    if (crossings.length === 0) return []
    const others = [
      ...new Set(crossings.map(({ fields }) => String(fields.first === id ? fields.second : fields.first))),
    ]

    // What the search knows of its own count is worth telling only if that is the count that was drawn.
    const drawn = CrossingTotal.in(this.#log).at(0)?.fields.crossings
    const counts = CrossingCount.in(this.#log).filter(({ fields }) => drawn !== undefined && fields.crossings === drawn)
    const verdicts = counts.map(({ fields }) =>
      fields.proven
        ? ' No arrangement with every box in the same row has fewer crossings, unless an arrow winds or goes round a box.'
        : fields.held
          ? ' Boxes are held as in the previous picture, so another arrangement may have fewer crossings.'
          : ' The search found no better arrangement, though one may have fewer crossings.',
    )
    const telling = (count: number) => (speaker: Speaker) => {
      const told = others.slice(0, count).map((other) => speaker.name(other))
      const rest = others.length > count ? [`${others.length - count} more`] : []
      return `${speaker.name(id)} crosses ${listed([...told, ...rest])}.${verdicts.at(0) ?? ''}`
    }
    const text = briefly(this.#labels, telling(TOLD.crossings), telling(1))
    return [reason('route', text, Crossing.naming, [...crossings.slice(0, MOST_RECORDS - 1), ...counts])]
  }

  /** The records that name the element in one field. */
  #own<Fields extends object>(
    about: About,
    kind: Kind<Fields>,
    field: keyof Fields,
    test: (fields: Fields) => boolean = () => true,
  ): Reason[] {
    return kind
      .in(this.#log)
      .filter(({ fields }) => fields[field] === this.#id && test(fields))
      .map((record) => this.#sentence(about, kind, record))
  }

  /** A record about a whole part names its first box, and holds for each of the others as well. */
  #ofGroup<Fields extends { box: Id; members: readonly Id[] }>(about: About, kind: Kind<Fields>): Reason[] {
    return kind
      .in(this.#log)
      .filter(({ fields }) => this.#isAmong(fields.members))
      .map((record) => {
        const own = { ...record, fields: { ...record.fields, box: this.#id }, names: [...record.names, this.#id] }
        return { ...this.#sentence(about, kind, own), records: [record] }
      })
  }

  /** Records about two boxes. Those that say the same of other pairs become one reason. */
  #ofPairs<Fields extends object>(
    about: About,
    kind: Kind<Fields>,
    pair: readonly [keyof Fields & string, keyof Fields & string],
    test: (fields: Fields) => boolean = () => true,
  ): Reason[] {
    const blanks = Object.fromEntries(pair.map((field) => [field, '']))
    const alike = new Map<string, Said<Fields>[]>()
    for (const record of kind.in(this.#log)) {
      if (!pair.some((field) => record.fields[field] === this.#id) || !test(record.fields)) continue
      const gist = fillTemplate(record.template ?? record.val, {
        ...record.fields,
        ...blanks,
        line: '',
        contradicts: '',
      })
      append(alike, gist, record)
    }
    return [...alike.values()].map((group) => {
      const pairs = group.map(({ fields }) => pair.map((field) => String(fields[field])))
      const others = [...new Map(pairs.map((both) => [JSON.stringify(both), both])).values()].slice(1)
      const telling = (count: number) => (speaker: Speaker) => {
        const first = `${speaker.say(group[0], kind.naming)}.`
        if (others.length === 0) return first
        const told = others.slice(0, count).map((both) => `for ${both.map((id) => speaker.name(id)).join(' and ')}`)
        const rest = others.length - told.length
        if (rest > 0) told.push(`for ${rest} more ${rest === 1 ? 'pair' : 'pairs'}`)
        return `${first} Likewise ${told.join(', ')}.`
      }
      return reason(about, briefly(this.#labels, telling(TOLD.pairs), telling(0)), kind.naming, group)
    })
  }

  #sentence<Fields extends object>(about: About, { naming }: Kind<Fields>, record: LogRecord): Reason {
    const text = briefly(this.#labels, (speaker) => `${speaker.say(record, naming)}.`)
    return reason(about, text, naming, [record])
  }

  /** A trace may hold anything in place of a list. */
  #isAmong(members: unknown): boolean {
    return Array.isArray(members) && members.includes(this.#id)
  }
}

const OBVIOUS_SIZES: readonly unknown[] = ['text', 'least', 'row', 'rows']

function markedIfObvious(size: Reason): Reason {
  return OBVIOUS_SIZES.includes(size.records[0].fields?.cause) ? { ...size, obvious: true } : size
}

/** An order along the flow decides a row, and one across it a place in the row. */
function aboutOrder({ axis, sideways }: records.OrderFields): About {
  return (axis === 'h') === (sideways === true) ? 'row' : 'order'
}

function reason(about: About, text: string, naming: readonly string[], all: readonly LogRecord[]): Reason {
  const kept = all.slice(0, MOST_RECORDS)
  const named = kept.flatMap(({ fields, names }) =>
    naming.flatMap((field) => names.filter((name) => name === fields?.[field])),
  )
  return { about, text, lines: ascending(all.flatMap(linesOf)), names: [...new Set(named)], records: kept }
}

function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('')
}

function ascending(lines: number[]): number[] {
  return [...new Set(lines)].sort((a, b) => a - b)
}
