<!-- A card above or beneath the log's tree. It gives way when room is short. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import type { Snippet } from 'svelte'
  import IconButton from '../frame/IconButton.svelte'

  interface Props {
    label: string
    /** Where it stands to the tree. */
    side: 'above' | 'beneath'
    /** Its heading, and any links beside that. */
    heading: Snippet
    children: Snippet
    closeLabel: string
    onclose: () => void
  }

  const { label, side, heading, children, closeLabel, onclose }: Props = $props()
</script>

<section aria-label={label} class={side}>
  <header>
    {@render heading()}
    <IconButton icon={X} label={closeLabel} onclick={onclose} />
  </header>
  <div>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: 0 1 auto;
    flex-direction: column;
    min-height: 72px;
    background: var(--chrome);
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  .above {
    max-height: 42%;
    border-bottom: 1px solid var(--border);
  }

  .beneath {
    max-height: 50%;
    border-top: 1px solid var(--border);
  }

  /* Where room is short, a picture shrinks and stays whole. */
  section:has(:global(.sketch)) {
    min-height: 120px;
  }

  header {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 4px 8px 0 12px;

    > :global(h2) {
      flex: 1;
    }
  }

  div {
    display: flex;
    flex-direction: column;
    padding: 4px 12px 10px;
    overflow-y: auto;
  }
</style>
