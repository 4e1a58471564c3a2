<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { onMount } from 'svelte'
  import { loadEditing } from '../../src-shared/notations/editing.ts'
  import type { Role } from '../../src-shared/notations/notation.ts'
  import type { Notation } from '../../src-shared/result.ts'
  import IconButton from '../frame/IconButton.svelte'
  import { DEPICT } from './analysis.ts'
  import type { GuideEntry } from './guide/entry.ts'
  import { asFile, GUIDE, searchGuide } from './guide/index.ts'
  import Prose from './Prose.svelte'
  import './syntax.css'

  interface Props {
    /** That of the document, whose part is shown first. */
    notation: Notation
    /** Whether any notation fits: the document has no text yet, or the cursor is in a page's prose. */
    isBlank: boolean
    oninsert: (example: string, notation: Notation) => void
    /** Gets an example that does not fit into the document, as a file of its own. */
    onopen: (text: string) => void
    onclose: () => void
    onerror: (error: unknown) => void
  }

  let { notation, isBlank, oninsert, onopen, onclose, onerror }: Props = $props()

  const NOTATIONS = Object.keys(GUIDE) as Notation[]

  let query = $state('')
  let input: HTMLInputElement
  let shown = $derived(notation)
  let loaded = $state.raw(DEPICT)
  const sections = $derived(searchGuide(shown, query))

  onMount(() => input.focus())

  $effect(() => {
    const wanted = shown
    loadEditing(wanted).then((editing) => shown === wanted && (loaded = { notation: wanted, editing }), onerror)
  })

  const fits = (entry: GuideEntry): boolean => isBlank || (shown === notation && !entry.isWhole)

  function take(entry: GuideEntry): void {
    if (!fits(entry)) onopen(asFile(shown, entry))
    else oninsert(isBlank ? asFile(shown, entry) : entry.example, shown)
  }

  function piecesOf(entry: GuideEntry): { text: string; role: Role }[] {
    const { example } = entry
    const file = asFile(shown, entry, '')
    const start = file.lastIndexOf(example)
    const spans = loaded.notation === shown ? loaded.editing.highlight(file) : []
    const own = spans.filter(({ from }) => from >= start && from < start + example.length)
    // Each piece takes the white space before it along.
    const ends = own.map(({ to }) => to - start)
    const pieces = own.map(({ role }, index) => ({ text: example.slice(ends[index - 1] ?? 0, ends[index]), role }))
    return [...pieces, { text: example.slice(ends.at(-1) ?? 0), role: 'sign' }]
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
    <div class="parts" role="group" aria-label="Notation">
      {#each NOTATIONS as each (each)}
        <button type="button" aria-pressed={each === shown} onclick={() => (shown = each)}>{GUIDE[each].name}</button>
      {/each}
    </div>
    {#each sections as section (section.title)}
      <h3>{section.title}</h3>
      {#each section.entries as entry (entry.title)}
        {@const { title, note, example } = entry}
        {@const action = fits(entry) ? 'Insert' : 'Open'}
        <p><strong>{title}.</strong> <Prose text={note} /></p>
        <button type="button" class="example" aria-label="{action} {example}" onclick={() => take(entry)}>
          <code>
            {#each piecesOf(entry) as { text, role }, index (index)}<span class="syntax-{role}">{text}</span>{/each}
          </code>
          <span class="action">{action}</span>
        </button>
      {/each}
    {:else}
      <p role="status">Nothing in this part of the guide matches. Try “arrow”, “container” or “colour”.</p>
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

  .parts {
    display: flex;
    gap: 2px;
    margin-top: 6px;

    button {
      height: 24px;
      padding: 0 8px;
      border-radius: var(--radius);
      color: var(--text-muted);
    }

    button:hover {
      background: var(--hover);
    }

    [aria-pressed='true'] {
      background: var(--accent-soft);
      color: var(--text);
    }
  }

  .parts + h3 {
    margin-top: 6px;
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
