<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open'
  import Download from '@lucide/svelte/icons/download'
  import FilePlus from '@lucide/svelte/icons/file-plus'
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import Presentation from '@lucide/svelte/icons/presentation'
  import Save from '@lucide/svelte/icons/save'
  import Shapes from '@lucide/svelte/icons/shapes'
  import type { MenuItem } from '../../src-shared/desktop/menus.ts'
  import type { Documents } from '../documents/index.ts'
  import type { Workbench } from '../workbench.svelte.ts'
  import IconButton from './IconButton.svelte'
  import { MenuChoice } from './menu-choice.ts'
  import MenuBar from './MenuBar.svelte'
  import MenuButton from './MenuButton.svelte'
  import { running } from './running.ts'

  const { documents, bench }: { documents: Documents; bench: Workbench } = $props()

  const FILE_BUTTONS = [
    ['new', 'New', FilePlus],
    ['open', 'Open', FolderOpen],
    ['save', 'Save', Save],
  ] as const

  const choice = new MenuChoice((command) => documents.run(command))

  function submenu(label: string): MenuItem[] {
    const found = documents.menus
      .flatMap(({ items }) => items)
      .find((item) => item.kind === 'menu' && item.label === label)
    return found?.kind === 'menu' ? found.items : []
  }
</script>

<svelte:document onfocusin={choice.noteFocus} />

<header hidden={bench.fullScreen.isOn}>
  <div>
    {#if documents.platform.host === 'browser'}
      <MenuBar menus={documents.menus} {choice} />
      <span class="rule"></span>
    {/if}
    {#each FILE_BUTTONS as [command, label, icon] (command)}
      <IconButton
        {icon}
        {label}
        disabled={command === 'save' && documents.log !== null}
        {...running(documents, command, label)}
      />
    {/each}
  </div>
  <h1>
    <bdi>{documents.shownName}</bdi>
    {#if documents.isModified && !documents.trace && !documents.log}<span class="muted">Edited</span>{/if}
  </h1>
  <div class="end">
    <MenuButton icon={Shapes} label="Examples" items={submenu('Open Example')} {choice} />
    {#if !documents.log}
      <button
        type="button"
        class="button quiet"
        aria-pressed={bench.showsGuide}
        {...running(documents, 'guide', 'Syntax guide')}
      >
        <BookOpen size={16} aria-hidden="true" /> Guide
      </button>
      <button
        type="button"
        class="button quiet"
        aria-pressed={bench.isPresenting}
        {...running(documents, 'present', 'Put the log away, and keep the search')}
      >
        <Presentation size={16} aria-hidden="true" /> Present
      </button>
      <MenuButton icon={Download} label="Export" items={submenu('Export')} {choice} />
    {/if}
  </div>
</header>

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
    align-items: center;
    gap: 12px;
    height: 40px;
    padding: 0 8px 0 6px;
    border-bottom: 1px solid var(--border);
    background: var(--chrome);
  }

  header[hidden] {
    display: none;
  }

  div {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .end {
    justify-content: flex-end;
  }

  .end :global(.button:not([aria-pressed='true']) > svg) {
    color: var(--text-muted);
  }

  .rule {
    width: 1px;
    height: 16px;
    margin: 0 5px;
    background: var(--border-strong);
  }

  h1 {
    display: flex;
    gap: 8px;
    overflow: hidden;
    font-weight: 600;
    white-space: nowrap;
  }

  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  h1 span {
    font-weight: 400;
  }

  /* In a narrow window the name needs the room of the buttons that the menu bar has too. */
  @media (width < 840px) {
    .rule,
    .rule ~ :global(*) {
      display: none;
    }
  }
</style>
