<script lang="ts">
  import type { Id } from '../../src-shared/drawing.ts'
  import { termFor } from '../../src-shared/inspect/index.ts'
  import WhySuggestions from '../advice/WhySuggestions.svelte'
  import { isLarge } from '../layout/views.ts'
  import type { Workbench } from '../workbench.svelte.ts'
  import LevelPicker from './LevelPicker.svelte'
  import { USUAL_LEVEL } from './levels.svelte.ts'
  import LogTree from './LogTree.svelte'
  import PictureDialog from './PictureDialog.svelte'
  import RecordPanel from './RecordPanel.svelte'
  import SearchField from './SearchField.svelte'
  import SearchHeader from './SearchHeader.svelte'
  import SearchStatus from './SearchStatus.svelte'
  import WhyPanel from './WhyPanel.svelte'

  interface Props {
    bench: Workbench
    onelement: (id: Id) => void
    online: (line: number) => void
    /** The user has pressed Enter in the search field. */
    onenter: () => void
  }

  const { bench, onelement, online, onenter }: Props = $props()
  const { log, layout } = $derived(bench)
  const uid = $props.id()

  let field: SearchField
  let tree: LogTree

  const LONGEST_EXAMPLE = 16

  const examples = $derived.by(() => {
    const { drawing } = layout
    const box = drawing.arrows.at(drawing.arrows.length / 2)?.to ?? drawing.boxes.at(0)?.id
    const isApt = box !== undefined && box.length <= LONGEST_EXAMPLE
    return [...(isApt ? [termFor(box)] : []), '1v']
  })

  const excuse = $derived.by(() => {
    if (layout.outcome?.fault) return 'The layout stopped before it gave its reasons.'
    if (layout.showsTrace) return 'This trace holds no reasons for it.'
    if (bench.levels.setting !== USUAL_LEVEL) return `Reasons are read from the log. Set its level to ${USUAL_LEVEL}.`
    return 'The log holds no reasons for it.'
  })

  export const focusSearch = (): void => field.focus()
  export const focusTree = (): void => tree.focus()

  /** The panel held the focus, which would be lost with it. */
  function close(panel: () => void): void {
    tree.focus({ quietly: true })
    panel()
  }
</script>

<section aria-label="Log">
  <SearchHeader>
    <SearchField bind:this={field} {log} statusId={uid} {onenter} onleave={focusTree} />
    <LevelPicker choice={bench.levels} disabled={layout.showsTrace} />
    <SearchStatus {log} invitation="Click a box, or try" {examples} id={uid} />
  </SearchHeader>
  {#if bench.why}
    <WhyPanel {log} why={bench.why} {excuse} {online} onclose={() => close(() => bench.explain(null))} />
    <WhySuggestions advisor={bench.advisor} id={bench.why.id} isLarge={isLarge(layout.drawing)} />
  {/if}
  <LogTree bind:this={tree} {log} onsearch={focusSearch} />
  {#if log.details}
    <RecordPanel
      {log}
      details={log.details}
      elementHint="Why is it here?"
      {onelement}
      {online}
      onclose={() => close(() => log.select(null))}
    />
  {/if}
  {#if log.enlarged}
    <PictureDialog {log} />
  {/if}
</section>
