// Statements to a model: which box each name means, what holds it, and how it looks.
import type { Diagnostic, Range } from '../../diagnostic.ts'
import { cite } from '../../model/cite.ts'
import { checkWordLength, MAX_WORD, OverLimit } from '../../model/limits.ts'
import { type Direction, EMPTY_MODEL, type Model, type Order } from '../../model/model.ts'
import { Problems } from '../problems.ts'
import { rangeOf } from '../ranges.ts'
import { Classes } from './classes.ts'
import { type ArrowDraft, type BoxDraft, containersOf, type Draft, Drafts, modelBox, modelLink } from './drafts.ts'
import {
  type Edge,
  type Look,
  MARK,
  type Mention,
  namesIn,
  type Opener,
  type Statement,
  type Syntax,
  type Word,
} from './syntax.ts'

/** A subgraph or a composite state as it stands in the text. One container may have several. */
export interface Block {
  readonly box: BoxDraft
  readonly opener: Statement
  closer: Statement | null
  readonly outer: Block | null
  /** Holds what is mentioned now: the box itself, or the last of its regions. */
  holder: BoxDraft
  regions: number
  /** The boxes that a subgraph will claim when it closes. */
  readonly mentioned: { box: BoxDraft; range: Range }[]
}

/** What a statement came to mean. */
export interface Clause {
  readonly statement: Statement
  readonly block: Block | null
  readonly elements: Draft[]
}

export interface Reading {
  readonly model: Model
  readonly diagnostics: readonly Diagnostic[]
  readonly boxes: readonly BoxDraft[]
  readonly clauses: readonly Clause[]
  readonly blocks: readonly Block[]
  /** The box that a word of a statement names. */
  readonly boxNamed: (word: Word) => BoxDraft | undefined
}

/** Past a limit, the model is empty. */
export function readingOf(syntax: Syntax): Reading {
  try {
    return new Reader(syntax).read()
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error
    const nothing = { boxes: [], clauses: [], blocks: [], boxNamed: () => undefined }
    return { model: EMPTY_MODEL, diagnostics: [error.diagnostic], ...nothing }
  }
}

const NOTE_EDGE: Edge = { label: '', head: 'none', tail: 'none', stroke: 'dotted', span: 0 }

class Reader {
  readonly #syntax: Syntax
  readonly #isState: boolean
  readonly #problems = new Problems()
  readonly #drafts: Drafts
  readonly #byName = new Map<string, BoxDraft>()
  /** Mermaid calls a nameless subgraph `subGraph0` and so on, and files use those names. */
  readonly #aliases: Map<Word, string>
  readonly #arrowsByName = new Map<string, ArrowDraft>()
  readonly #marks = { start: new Map<BoxDraft | null, BoxDraft>(), end: new Map<BoxDraft | null, BoxDraft>() }
  readonly #notes: { note: BoxDraft; state: BoxDraft }[] = []
  readonly #orders: Order[] = []
  readonly #classes = new Classes()
  readonly #everyArrow: Look = {}
  readonly #blocks: Block[] = []
  #block: Block | null = null
  #direction: Direction

