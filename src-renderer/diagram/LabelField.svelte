<!-- Edits the text of a box, or one label of an arrow, where it stands in the picture. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import Prose from '../editor/Prose.svelte'
  import { centreOf, inPane, type Size, type View } from './framing.ts'
  import type { ShownText } from './shown-text.ts'

  interface Props {
    shown: ShownText
    view: View
    pane: Size
    /** Makes the edit, or gives the reason why it cannot be made. */
    onsubmit: (text: string) => Promise<string | null>
    /** `hadFocus` is false if the user has gone elsewhere already. */
    onclose: (hadFocus: boolean) => void
  }

  const { shown, view, pane, onsubmit, onclose }: Props = $props()
  const uid = $props.id()

  const MARGIN = 4

  let field: HTMLTextAreaElement
  // svelte-ignore state_referenced_locally
  let text = $state(shown.text)
  let refusal = $state<string | null>(null)
  let width = $state(0)
  let height = $state(0)
  /** Leaving the field submits it, which must not happen again as it closes. */
  let isClosing = false

  const middle = $derived(centreOf(inPane(shown.rect, view)))
  const within = (centre: number, length: number, room: number): number =>
    Math.max(MARGIN, Math.min(centre - length / 2, room - length - MARGIN))

  onMount(() => {
    field.focus({ preventScroll: true })
    field.select()
    return () => (isClosing = true)
  })

  async function submit(): Promise<void> {
    if (isClosing) return
    isClosing = true
    refusal = text === shown.text ? null : await onsubmit(text)
    if (refusal === null) close()
    else isClosing = false
  }

  function close(): void {
    isClosing = true
    onclose(document.activeElement === field)
  }

  function press(event: KeyboardEvent): void {
    if (event.isComposing) return
    if (event.key === 'Escape') close()
    else if (event.key === 'Enter' && !event.shiftKey) void submit()
    else return
    event.preventDefault()
  }
</script>

<div
  style:left="{within(middle.x, width, pane.width)}px"
  style:top="{within(middle.y, height, pane.height)}px"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  <textarea
    class="field"
    aria-label={shown.label === undefined ? 'Text of the box' : 'Label of the arrow'}
    aria-invalid={refusal !== null}
    aria-describedby={uid}
    rows={text.split('\n').length}
    spellcheck="false"
    style:font-size="{13 * Math.max(1, Math.min(view.k, 2))}px"
    bind:this={field}
    bind:value={text}
    oninput={() => (refusal = null)}
    onkeydown={press}
    onblur={() => document.hasFocus() && submit()}></textarea>
  <p id={uid} role="alert" hidden={refusal === null}><Prose text={refusal ?? ''} /></p>
</div>

<style>
  div {
    position: absolute;
    z-index: 1;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    width: max-content;
    max-width: min(420px, 100% - 8px);
  }

  textarea {
    min-width: 80px;
    max-width: 100%;
    height: auto;
    max-height: 12lh;
    padding: 3px 10px;
    box-shadow: var(--shadow);
    color: inherit;
    font: inherit;
    text-align: center;
    resize: none;
    field-sizing: content;
  }

  p {
    padding: 4px 10px;
    border: 1px solid var(--error);
    border-radius: var(--radius);
    background: var(--error-soft);
    font-size: 12px;
  }
</style>
