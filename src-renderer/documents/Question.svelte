<script lang="ts">
  import type { Question } from '../../src-shared/desktop/host.ts'

  const { question, onanswer }: { question: Question; onanswer: (index: number) => void } = $props()
  const id = $props.id()

  let dialog: HTMLDialogElement
</script>

<!-- Every answer goes through `close`, which gives the focus back to where it was. -->
<dialog
  class="dialog"
  role="alertdialog"
  aria-labelledby="{id}-title"
  aria-describedby="{id}-detail"
  bind:this={dialog}
  {@attach (node) => node.showModal()}
  onclose={() => onanswer(dialog.returnValue === '' ? question.cancel : Number(dialog.returnValue))}
>
  <h2 id="{id}-title">{question.title}</h2>
  <p id="{id}-detail">{question.detail}</p>
  <div class="actions">
    {#each question.answers as answer, index (answer)}
      <button type="button" class="button" class:primary={index === 0} onclick={() => dialog.close(String(index))}>
        {answer}
      </button>
    {/each}
  </div>
</dialog>
