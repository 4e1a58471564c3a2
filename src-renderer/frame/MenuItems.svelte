<!-- The entries of one menu, in the menu bar or under a button. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import { DropdownMenu as Menu } from 'bits-ui'
  import type { Command } from '../../src-shared/desktop/commands.ts'
  import type { MenuItem } from '../../src-shared/desktop/menus.ts'
  import MenuItems from './MenuItems.svelte'

  const { items, onpick }: { items: MenuItem[]; onpick: (command: Command) => void } = $props()

  const ROLES = { checkbox: 'menuitemcheckbox', radio: 'menuitemradio' }
</script>

{#each items as item, index (index)}
  {#if item.kind === 'separator'}
    <Menu.Separator class="menu-separator" />
  {:else if item.kind === 'menu'}
    <Menu.Sub>
      <Menu.SubTrigger class="menu-item">
        <span class="tick"></span>
        <span class="label">{item.label}</span>
        <ChevronRight size={14} aria-hidden="true" />
      </Menu.SubTrigger>
      <Menu.Portal>
        <Menu.SubContent class="menu" sideOffset={4} align="start" alignOffset={-5}>
          <MenuItems items={item.items} {onpick} />
        </Menu.SubContent>
      </Menu.Portal>
    </Menu.Sub>
  {:else}
    <Menu.Item class="menu-item" disabled={!item.enabled} textValue={item.label} onSelect={() => onpick(item.command)}>
      {#snippet child({ props })}
        <div {...props} role={item.mark ? ROLES[item.mark] : 'menuitem'} aria-checked={item.mark && item.checked}>
          <span class="tick">
            {#if item.checked}<Check size={14} aria-hidden="true" />{/if}
          </span>
          <span class="label">{item.label}</span>
          {#if item.shortcut}<kbd aria-hidden="true">{item.shortcut}</kbd>{/if}
        </div>
      {/snippet}
    </Menu.Item>
  {/if}
{/each}

<style>
  .tick {
    display: flex;
    flex: none;
    width: 14px;
    margin: 0 -2px 0 -4px;
    color: var(--accent);
  }

  .label {
    flex: 1;
    max-width: 420px;
    margin-right: 16px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
