<!-- What the keys do in the picture. A screen reader gets it even while it is hidden. -->
<script lang="ts">
  const { id, hidden, isMoving }: { id: string; hidden: boolean; isMoving: boolean } = $props()
</script>

<p {id} {hidden}>
  {#if isMoving}
    <b>Arrow keys</b> pass a box, <b>Shift+arrows</b> go round it, <b>I</b> goes into it, <b>O</b> out of a container.
    <b>Enter</b> puts it down, <b>Escape</b> cancels.
  {:else}
    <b>Arrow keys</b> go to a box, <b>Page Down</b> through boxes and arrows. <b>Enter</b> asks why,
    <b>Shift+Enter</b> goes to its line, <b>M</b> or <b>Alt+arrows</b> move it, <b>F2</b> edits its text, <b>F</b>
    focuses,
    <b>C</b>
    folds. <b>Shift+arrows</b> pan;
    <b>+ − 0</b> zoom.
  {/if}
</p>

<style>
  p {
    position: absolute;
    inset: auto 0 0;
    align-content: center;
    min-height: 38px;
    padding: 0 12px;
    background: var(--chrome);
    color: var(--text-muted);
    font-size: 12px;
    line-height: 1.35;
    text-align: center;
    pointer-events: none;
  }
</style>
