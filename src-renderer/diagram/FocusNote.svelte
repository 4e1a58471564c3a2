<!-- What the picture is focused on, and the way back. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import type { Drawing, Id } from '../../src-shared/drawing.ts'
  import { boxOf } from './walk.ts'

  const { focus, drawing, showAll }: { focus: readonly Id[]; drawing: Drawing; showAll: HTMLButtonAttributes } =
    $props()

  const subject = $derived(
    focus.length > 1 ? `${focus.length.toLocaleString('en')} matches` : boxOf(drawing, focus[0])?.label || focus[0],
  )
</script>

<div role="status">
  {#if focus.length > 0}
    <p class="note">
      <span>Around <b><bdi>{subject}</bdi></b></span>
      <button type="button" class="link" {...showAll}>Show all</button>
      <kbd aria-hidden="true">Esc</kbd>
    </p>
  {/if}
</div>
