<!-- Above a Markdown page: which of its diagrams is drawn, and the way to the others. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import ChevronUp from '@lucide/svelte/icons/chevron-up'
  import type { PageDiagram } from '../../src-shared/notations/page-diagram.ts'
  import IconButton from '../frame/IconButton.svelte'

  interface Props {
    diagrams: readonly PageDiagram[]
    index: number
    onchoose: (index: number) => void
    onstep: (by: 1 | -1) => void
  }

  const { diagrams, index, onchoose, onstep }: Props = $props()

  function titleOf({ heading, line, undrawnKind }: PageDiagram, at: number): string {
    const isShared = [diagrams[at - 1], diagrams[at + 1]].some((other) => other?.heading === heading)
    const place = !heading ? `Line ${line}` : isShared ? `${heading}, line ${line}` : heading
    return `${at + 1} of ${diagrams.length}: ${place}${undrawnKind ? ' (not drawn)' : ''}`
  }

  /** A click leaves the focus where the user was typing. */
  const onmousedown = (event: Event): void => event.preventDefault()
</script>

<nav aria-label="Diagrams of the page">
  <label>
    Diagram
    <select class="field" value={index} onchange={({ currentTarget }) => onchoose(currentTarget.selectedIndex)}>
      {#each diagrams as diagram, at (at)}<option value={at}>{titleOf(diagram, at)}</option>{/each}
    </select>
  </label>
  <IconButton icon={ChevronUp} label="Previous diagram (Shift+F7)" {onmousedown} onclick={() => onstep(-1)} />
  <IconButton icon={ChevronDown} label="Next diagram (F7)" {onmousedown} onclick={() => onstep(1)} />
</nav>

<style>
  nav,
  label {
    display: flex;
    align-items: center;
  }

  nav {
    padding: 4px 4px 4px 10px;
    border-bottom: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
  }

  label {
    flex: 1;
    gap: 8px;
    margin-inline-end: 4px;
  }

  select {
    flex: 1;
    width: 0;
    padding: 0 4px;
    text-overflow: ellipsis;
  }
</style>
