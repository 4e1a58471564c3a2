<script lang="ts">
  import type { Id } from '../../src-shared/drawing.ts'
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

  const LONGEST_EXAMPLE = 20

  const placeholder = $derived.by(() => {
    const { boxes } = layout.drawing
    const example = boxes.find(({ label }) => /^\p{L}/u.test(label) && label.length <= LONGEST_EXAMPLE)
    return example && `Click a box, or search for one, such as ${example.label.replace(/\s+/g, ' ')}`
  })

  /** There is room for the reasons or for a record's fields, so the other shows only its heading. */
  const isRecordInFront = $derived(log.details !== null && (log.isBrowsing || !bench.why))

  const whyNone = $derived.by(() => {
    if (layout.outcome?.fault) return 'The layout stopped before it gave its reasons.'
    if (layout.showsTrace) return 'This trace holds no reasons for it.'
    if (bench.levels.setting !== USUAL_LEVEL) return `Reasons are read from the log. Set its level to ${USUAL_LEVEL}.`
    return 'The log holds no reasons for it.'
  })

  export const focusSearch = (): void => field.focus()
  export const focusTree = (): void => tree.focus()

  function askWhy(id: Id): void {
    tree.focus({ quietly: true })
    log.isBrowsing = false
    onelement(id)
  }

  /** The panel held the focus, which would be lost with it. */
  function close(panel: () => void): void {
    tree.focus({ quietly: true })
    panel()
  }
</script>

<section aria-label="Log">
  <SearchHeader>
    <SearchField bind:this={field} {log} statusId={uid} {placeholder} {onenter} onleave={focusTree} />
    <SearchStatus {log} id={uid} />
    <LevelPicker choice={bench.levels} disabled={layout.showsTrace} />
  </SearchHeader>
  {#if bench.why}
    <WhyPanel
      {log}
      why={bench.why}
      {whyNone}
      isFolded={isRecordInFront}
      {online}
      onclose={() => close(() => bench.explain(null))}
    >
      <WhySuggestions advisor={bench.advisor} id={bench.why.id} isLarge={isLarge(layout.drawing)} />
    </WhyPanel>
  {/if}
  <LogTree bind:this={tree} {log} onsearch={focusSearch} />
  {#if log.details}
    <RecordPanel
      {log}
      details={log.details}
      isFolded={!isRecordInFront}
      elementTitle="Why is it here?"
      onelement={askWhy}
      {online}
      onclose={() => close(() => log.select(null))}
    />
  {/if}
  {#if log.enlarged}
    <PictureDialog {log} />
  {/if}
</section>
