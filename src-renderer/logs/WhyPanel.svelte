<!-- Why the selected box or arrow is where it is, with the way to each line and record that says so. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Reason } from '../../src-shared/result.ts'
  import type { Why } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import Panel from './Panel.svelte'
  import WhyTopic from './WhyTopic.svelte'

  interface Props {
    log: LogView
    why: Why
    /** What to say if the log holds no reasons. */
    whyNone: string
    isFolded: boolean
    /** What follows the reasons. */
    children: Snippet
    online: (line: number) => void
    onclose: () => void
  }

  const { log, why, whyNone, isFolded, children, online, onclose }: Props = $props()

  const TOPICS: [Reason['about'], string][] = [
    ['row', 'Row'],
    ['order', 'Order'],
    ['size', 'Size'],
    ['route', 'Route'],
  ]

  const line = $derived(why.line)
</script>

<Panel
  label="Why"
  side="above"
  folded={isFolded && { label: 'Show the reasons', onclick: () => (log.isBrowsing = false) }}
  closeLabel="Close the reasons"
  {onclose}
>
  {#snippet heading()}
    <h2>Why is <bdi>{why.name}</bdi> here?</h2>
    {#if line !== undefined}
      <button type="button" class="link" onclick={() => online(line)}>Go to line {line}</button>
    {/if}
  {/snippet}
  {#if why.reasons.length === 0}
    <p class="muted">{whyNone}</p>
  {:else}
    <dl>
      {#each TOPICS as [about, title] (`${about} ${why.id}`)}
        {@const reasons = why.reasons.filter((reason) => reason.about === about)}
        {#if reasons.length > 0}
          <WhyTopic {log} title={reasons[0].sideways ? 'Column' : title} {reasons} {online} />
        {/if}
      {/each}
    </dl>
  {/if}
  {@render children()}
</Panel>

<style>
  h2 {
    display: -webkit-box;
    overflow: hidden;
    font-size: 13px;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  bdi {
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--hit);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px 10px;
    margin: 0;
  }
</style>
