import { untrack } from 'svelte'
import type { Drawing } from '../../src-shared/drawing.ts'
import type { Advisor } from '../advice/advisor.svelte.ts'
import { previewView } from '../advice/preview-view.ts'
import { boundsOf } from './framing.ts'
import type { Scope } from './scope.svelte.ts'
import type Viewport from './Viewport.svelte'
import { elementOf } from './walk.ts'

interface Shown {
  /** That of the text, even during a preview. */
  drawing: Drawing
  subject: unknown
  scope: Scope | null
  advisor: Advisor
}

/** Moves the view when a focus, a fold or a preview changes the picture, and back when that is over. */
export function steerView(viewport: () => Viewport, shown: () => Shown): void {
  const { drawing, subject, scope, advisor } = $derived(shown())
  const drawnFocus = $derived(scope?.drawnFocus)
  const drawnFold = $derived(scope?.drawnFold)
  /** Leads back to the view from before the focus. */
  let goBack: (() => void) | undefined

  $effect.pre(() => {
    void subject
    goBack = undefined
  })

  $effect(() => {
    const isFocused = Boolean(drawnFocus?.length)
    untrack(() => {
      if (isFocused) {
        goBack ??= viewport().bookmark()
        viewport().fit()
      } else {
        goBack?.()
        goBack = undefined
      }
    })
  })

  $effect(() => {
    void drawnFold
    untrack(() => {
      const toggled = elementOf(drawing, scope?.toggled ?? null)
      if (toggled) viewport().follow(boundsOf([toggled]))
      else viewport().fit()
    })
  })

  $effect(() => {
    const { preview, move } = advisor
    untrack(() => {
      const anchor = move?.by === 'pointer' ? move.target?.box?.id : undefined
      if (preview)
        viewport().glance((view, pane) =>
          previewView(view, pane, drawing, preview.drawing, preview.names.at(0), anchor),
        )
      else if (move) viewport().glance((view) => view)
      else viewport().endGlance()
    })
  })
}
