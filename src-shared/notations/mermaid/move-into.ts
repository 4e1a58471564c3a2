// Puts a box in another container. Where a box stands follows from where it is mentioned, so this moves mentions.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import type { ModelBox } from '../../model/model.ts'
import { applyEdits, type Edit } from '../edits.ts'
import { LINE_BREAK, lineBreakOf } from '../line-breaks.ts'
import { type BoxDraft, containersOf } from './drafts.ts'
import { contentOf, type Source, sourceOf } from './meaning.ts'
import type { Block, Clause } from './reading.ts'
import { namesIn } from './syntax.ts'

const INDENT = '    '

export function moveInto(text: string, id: Id, container: Id | null): Edit[] | null {
  const source = sourceOf(text)
  const [box, target] = [id, container].map((id) => source.boxes.find((box) => box.id === id) ?? null)
  if (!box || (container !== null && !target)) return null
  if (box.parent === target) return []
  if (target && (target === box || containersOf(target).includes(box))) return null

  // A plain box that is to hold another becomes a container, and loses its shape.
  const lookOf = (one: ModelBox): unknown =>
    one.id === container && !target?.isContainer ? null : [one.shape, one.styles, one.colours, one.hidden]
  const wanted = contentOf(source.model, lookOf, (one, parent) => (one.id === id ? container : parent))
  const isRight = (edits: Edit[]): boolean => {
    const { model, errors } = sourceOf(applyEdits(text, edits))
    return errors <= source.errors && contentOf(model, lookOf, (_, parent) => parent) === wanted
  }
  const move = new Move(source, box, target)
  return [move.byMoving(false), move.byNaming(), move.byMoving(true)].find(isRight) ?? null
}

class Move {
  readonly #source: Source
  readonly #box: BoxDraft
  readonly #target: BoxDraft | null
  readonly #newline: string

  constructor(source: Source, box: BoxDraft, target: BoxDraft | null) {
    this.#source = source
    this.#box = box
    this.#target = target
    this.#newline = lineBreakOf(source.text)
  }

  /** Only names the box in its new container. */
  byNaming(): Edit[] {
    return [this.#arrival([this.#box.id])]
  }

  /** Carries over the statements about the box alone. `liftsEdges` also takes its edges out of their containers. */
  byMoving(liftsEdges: boolean): Edit[] {
    const { clauses, blocks, boxNamed } = this.#source
    const edits: Edit[] = []
    const carried: string[] = []
    let isInEdge = false
    for (const clause of clauses) {
      const { statement, block } = clause
      if (!/chain|open|note/.test(statement.form) || this.#isWithinBox(block)) continue
      const named = namesIn(statement).map(boxNamed)
      if (!named.includes(this.#box)) continue
      if (named.length === 1) {
        if (statement.form !== 'open' && (block?.box ?? null) === this.#target) continue
        const own = statement.form === 'open' ? blocks.find(({ opener }) => opener === statement) : undefined
        const range = { ...statement.range, to: (own?.closer ?? statement).range.to }
        edits.push(this.#removal(range))
        carried.push(this.#textOf(range))
      } else {
        isInEdge = true
        if (liftsEdges && block && block.box !== this.#target) edits.push(...this.#lifting(clause, block))
      }
    }
    const needed = carried.filter((statement) => statement !== this.#box.id)
    if (needed.length === 0 && (this.#target || !isInEdge)) needed.push(this.#box.id)
    if (needed.length > 0) edits.push(this.#arrival(needed))
    return edits.sort((a, b) => a.from - b.from || a.to - b.to)
  }

  #isWithinBox(block: Block | null): boolean {
    return block !== null && (block.box === this.#box || this.#isWithinBox(block.outer))
  }

  /** Moves a statement to after its outermost container, and leaves the names of the boxes that it held there. */
  #lifting({ statement }: Clause, block: Block): Edit[] {
    const { range } = statement
    const staying = namesIn(statement).filter((word) => {
      const box = this.#source.boxNamed(word)
      return box !== this.#box && box?.parent && box.range.from === word.from
    })
    const names = staying.map(({ text }) => text).join(this.#newline + this.#indentAt(range))
    return [
      names === '' ? this.#removal(range) : { from: range.from, to: range.to, insert: names },
      this.#after(block, [this.#textOf(range)]),
    ]
  }

  /** Adds statements to the target. */
  #arrival(statements: string[]): Edit {
    const { blocks, syntax, text } = this.#source
    const target = this.#target
    const block = blocks.findLast(({ box }) => box === target)
    if (block?.closer) {
      const at = block.opener.range.from + text.slice(block.opener.range.from, block.closer.range.from).trimEnd().length
      const inner = this.#source.clauses.find((clause) => clause.block === block && clause.statement !== block.closer)
      const indent = inner ? this.#indentAt(inner.statement.range) : this.#indentAt(block.opener.range) + INDENT
      const tail = /[\r\n]/.test(text.slice(at, block.closer.range.from)) ? '' : this.#newline
      return { from: at, to: at, insert: this.#lines(statements, indent) + tail }
    }
    const home = blocks.find(({ box, holder }) => [box, holder].includes(this.#box.parent ?? this.#box)) ?? null
    if (!target) return this.#after(home, statements)

    const title =
      target.texts.length > 0 ? `["${target.texts.join().replaceAll('"', '#quot;').replaceAll('\n', '<br>')}"]` : ''
    const [opener, closer] =
      syntax.dialect === 'state' ? [`state ${target.id} {`, '}'] : [`subgraph ${target.id}${title}`, 'end']
    return this.#after(null, [opener, ...statements.map((one) => one.replace(/^/gm, INDENT)), closer])
  }

  /** Adds statements after the outermost container around `block`, or else after all. */
  #after(block: Block | null, statements: string[]): Edit {
    const { text, clauses } = this.#source
    while (block?.outer) block = block.outer
    const at = block?.closer?.range.to ?? text.trimEnd().length
    const first = block?.opener ?? clauses.at(0)?.statement
    return { from: at, to: at, insert: this.#lines(statements, first ? this.#indentAt(first.range) : '') }
  }

  /** Each starts a new line. */
  #lines(statements: string[], indent: string): string {
    const lines = statements.flatMap((statement) => statement.split('\n'))
    return lines.map((line) => this.#newline + (line === '' ? '' : indent + line)).join('')
  }

  /** A statement that has its line to itself takes the line with it. */
  #removal({ from, to, column }: Range): Edit {
    const { text } = this.#source
    const start = from - column + 1
    const rest = /[ \t;]*(?=[\r\n]|$)/y
    rest.lastIndex = to
    if (start === 0 || text.slice(start, from).trim() !== '' || !rest.test(text)) return { from, to, insert: '' }
    return { from: start - (text.startsWith('\r\n', start - 2) ? 2 : 1), to: rest.lastIndex, insert: '' }
  }

  /** Without its indent, and with `\n` between its lines. */
  #textOf(range: Range): string {
    const indent = this.#indentAt(range)
    const lines = this.#source.text.slice(range.from, range.to).split(LINE_BREAK)
    return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')
  }

  #indentAt({ from, column }: Range): string {
    return /^[ \t]*/.exec(this.#source.text.slice(from - column + 1, from))?.[0] ?? ''
  }
}
