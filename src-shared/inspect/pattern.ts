/** Text split at its wildcards: `pump*` is `['pump', '']`, and a single part is a literal. Always folded. */
export type Pattern = readonly string[]

/** The form in which text is compared: composed, without case, and with one space for a line break or several. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  return /[^ -~]| {2}/.test(lower) ? lower.normalize('NFC').replaceAll('ς', 'σ').replace(/\s+/g, ' ') : lower
}

/** Takes each part at its first place, so no pattern can make it backtrack. */
export function fits(pattern: Pattern, folded: string): boolean {
  if (pattern.length === 1) return folded === pattern[0]
  if (!folded.startsWith(pattern[0])) return false
  let at = pattern[0].length
  for (let i = 1; i < pattern.length - 1; i++) {
    const found = folded.indexOf(pattern[i], at)
    if (found < 0) return false
    at = found + pattern[i].length
  }
  const last = pattern[pattern.length - 1]
  return folded.length - last.length >= at && folded.endsWith(last)
}
