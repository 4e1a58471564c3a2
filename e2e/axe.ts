import { expect, type Page } from '@playwright/test'
import axe from 'axe-core'

/** What axe finds wrong in the page, or in the part that a selector names. */
export async function violationsIn(page: Page, selector?: string) {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source)
  return page.evaluate(async (selector) => {
    const { violations } = await window.axe.run(selector ?? document, { resultTypes: ['violations'] })
    return violations.map(({ id, impact, nodes }) => ({ id, impact, nodes: nodes.map(({ html }) => html) }))
  }, selector)
}

export async function expectNothingSerious(page: Page) {
  const violations = await violationsIn(page)
  expect.soft(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
}
