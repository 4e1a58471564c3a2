<!-- A browser has no native menus, so the page draws them. -->
<script lang="ts">
  import { Menubar } from 'bits-ui'
  import type { Menu } from '../../src-shared/desktop/menus.ts'
  import type { MenuChoice } from './menu-choice.ts'
  import MenuItems from './MenuItems.svelte'

  const { menus, choice }: { menus: Menu[]; choice: MenuChoice } = $props()
</script>

<Menubar.Root aria-label="Menus" style="display: flex">
  {#each menus as { label, items } (label)}
    <Menubar.Menu>
      <Menubar.Trigger class="button quiet">{label}</Menubar.Trigger>
      <Menubar.Portal>
        <Menubar.Content class="menu" aria-label={label} align="start" sideOffset={4} onCloseAutoFocus={choice.closed}>
          <MenuItems {items} onpick={choice.pick} />
        </Menubar.Content>
      </Menubar.Portal>
    </Menubar.Menu>
  {/each}
</Menubar.Root>
