<!-- The editor, the diagram and the log, side by side. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge'
  import { type Snippet, untrack } from 'svelte'

  interface Props {
    /** The three widths, in percent. */
    sizes: readonly number[]
    showsLog: boolean
    onresize: (sizes: number[]) => void
    editor: Snippet
    diagram: Snippet
    log: Snippet
  }

  const { sizes, showsLog, onresize, editor, diagram, log }: Props = $props()

  const LEAST = { editor: 12, diagram: 25, log: 20 }

  /** A pane's size is read only when the panes change. Without the log, the diagram takes its room. */
  const start = $derived.by(() => {
    const [editor, diagram, log] = untrack(() => sizes)
    return showsLog ? { editor, diagram, log } : { editor, diagram: diagram + log, log: 0 }
  })

  function remember(layout: number[]): void {
    const isNews = layout.length === 3 && layout.some((size, index) => Math.abs(size - sizes[index]) > 0.01)
    if (isNews) onresize(layout)
  }
</script>

<main>
  <PaneGroup direction="horizontal" keyboardResizeBy={2} onLayoutChange={remember}>
    <Pane order={1} defaultSize={start.editor} minSize={LEAST.editor}>{@render editor()}</Pane>
    <PaneResizer aria-label="Editor's width" aria-orientation="vertical" />
    <Pane order={2} defaultSize={start.diagram} minSize={LEAST.diagram}>{@render diagram()}</Pane>
    {#if showsLog}
      <PaneResizer aria-label="Diagram's width" aria-orientation="vertical" />
      <Pane order={3} defaultSize={start.log} minSize={LEAST.log}>{@render log()}</Pane>
    {/if}
  </PaneGroup>
</main>

<style>
  main {
    flex: 1;
    min-height: 0;
  }

  main :global {
    [data-pane] > section {
      position: relative;
      display: flex;
      flex-direction: column;
      height: 100%;
      contain: strict;
    }

    [data-pane-resizer] {
      position: relative;
      z-index: 2;
      width: 1px;
      outline: none;
      background: var(--border);
    }

    /* Wider than it looks, to be easy to catch. */
    [data-pane-resizer]::after {
      position: absolute;
      inset: 0 -4px 0 -2px;
      content: '';
    }

    [data-pane-resizer]:is(:hover, :focus-visible, [data-active='pointer']) {
      background: var(--accent);
      box-shadow: 0 0 0 1px var(--accent);
    }
  }
</style>
