// What the commands that are not about documents do, and how they stand in the menus.
import { tick } from 'svelte'
import type { CommandName, MenuState, ViewCommand } from '../src-shared/desktop/commands.ts'
import type Diagram from './diagram/Diagram.svelte'
import type Editor from './editor/Editor.svelte'
import type LogPane from './logs/LogPane.svelte'
import type { Workbench } from './workbench.svelte.ts'

/** Each is missing while it is not on show. */
export interface Views {
  editor?: Editor
  diagram?: Diagram
  log?: LogPane
}

export function viewCommands(bench: Workbench, views: Views): Record<ViewCommand, () => void> {
  const withLog = (act: () => void) => (): void => {
    bench.isPresenting = false
    void tick().then(act)
  }
  return {
    undo: () => views.editor?.run('undo'),
    redo: () => views.editor?.run('redo'),
    selectAll: () => views.editor?.run('selectAll'),
    find: () => views.editor?.run('find'),
    replace: () => views.editor?.run('replace'),
    goToLine: () => views.editor?.run('goToLine'),
    comment: () => views.editor?.run('comment'),
    rename: () => views.editor?.rename(views.diagram?.chosenBox()),

    fit: () => views.diagram?.fit(),
    zoomIn: () => views.diagram?.zoomIn(),
    zoomOut: () => views.diagram?.zoomOut(),
    actualSize: () => views.diagram?.actualSize(),
    overlayRows: () => bench.toggleOverlay('rows'),
    overlayBounds: () => bench.toggleOverlay('bounds'),
    overlayCrossings: () => bench.toggleOverlay('crossings'),
    engineLimner: () => (bench.engine = 'limner'),
    engineElk: () => (bench.engine = 'elk'),
    present: () => {
      bench.isPresenting = !bench.isPresenting
      views.editor?.focus()
    },
    focusEditor: () => views.editor?.focus(),
    focusDiagram: () => views.diagram?.focus(),
    focusLog: withLog(() => views.log?.focusTree()),

    searchLog: withLog(() => views.log?.focusSearch()),
    searchLine: withLog(() => bench.searchCursorLine()),
    nextHit: withLog(() => bench.log.move('nextHit')),
    previousHit: withLog(() => bench.log.move('previousHit')),
    showHighlight: () => views.diagram?.showHighlight(),

    guide: () => {
      bench.showsGuide = !bench.showsGuide
      if (!bench.showsGuide) views.editor?.focus()
    },
  }
}

export function viewMenuState({ overlays, engine, isPresenting, log, layout }: Workbench): MenuState {
  const isTrace = layout.showsTrace
  const hasHits = Boolean(log.findings?.count)
  /** The picture on show is not yet the text's. */
  const isStale = layout.progress !== null
  return {
    checked: where({
      overlayRows: overlays.rows,
      overlayBounds: overlays.bounds,
      overlayCrossings: overlays.crossings,
      engineLimner: engine === 'limner',
      engineElk: engine === 'elk',
      present: isPresenting,
    }),
    disabled: where({
      undo: isTrace,
      redo: isTrace,
      replace: isTrace,
      comment: isTrace,
      rename: isTrace,
      engineLimner: isTrace,
      engineElk: isTrace,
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
