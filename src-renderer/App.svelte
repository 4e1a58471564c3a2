<script lang="ts">
  import example from '../examples/pump-station.depict?raw'
  import type { Id } from '../src-shared/drawing.ts'
  import type Diagram from './diagram/Diagram.svelte'
  import DiagramPane from './diagram/DiagramPane.svelte'
  import Editor from './editor/Editor.svelte'
  import Panes from './frame/Panes.svelte'
  import LogPane from './logs/LogPane.svelte'
  import { Workbench } from './workbench.svelte.ts'
  import { Layout } from './worker/layout.svelte.ts'

  const layout = new Layout({ onRefused: reportError, onError: reportError })
  const bench = new Workbench(layout)

  let text = $state(example)
  let textEditor: Editor
  let picture = $state<Diagram>()

  $effect(() => layout.request({ kind: 'text', text, engine: bench.engine, levels: bench.levels.setting, document: 0 }))

  async function goToElement(id: Id): Promise<void> {
    const line = await layout.ask('lineOf', id).catch(layout.report)
    if (line) textEditor.goToLine(line)
  }
</script>

<Panes sizes={[27, 43, 30]} showsLog onresize={() => {}}>
  {#snippet editor()}
    <section aria-label="Editor">
      <Editor
        bind:this={textEditor}
        {text}
        diagnostics={layout.outcome?.diagnostics}
        diagnosedText={layout.outcome?.text}
        markedLines={bench.citedLines}
        onchange={(changed) => (text = changed)}
        oncursor={(offset) => (bench.cursor = offset)}
        onblur={() => (bench.cursor = null)}
      />
    </section>
  {/snippet}
  {#snippet diagram()}
    <DiagramPane {bench} theme="light" bind:diagram={picture} onopen={goToElement} onsavetrace={() => {}} />
  {/snippet}
  {#snippet log()}
    <LogPane {bench} onelement={(id) => bench.explain(id)} online={(line) => textEditor.goToLine(line)} />
  {/snippet}
</Panes>
