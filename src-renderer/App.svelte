<script lang="ts">
  import { onMount } from 'svelte'
  import { MediaQuery } from 'svelte/reactivity'
  import type { Id } from '../src-shared/drawing.ts'
  import DiagramPane from './diagram/DiagramPane.svelte'
  import { DocumentLayer, type Documents } from './documents/index.ts'
  import EditorPane from './frame/EditorPane.svelte'
  import Panes from './frame/Panes.svelte'
  import Toolbar from './frame/Toolbar.svelte'
  import LogPane from './logs/LogPane.svelte'
  import { viewCommands, viewMenuState, type Views } from './view-commands.ts'
  import { Workbench } from './workbench.svelte.ts'
  import { Layout } from './layout/layout.svelte.ts'

  const { documents }: { documents: Documents } = $props()

  const layout = new Layout({
    onRefused: (message) => documents.refuseTrace(message),
    onError: (message) => documents.notify(message, 'error'),
  })
  const bench = new Workbench(layout)
  const views: Views = $state({})
  const commands = viewCommands(bench, views)

  const prefersDark = new MediaQuery('prefers-color-scheme: dark')
  const theme = $derived.by(() => {
    const { theme } = documents.settings
    return theme === 'system' ? (prefersDark.current ? 'dark' : 'light') : theme
  })

  $effect(() => {
    const { engine, levels } = bench
    layout.request(
      documents.trace ?? {
        kind: 'text',
        text: documents.text,
        notation: documents.notation,
        engine,
        levels: levels.setting,
        document: documents.key,
      },
    )
  })

  onMount(() => {
    documents.attach({
      run: (command) => commands[command](),
      menuState: () => viewMenuState(bench),
      picture: () => ({ drawing: layout.drawing, options: { highlight: bench.log.findings ?? undefined } }),
      trace: (format) => layout.ask('encode', format),
    })
  })

  function goToLine(line: number): void {
    views.editor?.goToLine(line)
  }

  async function goToElement(id: Id): Promise<void> {
    const line = await layout.ask('lineOf', id).catch(layout.report)
    if (line) goToLine(line)
  }

  function showElement(id: Id): void {
    bench.explain(id)
    views.diagram?.keepInView(id)
  }
</script>

<Toolbar {documents} {bench} />
<Panes
  remembered={documents.settings.panes}
  showsLog={!bench.isPresenting}
  onresize={(panes) => documents.changeSettings({ panes })}
>
  {#snippet editor()}
    <EditorPane bind:editor={views.editor} {documents} {bench} />
  {/snippet}
  {#snippet diagram()}
    <DiagramPane
      bind:diagram={views.diagram}
      {bench}
      {theme}
      onopen={goToElement}
      onsavetrace={() => documents.run('saveTraceJson')}
    />
  {/snippet}
  {#snippet log()}
    <LogPane bind:this={views.log} {bench} onelement={showElement} online={goToLine} />
  {/snippet}
</Panes>
<DocumentLayer {documents} />
