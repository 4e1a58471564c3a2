<!-- The document's text, or a trace's, with the syntax guide beneath it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { untrack } from 'svelte'
  import type { Documents } from '../documents/index.ts'
  import Editor from '../editor/Editor.svelte'
  import SyntaxGuide from '../editor/SyntaxGuide.svelte'
  import type { Workbench } from '../workbench.svelte.ts'
  import IconButton from './IconButton.svelte'

  interface Props {
    documents: Documents
    bench: Workbench
    editor?: Editor
  }

  let { documents, bench, editor = $bindable() }: Props = $props()

  let own = $state<Editor>()
  let traced = $state<Editor>()

  const { outcome } = $derived(bench.layout)
  const trace = $derived(documents.trace && outcome?.job === documents.trace ? outcome : undefined)
  const shared = $derived({
    diagnostics: outcome?.diagnostics,
    diagnosedText: outcome?.text,
    markedLines: bench.citedLines,
    oncursor: (offset: number) => ([bench.cursor, bench.isEditing] = [offset, true]),
    onblur: () => (bench.isEditing = false),
  })

  $effect(() => {
    const shown = (editor = traced ?? own)
    untrack(() => shown?.focus())
  })

  function closeGuide(): void {
    bench.showsGuide = false
    editor?.focus()
  }
</script>

<section aria-label="Editor">
  {#if trace}
    <div class="trace">
      <p><b>This is a trace.</b> It shows a layout as it was saved, and cannot be changed.</p>
      <button type="button" class="button" onclick={() => documents.openText(trace.text, 'Copy of the trace')}>
        Edit a copy
      </button>
      <button type="button" class="button" onclick={() => documents.run('closeTrace')}>Close the trace</button>
    </div>
    <div class="text"><Editor bind:this={traced} text={trace.text} documentKey={trace.job} readonly {...shared} /></div>
  {/if}
  <!-- Only hidden by a trace, so that the cursor and the undo history are there afterwards. -->
  <div class="text" hidden={trace !== undefined}>
    <Editor
      bind:this={own}
      text={documents.text}
      documentKey={documents.key}
      onchange={(text) => documents.edit(text)}
      {...trace ? {} : shared}
    />
  </div>
  {#if bench.showsGuide}
    <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
    <section class="guide" aria-label="Syntax guide" onkeydown={({ key }) => key === 'Escape' && closeGuide()}>
      <header>
        <h2>Syntax guide</h2>
        <IconButton icon={X} label="Close the guide" onclick={closeGuide} />
      </header>
      <div class="text"><SyntaxGuide oninsert={(example) => editor?.insert(example)} /></div>
    </section>
  {/if}
</section>

<style>
  .text {
    flex: 1;
    min-height: 0;
  }

  .trace {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    padding: 10px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--accent-soft);
    font-size: 12px;

    p {
      width: 100%;
    }
  }

  .guide {
    display: flex;
    flex: 0 0 52%;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
    background: var(--chrome);
  }

  header {
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: -5px;
    padding: 4px 6px 0 12px;
  }
</style>
