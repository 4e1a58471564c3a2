// Stopwatches that run inside the page, so that the time it takes to reach the browser is not counted.
import type { Page } from '@playwright/test'

/** What the page must come to show: each selector has to match an element that holds the text. */
export type Expected = [selector: string, text: string][]

/**
 * The milliseconds from the input event that `act` causes until a frame that shows `expected` has been painted.
 * With nothing expected, that is the next frame.
 */
export async function timeToPaint(page: Page, expected: Expected, act: () => Promise<void>): Promise<number> {
  const stopwatch = await page.evaluateHandle((expected) => {
    const elapsed = new Promise<number>((resolve) => {
      const events = new AbortController()
      for (const type of ['keydown', 'input']) {
        addEventListener(
          type,
          async ({ timeStamp }) => {
            events.abort()
            do await new Promise(requestAnimationFrame)
            while (
              !expected.every(([selector, text]) =>
                [...document.querySelectorAll(selector)].some((node) => node.textContent.includes(text)),
              )
            )
            // A message posted within a frame arrives once that frame is painted.
            const { port1, port2 } = new MessageChannel()
            port1.addEventListener('message', () => resolve(performance.now() - timeStamp))
            port1.start()
            port2.postMessage(null)
          },
          { capture: true, signal: events.signal },
        )
      }
    })
    return { elapsed }
  }, expected)
  await act()
  const ms = await stopwatch.evaluate(({ elapsed }) => elapsed)
  await stopwatch.dispose()
  return ms
}

/** The milliseconds between one frame and the next, for as long as `act` takes. */
export async function frameTimes(page: Page, act: () => Promise<void>): Promise<number[]> {
  const recorder = await page.evaluateHandle(() => {
    const state = { isOn: true, times: [] as number[] }
    void (async () => {
      while (state.isOn) state.times.push(await new Promise(requestAnimationFrame))
    })()
    return state
  })
  await act()
  const times = await recorder.evaluate((state) => {
    state.isOn = false
    return state.times
  })
  return times.slice(1).map((time, index) => time - times[index])
}

export type Work = Record<'all' | 'script' | 'style' | 'layout', number>

/** The CPU milliseconds of the page's own thread while `act` runs. A busy machine changes them less than the clock's. */
export async function workDuring(page: Page, act: () => Promise<void>): Promise<Work> {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await act()
  const { metrics } = await session.send('Performance.getMetrics')
  await session.detach()
  const ms = (metric: string): number => 1000 * (metrics.find(({ name }) => name === metric)?.value ?? NaN)
  return {
    all: ms('TaskDuration'),
    script: ms('ScriptDuration'),
    style: ms('RecalcStyleDuration'),
    layout: ms('LayoutDuration'),
  }
}
