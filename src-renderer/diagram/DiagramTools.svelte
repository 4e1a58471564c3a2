<!-- Under the picture, before the buttons for zooming. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye'
  import Maximize2 from '@lucide/svelte/icons/maximize-2'
  import Minimize2 from '@lucide/svelte/icons/minimize-2'
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import type { Snippet } from 'svelte'
  import Held from '../advice/Held.svelte'
  import type { Running } from '../frame/running.ts'
  import type { Workbench } from '../workbench.svelte.ts'

  const { bench, running, search }: { bench: Workbench; running: Running; search: Snippet } = $props()

  const isAlone = $derived(bench.fullScreen.isOn)
  const ScreenIcon = $derived(isAlone ? Minimize2 : Maximize2)
</script>

<div class="tools">
  {#if !bench.showsLog}{@render search()}{/if}
  <button
    type="button"
    class="button quiet"
    disabled={!bench.offersFocus}
    {...running('focus', 'Show the selected box or the matches alone, with their neighbours')}
  >
    <Eye size={16} aria-hidden="true" /> <span>Focus</span>
  </button>
  {#if bench.showsLog}
    <button
      type="button"
      class="button quiet"
      aria-pressed={bench.advisor.untangling !== undefined}
      disabled={bench.layout.showsTrace}
      {...running('untangle', 'Suggest edits that take crossings away')}
    >
      <WandSparkles size={16} aria-hidden="true" /> <span>Untangle</span>
    </button>
  {/if}
  <button type="button" class="button quiet" {...running('fullScreen', isAlone ? 'Leave' : 'The diagram alone')}>
    <ScreenIcon size={16} aria-hidden="true" /> <span>{isAlone ? 'Leave full screen' : 'Full screen'}</span>
  </button>
  <Held advisor={bench.advisor} {running} />
</div>

<style>
  .tools {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 2px;
    min-width: 0;
    color: var(--text-muted);
    font-size: 12px;
    container-type: inline-size;
  }

  /* In a narrow pane the words are left to a screen reader, and sooner while Tidy and Keep need room. */
  @container (width < 600px) {
    .tools:has(:global([role='group'])) span {
      position: absolute;
      clip-path: inset(50%);
    }
  }

  @container (width < 400px) {
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
