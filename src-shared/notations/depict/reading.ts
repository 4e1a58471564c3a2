// Statements to the model. What is learned on the way is kept for the log and the editor.
import type { Diagnostic } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { Boxes } from './boxes.ts'
import { runOnNamesIn } from './joined-names.ts'
import { isSpokenOf, SILENT_STEP } from './labels.ts'
import { OverLimit } from '../../model/limits.ts'
import { type ArrowDraft, arrowsFrom, Links, type Pair } from './links.ts'
import { type Axis, type Model, NONE } from '../../model/model.ts'
import { findNames, type Names, type Scope } from './names.ts'
import { ordersToKeep, type StatedOrder } from './orders.ts'
import { Problems } from '../problems.ts'
import { citeName } from './spell.ts'
import { addStyle, isForLinesAlone, knownStyles, type Styleable, type Styled } from './styles.ts'
import { type Side, span, type Statement, type Step } from './syntax.ts'

/** A statement with its words resolved. */
export interface Clause {
  readonly statement: Statement
  /** The box of each mention in its chain. */
  readonly boxes: number[]
  /** The box whose brackets it stands in, or NONE. */
  readonly container: number
}

export class Reading {
  readonly names: Names
  readonly links = new Links()
  /** In the order of the text. */
  readonly clauses: Clause[] = []
  readonly model: Model
  readonly #boxes: Boxes
  readonly #stated: StatedOrder[] = []
  readonly #problems: Problems
  #uses?: number[]
  #allNames?: Set<string>
  #runOnNames?: Set<string>

  /** Past a limit, it is the reading of no statements. */
  static of(statements: readonly Statement[]): { reading: Reading; diagnostics: Diagnostic[] } {
    try {
      const problems = new Problems()
      return { reading: new Reading(statements, problems), diagnostics: problems.list() }
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error
      return { reading: new Reading([], new Problems()), diagnostics: [error.diagnostic] }
    }
  }

