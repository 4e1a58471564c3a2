<!-- What lies over the panes: notices, a question, and the target for dropped files. -->
<script lang="ts">
  import type { Documents } from './documents.svelte.ts'
  import DropTarget from './DropTarget.svelte'
  import Notice from './Notice.svelte'
  import Question from './Question.svelte'

  const { documents }: { documents: Documents } = $props()
  const { messages } = $derived(documents)
</script>

<section aria-label="Notices" aria-live="polite">
  {#each messages.notices as notice (notice)}
    <Notice {notice} ondismiss={() => messages.dismiss(notice)} oncommand={(command) => documents.run(command)} />
  {/each}
</section>

{#key messages.question}
  {#if messages.question}
    <Question question={messages.question} onanswer={messages.question.answer} />
  {/if}
{/key}

<DropTarget ondrop={(file, handle) => documents.drop(file, handle)} />

<style>
  section {
    position: fixed;
    z-index: 20;
    bottom: 56px;
    left: 50%;
    display: flex;
    flex-direction: column;
    gap: 8px;
    width: max-content;
    max-width: min(620px, 100vw - 32px);
    translate: -50%;
    pointer-events: none;
  }
</style>
