<!-- The diagram as sentences, for a screen reader. They follow the picture, so as not to hold it up. -->
<script lang="ts">
  import type { Drawing } from '../../src-shared/drawing.ts'
  import { describe } from '../../src-shared/svg/index.ts'

  const { id, drawing }: { id: string; drawing: Drawing } = $props()

  const DELAY_MS = 300

  let words = $state('')

  $effect(() => {
    const shown = drawing
    const timer = setTimeout(() => (words = describe(shown).join(' ')), DELAY_MS)
    return () => clearTimeout(timer)
  })
</script>

<p {id} hidden>{words}</p>
