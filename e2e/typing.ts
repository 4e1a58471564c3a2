// What the editor's specs share.
import { type App, expect } from './app.ts'
import { violationsIn } from './axe.ts'

export const holds = (app: App, text: string) => expect.poll(() => app.text()).toBe(text)
export const options = (app: App) => app.page.getByRole('listbox', { name: 'Completions' }).getByRole('option')

export async function press(app: App, ...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key)
}

export async function typeAfresh(app: App, text: string) {
  await app.type('')
  await app.page.keyboard.type(text)
}

/** In both themes. */
export async function expectAccessible({ page }: App) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme })
    expect(await violationsIn(page, '[aria-label="Editor"]')).toEqual([])
  }
}
