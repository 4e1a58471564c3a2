<script lang="ts">
  import { isolateHistory } from '@codemirror/commands'
  import { EditorState } from '@codemirror/state'
  import { EditorView } from '@codemirror/view'
  import { onMount, untrack } from 'svelte'
  import type { Diagnostic } from '../../src-shared/diagnostic.ts'
  import type { Id } from '../../src-shared/drawing.ts'
  import { ownName, renameBox } from '../../src-shared/notations/depict/rename.ts'
  import { mapOf } from './analysis.ts'
  import { COMMANDS, type EditorCommand } from './commands.ts'
  import { insertLines, replaceText } from './edits.ts'
  import { setMarkedLines } from './marked-lines.ts'
  import ProblemList from './ProblemList.svelte'
  import { markProblems } from './problems.ts'
  import RenameBar from './RenameBar.svelte'
  import { extensions } from './setup.ts'
  import './syntax.css'

  interface Props {
    /** A value other than the one last reported by `onchange` replaces the text, as an edit that can be undone. */
    text: string
    /** When it changes, `text` is another document, and the undo history starts afresh. */
    documentKey?: unknown
    diagnostics?: readonly Diagnostic[]
    /** The text that `diagnostics` were found in. While it is out of date, the earlier marks move with the edits. */
    diagnosedText?: string
    markedLines?: readonly number[]
    readonly?: boolean
    onchange?: (text: string) => void
    /** Called, after `onchange`, whenever the cursor moves or the editor gains the focus. */
    oncursor?: (offset: number) => void
    onblur?: () => void
    onrename?: (id: Id, newId: Id) => void
  }

  let {
    text,
    documentKey,
    diagnostics = [],
    diagnosedText,
    markedLines = [],
    readonly = false,
    onchange,
    oncursor,
    onblur,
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

  function freshState(): EditorState {
    current = text
    opened = { documentKey, readonly }
    const listeners = {
      change(changed: string): void {
        if (changed === current) return
        current = changed
        onchange?.(changed)
      },
      cursor: (offset: number): void => oncursor?.(offset),
      blur: (): void => onblur?.(),
    }
    return EditorState.create({ doc: text, extensions: extensions(listeners, readonly) })
  }

  onMount(() => {
    view = new EditorView({ parent, state: freshState() })
    return () => view.destroy()
  })

  $effect(() => {
    const [wanted, isAnother] = [text, documentKey !== opened.documentKey || readonly !== opened.readonly]
    untrack(() => {
      if (isAnother) {
        renaming = null
        view.setState(freshState())
      } else if (wanted !== current) {
        current = wanted
        view.dispatch(replaceText(view.state, wanted), { annotations: isolateHistory.of('full') })
      }
    })
  })

  $effect(() => {
    void documentKey
    if (diagnosedText !== undefined && diagnosedText !== text) return
    const marks = markProblems(view.state, diagnostics)
    untrack(() => view.dispatch(marks))
  })

  $effect(() => {
    const effects = setMarkedLines.of(markedLines)
    untrack(() => view.dispatch({ effects }))
  })

  export function run(command: EditorCommand): void {
    view.focus()
    COMMANDS[command](view)
  }

  export const focus = (): void => view.focus()
  export const hasFocus = (): boolean => view.hasFocus

  export function select({ from, to }: { from: number; to: number }): void {
    const [anchor, head] = [from, to].map((offset) => Math.min(offset, view.state.doc.length))
    view.focus()
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }) })
  }

  export function goToLine(line: number): void {
    const { doc } = view.state
    const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)))
    const start = from + text.length - text.trimStart().length
    select({ from: start, to: start })
  }

  /** Adds whole statements at the cursor. */
  export function insert(lines: string): void {
    if (readonly) return
    view.focus()
    view.dispatch(insertLines(view.state, lines))
  }

  /** Asks for a new name for a box: the one at the cursor while the editor has the focus, or else `chosen`. */
  export function rename(chosen?: Id): void {
    if (readonly || (renaming?.box && root.querySelector('form:focus-within'))) return
    const map = mapOf(view.state.doc)
    const atCursor = root.matches(':focus-within') ? map.boxAt(view.state.selection.main.from) : undefined
    const id = atCursor?.id ?? chosen
    renaming = { box: id === undefined ? null : { id, name: ownName(map.reading, id) } }
  }

  /** Gives the reason if it refuses. */
  function renameTo(name: string): string | null {
    if (!renaming?.box) return null
    const { id } = renaming.box
    const outcome = renameBox(view.state.doc.toString(), id, name)
    if ('refusal' in outcome) return outcome.refusal
    const ids = (): Id[] => mapOf(view.state.doc).reading.model.boxes.map((box) => box.id)
    const place = ids().indexOf(id)
    view.dispatch({ changes: outcome.edits, annotations: isolateHistory.of('full') })
    onrename?.(id, ids()[place])
    stopRenaming()
    return null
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
  <div class="text" bind:this={parent}></div>
  <ProblemList {diagnostics} onpick={select} />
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
