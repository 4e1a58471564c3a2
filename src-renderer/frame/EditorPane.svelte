<!-- The document's text, or a trace's, with the syntax guide beneath it. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { notationOf } from '../../src-shared/notations/index.ts'
  import type { Documents } from '../documents/index.ts'
  import Editor from '../editor/Editor.svelte'
  import PageBar from '../editor/PageBar.svelte'
  import SyntaxGuide from '../editor/SyntaxGuide.svelte'
  import type { Workbench } from '../workbench.svelte.ts'

  interface Props {
    documents: Documents
    bench: Workbench
    editor?: Editor
  }

  let { documents, bench, editor = $bindable() }: Props = $props()

  let own = $state<Editor>()
  let traced = $state<Editor>()

  const { diagram } = $derived(documents)
  const { outcome } = $derived(bench.layout)
  const trace = $derived(documents.trace && outcome?.job === documents.trace ? outcome : undefined)
  const notation = $derived(trace ? notationOf(trace.text) : (diagram.notation ?? notationOf(diagram.text)))
  const shared = $derived({
    diagnostics: outcome?.diagnostics,
    diagnosedText: outcome?.text,
    markedLines: bench.citedLines,
    oncursor: (offset: number) => bench.moveCursor(offset),
    onblur: () => bench.leaveEditor(),
  })

  // Whatever brought another document here, typing comes next.
  $effect(() => {
    void [documents.key, documents.log]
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
    <div class="text">
      <Editor
        bind:this={traced}
        text={trace.text}
        documentKey={trace.job}
        {notation}
        onerror={bench.layout.report}
        readonly
        {...shared}
      />
    </div>
  {:else if diagram.ofPage && diagram.isOneOfSeveral}
    <PageBar
      diagrams={diagram.ofPage}
      index={diagram.index}
      onchoose={(index) => own?.goToDiagram(index)}
      onstep={(by) => own?.stepDiagram(by)}
    />
  {/if}
  <!-- Only hidden by a trace, so that the cursor and the undo history are there afterwards. -->
  <div class="text" hidden={trace !== undefined}>
    <Editor
      bind:this={own}
      text={documents.text}
      documentKey={documents.key}
      isPage={diagram.ofPage !== null}
      bind:cursor={documents.diagram.cursor}
      {notation}
      bind:folded={bench.scope.folded}
      onchange={(text) => documents.edit(text)}
      hold={bench.hold}
      onsettled={(text) => bench.settleOn(diagram.key, text)}
      onerror={bench.layout.report}
      onrename={(id, newId) => bench.followRenaming(id, newId)}
      {...trace ? {} : shared}
    />
  </div>
  {#if bench.showsGuide}
    <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
    <section class="guide" aria-label="Syntax guide" onkeydown={({ key }) => key === 'Escape' && closeGuide()}>
      <SyntaxGuide
        {notation}
        isBlank={!trace && (diagram.isCursorInProse || (!diagram.notation && diagram.text.trim() === ''))}
        oninsert={(example, notation) => editor?.insert(example, notation)}
        onopen={(text) => documents.openText(text, 'Untitled')}
        onclose={closeGuide}
        onerror={bench.layout.report}
      />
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

  /* In a low window the guide gives way to the text. */
  .guide {
    flex: 0 0 clamp(30%, 100% - 370px, 52%);
    min-height: 0;
    border-top: 1px solid var(--border);
  }
</style>
