<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import { DropdownMenu } from 'bits-ui'
  import type { MenuItem } from '../../src-shared/desktop/menus.ts'
  import type { MenuChoice } from './menu-choice.ts'
  import MenuItems from './MenuItems.svelte'

  interface Props {
    icon: LucideIcon
    label: string
    items: MenuItem[]
    choice: MenuChoice
  }

  const { icon: Icon, label, items, choice }: Props = $props()
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class="button quiet">
    <Icon size={16} aria-hidden="true" />
    {label}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      aria-label={label}
      align="end"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={choice.closed}
    >
      <MenuItems {items} onpick={choice.pick} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
