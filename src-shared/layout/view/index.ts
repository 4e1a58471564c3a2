// What is shown of a model. This comes before either engine, which then lays out the result like any other model.
import type { Id } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { Model } from '../../model/model.ts'
import { boxNames } from '../names.ts'
import { focus } from './focus.ts'
import { fold, type Folding } from './fold.ts'

export interface View {
  /** Containers to draw as plain boxes. */
  readonly fold?: readonly Id[]
  /** Elements to show alone with their neighbours. */
  readonly focus?: readonly Id[]
}

/** Writes the stage `view`, but only if something is left out. */
export function viewOf(whole: Model, view: View, log: Logger): Model {
  if (!view.fold?.length && !view.focus?.length) return whole
  return log.stage('view', (log) => {
    const folding = fold(whole, view.fold ?? [])
    const model = focus(folding.model, view.focus ?? [])
    log.info('{shown} of {boxes} boxes are shown', { shown: model.boxes.length, boxes: whole.boxes.length })
    if (folding.foldedInto.size > 0)
      log.later({ name: 'folded', ty: 'Folded' }, (log) => reportFolded(log, whole, folding))
    return model
  })
}

/** Each name of what is folded away becomes an alias of what stands for it, so that a search marks that. */
function reportFolded(log: Logger, whole: Model, { foldedInto, mergedInto }: Folding): void {
  const report = (template: string, names: readonly string[], shownAs: Id, line: number): void => {
    for (const alias of names)
      log.debug(template, { alias, shownAs, elements: [shownAs], line }, { ty: 'FoldedAway', names: [alias, shownAs] })
  }
  for (const [box, container] of foldedInto)
    report(
      '{alias} is folded into {shownAs}',
      boxNames(whole, box),
      whole.boxes[container].id,
      whole.boxes[box].range.line,
    )
  for (const [{ id, labels, range }, shownAs] of mergedInto)
    report('{alias} is merged into {shownAs}', [id, ...labels.map(({ text }) => text)], shownAs, range.line)
}
