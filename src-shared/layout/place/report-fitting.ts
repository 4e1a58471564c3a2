// What `place` did for the sake of the screen, and of stated columns.
import type { Logger } from '../../log/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames, lineOf, linkNames } from '../names.ts'
import { wordsFor } from '../words.ts'
import type { Places } from './places.ts'

export function reportFitting(log: Logger, places: Places): void {
  const { part, unfitted, tier, strips, labels, pairs, ordering } = places
  if (!unfitted) return
  const { model } = part
  const words = wordsFor(part.isTurned)
  log.debug(
    `the part with {box} would be about {before} px ${words.wide}, which does not fit the screen, and is made less so`,
    { box: model.boxes[0].id, before: unfitted.width },
    { ty: 'Unfitted', names: boxNames(model, 0) },
  )
  tier.forEach((own, box) => {
    if (own === 0) return
    const row = ordering.rows.top[box]
    log.debug(
      `{box} is set further ${words.down}, in tier {tier} of {tiers}, because its ${words.row} is too long for the screen`,
      { box: model.boxes[box].id, tier: own + 1, tiers: strips.tiersIn(row), row, line: model.boxes[box].range.line },
      { ty: 'Tier', names: [...boxNames(model, box), rowName(row as Row)] },
    )
  })
  labels.forEach(({ out, back }, link) => {
    const sized = pairs[link].back
    if (out === back || !sized) return
    log.debug(
      `the labels of {arrow} are set further ${words.down}, so that neighbouring arrows can stand closer`,
      { arrow: sized.arrow.id, line: lineOf(model.links[link]) },
      { ty: 'LabelTier', names: linkNames(model, link) },
    )
  })
}

export function reportColumns(log: Logger, { part, columns, x }: Places): void {
  const { model } = part
  const { column } = wordsFor(part.isTurned)
  for (const { before, after, range } of columns) {
    const holds = x.left[before] + x.right[before] === x.left[after] + x.right[after]
    log.debug(
      holds
        ? `{before} and {after} share a centre line, as they form a ${column} with no arrow`
        : `{before} and {after} form a ${column}, but what stands beside them keeps them from sharing a centre line`,
      { before: model.boxes[before].id, after: model.boxes[after].id, holds, line: range.line },
      { ty: 'CentreLine', names: boxNames(model, before, after) },
    )
  }
}
