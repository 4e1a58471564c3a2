<script lang="ts">
  import { STAGES } from '../../src-shared/result.ts'

  /** The stages that are done. */
  const { stages }: { stages: string[] } = $props()
</script>

<label>
  Laying out…
  <progress max={STAGES.length} value={stages.length}></progress>
  {#if stages.length > 0}<span class="muted">{stages.at(-1)} done</span>{/if}
</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 5px 14px;
    border: 1px solid var(--border);
    border-radius: 16px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: 12px;
  }

  progress {
    width: 90px;
    accent-color: var(--accent);
  }
</style>
