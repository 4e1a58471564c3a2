import type { Run, RunStyle } from '../drawing.ts'

const BLANK = /\s/

/** Adds a stretch to the end of `runs`, as part of the last run if that ends there and is set alike. */
export function addRun(runs: Run[], from: number, to: number, styles: readonly RunStyle[]): void {
  if (from === to || styles.length === 0) return
  const last = runs.at(-1)
  if (last?.to === from && last.styles.join() === styles.join()) last.to = to
  else runs.push({ from, to, styles: [...styles] })
}

/** The runs of `text` for `respaced`, which differs from it only in its blanks, as after trimming or wrapping. */
export function respacedRuns(runs: readonly Run[], text: string, respaced: string): Run[] {
  const moved: Run[] = []
  let [source, current] = [0, 0]
  for (let at = 0; at < respaced.length; at++) {
    const isBlank = BLANK.test(respaced[at])
    if (!isBlank) while (BLANK.test(text.charAt(source))) source++
    while (current < runs.length && runs[current].to <= source) current++
    if (current < runs.length && runs[current].from <= source) addRun(moved, at, at + 1, runs[current].styles)
    if (!isBlank || BLANK.test(text.charAt(source))) source++
  }
  return moved
}
