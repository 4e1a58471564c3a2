// CodeMirror in the window's colours, which follow the light or dark theme by themselves.
import { EditorView } from '@codemirror/view'

const control = {
  height: '24px',
  margin: '0',
  padding: '0 8px',
  border: '1px solid var(--border-strong)',
  borderRadius: 'var(--radius)',
  color: 'var(--text)',
  font: 'inherit',
}

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  paddingBottom: '0',
  textDecoration: `underline wavy ${colour} 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
})

export const theme = EditorView.theme({
  '&': { height: '100%', background: 'var(--surface)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '13px/1.6 var(--font-mono)', fontVariantLigatures: 'none' },
  '.cm-content': { padding: '10px 0' },
  // A wrapped line hangs, so that it is not taken for the next statement.
  '.cm-line': { padding: '0 10px 0 calc(6px + 2ch)', textIndent: '-2ch' },
  '.cm-placeholder': { color: 'var(--text-muted)', fontFamily: 'var(--font-ui)', fontStyle: 'italic', textIndent: '0' },
  '.cm-specialChar': { color: 'var(--error)' },
  '.cm-cursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--selection)',
  },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: 'var(--hover)' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--text)' },
  '.cm-line.cm-markedLine': {
    background: 'color-mix(in srgb, var(--hit) 35%, transparent)',
    boxShadow: 'inset 2px 0 var(--hit-line)',
  },
  '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },
  '.cm-searchMatch': { background: 'var(--hit)' },
  '.cm-searchMatch-selected': { background: 'var(--hit)', outline: '1px solid var(--hit-line)' },

  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--text-muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '22px', padding: '0 6px 0 0' },
  '.cm-gutter-lint': { width: '14px' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '7px 0 0 6px' },
  '.cm-lint-marker': { width: '7px', height: '7px', content: 'normal' },
  '.cm-lint-marker-error': { borderRadius: '50%', background: 'var(--error)' },
  '.cm-lint-marker-warning': { clipPath: 'polygon(50% 0, 100% 100%, 0 100%)', background: 'var(--warning)' },
  '.cm-lintRange-error': underline('var(--error)'),
  '.cm-lintRange-warning': underline('var(--warning)'),
  '.cm-diagnostic': { maxWidth: '360px', padding: '6px 10px', lineHeight: '1.5' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },

  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    fontSize: '12px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { minWidth: '140px', maxWidth: '320px', fontFamily: 'var(--font-mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'inherit' },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: '600', textDecoration: 'none' },
  '.cm-completionDetail': { color: 'var(--text-muted)', font: '12px var(--font-ui)' },

  '.cm-panels': { zIndex: '1', background: 'var(--chrome)', color: 'var(--text)', fontSize: '12px' },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-panels-bottom': { borderTop: '1px solid var(--border)' },
  '.cm-textfield': { ...control, background: 'var(--surface)' },
  '.cm-button, .cm-button:active': { ...control, background: 'var(--raised)' },
  // Three rows: what to find, the options, and the replacement.
  '.cm-panel.cm-search': { display: 'flex', flexWrap: 'wrap', gap: '4px', padding: '6px 28px 6px 10px' },
  '.cm-panel.cm-search :is(input, button, label)': { margin: '0 !important' },
  '.cm-panel.cm-search .cm-textfield': { flex: '1 1 calc(100% - 170px)', minWidth: '0' },
  '.cm-panel.cm-search :is(br, [name=select])': { display: 'none' },
  '.cm-panel.cm-search label': {
    display: 'flex',
    flex: '0 0 auto',
    alignItems: 'center',
    gap: '4px',
    height: '24px',
    paddingRight: '4px',
    fontSize: 'inherit',
  },
  '.cm-panel.cm-search [name=close]': { top: '6px', right: '2px', width: '24px', height: '24px', fontSize: '16px' },
  '.cm-dialog': { padding: '6px 24px 6px 10px' },
  '.cm-dialog label': { fontSize: 'inherit' },
  '.cm-dialog .cm-textfield': { width: '70px' },
  '.cm-dialog-close': { top: '6px', right: '0', width: '24px', height: '24px' },
})
