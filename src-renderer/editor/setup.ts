// The editor's extensions and keys.
import {
  acceptCompletion,
  closeBracketsKeymap,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, redo } from '@codemirror/commands'
import { bracketMatching } from '@codemirror/language'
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
import { brackets } from './brackets.ts'
import { completion } from './completion.ts'
import { highlighting } from './highlighting.ts'
import { markedLines } from './marked-lines.ts'
import { theme } from './theme.ts'

export interface Listeners {
  change(text: string): void
  cursor(offset: number): void
  blur(): void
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

export function extensions(on: Listeners, readonly: boolean): Extension {
  return [
    theme,
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    highlightSelectionMatches({ minSelectionLength: 2 }),
    drawSelection(),
    history(),
    search({ top: true }),
    bracketMatching({ brackets: '[]{}' }),
    placeholder('Describe a system here…'),
    EditorState.phrases.of(PHRASES),
    brackets,
    completion,
    highlighting,
    markedLines,
    EditorView.lineWrapping,
    EditorState.allowMultipleSelections.of(true),
    EditorState.readOnly.of(readonly),
    EditorView.contentAttributes.of({ 'aria-label': 'Description', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, selectionSet, focusChanged, state, view }) => {
      if (docChanged) on.change(state.doc.toString())
      if (view.hasFocus && (docChanged || selectionSet || focusChanged)) on.cursor(state.selection.main.head)
      else if (focusChanged) on.blur()
    }),
    // A dropped file is opened by the window, not pasted.
    EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
    keymap.of([
      { key: 'Tab', run: completeWithTab },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      { key: 'Mod-Shift-z', run: redo, preventDefault: true },
      ...closeBracketsKeymap,
      ...searchKeymap,
      ...historyKeymap,
      ...defaultKeymap,
    ]),
  ]
}
