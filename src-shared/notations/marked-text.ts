// While a label is read, marks within its text say where a style starts and ends, so that it can be cut and joined as
// any string. The marks are noncharacters, which Unicode sets aside for such use. None of them reaches a model.
import { type Run, RUN_STYLES, type RunStyle } from '../drawing.ts'
import { addRun } from '../model/runs.ts'

export type TextStyle = RunStyle | 'raised' | 'lowered'

const STYLES: readonly TextStyle[] = ['raised', 'lowered', ...RUN_STYLES]
/** Each style has a pair of marks, counted from this one. */
const FIRST_MARK = 0xfdd0
export const MARKS = /[\ufdd0-\ufde3]/g

export const startOf = (style: TextStyle): string => String.fromCharCode(FIRST_MARK + 2 * STYLES.indexOf(style))
export const endOf = (style: TextStyle): string => String.fromCharCode(FIRST_MARK + 2 * STYLES.indexOf(style) + 1)

export const marked = (text: string, styles: readonly TextStyle[]): string =>
  styles.reduce((inner, style) => startOf(style) + inner + endOf(style), text)

/** The tags that mean the same in HTML and in DOT's labels. */
export const TAG_STYLES: ReadonlyMap<string, TextStyle> = new Map([
  ['b', 'bold'],
  ['i', 'italic'],
  ['s', 'struck'],
  ['u', 'underlined'],
  ['sup', 'raised'],
  ['sub', 'lowered'],
])

/** The plain text and its runs. A style that is never ended holds to the end. */
export function unmarked(source: string): { text: string; runs?: Run[] } {
  if (source.search(MARKS) < 0) return { text: source }
  const open: TextStyle[] = []
  const runs: Run[] = []
  let text = ''
  for (const [at, piece] of withScripts(source).split(AT_MARKS).entries()) {
    if (at % 2 === 0) {
      addRun(runs, text.length, text.length + piece.length, stylesOf(open))
      text += piece
      continue
    }
    const style = STYLES[(piece.charCodeAt(0) - FIRST_MARK) >> 1]
    if (piece === startOf(style)) open.push(style)
    else if (open.includes(style)) open.splice(open.lastIndexOf(style), 1)
  }
  return runs.length > 0 ? { text, runs } : { text }
}

const AT_MARKS = new RegExp(`(${MARKS.source})`)
const isSide = (style: TextStyle): boolean => style === 'left' || style === 'center' || style === 'right'

/** Of several sides, the innermost holds. */
function stylesOf(open: readonly TextStyle[]): RunStyle[] {
  const side = open.findLast(isSide)
  return RUN_STYLES.filter((style) => (isSide(style) ? style === side : open.includes(style)))
}

/** Each character under the plain one that it stands for. */
const byPlain = (characters: string): Map<string, string> =>
  new Map([...characters].map((character) => [character.normalize('NFKC').replace('\u2212', '-'), character]))

const RAISED = byPlain('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ')
const LOWERED = byPlain('₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ')
/** Blanks, marks, and signs that read the same at any height. */
const UNMOVED = /[\s\ufdd0-\ufde3®™©°*†‡′″]/
/** A raised or lowered text that holds no other. */
const SCRIPT = /([\ufdd0\ufdd2])([^\ufdd0-\ufdd3]*)(?:[\ufdd1\ufdd3]|$)/g
/** Far enough to see past the marks beside a script. */
const NEAR = 16

/** `10⁶` where Unicode has all the characters, and else `x^q` or `x_(a,b)`. */
function withScripts(source: string): string {
  const text = source.replace(SCRIPT, (whole, mark: string, inner: string, at: number) => {
    const [characters, sign] = mark === startOf('raised') ? [RAISED, '^'] : [LOWERED, '_']
    const end = at + whole.length
    const [before, after] = [source.slice(Math.max(0, at - NEAR), at), source.slice(end, end + NEAR)].map(withoutMarks)
    // Words that follow nothing are small print, not an index.
    if (!/\S/.test(before.slice(-1)) && /\p{L}{3}/u.test(inner)) return inner
    const moved = [...inner].map((one) => (UNMOVED.test(one) ? one : characters.get(one.replace('\u2212', '-'))))
    if (moved.every(Boolean)) return moved.join('')
    const isOneWord = /^[\p{L}\p{Nd}]+$/u.test(withoutMarks(inner)) && !/^[\p{L}\p{N}]/u.test(after)
    return isOneWord ? sign + inner : `${sign}(${inner})`
  })
  return text === source ? text : withScripts(text)
}

export const withoutMarks = (text: string): string => text.replace(MARKS, '')

const BLANKS = new RegExp(String.raw`(?:\s|${MARKS.source})+`, 'g')

/** Replaces each row of blanks, whatever marks stand among them. `isAtEnd` holds at both ends of the text. */
export function withBlanks(text: string, replace: (blanks: string, isAtEnd: boolean) => string): string {
  return text.replace(BLANKS, (row, at: number) => {
    const first = row.search(/\s/)
    if (first < 0) return row
    const isAtEnd = at === 0 || at + row.length === text.length
    return row.slice(0, first) + replace(withoutMarks(row), isAtEnd) + row.slice(first).replace(/\s/g, '')
  })
}
