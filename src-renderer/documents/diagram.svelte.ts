// What there is to draw in the document: all of its text, or in a Markdown page the diagram nearest the cursor.
import { untrack } from 'svelte'
import type { Drawing } from '../../src-shared/drawing.ts'
import { isMarkdown } from '../../src-shared/files/endings.ts'
import { readsCleanly } from '../../src-shared/notations/depict/index.ts'
import { readWhole } from '../../src-shared/notations/depict/read-whole.ts'
import { holdsDiagrams, openingsIn } from '../../src-shared/notations/fence.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import { readPage } from '../../src-shared/notations/markdown.ts'
import { DRAWN_KINDS } from '../../src-shared/notations/mermaid/recognise.ts'
import {
  diagramNear,
  firstPlaceIn,
  isWithin,
  type PageDiagram,
  textToDraw,
} from '../../src-shared/notations/page-diagram.ts'
import type { Notation } from '../../src-shared/result.ts'
import type { Description } from './description.svelte.ts'

const NO_DIAGRAM = {
  title: 'This page has no diagram',
  text: 'Start one with a line that says ```mermaid, ```dot or ```depict, or take one from the syntax guide (F1).',
}

export class CurrentDiagram {
  readonly #description: Description

  constructor(description: Description) {
    this.#description = description
  }

  /** It goes by the saved text, or a page would turn into a description and back while its first words are typed. */
  readonly #isSavedAsPage: boolean = $derived.by(() => {
    const { name, saved } = this.#description.source
    return isMarkdown(name) && !isBareDiagram(saved ?? untrack(() => this.#description.text))
  })

  /** Null unless the document is a page. */
  readonly ofPage: readonly PageDiagram[] | null = $derived.by(() => {
    const { text, notation } = this.#description
    return !notation && (this.#isSavedAsPage || holdsDiagrams(text)) ? readPage(text).diagrams : null
  })

  /** In the document's text. The editor sets it, but for where it starts in another document. */
  cursor: number = $derived.by(() => {
    void this.#description.key
    return untrack(() => this.#firstCursor())
  })

  /** In `ofPage`, or -1. */
  readonly index: number = $derived.by(() => (this.ofPage ? diagramNear(this.ofPage, this.cursor) : -1))

  readonly #inPage: PageDiagram | undefined = $derived.by(() => this.ofPage?.[this.index])

  /** Changes when another diagram takes this one's place. */
  readonly key: unknown = $derived.by(() =>
    this.index < 0 ? this.#description.key : `${this.#description.key} ${this.index}`,
  )

  readonly text: string = $derived.by(() => (this.ofPage ? textToDraw(this.#inPage) : this.#description.text))

  /** What the fence or the file's ending says. Undefined means that the text must decide. */
  readonly notation: Notation | undefined = $derived.by(() => this.#inPage?.notation ?? this.#description.notation)

  /** The drawing that this diagram's layout starts from, as it is kept with the document. */
  get previous(): Drawing | undefined {
    return this.#description.arrangement.current[Math.max(0, this.index)]
  }

  set previous(drawing: Drawing | undefined) {
    this.#description.arrangement.set(Math.max(0, this.index), drawing)
  }

  /** Why a page gives nothing to draw. */
  get note(): { title: string; text: string } | undefined {
    if (this.ofPage?.length === 0) return NO_DIAGRAM
    const kind = this.#inPage?.undrawnKind
    return kind ? { title: `This is ${kind}`, text: DRAWN_KINDS } : undefined
  }

  get isOneOfSeveral(): boolean {
    return (this.ofPage?.length ?? 0) > 1
  }

  get isCursorInProse(): boolean {
    return this.ofPage !== null && !(this.#inPage && isWithin(this.#inPage, this.cursor))
  }

  /** In a page's first diagram that can be drawn. An example is there to be added to, so in its first empty line. */
  #firstCursor(): number {
    const first = this.ofPage?.find(({ undrawnKind }) => !undrawnKind)
    if (first) return firstPlaceIn(first)
    const { source, text } = this.#description
    return source.file ? 0 : Math.max(0, text.search(/(?<=\n)\n|(?<=\n)$/))
  }
}

/** A diagram may have any name. A few words of prose read as a description too, but not as one with arrows. */
function isBareDiagram(text: string): boolean {
  if (!openingsIn(text).next().done) return false
  if (notationOf(text) !== 'depict') return true
  const { links } = readWhole(text).reading.model
  return links.some(({ forward, reverse }) => forward ?? reverse) && readsCleanly(text, { withArrows: true })
}
