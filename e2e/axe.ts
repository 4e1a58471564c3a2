import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** The window has no frames, so axe need not open a second page to join their results. Nor need it describe passes. */
export const axe = (page: Page) => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })

export async function expectNothingSerious(page: Page) {
  const { violations } = await axe(page).analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect.soft(serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
}
