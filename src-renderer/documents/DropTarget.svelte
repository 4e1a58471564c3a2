<!-- Takes a file dropped anywhere in the window. Dragged text is left to the editor. -->
<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input'

  const { ondrop }: { ondrop: (file: File, handle?: Promise<unknown>) => void } = $props()

  let isOver = $state(false)

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    isOver = true
  }

  function drop(event: DragEvent): void {
    isOver = false
    const item: (DataTransferItem & { getAsFileSystemHandle?(): Promise<unknown> }) | undefined = [
      ...(event.dataTransfer?.items ?? []),
    ].find(({ kind }) => kind === 'file')
    const file = item?.getAsFile()
    if (!file) return
    event.preventDefault()
    ondrop(file, item?.getAsFileSystemHandle?.())
  }
</script>

<svelte:window ondragenter={hover} ondragover={hover} ondrop={drop} />

{#if isOver}
  <!-- It covers the window, so the drag leaves it only by leaving the window. -->
  <div role="presentation" ondragleave={() => (isOver = false)} onpointermove={() => (isOver = false)}>
    <p>
      <FileInput size={20} aria-hidden="true" /> Drop a description, a Mermaid or DOT file, a trace or a log to open it
    </p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 30;
    inset: 0;
    display: grid;
    place-items: center;
    outline: 2px dashed var(--accent);
    outline-offset: -10px;
    background: color-mix(in srgb, var(--accent-soft) 85%, transparent);
  }

  p {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 14px 20px;
    border-radius: 12px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: 15px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
