<!-- Explains one problem or guess under the text, with its fix. The log lists all the problems. -->
<script lang="ts">
  import type { Diagnostic } from '../../src-shared/diagnostic.ts'
  import type { Remark } from '../../src-shared/notations/notation.ts'
  import { nearestFixable } from './fixes.ts'
  import Prose from './Prose.svelte'

  interface Props {
    diagnostics: readonly Diagnostic[]
    /** The line in hand, its guess, and the cursor's offset. */
    line: number
    guess: Remark | null
    offset: number
    onpick: (problem: Diagnostic) => void
    /** Missing while the text cannot be changed. */
    onfix?: (title: string) => void
  }

  let { diagnostics, line, guess, offset, onpick, onfix }: Props = $props()

  const KEYS = navigator.userAgent.includes('Mac') ? '⌘.' : 'Ctrl+.'

  const keyed = $derived(guess?.fix ? guess : nearestFixable(diagnostics, line))
  const problem = $derived.by(() => {
    const onLine = diagnostics.filter((each) => each.line === line)
    const here = onLine.findLast(({ from }) => from <= offset) ?? onLine.at(0)
    if (here || guess) return here
    return nearestFixable(diagnostics, line) ?? diagnostics.findLast((each) => each.line < line) ?? diagnostics.at(0)
  })
  const shown = $derived(problem ?? guess)
  const place = $derived(problem ? diagnostics.indexOf(problem) + 1 : 0)
  /** The cursor cannot tell apart those that start at one offset. */
  const next = $derived(diagnostics.find(({ from }) => from > (problem?.from ?? offset)) ?? diagnostics.at(0))
</script>

<div role="status" aria-label="Problem">
  {#if shown}
    {@const { fix } = shown}
    <div class="bar">
      {#if problem}
        <button type="button" class="problem" onclick={() => onpick(problem)}>
          <span class="place {problem.severity}">
            {problem.severity === 'error' ? 'Error' : 'Warning'}, line {problem.line}
          </span>
          <Prose text={problem.message} />
        </button>
      {:else}
        <p class="guess"><Prose text={shown.message} /></p>
      {/if}
      {#if next && diagnostics.length > (problem ? 1 : 0)}
        <button type="button" class="next" title="Go to the next problem (F8)" onclick={() => onpick(next)}>
          {problem ? `${place} of ${diagnostics.length}` : `Problems: ${diagnostics.length}`}
          <span aria-hidden="true">›</span>
        </button>
      {/if}
      {#if fix && onfix}
        <button type="button" class="fix" onclick={() => onfix(fix.title)}>
          <Prose text={fix.title} />
          {#if shown === keyed}<kbd>{KEYS}</kbd>{/if}
        </button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .bar {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: baseline;
    gap: 2px 8px;
    max-height: 25vh;
    padding: 4px 10px;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }

  .problem,
  .guess {
    margin: 0;
    padding: 3px 0;
    text-align: start;
  }

  .next {
    padding: 3px 6px;
    white-space: nowrap;
    border-radius: var(--radius);
    color: var(--text-muted);
  }

  button:hover {
    background: var(--hover);
  }

  .fix {
    grid-column: 1 / -1;
    justify-self: start;
    padding: 3px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    text-align: start;
  }

  kbd {
    margin-inline-start: 6px;
    color: var(--text-muted);
    font: inherit;
    white-space: nowrap;
  }

  .guess {
    color: var(--text-muted);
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
