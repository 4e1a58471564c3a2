<!-- Another program's log, in place of the editor, with its pictures in place of the diagram. -->
<script lang="ts">
  import { Pane, PaneResizer } from 'paneforge'
  import { onDestroy, onMount } from 'svelte'
  import { termFor } from '../../src-shared/inspect/index.ts'
  import type { Documents, OpenLog } from '../documents/index.ts'
  import PaneRow from '../frame/PaneRow.svelte'
  import { LogView } from '../logs/log-view.svelte.ts'
  import LogTree from '../logs/LogTree.svelte'
  import RecordPanel from '../logs/RecordPanel.svelte'
  import SearchField from '../logs/SearchField.svelte'
  import SearchHeader from '../logs/SearchHeader.svelte'
  import SearchStatus from '../logs/SearchStatus.svelte'
  import type { LogCommands } from './commands.ts'
  import FileStatus from './FileStatus.svelte'
  import { FollowedLog } from './followed-log.svelte.ts'
  import Pictures from './Pictures.svelte'

  /** `opened` never changes: another log gets a new component. */
  const { documents, opened }: { documents: Documents; opened: OpenLog } = $props()
  const uid = $props.id()

  // svelte-ignore state_referenced_locally
  const followed = new FollowedLog(opened.tail(), {
    onRefused: (message) => documents.refuseLog(message),
    onError: (message) => documents.notify(message, 'error'),
  })
  const log = new LogView(followed, () => {})

  let field: SearchField
  let tree: LogTree
  let pictures = $state<Pictures>()

  const { summary } = $derived(followed)
  const hasHits = $derived(Boolean(log.findings?.count))

  // A picture has a pane of its own, and needs no dialog.
  $effect(() => {
    if (!log.enlarged) return
    log.select(log.enlarged.key)
    log.enlarged = null
    pictures?.focus()
  })

  onMount(() => field.focus())
  onDestroy(() => followed.close())

  export function commands(): LogCommands {
    return {
      searchLog: () => field.focus(),
      focusLog: () => tree.focus(),
      ...(hasHits && { nextHit: () => log.move('nextHit'), previousHit: () => log.move('previousHit') }),
      ...pictures?.commands,
    }
  }

  function closeRecord(): void {
    tree.focus({ quietly: true })
    log.select(null)
  }
</script>

<PaneRow>
  <Pane order={1} defaultSize={45} minSize={20}>
    <section aria-label="Log">
      <SearchHeader>
        <SearchField bind:this={field} {log} statusId={uid} onleave={() => tree.focus()} />
        <SearchStatus {log} invitation="Try" examples={summary?.examples ?? []} id={uid} />
      </SearchHeader>
      <LogTree bind:this={tree} {log} size={summary?.size} onsearch={() => field.focus()} />
      {#if log.details}
        <RecordPanel
          {log}
          details={log.details}
          elementTitle="Search for it"
          onelement={(id) => (log.query = termFor(id))}
          onclose={closeRecord}
        />
      {/if}
      <FileStatus {followed} onclose={() => documents.run('closeTrace')} />
    </section>
  </Pane>
  {#if summary?.pictures}
    <PaneResizer aria-label="Log's width" aria-orientation="vertical" />
    <Pane order={2} defaultSize={55} minSize={25}>
      <Pictures bind:this={pictures} {followed} {log} count={summary.pictures} />
    </Pane>
  {/if}
</PaneRow>
