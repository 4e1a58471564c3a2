<script lang="ts" module>
  export interface Refusal {
    message: string
    /** Offered in its place, if the name is another box's. */
    merge?: () => void
  }
</script>

<script lang="ts">
  import { onMount } from 'svelte'
  import Prose from './Prose.svelte'

  interface Props {
    /** The box's name so far; null if there is no box to rename. */
    name: string | null
    onrename: (name: string) => Refusal | null
    onclose: () => void
  }

  let { name, onrename, onclose }: Props = $props()

  let input = $state<HTMLInputElement>()
  let cancel: HTMLButtonElement
  let refusal = $state.raw<Refusal | null>(null)
  const message = $derived(
    name === null
      ? 'There is no box to rename. Put the cursor on its name, or select it in the diagram.'
      : refusal?.message,
  )

  onMount(() => {
    ;(input ?? cancel).focus()
    input?.select()
  })

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (refusal?.merge) refusal.merge()
    else refusal = onrename(input?.value ?? '')
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    onclose()
  }
</script>

<form onsubmit={submit} onkeydowncapture={closeOnEscape}>
  {#if name !== null}
    <label>
      New name
      <input
        class="field"
        bind:this={input}
        value={name}
        spellcheck="false"
        autocomplete="off"
        oninput={() => (refusal = null)}
      />
    </label>
    <button class="button primary" type="submit">{refusal?.merge ? 'Merge' : 'Rename'}</button>
  {/if}
  <button class="button" type="button" bind:this={cancel} onclick={onclose}>Cancel</button>
  {#if message}
    <p role="alert" class:hint={name === null} class:offer={refusal?.merge}><Prose text={message} /></p>
  {/if}
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 6px 10px;
    border-bottom: 1px solid var(--border);
    background: var(--chrome);
    font-size: 12px;
  }

  label {
    display: flex;
    flex: 1 1 150px;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }

  input {
    flex: 1;
    width: 0;
    font-family: var(--font-mono);
  }

  p {
    flex-basis: 100%;
    margin: 0;
    color: var(--error);
  }

  .offer {
    color: inherit;
  }

  .hint {
    flex: 1;
    order: -1;
    color: inherit;
  }
</style>