  private constructor(statements: readonly Statement[], problems: Problems) {
    this.#problems = problems
    this.names = findNames(statements)
    const boxes = (this.#boxes = new Boxes(this.names))
    this.#readBlock(statements, null, NONE)
    boxes.nest(problems)
    boxes.warnOfCase(problems)
    const orders = ordersToKeep(this.#stated, boxes, this.links, problems)
    // Styles come last, so that they reach arrows wherever in the text those are drawn.
    for (const clause of this.clauses) if (clause.statement.styles.length > 0) this.#style(clause)
    this.model = { boxes: boxes.list, links: this.links.finish(boxes.list.map(({ id }) => id)), orders }
  }

  /** How often each box is named, by its index. */
  get uses(): readonly number[] {
    if (this.#uses) return this.#uses
    const uses = this.model.boxes.map(() => 0)
    for (const { boxes } of this.clauses) for (const box of boxes) uses[box]++
    return (this.#uses = uses)
  }

  /** The ids and the texts of the boxes. */
  get allNames(): ReadonlySet<string> {
    return (this.#allNames ??= new Set(this.model.boxes.flatMap(({ id, label }) => [id, label])))
  }

  /** The names at the ends of arrows and in lists, where spaces need no quotes. */
  get runOnNames(): ReadonlySet<string> {
    return (this.#runOnNames ??= new Set(runOnNamesIn(this.clauses.map(({ statement }) => statement))))
  }

  /** The ids of the boxes and arrows that a statement is about. */
  elementsOf(clause: Clause): Id[] {
    const boxes = clause.boxes.map((box) => this.model.boxes[box].id)
    return [...new Set([...boxes, ...this.#arrowsOf(clause).map(({ arrow }) => arrow.id)])]
  }

  /** The arrows that a statement speaks of: those of its labels, or if it has none, all between its boxes. */
  #arrowsOf({ statement, boxes }: Clause): { arrow: ArrowDraft; side: Side }[] {
    const { axis, steps } = statement
    const found: { arrow: ArrowDraft; side: Side }[] = []
    for (let index = 0; axis && index + 1 < boxes.length; index++) {
      const step = steps.length === 0 ? EVERYTHING : (steps[index] ?? SILENT_STEP)
      for (const pair of this.#pairsMeant(boxes[index], boxes[index + 1], axis, step, statement)) {
        const [forward, reverse] = arrowsFrom(pair, boxes[index])
        if (forward && isSpokenOf(step.forward)) found.push({ arrow: forward, side: step.forward })
        if (reverse && isSpokenOf(step.reverse)) found.push({ arrow: reverse, side: step.reverse })
      }
    }
    return found
  }

  #readBlock(statements: readonly Statement[], scope: Scope | null, container: number): void {
    for (const statement of statements) {
      const boxes = new Array<number>(statement.chain.length)
      this.clauses.push({ statement, boxes, container })
      statement.chain.forEach(({ word, bodies }, index) => {
        const id = this.#defined(statement) ?? this.names.resolve(word.text, scope)
        const box = this.#boxes.mention(id, word, container)
        boxes[index] = box
        if (index > 0 && statement.axis) this.#readStep(statement, statement.axis, boxes, index - 1)
        for (const body of bodies) {
          if (body.alternatives) addStyle(this.#boxes.list[box], 'box', { word: 'dashed' })
          this.#readBlock(body.statements, { id, word: word.text, outer: scope }, box)
        }
      })
      for (const body of statement.strayBodies) this.#readBlock(body.statements, scope, container)
    }
  }

  /** The box that the statement abbreviates, if it is an abbreviation. */
  #defined(statement: Statement): Id | undefined {
    const abbreviation = this.names.definedBy.get(statement)
    if (!abbreviation) return undefined
    const { id, word, text } = abbreviation
    if (statement.shownText && statement.shownText.text !== text.text) {
      const message = `${citeName(word.text)} already shows ${citeName(text.text)} (line ${text.line}), so this text is not used. For another box, choose another name.`
      this.#problems.warn(message, statement.shownText)
    }
    return id
  }

  /** Reads the link from `boxes[index]` to the next. */
  #readStep(statement: Statement, axis: Axis, boxes: readonly number[], index: number): void {
    const [before, after] = [boxes[index], boxes[index + 1]]
    const step = statement.steps[index] ?? SILENT_STEP
    const labelled = step.forward.draws || step.reverse.draws
    const isStyled = statement.styles.length > 0
    if (!labelled && (isSpokenOf(step.forward) || isSpokenOf(step.reverse))) return
    const sideways = labelled && isStyled && axis === 'v' ? this.#sidewaysPairWith(before, after, step) : undefined
    if (sideways) return this.links.draw(sideways, before, step, statement)

    const range = span(statement.chain[index].word, statement.chain[index + 1].word)
    const onlyForStyle = isStyled && !labelled
    this.#stated.push({ before, after, axis, labelled, range, onlyForStyle })
    if (onlyForStyle) return
    const pair = this.links.pair(before, after, axis, range)
    if (labelled) this.links.draw(pair, before, step, statement)
  }

  /** After `a b -: ask`, `a b: ask @ red` means that label, though it leaves out the dash. */
  #sidewaysPairWith(before: number, after: number, step: Step): Pair | undefined {
    const pair = this.links.find(before, after, 'h')
    if (!pair || this.links.find(before, after, 'v')) return undefined
    const [forward, reverse] = arrowsFrom(pair, before)
    return hasAll(forward, step.forward) && hasAll(reverse, step.reverse) ? pair : undefined
  }

  /** A step means its own axis where that has arrows, and `a b @ red` means both. */
  #pairsMeant(before: number, after: number, axis: Axis, step: Step, statement: Statement): Pair[] {
    const pairs = [this.links.find(before, after, axis), this.links.find(before, after, axis === 'v' ? 'h' : 'v')]
    const drawn = pairs.filter((pair): pair is Pair => Boolean(pair?.forward ?? pair?.reverse))
    return step === EVERYTHING && axis === 'v' && statement.styles.length > 0 ? drawn : drawn.slice(0, 1)
  }

  #style(clause: Clause): void {
    const isForBoxes = clause.statement.steps.length === 0
    const styles = knownStyles(clause.statement.styles, isForBoxes, this.#problems)
    const targets = new Map<Styleable | undefined, Styled>()
    if (isForBoxes) for (const box of clause.boxes) targets.set(this.#boxes.list[box], 'box')
    for (const { arrow, side } of this.#arrowsOf(clause)) {
      if (side.selects !== 'nothing') targets.set(arrow, 'arrow')
      if (side.selects === 'all') for (const label of arrow.labels.values()) targets.set(label, 'label')
      for (const { text } of side.labels) targets.set(arrow.labels.get(text), 'label')
      // A label has no line, so these can only mean its arrow.
      if (side.draws) for (const style of styles.filter(isForLinesAlone)) addStyle(arrow, 'arrow', style)
    }
    for (const [target, kind] of targets) if (target) for (const style of styles) addStyle(target, kind, style)
  }
}

const ALL: Side = { draws: false, labels: [], selects: 'all' }
const EVERYTHING: Step = { forward: ALL, reverse: ALL }

function hasAll(arrow: ArrowDraft | null, side: Side): boolean {
  return !side.draws || (arrow !== null && side.labels.every(({ text }) => arrow.labels.has(text)))
}
