<!-- The engine switch, the overlays and the way to suggestions. -->
<script lang="ts">
  import Rows3 from '@lucide/svelte/icons/rows-3'
  import Shuffle from '@lucide/svelte/icons/shuffle'
  import SquareDashed from '@lucide/svelte/icons/square-dashed'
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import IconButton from '../frame/IconButton.svelte'
  import type { Workbench } from '../workbench.svelte.ts'

  const { bench, untangle }: { bench: Workbench; untangle: HTMLButtonAttributes } = $props()
  const uid = $props.id()

  const ENGINES = [
    ['limner', 'Limner'],
    ['elk', 'ELK'],
  ] as const
  const OVERLAYS = [
    ['rows', 'Show rows', Rows3],
    ['bounds', 'Show bounds', SquareDashed],
    ['crossings', 'Show crossings', Shuffle],
  ] as const
</script>

<div class="tools">
  {#if bench.showsLog}
    <fieldset role="radiogroup" aria-label="Engine" title="Layout engine" disabled={bench.layout.showsTrace}>
      {#each ENGINES as [engine, name] (engine)}
        <label>
          <input type="radio" name={uid} checked={bench.engine === engine} onchange={() => (bench.engine = engine)} />
          {name}
        </label>
      {/each}
    </fieldset>
    {#each OVERLAYS as [overlay, label, icon] (overlay)}
      <IconButton {icon} {label} aria-pressed={bench.overlays[overlay]} onclick={() => bench.toggleOverlay(overlay)} />
    {/each}
    <IconButton
      icon={WandSparkles}
      label="Untangle"
      aria-pressed={bench.advisor.untangling !== undefined}
      disabled={bench.layout.showsTrace}
      {...untangle}
    />
  {/if}
</div>

<style>
  .tools {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 2px;
  }

  fieldset {
    display: flex;
    margin: 0 6px 0 0;
    padding: 2px;
    border: 0;
    border-radius: 7px;
    background: var(--hover);
  }

  fieldset:disabled {
    opacity: 0.45;
  }

  label {
    position: relative;
    padding: 2px 9px;
    border-radius: 5px;
    color: var(--text-muted);
    font-size: 12px;
  }

  label:has(:checked) {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
