<!-- A card above or beneath the log's tree. It gives way when room is short. -->
<script lang="ts">
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down'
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
    /** Set while only the heading shows: the button that brings back the rest. */
    folded?: { label: string; onclick: () => void } | false
    closeLabel: string
    onclose: () => void
  }

  const { label, side, heading, children, folded, closeLabel, onclose }: Props = $props()

  /** The button goes, so the focus passes to its neighbour. */
  function unfold({ currentTarget }: MouseEvent): void {
    ;((currentTarget as HTMLElement).nextElementSibling as HTMLElement).focus()
    if (folded) folded.onclick()
  }
</script>

<section aria-label={label} class={side} class:folded>
  <header>
    {@render heading()}
    {#if folded}<IconButton icon={ChevronsUpDown} label={folded.label} onclick={unfold} />{/if}
    <IconButton icon={X} label={closeLabel} onclick={onclose} />
  </header>
  <div hidden={Boolean(folded)}>{@render children()}</div>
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
    max-height: 62%;
    border-bottom: 1px solid var(--border);
  }

  .beneath {
    max-height: 55%;
    border-top: 1px solid var(--border);
  }

  /* Where room is short, a picture shrinks and stays whole. */
  section:not(.folded):has(:global(.log-picture)) {
    min-height: 120px;
  }

  section.folded {
    flex: none;
    min-height: 0;
  }

  header {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 1px 6px 1px 12px;

    > :global(h2) {
      flex: 1;
    }
  }

  div:not([hidden]) {
    display: flex;
    flex-direction: column;
    padding: 0 12px 8px;
    overflow-y: auto;
  }
</style>
