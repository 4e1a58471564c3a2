<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert'
  import Info from '@lucide/svelte/icons/info'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import X from '@lucide/svelte/icons/x'
  import { COMMANDS, type DocumentCommand } from '../../src-shared/desktop/commands.ts'
  import IconButton from '../frame/IconButton.svelte'
  import type { Notice } from './messages.svelte.ts'

  interface Props {
    notice: Notice
    ondismiss: () => void
    oncommand: (command: DocumentCommand) => void
  }

  const { notice, ondismiss, oncommand }: Props = $props()

  /** Good news leaves by itself. Warnings and errors stay until they are dismissed, put right or out of date. */
  const INFO_MS = 8000

  const Icon = $derived({ info: Info, warning: TriangleAlert, error: CircleAlert }[notice.severity])

  $effect(() => {
    if (notice.severity !== 'info') return
    const timer = setTimeout(ondismiss, INFO_MS)
    return () => clearTimeout(timer)
  })

  function act(command: DocumentCommand): void {
    oncommand(command)
    ondismiss()
  }
</script>

<div class="notice {notice.severity}" role={notice.severity === 'error' ? 'alert' : undefined}>
  <span class="sign"><Icon size={16} role="img" aria-label={notice.severity} /></span>
  <p>{notice.text}</p>
  {#if notice.command}
    {@const { command } = notice}
    <button type="button" class="button" onclick={() => act(command)}>{COMMANDS[command].label}</button>
  {/if}
  <IconButton icon={X} label="Dismiss" onclick={ondismiss} />
</div>

<style>
  .notice {
    display: flex;
    align-items: flex-start;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border: 1px solid var(--border-strong);
    border-radius: 9px;
    background: var(--raised);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }

  .sign {
    display: flex;
    margin-top: 6px;
    color: var(--accent);
  }

  .warning .sign {
    color: var(--warning);
  }

  .error .sign {
    color: var(--error);
  }

  p {
    flex: 1;
    margin: 0;
    padding: 4px 0;
    line-height: 20px;
    overflow-wrap: anywhere;
  }
</style>
