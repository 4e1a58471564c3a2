// Signs that mean something elsewhere, and would be no more than part of a name here.

export type Way = '->' | '<-' | '<->'

const RIGHTWARD = '→⇒⟶⟹⇨⇾↦➔➙➜➝➞➡➤⮕↓'
const LEFTWARD = '←⇐⟵⟸⇦⬅↑'
const TWO_WAY = '↔⇔⟷⟺⇄⇆⇌↕'
const SHAFT = String.raw`[-–—=~](?:[-–—=~.]{0,6}[-–—=~])?`

/** An arrow of any spelling, within a word too. */
export const ARROW_LIKE = new RegExp(
  `<?${SHAFT}>{1,2}|<{1,2}(?!=(?!=))${SHAFT}|[${RIGHTWARD}${LEFTWARD}${TWO_WAY}]\ufe0f?`,
  'g',
)

/** What is taken for an arrow only as a word of its own. */
export const LINE_LIKE = /^(?:[-–—=~][-–—=~.]*[-–—=~]|>{1,3}|<{1,3}|<=|<>|\.{2,}>|<\.{2,}|--[xo])$/

export function wayOf(sign: string): Way {
  const points = (heads: string): boolean => [...(heads + TWO_WAY)].some((head) => sign.includes(head))
  if (!points(`<${LEFTWARD}`)) return '->'
  return points(`>${RIGHTWARD}`) ? '<->' : '<-'
}

/** The mark of an item in a list, with the space after it. */
export const BULLET = /^(?:[•‣◦▪●·][ \t]*|(?:[*+>]|\d{1,3}[.)]|\(\d{1,3}\)|[a-z]\))[ \t]+)(?=\S)/

/** A Markdown fence or rule. */
export const RULE = /^(?:(?:`{3,}|~{3,})[\w-]*|-{3,}|={3,}|\*{3,})$/

/** What other notations quote or stress a name with, and what closes each. */
export const OTHER_QUOTES: readonly (readonly [open: string, close: string])[] = [
  ["'", "'"],
  ['‘', '’'],
  ['`', '`'],
  ['«', '»'],
  ['「', '」'],
  ['**', '**'],
]

/** Whether a word would be warned of if it were not in quotes. */
export function looksLikeSlip(word: string): boolean {
  const isQuotedOtherwise = OTHER_QUOTES.some(([open]) => word.startsWith(open))
  return (
    isQuotedOtherwise ||
    word === '=' ||
    word === '|' ||
    word.search(ARROW_LIKE) >= 0 ||
    LINE_LIKE.test(word) ||
    RULE.test(word) ||
    BULLET.test(`${word} x`)
  )
}
