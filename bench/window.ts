// How the built window answers in a real browser: `npx tsx bench/window.ts [small] [typing] [large] [search] [memory]`.
// LIMNER_BUILT names another built checkout to measure in place of this one.
import type { Page } from '@playwright/test'
import { withWindow } from '../scripts/window.ts'
import { controlStructure } from './generate.ts'
import { toText } from './graph.ts'
import { editRepeatedly, memoryOf } from './window/memory.ts'
import { frameTimes, timeToPaint, type Work, workDuring } from './window/probes.ts'

const WORDS = 'approve balance confirm dispatch engage forward govern handle inspect justify kindle launch'.split(' ')
const FIRST_KEYS = 20
/** New boxes and arrows, which move the others. They end within a label of the typist's. */
const STATEMENTS = '; chief typist: hire; typist clerk: z'
/** A fast typist's. */
const MS_BETWEEN_KEYS = 100
/** Long enough for a glide to end and for the worker to index the log. */
const PAUSE_MS = 1500
const EDITS = 3000
const EDITS_PER_READING = 500

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (share: number): string => sorted[Math.round(share * (sorted.length - 1))].toFixed(0).padStart(5)
  console.log(`${what.padEnd(52)} median ${at(0.5)}   95% ${at(0.95)}   worst ${at(1)} ms   (${times.length} samples)`)
}

function reportWork(what: string, work: Work, keys: number): void {
  const each = Object.entries(work).map(([part, ms]) => `${part} ${(ms / keys).toFixed(1).padStart(5)}`)
  console.log(`${what.padEnd(52)} ${each.join('   ')} ms`)
}

/** Opens a generated description, with the cursor at the end of a label on a last line of its own. */
function withBoxes(count: number, measure: (page: Page, ids: string[]) => Promise<void>): Promise<void> {
  const graph = controlStructure(1, count)
  const ids = graph.boxes.map(({ id }) => id)
  return withWindow({ name: 'bench.depict', text: `${toText(graph).trimEnd()}\ntypist ${ids[0]}: z` }, async (page) => {
    await page.getByRole('textbox', { name: 'Description' }).press('ControlOrMeta+End')
    await page.waitForTimeout(PAUSE_MS)
    await measure(page, ids)
  })
}

/** The first keystrokes are apart, as the browser is still compiling the engine then. */
async function typing(page: Page, { length }: string[]): Promise<void> {
  const times: number[] = []
  const work = await workDuring(page, async () => {
    for (const word of WORDS) {
      await page.keyboard.type(' z')
      for (const [at, key] of [...word].entries()) {
        await page.waitForTimeout(MS_BETWEEN_KEYS)
        const label = `z${word.slice(0, at + 1)}`
        times.push(await timeToPaint(page, [['[data-id^="typist>"]', label]], () => page.keyboard.press(key)))
      }
    }
  })
  report(`${length} boxes, log open: the first keystrokes to picture`, times.slice(0, FIRST_KEYS))
  report(`${length} boxes, log open: later keystrokes to picture`, times.slice(FIRST_KEYS))
  reportWork(`${length} boxes, log open: the page's CPU time for a key`, work, times.length + 2 * WORDS.length)
}

async function large(page: Page): Promise<void> {
  const echoes: number[] = []
  const type = async (): Promise<void> => {
    for (const [at, key] of [...STATEMENTS].entries()) {
      echoes.push(await timeToPaint(page, [], () => page.keyboard.press(key)))
      // With a pause after each word, so that pictures arrive in the midst of typing.
      await page.waitForTimeout(at % 7 === 6 ? 5 * MS_BETWEEN_KEYS : MS_BETWEEN_KEYS)
    }
  }
  let frames: number[] = []
  const work = await workDuring(page, async () => void (frames = await frameTimes(page, type)))
  report('1,000 boxes: keystroke to character', echoes)
  report('1,000 boxes: frames while typing', frames)
  reportWork("1,000 boxes: the page's CPU time for a key", work, echoes.length)

  const pictures: number[] = []
  for (const digit of '12345') {
    await page.waitForTimeout(PAUSE_MS)
    pictures.push(await timeToPaint(page, [['[data-id^="typist>"]', digit]], () => page.keyboard.press(digit)))
  }
  report('1,000 boxes: keystroke to picture', pictures)
}

async function search(page: Page, ids: string[]): Promise<void> {
  await page.waitForTimeout(PAUSE_MS)
  const field = page.getByRole('searchbox', { name: 'Search logs' })
  const searches: number[] = []
  for (const id of ids.filter((_, at) => at % 50 === 25)) {
    const answer: [string, string][] = [
      [`[data-id="${id}"][data-highlight="matched"]`, ''],
      ['[role="tree"] mark', id],
    ]
    searches.push(await timeToPaint(page, answer, () => field.fill(id)))
    await page.waitForTimeout(3 * MS_BETWEEN_KEYS)
  }
  report('1,000 boxes: search to highlight and tree', searches)

  await field.fill('level:debug')
  await field.blur()
  await page.waitForTimeout(PAUSE_MS)
  await page.getByRole('tree').hover()
  const scroll = async (): Promise<void> => {
    for (let turn = 0; turn < 200; turn++) await page.mouse.wheel(0, 120)
  }
  report('1,000 boxes: frames while scrolling the whole log', await frameTimes(page, scroll))
}

async function memory(page: Page): Promise<void> {
  await page.getByRole('searchbox', { name: 'Search logs' }).fill('1v')
  await page.getByRole('textbox', { name: 'Description' }).press('Enter')
  for (let edits = 0; edits < EDITS;) {
    await editRepeatedly(page, edits, (edits += EDITS_PER_READING))
    await page.waitForTimeout(PAUSE_MS)
    const { heaps, nodes, listeners } = await memoryOf(page)
    const bytes = [...heaps.values()].reduce((sum, heap) => sum + heap)
    const what = `30 boxes, a search open: after ${edits.toLocaleString('en')} edits`
    console.log(`${what.padEnd(52)} data ${(bytes / 1e6).toFixed(1)} MB   ${nodes} nodes   ${listeners} listeners`)
  }
}

const PARTS: Record<string, () => Promise<void>> = {
  small: () => withBoxes(25, typing),
  typing: () => withBoxes(100, typing),
  large: () => withBoxes(1000, large),
  search: () => withBoxes(1000, search),
  memory: () => withBoxes(30, memory),
}

const wanted = process.argv.slice(2)
if (!wanted.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}
for (const name of wanted.length > 0 ? wanted : Object.keys(PARTS)) await PARTS[name]()
