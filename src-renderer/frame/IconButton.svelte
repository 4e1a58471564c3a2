<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { HTMLButtonAttributes } from 'svelte/elements'

  const { icon: Icon, label, ...attributes }: { icon: LucideIcon; label: string } & HTMLButtonAttributes = $props()
</script>

<button type="button" class="button icon" aria-label={label} title={label} {...attributes}>
  <Icon size={16} aria-hidden="true" />
</button>
