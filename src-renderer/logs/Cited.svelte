<!-- A sentence, with a link to each of its source lines: where it mentions the line, or else after it. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { citations } from './citations.ts'

  interface Props {
    text: string
    lines: number[]
    online: (line: number) => void
    /** A last link, which wraps together with the lines. */
    children: Snippet
  }

  const { text, lines, online, children }: Props = $props()

  const MOST_LINES = 8

  const { pieces, others } = $derived(citations(text, lines))
</script>

{#snippet link(text: string, line: number)}
  <button type="button" class="link" aria-label="line {line}" onclick={() => online(line)}>{text}</button>
{/snippet}

{#each pieces as { text, line }, index (index)}
  {#if line === undefined}{text}{:else}{@render link(text, line)}{/if}
{/each}
<span class="links">
  {#if others.length > 0}
    <span class="lines muted">
      {others.length > 1 ? 'lines' : 'line'}
      {#each others.slice(0, MOST_LINES) as line, index (line)}{index > 0 ? ', ' : ''}{@render link(
          `${line}`,
          line,
        )}{/each}{others.length > MOST_LINES ? ', …' : ''}
    </span>
  {/if}{@render children()}
</span>

<style>
  .links {
    display: inline-block;
    margin-left: 4px;
  }

  /* A digit alone is too small to hit. */
  .lines :global(button) {
    padding: 0 1px 0 3px;
  }
</style>