  constructor(syntax: Syntax) {
    this.#syntax = syntax
    this.#isState = syntax.dialect === 'state'
    this.#direction = syntax.direction
    this.#aliases = aliasesOf(syntax.statements)
    const names: string[] = []
    for (const statement of syntax.statements)
      for (const name of namesIn(statement)) if (!this.#aliases.has(name)) names.push(name.text)
    this.#drafts = new Drafts(names)
  }

  read(): Reading {
    const { statements, title } = this.#syntax
    const { boxes, arrows } = this.#drafts
    if (title) Object.assign(this.#unnamed('title', title), { texts: [title.text], shape: 'text', caption: 'top' })
    const clauses = statements.map((statement) => ({ statement, block: this.#block, elements: this.#add(statement) }))
    while (this.#block) this.#close(this.#block, null)
    for (const { note, state } of this.#notes) note.parent = state.parent
    for (const clause of clauses) this.#style(clause)

    // This throws if they are nested too deep.
    boxes.forEach(containersOf)
    const everyNode = this.#classes.sumOf(['default', 'node'])
    const isNode = (box: BoxDraft): boolean => !box.isContainer && this.#byName.get(box.id) === box
    const model: Model = {
      boxes: boxes.map((draft) => {
        const box = modelBox(draft, this.#classes.lookOf(draft, isNode(draft) ? everyNode : {}))
        const isLane = this.#syntax.hasLanes && draft.isContainer && !draft.parent
        return isLane ? { ...box, styles: [...box.styles, 'lane'] } : box
      }),
      links: arrows.map((arrow) => modelLink(arrow, this.#classes.lookOf(arrow, this.#everyArrow))),
      orders: this.#orders,
      chart: { direction: this.#direction, ranks: [], lines: this.#syntax.lines },
    }
    const boxNamed = (word: Word): BoxDraft | undefined => this.#byName.get(this.#aliases.get(word) ?? word.text)
    return { model, diagnostics: this.#problems.list(), boxes, clauses, blocks: this.#blocks, boxNamed }
  }

  /** Returns what the statement draws. */
  #add(statement: Statement): Draft[] {
    const block = this.#block
    switch (statement.form) {
      case 'chain':
        return this.#chain(statement.groups, statement.edges, statement.range)
      case 'open':
        return [this.#open(statement)]
      case 'close':
        if (block) this.#close(block, statement)
        return []
      case 'divider':
        return block ? [this.#startRegion(block, statement.range)] : []
      case 'note':
        return this.#note(statement)
      case 'direction':
        if (block) block.holder.direction = statement.direction
        else if (this.#isState) this.#direction = statement.direction
        return []
      case 'style':
        // In a flow chart, styling a node is enough to draw it.
        if (!this.#isState) for (const name of statement.names) if (!this.#arrowsByName.has(name.text)) this.#box(name)
        return []
      default:
        return []
    }
  }

  #chain(groups: Mention[][], edges: Edge[], range: Range): Draft[] {
    const named = edges.length === 0 && this.#arrowsByName.get(groups[0][0].name.text)
    if (named) return [named]
    const ends = groups.map((group, index) => group.map((one) => this.#mention(one, index === 0 ? 'start' : 'end')))
    const elements: Draft[] = ends.flat()
    edges.forEach((edge, index) => {
      for (const from of ends[index]) {
        for (const to of ends[index + 1]) {
          const arrow = this.#drafts.addArrow(from, to, edge, range)
          if (edge.name && to === ends[index + 1][0]) this.#arrowsByName.set(edge.name, arrow)
          elements.push(arrow)
        }
      }
    })
    return elements
  }

  #box(name: Word): BoxDraft {
    let box = this.#byName.get(name.text)
    if (!box) {
      box = this.#drafts.addBox(name.text, name)
      if (this.#isState) box.shape = 'rounded'
      this.#byName.set(name.text, box)
    }
    return box
  }

  #unnamed(wanted: string, range: Range, owner: BoxDraft | null = null): BoxDraft {
    const box = this.#drafts.addBox(this.#drafts.newId(owner ? `${owner.id}.${wanted}` : wanted), range)
    return Object.assign(box, { texts: [''], parent: owner })
  }

  #mention({ name, texts, shape, classes }: Mention, side: 'start' | 'end'): BoxDraft {
    const box = this.#isState && name.text === MARK ? this.#mark(side, name) : this.#box(name)
    if (classes) box.classes.push(classes)
    if (shape && !box.isContainer) box.shape = shape
    if (!this.#isState) {
      if (texts && !box.isContainer) box.texts = texts
      this.#block?.mentioned.push({ box, range: name })
      return box
    }
    // As in Mermaid, a choice that was first named as a plain state still shows its name.
    if (shape === 'diamond' && box.range.from === name.from && !texts?.length) box.texts = ['']
    for (const text of texts ?? []) if (text !== '') box.texts.push(text)
    if (texts?.length && box.texts.length > 1) checkWordLength(box.texts.slice(0, MAX_WORD).join('\n'), name)
    // The last composite state to mention a state holds it.
    const before = box.parent
    if (this.#block) place(box, this.#block.holder, name)
    if (before && box.parent && box.parent !== before) {
      const [state, first, last] = [box, before, box.parent].map(({ id }) => cite(id))
      const remedy = 'To keep it there, write this line outside both.'
      this.#problems.warn(`Naming ${state} in ${last} takes it out of ${first}, as in Mermaid. ${remedy}`, name)
    }
    return box
  }

  #mark(side: 'start' | 'end', range: Range): BoxDraft {
    const holder = this.#block?.holder ?? null
    const mark = this.#marks[side].get(holder) ?? Object.assign(this.#unnamed(side, range, holder), { shape: side })
    this.#marks[side].set(holder, mark)
    return mark
  }

  #open(opener: Statement & Opener): BoxDraft {
    const { mention, range } = opener
    const alias = this.#aliases.get(mention.name)
    const name = alias === undefined ? mention.name : { ...mention.name, text: alias }
    const box = this.#mention({ ...mention, name }, 'start')
    if (alias !== undefined) box.id = this.#drafts.newId(mention.name.text || 'subgraph')
    if (!this.#isState && !box.isContainer) Object.assign(box, { texts: mention.texts ?? [], shape: undefined })
    if (box.parent === null) box.range = rangeOf(mention.name)
    box.isContainer = true
    this.#block = { box, opener, closer: null, outer: this.#block, holder: box, regions: 0, mentioned: [] }
    this.#blocks.push(this.#block)
    if (opener.hasRegions) this.#startRegion(this.#block, range)
    return box
  }

  #startRegion(block: Block, range: Range): BoxDraft {
    block.holder = this.#unnamed(`region${++block.regions}`, range, block.box)
    block.holder.isContainer = block.holder.look.dashed = true
    return block.holder
  }

  /** Of the subgraphs that mention a node, the first to close holds it. */
  #close(block: Block, closer: Statement | null): void {
    block.closer = closer
    this.#block = block.outer
    const isOpen = (box: BoxDraft): boolean => {
      for (let around = block.outer; around; around = around.outer) if (around.box === box) return true
      return false
    }
    for (const { box, range } of block.mentioned) if (!box.parent && !isOpen(box)) place(box, block.box, range)
  }

  #note({ mention, side, text, range }: Statement & { form: 'note' }): Draft[] {
    const state = this.#mention(mention, 'start')
    const note = Object.assign(this.#unnamed('note', range, state), { texts: [text], shape: 'note' })
    this.#notes.push({ note, state })
    const [before, after] = side === 'left' ? [note, state] : [state, note]
    this.#orders.push({ before: before.index, after: after.index, axis: 'h', labelled: false, range })
    return [note, this.#drafts.addArrow(before, after, NOTE_EDGE, range)]
  }

  /** Styles may stand before or after what they style. */
  #style({ statement, elements }: Clause): void {
    if (statement.form === 'classDef') {
      for (const name of statement.classes) this.#classes.define(name, statement.look)
    } else if (statement.form === 'linkStyle') {
      for (const position of statement.positions) {
        const arrow = /^\d+$/.test(position.text) ? this.#drafts.arrows[Number(position.text)] : undefined
        if (arrow) elements.push(arrow)
        else if (position.text === 'default') Object.assign(this.#everyArrow, statement.look)
        else this.#problems.warn(`There is no edge ${cite(position.text)}. Edges are counted from 0.`, position)
      }
    } else if ('names' in statement) {
      for (const { text } of statement.names) {
        const element = this.#byName.get(text) ?? this.#arrowsByName.get(text)
        if (element) elements.push(element)
      }
    }
    if (statement.form === 'class') for (const element of elements) element.classes.push(statement.classes)
    else if ('look' in statement) for (const element of elements) Object.assign(element.look, statement.look)
  }
}

/** Does nothing if the box would come to hold itself. */
function place(box: BoxDraft, container: BoxDraft, range: Range): void {
  if (box.parent === container || box === container) return
  if (box.isContainer && containersOf(container).includes(box)) return
  box.parent = container
  box.range = rangeOf(range)
}

/** Mermaid numbers all subgraphs in the order in which they close. */
function aliasesOf(statements: readonly Statement[]): Map<Word, string> {
  const aliases = new Map<Word, string>()
  const open: Opener[] = []
  let closed = 0
  const close = (opener: Opener | undefined): void => {
    if (opener?.isNameless) aliases.set(opener.mention.name, `subGraph${closed}`)
    closed++
  }
  for (const statement of statements) {
    if (statement.form === 'open') open.push(statement)
    else if (statement.form === 'close') close(open.pop())
  }
  open.reverse().forEach(close)
  return aliases
}
