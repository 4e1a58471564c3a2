// What `place` did for the sake of the screen, and of stated columns.
import { leftOf, rightOf } from './constraints.ts'
import type { Logger } from '../../log/index.ts'
import { CentreLine, LabelTier, Tier, Unfitted } from '../../records/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, lineOf, linkNames } from '../names.ts'
import { turnedField, wordsFor } from '../words.ts'
import type { Places } from './places.ts'

export function reportFitting(log: Logger, places: Places): void {
  const { component, unfitted, tier, strips, labels, ordering } = places
  if (!unfitted) return
  const { model } = component
  const words = wordsFor(component.isTurned)
  Unfitted.write(
    log,
    `{box} and all that is joined to it would be at least {before} px ${words.wide}, which does not fit the screen`,
    { box: model.boxes[0].id, before: unfitted.width },
    boxNames(model, 0),
  )
  tier.forEach((own, box) => {
    if (own === 0) return
    const { id, range } = model.boxes[box]
    const row = ordering.rows.top[box]
    Tier.write(
      log,
      `{box} is set further ${words.down} than others in its ${words.row}, which is staggered {tiers} deep to fit the screen better`,
      { box: id, tier: own + 1, tiers: strips.tiersIn(row), row, line: range.line, ...turnedField(component.isTurned) },
      [...boxNames(model, box), rowName(row as Row)],
    )
  })
  labels.forEach(([out, back], link) => {
    if (!back || out.zone === back.zone) return
    LabelTier.write(
      log,
      `the labels of {arrow} are set further ${words.down}, so that arrows can stand closer and fit the screen better`,
      { arrow: back.arrow.arrow.id, line: lineOf(model.links[link]) },
      linkNames(model, link),
    )
  })
}

export function reportColumns(log: Logger, { component, columns, x }: Places): void {
  const { model } = component
  const { column } = wordsFor(component.isTurned)
  for (const { before, after, range } of columns) {
    const holds = x[leftOf(before)] + x[rightOf(before)] === x[leftOf(after)] + x[rightOf(after)]
    CentreLine.write(
      log,
      holds
        ? `{before} and {after} share a centre line, as they are to form a ${column}`
        : `{before} and {after} form a ${column}, but what stands beside them keeps them from sharing a centre line`,
      { before: model.boxes[before].id, after: model.boxes[after].id, holds, line: range.line },
      boxNames(model, before, after),
    )
  }
}
