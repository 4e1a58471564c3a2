<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { onMount } from 'svelte'
  import { highlight, type Role } from '../../src-shared/notations/depict/highlight.ts'
  import IconButton from '../frame/IconButton.svelte'
  import { searchGuide } from './guide.ts'
  import Prose from './Prose.svelte'
  import './syntax.css'

  let { oninsert, onclose }: { oninsert: (example: string) => void; onclose: () => void } = $props()

  let query = $state('')
  let input: HTMLInputElement
  const sections = $derived(searchGuide(query))

  onMount(() => input.focus())

  function piecesOf(example: string): { text: string; role: Role }[] {
    // Each piece takes the white space before it along.
    return highlight(example).map(({ to, role }, index, spans) => ({
      text: example.slice(spans[index - 1]?.to ?? 0, to),
      role,
    }))
  }
</script>

<div class="guide">
  <div class="bar">
    <h2>Guide</h2>
    <input
      bind:this={input}
      bind:value={query}
      class="field"
      type="search"
      aria-label="Search the guide"
      placeholder="Search the guide"
      spellcheck="false"
    />
    <IconButton icon={X} label="Close the guide" onclick={onclose} />
  </div>
  <div class="entries">
    {#each sections as section (section.title)}
      <h3>{section.title}</h3>
      {#each section.entries as { title, note, example } (title)}
        <p><strong>{title}.</strong> <Prose text={note} /></p>
        <button type="button" class="example" aria-label="Insert {example}" onclick={() => oninsert(example)}>
          <code>
            {#each piecesOf(example) as { text, role }, index (index)}<span class="syntax-{role}">{text}</span>{/each}
          </code>
          <span class="action">Insert</span>
        </button>
      {/each}
    {:else}
      <p role="status">Nothing in the guide matches. Try “arrow”, “container” or “colour”.</p>
    {/each}
  </div>
</div>

<style>
  .guide {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    background: var(--chrome);
    font-size: 12px;
  }

  .bar {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border-bottom: 1px solid var(--border);
  }

  input {
    flex: 1;
    min-width: 0;
  }

  .entries {
    padding: 0 12px 12px;
    overflow-y: auto;
  }

  h3 {
    margin: 16px 0 0;
    color: var(--text-muted);
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  p {
    margin: 10px 0 4px;
    line-height: 1.5;
  }

  strong {
    font-weight: 600;
  }

  .example {
    display: flex;
    align-items: baseline;
    gap: 8px;
    width: 100%;
    height: auto;
    padding: 6px 8px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--surface);
    color: var(--text);
    text-align: start;
    cursor: pointer;
  }

  .example:hover {
    border-color: var(--accent);
  }

  code {
    flex: 1;
    font: 12px / 1.5 var(--font-mono);
    white-space: pre-wrap;
  }

  .action {
    color: var(--text-muted);
    font-size: 11px;
  }

  .example:is(:hover, :focus-visible) .action {
    color: var(--accent);
  }
</style>
