<script lang="ts">
  import type { Diagnostic } from '../../src-shared/diagnostic.ts'
  import type { Advice } from '../../src-shared/notations/notation.ts'
  import { nearestFixable } from './fixes.ts'
  import Prose from './Prose.svelte'

  interface Props {
    diagnostics: readonly Diagnostic[]
    /** That of the cursor's line. */
    hint: Advice | null
    cursorLine: number
    onpick: (problem: Diagnostic) => void
    /** Missing while the text cannot be changed. */
    onfix?: (title: string) => void
  }

  let { diagnostics, hint, cursorLine, onpick, onfix }: Props = $props()

  /** The list is drawn again at each keystroke. The others are still marked in the text. */
  const MOST_SHOWN = 50
  const KEYS = navigator.userAgent.includes('Mac') ? '⌘.' : 'Ctrl+.'

  const keyed = $derived(hint?.fix ? hint : nearestFixable(diagnostics, cursorLine))
</script>

{#snippet fixButton(advice: Advice)}
  {@const { fix } = advice}
  {#if fix && onfix}
    <button type="button" class="fix" onclick={() => onfix(fix.title)}>
      <Prose text={fix.title} />
      {#if advice === keyed}<kbd>{KEYS}</kbd>{/if}
    </button>
  {/if}
{/snippet}

<div role="status" aria-label="Hint">
  {#if hint}
    <p class="hint"><Prose text={hint.message} /> {@render fixButton(hint)}</p>
  {/if}
</div>
{#if diagnostics.length > 0}
  <ul aria-label="Problems">
    {#each diagnostics.slice(0, MOST_SHOWN) as problem, index (index)}
      <li>
        <button type="button" class="problem" onclick={() => onpick(problem)}>
          <span class="place {problem.severity}">
            {problem.severity === 'error' ? 'Error' : 'Warning'}, line {problem.line}
          </span>
          <Prose text={problem.message} />
        </button>
        {@render fixButton(problem)}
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

  .problem,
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

  .fix {
    padding: 3px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    line-height: 1.5;
    text-align: start;
    overflow-wrap: anywhere;
  }

  li .fix {
    margin: 0 12px 4px;
  }

  kbd {
    margin-inline-start: 6px;
    color: var(--text-muted);
    font: inherit;
    white-space: nowrap;
  }

  .hint {
    margin: 0;
    padding: 6px 12px;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: 12px;
    line-height: 1.7;
    overflow-wrap: anywhere;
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
