// Puts a box in another container. Where a box stands follows from where it is mentioned, so this moves mentions.
import { applyEdits, type Edit, type Extent, replacing, together } from '../edits.ts'
import { lineBreakOf } from '../line-breaks.ts'
import { append, cut, endBefore, indentAt, insertAfter, insertBefore, insertLines, lifted } from '../lines.ts'
import { nameIn, type Plan } from '../meaning.ts'
import { mover } from '../move.ts'
import type { BoxDraft } from './drafts.ts'
import type { Block, Clause } from './reading.ts'
import { arrowsOf, mentionsOf, type Source, sourceOf } from './source.ts'
import { namesIn } from './syntax.ts'
import { inFull } from './undrawn.ts'

const INDENT = '    '
const PICTURE = /@\{[^]*\b(?:icon|img)"?\s*:/

export const moveInto = mover(sourceOf, plansFor, inFull)

function plansFor(source: Source, box: number, container: number): Iterable<Plan> | string {
  const [moved, target] = [source.boxes[box], source.boxes[container] ?? null]
  return obstacleTo(source, moved, target) ?? new Move(source, moved, target).plans()
}

/** What Mermaid cannot say, however it is typed. */
function obstacleTo(source: Source, box: BoxDraft, target: BoxDraft | null): string | null {
  const { boxes, clauses, model, text, syntax, boxNamed } = source
  const named = new Set(clauses.flatMap(({ statement }) => namesIn(statement).map(boxNamed)))
  const nameless = [box, target].find((one) => one && !named.has(one))
  if (nameless) return `${nameIn(model, nameless.id)} has no name in the text`
  const isLast = boxes.every((other) => other === box || other.parent !== box.parent)
  if (box.parent && !named.has(box.parent) && isLast)
    return 'its region would be empty, and Mermaid draws no empty region'
  if (!target || target.isContainer) return null
  if (syntax.dialect === 'state') return target.texts.length > 1 ? 'a composite state can have only one text' : null

  const isLinked = clauses.some(
    ({ statement, elements }) => statement.form === 'reference' && elements.includes(target),
  )
  const isPictured = mentionsOf(source, target).some(({ name, to }) => PICTURE.test(text.slice(name.to, to)))
  if (!isLinked && !isPictured) return null
  return `a subgraph cannot keep the ${isLinked ? 'link' : 'picture'} of ${nameIn(model, target.id)}`
}

class Move {
  readonly #source: Source
  readonly #box: BoxDraft
  readonly #target: BoxDraft | null

  constructor(source: Source, box: BoxDraft, target: BoxDraft | null) {
    this.#source = source
    this.#box = box
    this.#target = target
  }

  /** From the smallest edit on. */
  *plans(): Generator<Plan> {
    yield this.#moving(false, false)
    yield [this.#arrival([this.#box.id])]
    yield this.#moving(false, true)
    yield this.#moving(true, false)
    yield this.#moving(true, true)
  }

  /**
   * Carries over the statements about the box alone. `liftsEdges` also takes its edges out of their containers. Mermaid
   * wants some things declared before they are used, so what `isEarly` goes before the container that it leaves.
   */
  #moving(liftsEdges: boolean, isEarly: boolean): Edit[] {
    const { text, clauses, blocks, boxNamed } = this.#source
    const edits: Edit[] = []
    const carried: string[] = []
    let isNamedOutside = false
    for (const clause of clauses) {
      const { statement, block } = clause
      if (!/chain|open|note/.test(statement.form) || this.#isWithinBox(block)) continue
      const named = namesIn(statement).map(boxNamed)
      if (!named.includes(this.#box)) continue
      const isThere = (block?.box ?? null) === this.#target
      if (named.length > 1) {
        isNamedOutside = true
        if (liftsEdges && block && !isThere)
          edits.push(this.#leaving(clause), this.#beside(block, [lifted(text, statement.range)], isEarly))
      } else if (statement.form === 'open' || !(isThere || (isEarly && !block))) {
        const own = blocks.find(({ opener }) => opener === statement)
        const range = { from: statement.range.from, to: (own?.closer ?? statement).range.to }
        edits.push(cut(text, range))
        if (own || !isEarly) carried.push(lifted(text, range))
        else edits.push(this.#beside(block, [lifted(text, range)], true))
        isNamedOutside ||= isEarly
      }
    }
    const needed = carried.filter((statement) => statement !== this.#box.id)
    if (needed.length === 0 && (this.#target || !isNamedOutside)) needed.push(this.#box.id)
    if (needed.length > 0) edits.push(this.#arrival(needed, isEarly))
    return [...edits, ...renumbering(this.#source, edits)]
  }

  #isWithinBox(block: Block | null): boolean {
    return block !== null && (block.box === this.#box || this.#isWithinBox(block.outer))
  }

  /** Takes a statement out, and leaves the names of the other boxes that it held there. */
  #leaving({ statement }: Clause): Edit {
    const { text, boxNamed } = this.#source
    const staying = namesIn(statement).filter((word) => {
      const box = boxNamed(word)
      return box !== this.#box && box?.parent && box.range.from === word.from
    })
    const between = lineBreakOf(text) + indentAt(text, statement.range.from)
    if (staying.length === 0) return cut(text, statement.range)
    return replacing(statement.range, staying.map(({ text }) => text).join(between))
  }

  /** Adds statements to the target. */
  #arrival(statements: string[], isEarly = false): Edit {
    const { blocks, syntax, text } = this.#source
    const target = this.#target
    const block = blocks.findLast(({ box }) => box === target)
    if (block?.closer)
      return append(text, { from: block.opener.range.to, to: block.closer.range.from }, statements, '\n')
    const home = blocks.find(({ box, holder }) => [box, holder].includes(this.#box.parent ?? this.#box)) ?? null
    if (!target) return this.#beside(home, statements, isEarly)

    // A plain box becomes a container, whose title is its text as that is typed.
    const typed = mentionsOf(this.#source, target)
      .flatMap(({ typed }) => typed ?? [])
      .at(-1)
    const title = typed ? `[${text.slice(typed.from, typed.to)}]` : ''
    const [opener, closer] =
      syntax.dialect === 'state' ? [`state ${target.id} {`, '}'] : [`subgraph ${target.id}${title}`, 'end']
    return this.#beside(null, [opener, ...statements.map((one) => one.replace(/^/gm, INDENT)), closer], false)
  }

  /** Adds statements before or after the outermost container around `block`, or else after all. */
  #beside(block: Block | null, statements: string[], isBefore: boolean): Edit {
    const { text, clauses } = this.#source
    while (block?.outer) block = block.outer
    if (!block?.closer)
      return insertLines(text, endBefore(text), statements, indentAt(text, clauses[0].statement.range.from))
    const whole: Extent = { from: block.opener.range.from, to: block.closer.range.to }
    return (isBefore ? insertBefore : insertAfter)(text, whole, statements)
  }
}

/** A `linkStyle` counts the edges in the order of the text, so it has to follow those that are moved. */
function renumbering(source: Source, edits: readonly Edit[]): Edit[] {
  const positions = source.clauses.flatMap(({ statement }) =>
    statement.form === 'linkStyle' ? statement.positions : [],
  )
  if (positions.length === 0) return []
  const keysIn = (source: Source): string[] =>
    arrowsOf(source).map(({ from, to, range }) =>
      [from.id, to.id, source.text.slice(range.from, range.to).replace(/\s/g, '')].join('\n'),
    )
  const after: (string | null)[] = keysIn(sourceOf(applyEdits(source.text, together(edits))))
  const numbers = keysIn(source).map((key) => {
    const number = after.indexOf(key)
    after[number] = null
    return String(number)
  })
  return positions.flatMap((position) => {
    const number = numbers[Number(position.text)] ?? position.text
    return number === position.text ? [] : replacing(position, number)
  })
}
