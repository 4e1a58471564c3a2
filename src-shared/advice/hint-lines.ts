// The lines that advice types, and may take back: `a b - # hint`, `%% limner: a b -` and `// limner: a b -`.
import type { Id } from '../drawing.ts'
import type { Axis } from '../model/model.ts'
import { type Edit, replacing } from '../notations/edits.ts'
import { unfenced } from '../notations/fence.ts'
import { type Hint, hintComment, hintsIn, spellInHint } from '../notations/hints.ts'
import { cut, indentAt, insertLines } from '../notations/lines.ts'
import type { Editing } from '../notations/notation.ts'
import type { Notation } from '../result.ts'
import { bareOrdersIn, HINT_MARK } from './bare-orders.ts'

export class HintLines {
  /** In the order of the text. */
  readonly all: readonly Hint[]
  /** The orders with no arrow that the author typed. Those are reordered, but never removed. */
  readonly typed: readonly Hint[]
  readonly #text: string
  readonly #notation: Notation
  readonly #editing: Editing

  constructor(text: string, notation: Notation, editing: Editing) {
    const { hints, typed } = notation === 'depict' ? bareOrdersIn(text) : { hints: hintsIn(text, editing), typed: [] }
    this.all = hints
    this.typed = typed
    this.#text = text
    this.#notation = notation
    this.#editing = editing
  }

  /** A new line after all that is stated, so that it overrules nothing. */
  add(chain: readonly Id[], axis: Axis): Edit {
    const text = this.#text
    const isComment = this.#notation !== 'depict'
    const words = [...chain.map(isComment ? spellInHint : this.#editing.spell), ...(axis === 'h' ? ['-'] : [])].join(
      ' ',
    )
    const body = unfenced(text).text.trimEnd()
    const at = this.#notation === 'dot' && /[\r\n]\}$/.test(body) ? body.slice(0, -1).trimEnd().length : body.length
    const line = isComment ? hintComment(this.#editing, words) : `${words} ${HINT_MARK}`
    return insertLines(text, at, [line], isComment ? indentAt(text, at) : '')
  }

  remove({ range }: Hint): Edit {
    return cut(this.#text, range)
  }

  /** Removes the hints that name a box, and those that are `overruled`. One that is `kept` loses only that name. */
  forget(id: Id, kept: readonly Hint[] = [], overruled: readonly Hint[] = []): Edit[] {
    return this.all.flatMap((hint) => {
      const { names } = hint
      const at = names.findIndex((name) => name.id === id)
      if (overruled.includes(hint) || (at >= 0 && !kept.includes(hint))) return this.remove(hint)
      if (at < 0) return []
      const [from, to] =
        at === 0 ? [names[0].range.from, names[1].range.from] : [names[at - 1].range.to, names[at].range.to]
      return { from, to, insert: '' }
    })
  }

  /** Puts one name of a chain just before, or just after, another. Null unless it has both. */
  reorder({ names }: Hint, id: Id, other: Id, isFirst: boolean): Edit[] | null {
    const moved = names.find((name) => name.id === id)
    const rest = names.filter((name) => name !== moved)
    const at = rest.findIndex((name) => name.id === other)
    if (!moved || at < 0) return null
    return rest
      .toSpliced(isFirst ? at : at + 1, 0, moved)
      .flatMap((name, place) =>
        name === names[place] ? [] : replacing(names[place].range, this.#text.slice(name.range.from, name.range.to)),
      )
  }
}
