<!-- Above the picture: folding by level, focus, and the way to full screen and back. -->
<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up'
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down'
  import Expand from '@lucide/svelte/icons/expand'
  import Focus from '@lucide/svelte/icons/focus'
  import Shrink from '@lucide/svelte/icons/shrink'
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import type { ViewCommand } from '../../src-shared/desktop/commands.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { Workbench } from '../workbench.svelte.ts'

  interface Props {
    bench: Workbench
    /** The attributes of a button that runs a command. */
    running: (command: ViewCommand, label: string) => HTMLButtonAttributes
  }

  const { bench, running }: Props = $props()
  const { scope, layout, fullScreen } = $derived(bench)

  const subject = $derived.by(() => {
    const [first, ...others] = scope.drawnFocus
    if (first === undefined) return null
    if (others.length > 0) return `${(others.length + 1).toLocaleString('en')} matches`
    return layout.drawing.boxes.find(({ id }) => id === first)?.label || first
  })
</script>

<div class="bar" class:focused={subject !== null}>
  <IconButton
    icon={ChevronsDownUp}
    label="Fold a level"
    disabled={!scope.canFold}
    {...running('foldLevel', 'Fold the innermost containers')}
  />
  <IconButton
    icon={ChevronsUpDown}
    label="Unfold a level"
    disabled={!scope.canUnfold}
    {...running('unfoldLevel', 'Unfold the outermost containers')}
  />
  {#if subject === null || bench.offersFocus}
    <button
      type="button"
      class="button quiet"
      disabled={!bench.offersFocus}
      {...running('focus', 'Show the selected box or the matches alone, with their neighbours')}
    >
      <Focus size={16} aria-hidden="true" /> Focus
    </button>
  {/if}
  <p role="status">
    {#if subject !== null}Around <b><bdi>{subject}</bdi></b>{/if}
  </p>
  {#if subject !== null}
    <button type="button" class="button" {...running('showAll', 'Back to the whole diagram')}>
      Show all <kbd aria-hidden="true">Esc</kbd>
    </button>
  {/if}
  <IconButton
    icon={fullScreen.isOn ? Shrink : Expand}
    label={fullScreen.isOn ? 'Leave full screen' : 'Full screen'}
    {...running('fullScreen', fullScreen.isOn ? 'Leave full screen' : 'The diagram alone, full screen')}
  />
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: 4px 8px;
    font-size: 12px;
  }

  .focused {
    background: var(--accent-soft);
  }

  .quiet {
    color: var(--text-muted);
  }

  p {
    flex: 1;
    overflow: hidden;
    padding: 0 6px;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
