<!-- The boxes and arrows, in the picture's coordinates. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import type { Drawing, Id, Point } from '../../src-shared/drawing.ts'
  import { LEAST_SCALE_WITH_TEXT, type Size, type View, visiblePart } from './framing.ts'
  import { prefersStillness } from './motion.ts'
  import { type Dress, Scene } from './scene.ts'
  import { LEAST_READABLE_SCALE } from './signs.ts'

  interface Props {
    drawing: Drawing
    /** When it changes, the drawing is of another document. */
    subject: unknown
    dress: Dress
    /** Whether what is not highlighted recedes. */
    dims: boolean
    view: View
    pane: Size
  }

  const { drawing, subject, dress, dims, view, pane }: Props = $props()

  let root: SVGGElement
  let scene: Scene
  let painted: unknown

  const isDistant = $derived(view.k < LEAST_SCALE_WITH_TEXT)
  /** A stroke of about half a pixel. It goes in steps, as each change restyles every figure. */
  const hairline = $derived(isDistant ? `${2 ** Math.round(Math.log2(0.4 / view.k))}px` : undefined)

  onMount(() => {
    scene = new Scene(root)
    return () => scene.stop()
  })

  $effect(() => scene.lookAt(isDistant || pane.width === 0 ? null : visiblePart(view, pane)))

  $effect(() => {
    const mayGlide = subject === painted && !prefersStillness()
    scene.show(drawing, dress, mayGlide ? untrack(() => view.k) : 0)
    painted = subject
  })

  /** Where in the picture the pointer is. */
  export function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(root.getScreenCTM()?.inverse())
    return { x, y }
  }

  /** The element under the pointer, or the one whose sign is. */
  export function idAt(event: MouseEvent): Id | null {
    const node = (event.target as Element).closest('[data-id], [data-sign]')
    const id = node && (node.getAttribute('data-id') ?? node.getAttribute('data-sign'))
    return id ?? scene.outlinedAt(() => pointOf(event))
  }
</script>

<g
  class="figures"
  class:dimmed={dims}
  class:small={view.k < LEAST_READABLE_SCALE}
  class:distant={isDistant}
  style:--hairline={hairline}
  bind:this={root}
></g>

<style>
  .figures :global {
    cursor: pointer;

    /* The scene finds what is pointed at sooner than the browser would. */
    [data-outlines] {
      pointer-events: none;
    }

    .reach {
      fill: none;
      stroke: none;
      stroke-width: 9;
      pointer-events: stroke;
    }

    .halo {
      fill: var(--selection);
    }

    .band {
      fill: none;
      stroke: var(--accent);
      stroke-opacity: 0.2;
      stroke-width: 7;
    }

    /* A search's sleeve takes its place. */
    [data-highlight='matched'][data-mark='selected'] .band {
      stroke: none;
    }

    .shaft,
    .hollow-head,
    .head[stroke] {
      stroke: var(--accent);
    }

    .head {
      fill: var(--accent);
    }

    .ring {
      fill-opacity: 0.26;
      stroke: var(--accent);
      stroke-width: 3;
      pointer-events: none;
      vector-effect: non-scaling-stroke;
    }

    [data-highlight='matched']:not([data-mark='focus']) .ring {
      stroke: var(--hit-line);
    }

    [data-mark='focus'] .band {
      stroke-opacity: 0.4;
      stroke-width: 11;
    }

    [data-mark='focus'] .ring,
    [data-mark='focus'] .band {
      stroke-dasharray: 6 3;
    }
  }

  /* Not `opacity`, which would make each figure a layer to compose. */
  .dimmed :global {
    > g:not([data-highlight], [data-mark]) {
      fill-opacity: var(--dimmed, 0.38);
      stroke-opacity: var(--dimmed, 0.38);
    }

    > [data-highlight='related']:not([data-mark]) {
      fill-opacity: 0.8;
      stroke-opacity: 0.8;
    }
  }

  /* Thin lines are faint already. */
  .dimmed.small {
    --dimmed: 0.5;
  }

  .distant :global {
    text {
      display: none;
    }

    [stroke]:not(.ring) {
      stroke-width: var(--hairline);
    }

    [data-highlight='matched'] > [stroke]:not(.ring) {
      stroke: var(--hit-line);
      stroke-width: calc(10 * var(--hairline));
    }
  }
</style>
