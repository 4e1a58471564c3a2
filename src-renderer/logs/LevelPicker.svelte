<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal'
  import { Popover } from 'bits-ui'
  import { LEVELS } from '../../src-shared/log/levels.ts'
  import { STAGES } from '../../src-shared/result.ts'
  import { type LevelChoice, USUAL_LEVEL } from './levels.svelte.ts'

  const { choice, disabled }: { choice: LevelChoice; disabled: boolean } = $props()
  const uid = $props.id()

  const THRESHOLDS = ['off', ...LEVELS]
</script>

<Popover.Root>
  <Popover.Trigger class="button icon" aria-label="Log levels" title="Log levels: {choice.setting}" {disabled}>
    <SlidersHorizontal size={16} aria-hidden="true" />
    {#if choice.setting !== USUAL_LEVEL}<span class="changed"></span>{/if}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="menu" role="dialog" aria-label="Log levels" align="end" sideOffset={4}>
      <div class="levels">
        <label for={uid}><b>All stages</b></label>
        <select id={uid} class="field" bind:value={() => choice.all, (level) => (choice.all = level)}>
          {#each THRESHOLDS as level (level)}<option>{level}</option>{/each}
        </select>
        {#each STAGES as stage (stage)}
          <label for="{uid}-{stage}">{stage}</label>
          <select
            id="{uid}-{stage}"
            class="field"
            bind:value={() => choice.stages[stage] ?? '', (level) => (choice.stages[stage] = level)}
          >
            <option value="">as above</option>
            {#each THRESHOLDS as level (level)}<option>{level}</option>{/each}
          </select>
        {/each}
        <p class="muted">
          <b>info</b> sums up each stage, <b>debug</b> adds every decision, <b>trace</b> every move tried.
        </p>
      </div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .levels {
    display: grid;
    grid-template-columns: 1fr 110px;
    align-items: center;
    gap: 5px;
    width: 232px;
    padding: 8px;
  }

  p {
    grid-column: span 2;
    margin-top: 4px;
    font-size: 12px;
  }

  .changed {
    position: absolute;
    width: 7px;
    height: 7px;
    margin: -17px -19px 0 0;
    border-radius: 50%;
    background: var(--accent);
  }
</style>
