// Where an arrow cannot show all that its text says, its author is told.
import { diagnostic, type Diagnostic } from '../../diagnostic.ts'
import { rangeOf } from '../names.ts'
import type { Routes } from './routes.ts'

const FIELD =
  'This edge cannot reach the field that it names, which lies within the record or has no room left. It meets the border instead.'
const END_LABELS =
  'The labels for the ends of this edge stand with its other labels, since it is a loop or runs across the flow.'

export function warningsOf({ unmet, places: { component, pairs } }: Routes): Diagnostic[] {
  const { links } = component.model
  const astray = links.filter(
    ({ forward }, link) => pairs[link].atEnds.length === 0 && forward?.labels.some(({ at }) => at),
  )
  return [
    ...unmet.map((link) => diagnostic('warning', FIELD, rangeOf(links[link]))),
    ...astray.map((link) => diagnostic('warning', END_LABELS, rangeOf(link))),
  ]
}
