<!-- In a Markdown page, all but `text` and `cursor` speak of the diagram at the cursor, by the offsets of its own text. -->
<script lang="ts">
  import { isolateHistory } from '@codemirror/commands'
  import { EditorState } from '@codemirror/state'
  import { EditorView } from '@codemirror/view'
  import { onMount, untrack } from 'svelte'
  import type { Diagnostic } from '../../src-shared/diagnostic.ts'
  import type { Drawing, Id } from '../../src-shared/drawing.ts'
  import { loadEditing } from '../../src-shared/notations/editing.ts'
  import type { Edit } from '../../src-shared/notations/edits.ts'
  import { mergeInto } from '../../src-shared/notations/merge.ts'
  import type { Remark } from '../../src-shared/notations/notation.ts'
  import { firstPlaceIn } from '../../src-shared/notations/page-diagram.ts'
  import type { Notation } from '../../src-shared/result.ts'
  import type { Hold } from '../layout/hold.svelte.ts'
  import { DEPICT, mapOf, setLanguage } from './analysis.ts'
  import { COMMANDS, type EditorCommand } from './commands.ts'
  import { insertExample, replaceText } from './edits.ts'
  import { applyFix, lineInHand } from './fixes.ts'
  import { showFolded } from './folding.ts'
  import { guessInHand } from './guesses.ts'
  import { setMarkedLines } from './marked-lines.ts'
  import { withinDiagram } from './page-commands.ts'
  import { changesFor, diagramTextOf, page, pageDiagramOf, setIsPage, shiftOf } from './page.ts'
  import { restorePicture } from './picture-history.ts'
  import ProblemBar from './ProblemBar.svelte'
  import { markProblems } from './problems.ts'
  import RenameBar, { type Refusal } from './RenameBar.svelte'
  import { extensions } from './setup.ts'
  import './syntax.css'

  interface Props {
    /** A value other than the one last reported by `onchange` replaces the text, as an edit that can be undone. */
    text: string
    /** When it changes, `text` is another document, and the undo history starts afresh. */
    documentKey?: unknown
    isPage?: boolean
    /** The editor reads it when it opens a document, and from then on only sets it. */
    cursor?: number
    notation?: Notation
    /** The containers whose lines are folded. It is replaced, never changed, and may name some that have no lines to fold. */
    folded?: ReadonlySet<Id>
    diagnostics?: readonly Diagnostic[]
    /** The text that `diagnostics` were found in. While it is out of date, the earlier marks move with the edits. */
    diagnosedText?: string
    markedLines?: readonly number[]
    readonly?: boolean
    /** What holds the picture, for undo to restore with the text. */
    hold?: Hold
    onchange?: (text: string) => void
    /** Called, after `onchange`, whenever the cursor moves or the editor gains the focus. */
    oncursor?: (offset: number) => void
    onblur?: () => void
    /** Gives the text to draw while a name is half typed, before `onchange`, and null when that is over. */
    onsettled?: (text: string | null) => void
    onerror?: (error: unknown) => void
    onrename?: (id: Id, newId: Id) => void
  }

  let {
    text,
    documentKey,
    isPage = false,
    cursor = $bindable(0),
    notation = 'depict',
    folded = $bindable(new Set()),
    diagnostics = [],
    diagnosedText,
    markedLines = [],
    readonly = false,
    hold,
    onchange,
    oncursor,
    onblur,
    onsettled,
    onerror,
    onrename,
  }: Props = $props()

  let root: HTMLElement
  let parent: HTMLElement
  let view: EditorView
  /** What the editor holds. */
  let current: string
  let opened: { documentKey: unknown; readonly: boolean }
  /** The box being renamed, which is null if there was none to rename. */
  let renaming = $state.raw<{ box: { id: Id; name: string } | null } | null>(null)
  let language = DEPICT
  let height = 0
  let hasMarks = false
  let inHand = $state.raw({ line: 1, offset: 0 })
  let guess = $state.raw<Remark | null>(null)

  function freshState(): EditorState {
    current = text
    opened = { documentKey, readonly }
    guess = null
    const listeners = {
      change(changed: string): void {
        if (changed === current) return
        current = changed
        onchange?.(changed)
      },
      cursor: (offset: number): void => oncursor?.(offset),
      blur: (): void => onblur?.(),
      settled: (settled: string | null): void => onsettled?.(settled),
      update(state: EditorState): void {
        cursor = state.selection.main.head
        inHand = { line: lineInHand(state), offset: state.selection.main.from - shiftOf(state) }
        guess = readonly ? null : guessInHand(state)
      },
      folded: { get: (): ReadonlySet<Id> => folded, set: (ids: ReadonlySet<Id>): void => void (folded = ids) },
    }
    return EditorState.create({
      doc: text,
      selection: { anchor: Math.min(cursor, text.replaceAll('\r\n', '\n').length) },
      extensions: extensions(listeners, { readonly, isPage, first: language, hold }),
    })
  }

  /** A page's diagram is shown from its top, with what leads up to it. */
  function showCursor(): void {
    const { head } = view.state.selection.main
    view.dispatch({ effects: EditorView.scrollIntoView(head, isPage ? { y: 'start', yMargin: 70 } : {}) })
  }

  onMount(() => {
    view = new EditorView({ parent, state: freshState() })
    showCursor()
    return () => view.destroy()
  })

  $effect(() => {
    const [wanted, isAnother] = [text, documentKey !== opened.documentKey || readonly !== opened.readonly]
    untrack(() => {
      if (isAnother) {
        renaming = null
        view.setState(freshState())
        showCursor()
      } else if (wanted !== current) {
        current = wanted
        view.dispatch(replaceText(view.state, wanted), { annotations: isolateHistory.of('full') })
      }
    })
  })

  $effect(() => {
    const wanted = isPage
    untrack(() => wanted === (view.state.field(page) !== null) || view.dispatch({ effects: setIsPage.of(wanted) }))
  })

  $effect(() => {
    void [documentKey, text]
    if (diagnosedText !== undefined && diagnosedText !== currentText()) return
    // Each dispatch makes the editor measure itself again, and this comes with every picture.
    if (diagnostics.length === 0 && !hasMarks) return
    hasMarks = diagnostics.length > 0
    const marks = markProblems(view.state, diagnostics)
    untrack(() => view.dispatch(marks))
  })

  /** The other props that come with it change far more often. */
  const linesToMark = $derived(markedLines)

  $effect(() => {
    const effects = setMarkedLines.of(linesToMark)
    untrack(() => view.dispatch({ effects }))
  })

  $effect(() => {
    const wanted = notation
    let isWanted = true
    loadEditing(wanted).then(
      (editing) => {
        if (!isWanted || language.notation === wanted) return
        language = { notation: wanted, editing }
        view.dispatch({ effects: setLanguage.of(language) })
      },
      untrack(() => onerror),
    )
    return () => (isWanted = false)
  })

  $effect(() => {
    const ids = folded
    untrack(() => showFolded(view, ids))
  })

  /** A guess or a problem that appears under the text must not cover the line that is being typed. */
  function keepCursorInView(now: number): void {
    const lost = height - now
    height = now
    if (lost <= 0 || !view.hasFocus) return
    const { head } = view.state.selection.main
    const covered = (view.coordsAtPos(head)?.bottom ?? 0) - parent.getBoundingClientRect().bottom
    if (covered > 0 && covered <= lost) view.dispatch({ effects: EditorView.scrollIntoView(head) })
  }

  export function run(command: EditorCommand, { keepsFocus = false } = {}): void {
    if (!keepsFocus) view.focus()
    COMMANDS[command](view)
  }

  export const focus = (): void => view.focus()
  export const hasFocus = (): boolean => view.hasFocus

  export const currentText = (): string => (view.state.field(page) ? diagramTextOf(view.state) : current)

  /** Makes edits, if any, and has the next layout start from `picture`, or with null afresh, all as one step of undo. */
  export function edit(edits: readonly Edit[], picture?: Drawing | null): void {
    const effects = hold && picture !== undefined ? [restorePicture.of(hold.basesWith(picture))] : []
    view.dispatch({ changes: changesFor(view.state, edits), effects, annotations: isolateHistory.of('full') })
  }

  /** Scrolls to a line, and leaves the cursor where it is. */
  export function reveal(line: number): void {
    const { doc } = view.state
    view.dispatch({ effects: EditorView.scrollIntoView(doc.line(Math.min(line, doc.lines)).from, { yMargin: 60 }) })
  }

  export function select({ from, to }: { from: number; to: number }): void {
    const [anchor, head] = [from, to].map((offset) => Math.min(offset + shiftOf(view.state), view.state.doc.length))
    view.focus()
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }) })
  }

  export function goToLine(line: number): void {
    const { doc } = view.state
    const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)))
    const start = from + text.search(isPage ? /[^\s>]|$/ : /\S|$/) - shiftOf(view.state)
    select({ from: start, to: start })
  }

  /** Puts the cursor in one of a page's diagrams, and leaves the focus where it is. */
  export function goToDiagram(index: number): void {
    const diagram = view.state.field(page)?.diagrams[index]
    if (!diagram) return
    renaming = null
    view.dispatch({ selection: { anchor: firstPlaceIn(diagram) } })
    showCursor()
  }

  /** Goes round at the ends. */
  export function stepDiagram(by: 1 | -1): void {
    const diagrams = view.state.field(page)?.diagrams ?? []
    goToDiagram((diagrams.indexOf(pageDiagramOf(view.state)!) + by + diagrams.length) % diagrams.length)
  }

  export function insert(example: string, notation: Notation): void {
    if (readonly) return
    view.focus()
    withinDiagram(insertExample(example, notation))(view)
  }

  /** Asks for a new name for the box at the cursor. */
  export function rename(): void {
    if (readonly || (renaming?.box && root.querySelector('form:focus-within'))) return
    const map = mapOf(view.state)
    const id = root.matches(':focus-within') ? map.boxAt(inHand.offset) : null
    renaming = { box: id === null ? null : { id, name: map.nameOf(id) } }
  }

  function renameTo(name: string): Refusal | null {
    if (!renaming?.box) return null
    const { id } = renaming.box
    const { editing } = language
    const outcome = editing.rename(currentText(), id, name)
    if ('refusal' in outcome) {
      const merging = (): ReturnType<typeof mergeInto> => mergeInto(editing, currentText(), id, name)
      if (!merging()) return { message: outcome.refusal }
      const merge = (): void => {
        const merged = merging()
        if (merged) finishRenaming(id, merged.edits, () => merged.into)
      }
      return {
        message: 'There is another box of that name. Merging makes the two one, with the arrows of both.',
        merge,
      }
    }
    const ids = (): Id[] => mapOf(view.state).outline.model.boxes.map((box) => box.id)
    const place = ids().indexOf(id)
    finishRenaming(id, outcome.edits, () => ids()[place])
    return null
  }

  function finishRenaming(id: Id, changes: Edit[], idAfterwards: () => Id): void {
    edit(changes)
    onrename?.(id, idAfterwards())
    stopRenaming()
  }

  function fix(title: string): void {
    view.focus()
    applyFix(view, title)
  }

  function stopRenaming(): void {
    renaming = null
    view.focus()
  }
</script>

<div class="editor" bind:this={root}>
  {#key renaming}
    {#if renaming}
      <RenameBar name={renaming.box?.name ?? null} onrename={renameTo} onclose={stopRenaming} />
    {/if}
  {/key}
  <div class="text" bind:this={parent} bind:clientHeight={null, keepCursorInView}></div>
  <ProblemBar {diagnostics} {guess} {...inHand} onpick={select} onfix={readonly ? undefined : fix} />
</div>

<style>
  .editor {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }

  .text {
    flex: 1;
    min-height: 0;
  }
</style>
