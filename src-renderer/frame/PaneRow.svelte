<!-- Panes side by side, which fill the window under the toolbar. -->
<script lang="ts">
  import { PaneGroup } from 'paneforge'
  import type { Snippet } from 'svelte'

  interface Props {
    hidden?: boolean
    onresize?: (widths: number[]) => void
    children: Snippet
  }

  const { hidden, onresize, children }: Props = $props()

  let group: PaneGroup

  export const setWidths = (widths: number[]): void => group.setLayout(widths)
</script>

<main {hidden}>
  <PaneGroup bind:this={group} direction="horizontal" keyboardResizeBy={2} onLayoutChange={onresize}>
    {@render children()}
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
      flex: 0 0 1px;
      outline: none;
      background: var(--border);
    }

    /* Wider than it looks, to be easy to catch. */
    [data-pane-resizer]::after {
      position: absolute;
      inset: -2px -4px -4px -2px;
      content: '';
    }

    [data-pane-resizer]:is(:hover, :focus-visible, [data-active='pointer']) {
      background: var(--accent);
      box-shadow: 0 0 0 1px var(--accent);
    }
  }
</style>
