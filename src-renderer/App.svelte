<script lang="ts">
  import { onMount, tick, untrack } from 'svelte'
  import { MediaQuery } from 'svelte/reactivity'
  import type { Id } from '../src-shared/drawing.ts'
  import DiagramPane from './diagram/DiagramPane.svelte'
  import DiagramSearch from './diagram/DiagramSearch.svelte'
  import { DocumentLayer, type Documents } from './documents/index.ts'
  import EditorPane from './frame/EditorPane.svelte'
  import Panes from './frame/Panes.svelte'
  import { running } from './frame/running.ts'
  import Toolbar from './frame/Toolbar.svelte'
  import { Hold } from './layout/hold.svelte.ts'
  import type { TextJob } from './layout/job.ts'
  import { Layout } from './layout/layout.svelte.ts'
  import FormerPlaces from './logs/FormerPlaces.svelte'
  import LogPane from './logs/LogPane.svelte'
  import { menuStateOf } from './program-log/commands.ts'
  import ProgramLog from './program-log/ProgramLog.svelte'
  import { viewCommands, viewMenuState, type Views } from './view-commands.ts'
  import { Workbench } from './workbench.svelte.ts'

  const { documents }: { documents: Documents } = $props()

  const hold = new Hold(untrack(() => documents.diagram))
  const layout = new Layout({
    onShown: (outcome) => hold.note(outcome),
    onRefused: (message) => documents.refuseTrace(message),
    onError: (message) => documents.notify(message, 'error'),
    showsLog: () => bench.showsLog,
  })
  const bench: Workbench = new Workbench(layout, hold)
  const views: Views = $state({})
  bench.advisor.actOn(views)
  const commands = viewCommands(bench, views)
  let programLog = $state<ProgramLog>()

  const prefersDark = new MediaQuery('prefers-color-scheme: dark')
  const theme = $derived.by(() => {
    const { theme } = documents.settings
    return theme === 'system' ? (prefersDark.current ? 'dark' : 'light') : theme
  })

  const text = $derived(bench.textToDraw(documents.diagram))

  $effect(() => {
    const { engine, lines, levels, scope } = bench
    if (documents.trace) return layout.request(documents.trace)
    const { notation, key } = documents.diagram
    const { fold, focus } = scope
    const job: TextJob = {
      kind: 'text',
      text,
      notation,
      engine,
      lines,
      levels: levels.setting,
      fold,
      focus,
      document: key,
    }
    layout.request({ ...job, previous: hold.previousFor(job) })
  })

  $effect(() => {
    if (documents.log) bench.fullScreen.leave()
  })

  // The editor is too low to show all of a text, so it scrolls to the element that is selected outside it.
  const selectedLine = $derived(bench.why?.line)
  $effect(() => {
    const line = selectedLine
    untrack(() => line && !bench.isEditing && views.editor?.reveal(line))
  })

  onMount(() => {
    documents.attach({
      run: (command) => (programLog?.commands() ?? commands)[command]?.(),
      menuState: () => (programLog ? menuStateOf(programLog.commands()) : viewMenuState(bench)),
      picture: () => ({ drawing: layout.drawing, options: { highlight: bench.askedHighlight } }),
      trace: (format) => layout.ask('encode', format),
    })
  })

  function goToLine(line: number): void {
    bench.fullScreen.leave()
    void tick().then(() => views.editor?.goToLine(line))
  }

  async function goToElement(id: Id): Promise<void> {
    const line = await layout.ask('lineOf', id).catch(layout.report)
    if (line) goToLine(line)
  }

  function showElement(id: Id): void {
    bench.explain(id)
    views.diagram?.keepInView(id)
  }

  /** It asks afresh, since Enter can come before the answer to the last letter. */
  async function showMatches(): Promise<void> {
    bench.selection.adoptSearch()
    const findings = await layout.ask('search', bench.log.query).catch(layout.report)
    if (findings) views.diagram?.show(findings.matched)
  }
</script>

<svelte:window
  onkeydown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && bench.fullScreen.leave()}
/>

<Toolbar {documents} {bench} />
{#key documents.log}
  {#if documents.log}<ProgramLog bind:this={programLog} {documents} opened={documents.log} />{/if}
{/key}
<!-- Only hidden by a log, so that the cursor and the undo history are there afterwards. -->
<Panes
  hidden={documents.log !== null}
  remembered={documents.settings.panes}
  isPresenting={bench.isPresenting}
  showsEditor={!bench.fullScreen.isOn}
  showsLog={bench.showsLog}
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
      note={documents.trace ? undefined : documents.diagram.note}
      running={(command, label) => running(documents, command, label)}
      onopen={goToElement}
      onsavetrace={() => documents.run('saveTraceJson')}
    >
      {#snippet search()}
        <DiagramSearch bind:this={views.search} log={bench.log} onenter={showMatches} onleave={commands.focusDiagram} />
      {/snippet}
      {#snippet onPicture()}<FormerPlaces places={bench.log.formerPlaces} drawing={layout.drawing} />{/snippet}
    </DiagramPane>
  {/snippet}
  {#snippet log()}
    <LogPane bind:this={views.log} {bench} onelement={showElement} online={goToLine} onenter={showMatches} />
  {/snippet}
</Panes>
<DocumentLayer {documents} />
