<!-- Why the selected box or arrow is where it is, with the way to each line and record that says so. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import type { Reason } from '../../src-shared/result.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { Why } from '../layout/views.ts'
  import type { LogView } from './log-view.svelte.ts'
  import WhyTopic from './WhyTopic.svelte'

  interface Props {
    log: LogView
    why: Why
    /** A box's text. The reasons go by its id, which may be an abbreviation. */
    label: string | undefined
    /** What to say if the log holds no reasons. */
    excuse: string
    online: (line: number) => void
    onclose: () => void
  }

  const { log, why, label, excuse, online, onclose }: Props = $props()

  const TOPICS: [Reason['about'], string][] = [
    ['row', 'Row'],
    ['order', 'Order'],
    ['size', 'Size'],
    ['route', 'Route'],
  ]

  const line = $derived(why.line)
</script>

<section aria-label="Why">
  <header>
    <h2>Why is <bdi>{why.id}</bdi> {label && label !== why.id ? `(${label}) ` : ''}here?</h2>
    {#if line !== undefined}
      <button type="button" class="link" onclick={() => online(line)}>Go to line {line}</button>
    {/if}
    <IconButton icon={X} label="Close the reasons" onclick={onclose} />
  </header>
  {#if why.reasons.length === 0}
    <p class="muted">{excuse}</p>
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
</section>

<style>
  section {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-height: 72px;
    max-height: 42%;
    border-bottom: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  header {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 4px 8px 0 12px;
  }

  h2 {
    display: -webkit-box;
    flex: 1;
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

  dl,
  p {
    margin: 0;
    padding: 4px 12px 10px;
    overflow-y: auto;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px 10px;
  }
</style>
