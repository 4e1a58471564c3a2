<!-- The picture's words say the same to a screen reader. -->
<script lang="ts">
  import { type Sign, SIGN_FONT_SIZE } from './signs.ts'

  const { signs, dims }: { signs: Sign[]; dims: boolean } = $props()
</script>

<div class="signs" class:dims aria-hidden="true" style:font-size="{SIGN_FONT_SIZE}px">
  {#each signs as { id, kind, text, x, y, width, height } (id)}
    <bdi
      data-sign={id}
      class={kind}
      style:left="{Math.round(x)}px"
      style:top="{Math.round(y)}px"
      style:width="{width}px"
      style:line-height="{height - 2}px"
    >
      {text}
    </bdi>
  {/each}
</div>

<style>
  .signs {
    position: absolute;
    inset: 0;
    pointer-events: none;
    contain: strict;
  }

  bdi {
    position: absolute;
    overflow: hidden;
    padding: 0 3px;
    border: 1px solid var(--border-strong);
    border-radius: 5px;
    background: var(--chrome);
    font-weight: 600;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
    pointer-events: auto;
  }

  .matched {
    border-color: var(--hit-line);
    background: var(--hit);
  }

  .related,
  .plain,
  .pointed {
    border-color: var(--border);
    background: var(--surface);
    font-weight: 400;
  }

  .dims .container,
  .dims .related {
    border-color: var(--border);
    color: var(--text-muted);
    font-weight: 400;
  }

  .dims .plain {
    display: none;
  }

  .pointed {
    z-index: 1;
    border-color: var(--accent);
    pointer-events: none;
  }
</style>
