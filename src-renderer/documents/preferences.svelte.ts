import type { Desk } from '../../src-shared/desktop/host.ts'
import type { Settings } from '../../src-shared/desktop/settings.ts'
import type { Messages } from './messages.svelte.ts'

/** The settings in force. A change holds at once, whether or not it can be stored. */
export class Preferences {
  settings: Settings
  readonly #desk: Desk
  readonly #messages: Messages

  constructor(desk: Desk, messages: Messages, settings: Settings) {
    this.settings = $state.raw(settings)
    this.#desk = desk
    this.#messages = messages
  }

  change(change: Partial<Settings>): void {
    const plain = $state.snapshot(change)
    this.settings = { ...this.settings, ...plain }
    this.#desk.changeSettings(plain).catch((error) => {
      this.#messages.fail('Settings will last only until you quit.', error, { severity: 'warning', topic: 'settings' })
    })
  }
}
