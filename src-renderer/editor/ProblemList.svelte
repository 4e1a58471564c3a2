<script lang="ts">
  import type { Diagnostic } from '../../src-shared/diagnostic.ts'
  import Prose from './Prose.svelte'

  let { diagnostics, onpick }: { diagnostics: readonly Diagnostic[]; onpick: (problem: Diagnostic) => void } = $props()

  /** The list is drawn again at each keystroke. The others are still marked in the text. */
  const MOST_SHOWN = 50
</script>

{#if diagnostics.length > 0}
  <ul aria-label="Problems">
    {#each diagnostics.slice(0, MOST_SHOWN) as problem, index (index)}
      <li>
        <button type="button" onclick={() => onpick(problem)}>
          <span class="place {problem.severity}">
            {problem.severity === 'error' ? 'Error' : 'Warning'}, line {problem.line}
          </span>
          <Prose text={problem.message} />
        </button>
      </li>
    {/each}
    {#if diagnostics.length > MOST_SHOWN}
      <li class="more">and {diagnostics.length - MOST_SHOWN} more</li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: var(--problems-height, 30%);
    margin: 0;
    padding: 4px 0;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
    list-style: none;
  }

  button,
  .more {
    display: block;
    width: 100%;
    padding: 4px 12px;
    line-height: 1.5;
    text-align: start;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }

  button:hover {
    background: var(--hover);
  }

  .place {
    margin-inline-end: 4px;
    font-weight: 600;
  }

  .error {
    color: var(--error);
  }

  .warning {
    color: var(--warning);
  }
</style>
