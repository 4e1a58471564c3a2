/** The diagram alone. It fills the screen where the host allows that, and else the window. */
export class FullScreen {
  #isOn = $state(false)

  constructor() {
    $effect(() => {
      const follow = (): void => void (this.#isOn &&= document.fullscreenElement !== null)
      document.addEventListener('fullscreenchange', follow)
      return () => document.removeEventListener('fullscreenchange', follow)
    })
  }

  get isOn(): boolean {
    return this.#isOn
  }

  enter(): void {
    this.#isOn = true
    document.documentElement.requestFullscreen().catch(() => {})
  }

  leave(): void {
    this.#isOn = false
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {})
  }
}
