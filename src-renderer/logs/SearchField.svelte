<script lang="ts">
  import Search from '@lucide/svelte/icons/search'
  import X from '@lucide/svelte/icons/x'
  import { tick } from 'svelte'
  import type { Completion } from '../../src-shared/inspect/index.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { LogView } from './log-view.svelte.ts'

  interface Props {
    log: LogView
    /** The id of the element that says what was found. */
    statusId: string
    placeholder?: string
    onenter?: () => void
    /** The user moves on down, into the tree. */
    onleave: () => void
  }

  const { log, statusId, placeholder = 'Search logs', onenter, onleave }: Props = $props()
  const uid = $props.id()

  const MOST_OPTIONS = 6

  let input: HTMLInputElement
  /** Where to complete; null while the list is closed. */
  let cursor = $state<number | null>(null)
  /** Between terms, the list opens only on request. */
  let isAsked = $state(false)
  let active = $state(-1)

  // svelte-ignore state_referenced_locally
  const completions = log.watchCompletions(() => cursor)
  const options = $derived.by(() => {
    const { from = 0, to = 0, options = [] } = completions.current ?? {}
    const typed = log.query.slice(from, to).toLowerCase()
    if (!isAsked && typed === '' && /^[\s;]?$/.test(log.query.charAt(from - 1))) return []
    // A whole name needs no finishing, and the list would only cover what it found.
    return options.some(({ insert }) => insert.toLowerCase() === typed) ? [] : options.slice(0, MOST_OPTIONS)
  })

  export function focus(): void {
    input.focus()
    input.select()
  }

  function type(): void {
    log.query = input.value
    suggestAt(input.selectionStart)
  }

  function suggestAt(at: number | null, { asked = false } = {}): void {
    isAsked = asked
    cursor = at
    active = -1
  }

  async function accept({ insert, kind }: Completion): Promise<void> {
    if (completions.current?.query !== log.query) return
    const { from, to } = completions.current
    const end = from + insert.length
    log.query = log.query.slice(0, from) + insert + log.query.slice(to)
    suggestAt(kind === 'filter' ? end : null)
    await tick()
    input.setSelectionRange(end, end)
  }

  function clear(): void {
    log.query = ''
    suggestAt(null)
    input.focus()
  }

  function press(event: KeyboardEvent): void {
    const { key } = event
    const isOpen = options.length > 0
    // With a modifier, Enter is a shortcut of the window's.
    if (event.isComposing || (key === 'Enter' && (event.ctrlKey || event.metaKey))) return
    if (key === ' ' && event.ctrlKey) suggestAt(input.selectionStart, { asked: true })
    else if (isOpen && key === 'ArrowDown') active = (active + 1) % options.length
    else if (isOpen && key === 'ArrowUp') active = (active <= 0 ? options.length : active) - 1
    else if (isOpen && key === 'Escape') suggestAt(null)
    else if (options[active] && (key === 'Enter' || key === 'Tab')) void accept(options[active])
    else if (key === 'Enter') {
      suggestAt(null)
      log.move(event.shiftKey ? 'previousHit' : 'nextHit')
      onenter?.()
    } else if (key === 'ArrowDown') onleave()
    else if (key === 'Escape' && log.query !== '') clear()
    else return
    event.preventDefault()
  }
</script>

<div class="search">
  <Search size={14} aria-hidden="true" />
  <input
    class="field"
    type="search"
    aria-label="Search logs"
    aria-describedby={statusId}
    aria-invalid={log.findings?.error !== undefined}
    aria-autocomplete="list"
    aria-controls={options.length > 0 ? uid : undefined}
    aria-activedescendant={options[active] ? `${uid}-${active}` : undefined}
    {placeholder}
    autocomplete="off"
    spellcheck="false"
    value={log.query}
    bind:this={input}
    oninput={type}
    onkeydown={press}
    onblur={() => suggestAt(null)}
  />
  {#if log.query !== ''}
    <IconButton icon={X} label="Clear the search" tabindex={-1} onclick={clear} />
  {/if}
</div>

{#if options.length > 0}
  <ul id={uid} class="menu" role="listbox" aria-label="Completions" onpointerdown={(event) => event.preventDefault()}>
    {#each options as option, index (option.insert)}
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <li
        id="{uid}-{index}"
        class="menu-item"
        role="option"
        aria-selected={index === active}
        onpointermove={() => (active = index)}
        onclick={() => accept(option)}
      >
        <span>{option.label}</span>
        <small class="muted">{option.kind}</small>
      </li>
    {/each}
  </ul>
{/if}

<style>
  .search {
    position: relative;
    flex: 1 1 140px;

    > :global(svg) {
      position: absolute;
      inset: 7px auto auto 9px;
      color: var(--text-muted);
      pointer-events: none;
    }

    > :global(button) {
      position: absolute;
      inset: 0 0 auto auto;
    }
  }

  input {
    width: 100%;
    padding: 0 28px 0 29px;
    text-overflow: ellipsis;
  }

  input::-webkit-search-cancel-button {
    display: none;
  }

  input[aria-invalid='true'] {
    border-color: var(--error);
    outline-color: var(--error);
  }

  /* Beneath any message about the query, which stays in sight. */
  ul {
    position: absolute;
    inset: calc(100% - 6px) 8px auto;
    z-index: 3;
    margin: 0;
  }

  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
