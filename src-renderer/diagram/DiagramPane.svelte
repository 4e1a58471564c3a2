<script lang="ts">
  import { type Snippet, untrack } from 'svelte'
  import type { Id } from '../../src-shared/drawing.ts'
  import type { Theme } from '../../src-shared/svg/index.ts'
  import Caption from '../advice/Caption.svelte'
  import Untangle from '../advice/Untangle.svelte'
  import type { Running } from '../frame/running.ts'
  import type { Workbench } from '../workbench.svelte.ts'
  import Diagram from './Diagram.svelte'
  import DiagramTools from './DiagramTools.svelte'
  import FocusNote from './FocusNote.svelte'
  import Progress from './Progress.svelte'

  interface Props {
    bench: Workbench
    theme: Theme
    /** Why there is nothing to draw, where that is no mistake. */
    note?: { title: string; text: string }
    diagram?: Diagram
    running: Running
    /** The search field, for when the log is not on show. */
    search: Snippet
    /** What lies on the text's own picture, in its coordinates. */
    onPicture?: Snippet
    onopen: (id: Id) => void
    onsavetrace: () => void
  }

  let { bench, theme, note, diagram = $bindable(), running, search, onPicture, onopen, onsavetrace }: Props = $props()
  const { outcome, drawing, subject, progress } = $derived(bench.layout)

  const firstError = $derived(outcome?.diagnostics.find(({ severity }) => severity === 'error'))
  const { advisor } = $derived(bench)
  const { preview, untangling } = $derived(advisor)
  /** The box that is being moved stands out, and nothing else. */
  const moved = $derived(advisor.move ? [advisor.move.box.id] : preview?.names.slice(0, 1))

  let panel = $state<Untangle>()

  $effect(() => {
    const opened = panel
    untrack(() => opened?.focus())
  })

  function close(what: () => void): void {
    what()
    diagram?.focus({ quietly: true })
  }
</script>

<section aria-label="Diagram">
  <div class="picture">
    <Diagram
      bind:this={diagram}
      drawing={preview?.drawing ?? drawing}
      ownDrawing={drawing}
      {advisor}
      {subject}
      {theme}
      highlight={moved ? { matched: moved, related: [] } : bench.log.highlight}
      dims={bench.dims && !moved}
      scope={bench.layout.showsTrace ? null : bench.scope}
      selected={bench.selected}
      atCursor={bench.atCursor}
      overlays={bench.shownOverlays}
      guides={preview ? { rows: [], crossings: preview.crossings } : bench.guides}
      onselect={(id) => bench.select(id)}
      onfocus={(id) => bench.toggleFocus(id)}
      onrelabel={(shown, text) => bench.relabel(shown, text)}
      onPicture={preview ? undefined : onPicture}
      {onopen}
    >
      {#snippet tools()}<DiagramTools {bench} {running} {search} />{/snippet}
    </Diagram>
  </div>
  {#if untangling !== undefined && advisor.hasCrossings && !bench.layout.showsTrace}
    <Untangle
      bind:this={panel}
      {advisor}
      topic={untangling}
      onclose={() => close(() => (advisor.untangling = undefined))}
    />
  {/if}

  {#if outcome && !outcome.fault && drawing.boxes.length === 0}
    <div class="empty">
      <h2>{note?.title ?? 'Nothing to draw yet'}</h2>
      {#if note}
        <p>{note.text}</p>
      {:else if firstError}
        <p>The editor says what stands in the way, on line {firstError.line}.</p>
      {:else}
        <p>Type <code>flight crew -> brake unit: arm</code> to get two boxes and an arrow.</p>
        <button type="button" class="button" onclick={() => (bench.showsGuide = true)}>Open the syntax guide</button>
      {/if}
    </div>
  {/if}

  <!-- These float, so that the picture does not move when they come and go. -->
  <div class="news">
    <FocusNote focus={bench.scope.drawnFocus} {drawing} showAll={running('showAll', 'Back to the whole diagram')} />
    <Caption {advisor} onclose={close} />
    {#if outcome?.fault}
      <div class="fault" role="alert">
        <p>
          <b>The layout failed.</b>
          {outcome.fault}
          <br />Your text is safe, and this is the last picture. The next edit tries again.
        </p>
        <button type="button" class="button" onclick={onsavetrace}>Save a trace</button>
      </div>
    {/if}
    {#if progress}<Progress stages={progress} />{/if}
  </div>
</section>

<style>
  .picture {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .empty,
  .news {
    position: absolute;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 10px;
    pointer-events: none;

    > :global(*) {
      pointer-events: auto;
    }
  }

  .empty {
    inset: 0 0 40px;
    justify-content: center;
    color: var(--text-muted);
    text-align: center;

    h2 {
      color: var(--text);
      font-size: 15px;
    }

    p {
      max-width: 290px;
    }

    code,
    button {
      color: var(--text);
      white-space: nowrap;
    }
  }

  .news {
    inset: 4px 12px auto;
    gap: 0;

    :global(.note) {
      display: flex;
      align-items: center;
      gap: 10px;
      min-height: 30px;
      margin-bottom: 6px;
      padding: 0 12px;
      border: 1px solid var(--border);
      border-radius: 9px;
      background: var(--raised);
      box-shadow: var(--shadow);
      font-size: 12px;
      overflow-wrap: anywhere;
    }
  }

  .fault {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 10px 12px;
    border: 1px solid var(--error);
    border-radius: 9px;
    background: var(--error-soft);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
</style>
