<!-- The editor above the log, and the diagram beside them. A pane that is not on show is only hidden, and comes back as it was. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge'
  import { type Snippet, untrack } from 'svelte'
  import type { Settings } from '../../src-shared/desktop/settings.ts'
  import { LIMITS, sizesOf, type Split } from './pane-sizes.ts'
  import PaneRow from './PaneRow.svelte'

  interface Props {
    remembered: Settings['panes']
    hidden: boolean
    isPresenting: boolean
    showsEditor: boolean
    showsLog: boolean
    onresize: (sizes: Settings['panes']) => void
    editor: Snippet
    diagram: Snippet
    log: Snippet
  }

  const { remembered, hidden, isPresenting, showsEditor, showsLog, onresize, editor, diagram, log }: Props = $props()

  let row: PaneRow

  const across = $derived(isPresenting ? 'presenting' : 'columns')
  // From the start on, the panes know best.
  const [widths, heights] = untrack(() => [sizesOf(across, remembered), sizesOf('rows', remembered)])

  $effect(() => {
    const split = across
    untrack(() => row.setWidths(sizesOf(split, remembered)))
  })

  function remember(split: Split, sizes: number[]): void {
    if (Math.abs(sizes[0] - sizesOf(split, remembered)[0]) > 0.01) onresize({ ...remembered, [split]: sizes })
  }
</script>

<PaneRow bind:this={row} {hidden} onresize={(sizes) => remember(across, sizes)}>
  <Pane hidden={!showsEditor} defaultSize={widths[0]} {...LIMITS}>
    <PaneGroup direction="vertical" keyboardResizeBy={4} onLayoutChange={(sizes) => remember('rows', sizes)}>
      <Pane defaultSize={heights[0]} {...LIMITS}>{@render editor()}</Pane>
      <PaneResizer hidden={!showsLog} aria-label="Editor's height" aria-orientation="horizontal" />
      <Pane hidden={!showsLog} defaultSize={heights[1]}>{@render log()}</Pane>
    </PaneGroup>
  </Pane>
  <PaneResizer hidden={!showsEditor} aria-label="Editor's width" aria-orientation="vertical" />
  <Pane defaultSize={widths[1]}>{@render diagram()}</Pane>
</PaneRow>
