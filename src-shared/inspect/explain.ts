// Answers "why is this here?" by reading the records that the engine wrote, so it works on a saved trace too.
import type { Arrow, Id } from '../drawing.ts'
import type { LogRecord } from '../log/index.ts'
import type { Reason, Result } from '../result.ts'
import { linesOf } from './log-index.ts'
import { withShownTexts } from './shown-texts.ts'

/** A longer chain of statements, or list of crossings, is cut short. */
const MOST_STEPS = 40
const MOST_CROSSINGS = 8

/** The fields in which the engine's records name boxes and arrows. */
const NAMING_FIELDS = [
  'box',
  'arrow',
  'other',
  'upper',
  'lower',
  'left',
  'right',
  'container',
  'from',
  'to',
  'before',
  'after',
  'obstacle',
  'first',
  'second',
  'last',
]

/** The reasons for one box or arrow. There are none for an unknown id, or if the log is not at `debug` or below. */
export function explain({ drawing, log }: Pick<Result, 'drawing' | 'log'>, id: Id): Reason[] {
  const arrow = drawing.arrows.find((arrow) => arrow.id === id)
  if (!arrow && !drawing.boxes.some((box) => box.id === id)) return []
  const labels = new Map(drawing.boxes.map((box) => [box.id, box.label]))
  const reasons = [...elkReasons(log, id), ...(arrow ? explainArrow(log, arrow) : explainBox(log, id))]
  return reasons.map((reason) => ({ ...reason, text: withShownTexts(reason, labels) }))
}

/** The second engine's records are whole reasons, and say what they are about. */
function elkReasons(log: LogRecord[], id: Id): Reason[] {
  return [stage(log, 'elk'), ...['orders', 'boxes', 'arrows'].map((name) => table(log, 'elk', name))]
    .flat()
    .filter(({ fields }) => fields?.about && [fields.box, fields.arrow, fields.before, fields.after].includes(id))
    .map((record) => sentence(record.fields?.about as Reason['about'], record))
}

function explainBox(log: LogRecord[], id: Id): Reason[] {
  const isEither =
    (a: string, b: string) =>
    (record: LogRecord): boolean =>
      record.fields?.[a] === id || record.fields?.[b] === id
  const isOwn = (record: LogRecord): boolean => record.fields?.box === id
  const contradicted = [
    ...table(log, 'rank', 'refused'),
    ...table(log, 'rank', 'constraints').filter(({ ty }) => ty === 'WeakenedOrder'),
  ]
  return [
    ...rowReasons(table(log, 'rank', 'supports'), id),
    ...contradicted
      .filter(isEither('before', 'after'))
      .map((record) => sentence(record.fields?.axis === 'h' ? 'order' : 'row', record)),
    ...table(log, 'order', 'neighbours')
      .filter(isEither('left', 'right'))
      .map((record) => sentence('order', record)),
    ...table(log, 'place', 'centre lines')
      .filter(isEither('before', 'after'))
      .map((record) => sentence('order', record)),
    ...table(log, 'route', 'packing')
      .filter(({ fields }) => Array.isArray(fields?.members) && fields.members.includes(id))
      .map((record) => sentence('order', record)),
    ...[...table(log, 'place', 'widths'), ...table(log, 'route', 'heights')]
      .filter(isOwn)
      .map((record) => sentence('size', record)),
  ]
}

/** Follows what holds the box, and what holds that, up to the top of the picture. */
function rowReasons(supports: LogRecord[], id: Id): Reason[] {
  const key = (box: unknown, edge: unknown): string => `${String(edge)} ${String(box)}`
  const supportOf = new Map(supports.map((record) => [key(record.fields?.box, record.fields?.edge), record]))
  const chain: LogRecord[] = []
  let next = supportOf.get(key(id, 'top'))
  for (
    ;
    next && chain.length < MOST_STEPS;
    next = next.fields?.other === undefined ? undefined : supportOf.get(key(next.fields.other, next.fields.otherEdge))
  )
    chain.push(next)
  if (chain.length === 0) return []

  const isTop = (record: LogRecord): boolean => record.fields?.cause === 'page'
  const steps = chain.map((record) =>
    isTop(record) ? textOf(record) : `${textOf(record)}, line ${linesOf(record).join(', ')}`,
  )
  const text = `${id} is in ${chain[0].fields?.sideways ? 'column' : 'row'} ${String(chain[0].fields?.row)}: ${steps.join('; ')}${next ? '; and so on' : ''}.`
  if (isTop(chain[0])) return [reason('row', `${steps[0]}.`, chain)]
  return [
    { ...reason('row', text, chain), lines: ascending(chain.filter((record) => !isTop(record)).flatMap(linesOf)) },
  ]
}

function explainArrow(log: LogRecord[], { id, from, to }: Arrow): Reason[] {
  const own = table(log, 'route', 'routes').filter((record) => record.fields?.arrow === id)
  const line = own[0]?.fields?.line
  const contradicted = table(log, 'rank', 'refused').filter(
    ({ fields }) =>
      fields && fields.line === line && [fields.before, fields.after].every((box) => box === from || box === to),
  )
  const reasons = [...own, ...contradicted].map((record) => sentence('route', record))

  const crossings = table(log, 'check', 'crossings').filter(
    ({ fields }) => fields?.first === id || fields?.second === id,
  )
  if (crossings.length === 0) return reasons
  const others = [
    ...new Set(crossings.map(({ fields }) => String(fields?.first === id ? fields.second : fields?.first))),
  ]
  const listed =
    others.slice(0, MOST_CROSSINGS).join(', ') +
    (others.length > MOST_CROSSINGS ? ` and ${others.length - MOST_CROSSINGS} more` : '')
  const count = stage(log, 'order').filter(({ ty }) => ty === 'CrossingCount')
  const verdict =
    count.length === 0
      ? ''
      : count[0].fields?.proven
        ? ' No order of these rows has fewer crossings.'
        : ' The search found no order with fewer crossings.'
  const crossed = reason('route', `${id} crosses ${listed}.${verdict}`, [
    ...crossings.slice(0, MOST_CROSSINGS),
    ...count,
  ])
  return [...reasons, { ...crossed, lines: ascending(own.flatMap(linesOf)) }]
}

function sentence(about: Reason['about'], record: LogRecord): Reason {
  return reason(about, `${textOf(record)}.`, [record])
}

function reason(about: Reason['about'], text: string, records: LogRecord[]): Reason {
  const named = records.flatMap(({ fields, names }) =>
    NAMING_FIELDS.map((field) => fields?.[field]).filter((value) => names.includes(value as string)),
  )
  return { about, text, lines: ascending(records.flatMap(linesOf)), names: [...new Set(named as string[])], records }
}

function stage(log: LogRecord[], name: string): LogRecord[] {
  const group = log.find((record) => record.name === name)
  return group?.kind === 'group' ? group.val : []
}

function table(log: LogRecord[], stageName: string, name: string): LogRecord[] {
  return stage(stage(log, stageName), name)
}

function textOf(record: LogRecord): string {
  return record.kind === 'string' ? record.val : ''
}

function ascending(lines: number[]): number[] {
  return [...new Set(lines)].sort((a, b) => a - b)
}
