import type { Command } from '../../src-shared/desktop/commands.ts'

/**
 * Runs what is picked from a menu once the menu has closed and the focus is back in the pane that had it. So Undo
 * applies where the user was typing, and a command that moves the focus has the last word.
 */
export class MenuChoice {
  readonly #run: (command: Command) => void
  #picked: Command | undefined
  #lastFocused: HTMLElement | undefined

  constructor(run: (command: Command) => void) {
    this.#run = run
  }

  readonly noteFocus = ({ target }: FocusEvent): void => {
    if (target instanceof HTMLElement && target.closest('main')) this.#lastFocused = target
  }

  readonly pick = (command: Command): void => {
    this.#picked = command
  }

  readonly closed = (event: Event): void => {
    const command = this.#picked
    if (!command) return
    this.#picked = undefined
    event.preventDefault()
    setTimeout(() => {
      this.#lastFocused?.focus({ preventScroll: true })
      this.#run(command)
    })
  }
}
