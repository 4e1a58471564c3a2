<!-- The editor, the diagram and the log, side by side. -->
<script lang="ts">
  import { Pane, PaneResizer } from 'paneforge'
  import { type Snippet, untrack } from 'svelte'
  import type { Settings } from '../../src-shared/desktop/settings.ts'
  import PaneRow from './PaneRow.svelte'

  type Widths = Settings['panes']

  interface Props {
    remembered: Widths
    hidden: boolean
    showsLog: boolean
    /** The other panes are only hidden then, and come back as they were. */
    showsDiagramAlone: boolean
    onresize: (widths: Widths) => void
    editor: Snippet
    diagram: Snippet
    log: Snippet
  }

  const { remembered, hidden, showsLog, showsDiagramAlone, onresize, editor, diagram, log }: Props = $props()

  /** In per cent, from left to right. */
  const USUAL = { working: [28, 42, 30], presenting: [28, 72] }
  const LEAST = [12, 30, 20]

  const mode = $derived(showsLog ? 'working' : 'presenting')
  /** Read only when the mode changes: from then on the panes know best. */
  const start = $derived.by(() => {
    void mode
    return untrack(widths)
  })

  function widths(): number[] {
    const stored = remembered[mode] as number[] | undefined
    return stored?.length === USUAL[mode].length && stored.every((width) => width > 0) ? stored : USUAL[mode]
  }

  function remember(layout: number[]): void {
    const known = widths()
    const isNews = layout.length === known.length && layout.some((width, at) => Math.abs(width - known[at]) > 0.01)
    if (isNews) onresize({ ...remembered, [mode]: layout })
  }
</script>

<PaneRow {hidden} alone={showsDiagramAlone} onresize={remember}>
  <Pane order={1} defaultSize={start[0]} minSize={LEAST[0]}>{@render editor()}</Pane>
  <PaneResizer aria-label="Editor's width" aria-orientation="vertical" />
  <Pane order={2} data-diagram defaultSize={start[1]} minSize={LEAST[1]}>{@render diagram()}</Pane>
  {#if showsLog}
    <PaneResizer aria-label="Diagram's width" aria-orientation="vertical" />
    <Pane order={3} defaultSize={start[2]} minSize={LEAST[2]}>{@render log()}</Pane>
  {/if}
</PaneRow>
