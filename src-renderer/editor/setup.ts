// The editor's extensions and keys.
import {
  acceptCompletion,
  closeBracketsKeymap,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent, redo } from '@codemirror/commands'
import { bracketMatching, foldKeymap } from '@codemirror/language'
import { lintGutter, nextDiagnostic, previousDiagnostic } from '@codemirror/lint'
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view'
import { readPage } from '../../src-shared/notations/markdown.ts'
import type { Hold } from '../layout/hold.svelte.ts'
import { type Language, language } from './analysis.ts'
import { brackets } from './brackets.ts'
import { COMMANDS } from './commands.ts'
import { completion } from './completion.ts'
import { fixNearest } from './fixes.ts'
import { type Folded, folding } from './folding.ts'
import { highlighting } from './highlighting.ts'
import { guesses } from './guesses.ts'
import { halfTypedNames } from './half-typed.ts'
import { markedLines } from './marked-lines.ts'
import { marginOnPaste, withinDiagram } from './page-commands.ts'
import { pageHighlighting } from './page-highlighting.ts'
import { isInProse, page, shiftOf } from './page.ts'
import { pictureHistory } from './picture-history.ts'
import { spans } from './spans.ts'
import { theme } from './theme.ts'

export interface Listeners {
  change(text: string): void
  /** The offset is in the diagram's text. */
  cursor(offset: number): void
  /** The focus has left the editor, or the cursor the diagram. */
  blur(): void
  settled(text: string | null): void
  update(state: EditorState): void
  readonly folded: Folded
}

const PHRASES = {
  next: 'Next',
  previous: 'Previous',
  replace: 'Replace',
  'replace all': 'Replace all',
  'match case': 'Match case',
  regexp: 'Regex',
  'by word': 'Whole word',
  close: 'Close',
  go: 'Go',
}

/** With no list open, Tab moves the focus on as it does anywhere else. */
function completeWithTab(view: EditorView): boolean {
  if (completionStatus(view.state) !== 'active') return false
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view)
  return acceptCompletion(view)
}

export function extensions(
  on: Listeners,
  { readonly, isPage, first, hold }: { readonly: boolean; isPage: boolean; first: Language; hold?: Hold },
): Extension {
  return [
    page.init(({ doc }) => (isPage ? readPage(doc.toString()) : null)),
    language.init(() => first),
    spans,
    theme,
    lintGutter(),
    lineNumbers(),
    folding(on.folded),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches({ minSelectionLength: 2 }),
    drawSelection(),
    history(),
    hold ? pictureHistory(hold) : [],
    search({ top: true }),
    bracketMatching({ brackets: '[]{}' }),
    placeholder('Describe a system here…'),
    EditorState.phrases.of(PHRASES),
    brackets,
    completion,
    highlighting,
    pageHighlighting,
    marginOnPaste,
    readonly ? [] : [guesses, halfTypedNames(on.settled)],
    markedLines,
    EditorView.lineWrapping,
    EditorState.allowMultipleSelections.of(true),
    EditorState.readOnly.of(readonly),
    EditorView.contentAttributes.of({ 'aria-label': 'Description', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, selectionSet, focusChanged, state, view }) => {
      if (docChanged) on.change(state.doc.toString())
      on.update(state)
      if (!docChanged && !selectionSet && !focusChanged) return
      if (view.hasFocus && !isInProse(state)) on.cursor(state.selection.main.head - shiftOf(state))
      else on.blur()
    }),
    // A dropped file is opened by the window, not pasted.
    EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
    keymap.of([
      { key: 'Tab', run: completeWithTab },
      { key: 'Enter', run: withinDiagram(insertNewlineAndIndent) },
      { key: 'Mod-/', run: COMMANDS.comment },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      { key: 'Mod-.', run: fixNearest, preventDefault: true },
      // Some input methods keep the first for themselves.
      { key: 'Alt-Enter', run: fixNearest },
      { key: 'Mod-Shift-z', run: redo, preventDefault: true },
      ...closeBracketsKeymap,
      // The window has that key for Present.
      ...searchKeymap.filter(({ key }) => key !== 'Mod-Shift-l'),
      ...foldKeymap,
      ...historyKeymap,
      ...defaultKeymap,
    ]),
  ]
}
