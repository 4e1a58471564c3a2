// What the commands that are not about documents do, and how they stand in the menus.
import { flushSync, tick } from 'svelte'
import type { CommandName, MenuState, ViewCommand } from '../src-shared/desktop/commands.ts'
import type Diagram from './diagram/Diagram.svelte'
import type DiagramSearch from './diagram/DiagramSearch.svelte'
import type Editor from './editor/Editor.svelte'
import type LogPane from './logs/LogPane.svelte'
import type { Workbench } from './workbench.svelte.ts'

/** Each is missing while it is not on show. */
export interface Views {
  editor?: Editor
  diagram?: Diagram
  log?: LogPane
  search?: DiagramSearch
}

export function viewCommands(bench: Workbench, views: Views): Record<ViewCommand, () => void> {
  const withLog = (act: () => void) => (): void => {
    bench.isPresenting = bench.showsGuide = false
    bench.fullScreen.leave()
    void tick().then(act)
  }
  const editor = (): Editor | undefined => {
    flushSync(() => bench.fullScreen.leave())
    return views.editor
  }
  return {
    undo: () => editor()?.run('undo'),
    redo: () => editor()?.run('redo'),
    selectAll: () => editor()?.run('selectAll'),
    find: () => editor()?.run('find'),
    replace: () => editor()?.run('replace'),
    goToLine: () => editor()?.run('goToLine'),
    comment: () => editor()?.run('comment'),
    fix: () => editor()?.run('fix'),
    // In the editor it renames an id, and elsewhere it changes the text that the picture shows.
    rename: () => {
      if (views.editor?.hasFocus() || !views.diagram?.editChosen()) editor()?.rename()
    },

    fit: () => views.diagram?.fit(),
    zoomIn: () => views.diagram?.zoomIn(),
    zoomOut: () => views.diagram?.zoomOut(),
    actualSize: () => views.diagram?.actualSize(),
    foldLevel: () => bench.scope.foldLevel(),
    unfoldLevel: () => bench.scope.unfoldLevel(),
    foldAll: () => bench.scope.foldAll(),
    unfoldAll: () => bench.scope.unfoldAll(),
    focus: () => {
      bench.toggleFocus()
      // Escape goes back from there.
      views.diagram?.focus({ quietly: true })
    },
    showAll: () => bench.scope.showAll(),
    overlayRows: () => bench.toggleOverlay('rows'),
    overlayBounds: () => bench.toggleOverlay('bounds'),
    overlayCrossings: () => bench.toggleOverlay('crossings'),
    untangle: () => (bench.advisor.untangling = bench.advisor.untangling === undefined ? null : undefined),
    tidy: () => void bench.advisor.tidy(),
    keep: () => void bench.advisor.keep(),
    engineLimner: () => (bench.engine = 'limner'),
    engineElk: () => (bench.engine = 'elk'),
    linesAutomatic: () => (bench.lines = undefined),
    linesSquare: () => (bench.lines = 'square'),
    linesCurved: () => (bench.lines = 'curved'),
    linesStraight: () => (bench.lines = 'straight'),
    present: () => {
      bench.isPresenting = !bench.isPresenting
      editor()?.focus()
    },
    fullScreen: () => {
      if (bench.fullScreen.isOn) bench.fullScreen.leave()
      else bench.fullScreen.enter()
      views.diagram?.focus({ quietly: true })
    },
    nextDiagram: () => views.editor?.stepDiagram(1),
    previousDiagram: () => views.editor?.stepDiagram(-1),
    focusEditor: () => editor()?.focus(),
    focusDiagram: () => views.diagram?.focus(),
    focusLog: withLog(() => views.log?.focusTree()),

    searchLog: () => (bench.showsLog ? views.log?.focusSearch() : views.search?.focus()),
    searchLine: () => bench.searchCursorLine(),
    nextHit: withLog(() => bench.log.move('nextHit')),
    previousHit: withLog(() => bench.log.move('previousHit')),
    showHighlight: () => views.diagram?.showHighlight(),

    guide: () => {
      bench.showsGuide = !bench.showsGuide
      if (bench.showsGuide) bench.fullScreen.leave()
      else editor()?.focus()
    },
  }
}

export function viewMenuState(bench: Workbench): MenuState {
  const { overlays, engine, isPresenting, fullScreen, scope, log, layout } = bench
  const isTrace = layout.showsTrace
  const hasFixedLines = isTrace || engine === 'elk'
  const lines = engine === 'elk' ? 'square' : bench.lines
  const mayBeHeld = bench.advisor.heldSource !== null
  const hasHits = Boolean(log.findings?.count)
  /** The picture on show is not yet the text's. */
  const isStale = layout.progress !== null
  return {
    checked: where({
      overlayRows: overlays.rows,
      overlayBounds: overlays.bounds,
      overlayCrossings: overlays.crossings,
      untangle: bench.advisor.untangling !== undefined,
      engineLimner: engine === 'limner',
      engineElk: engine === 'elk',
      linesAutomatic: lines === undefined,
      linesSquare: lines === 'square',
      linesCurved: lines === 'curved',
      linesStraight: lines === 'straight',
      present: isPresenting,
      fullScreen: fullScreen.isOn,
    }),
    disabled: where({
      undo: isTrace,
      redo: isTrace,
      replace: isTrace,
      comment: isTrace,
      rename: isTrace,
      fix: isTrace,
      untangle: isTrace,
      tidy: !mayBeHeld,
      keep: !mayBeHeld,
      engineLimner: isTrace,
      engineElk: isTrace,
      linesAutomatic: hasFixedLines,
      linesSquare: hasFixedLines,
      linesCurved: hasFixedLines,
      linesStraight: hasFixedLines,
      foldLevel: !scope.canFold,
      foldAll: !scope.canFold,
      unfoldLevel: !scope.canUnfold,
      unfoldAll: !scope.canUnfold,
      focus: !bench.offersFocus && scope.focus.length === 0,
      showAll: scope.focus.length === 0,
      exportSvg: isStale,
      exportPng: isStale,
      exportPdf: isStale,
      copyImage: isStale,
      nextHit: !hasHits,
      previousHit: !hasHits,
      showHighlight: !hasHits,
    }),
  }
}

function where(conditions: Partial<Record<CommandName, boolean>>): CommandName[] {
  return (Object.keys(conditions) as CommandName[]).filter((command) => conditions[command])
}
