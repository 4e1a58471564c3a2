// What the HTML tags in a label become: breaks, bullets, and the marks of styles.
import { append } from '../../arrays.ts'
import { endOf, startOf, TAG_STYLES, type TextStyle } from '../marked-text.ts'
import type { Unsupported } from './unsupported.ts'

const BLOCKS = new Set('p div li ul ol dl dt dd tr table hr h1 h2 h3 h4 h5 h6 center pre blockquote'.split(' '))
const INLINES = new Set(
  'a abbr b big cite code del em font i ins kbd label mark q s samp small span strike strong sub sup tbody thead tt u var wbr'.split(
    ' ',
  ),
)
/** Other tags that are set as `b`, `i`, `s` and `u` are. */
const SYNONYMS = new Map(
  Object.entries({ b: 'strong th h1 h2 h3 h4 h5 h6', i: 'em cite var', s: 'del strike', u: 'ins' }).flatMap(
    ([tag, names]) => names.split(' ').map((name) => [name, tag]),
  ),
)
/** As the attributes of a tag ask for them. */
const INLINE_STYLES: readonly [TextStyle, RegExp][] = [
  ['bold', /font-weight: *(?:bold|[6-9]00)/i],
  ['italic', /font-style: *(?:italic|oblique)/i],
  ['struck', /text-decoration(?:-line)?: *line-through/i],
  ['underlined', /text-decoration(?:-line)?: *underline/i],
  ['left', /(?:text-align:| align=)["' ]*left/i],
  ['center', /(?:text-align:| align=)["' ]*center/i],
  ['right', /(?:text-align:| align=)["' ]*right/i],
]
/** Lists that are nested deeper are indented no further. */
const DEEPEST_INDENT = 6
/** Ends a line unless one has just ended. Control characters are gone by the time it is used. */
export const SOFT_BREAK = '\v'

/** Gives what stands in the text in place of each tag, in their order. */
export class Tags {
  readonly #warn: (kind: Unsupported) => void
  /** By the name of a tag, the marks that end each one that is still open. */
  readonly #ends = new Map<string, string[]>()
  /** For each open list, the number of its next item; null if it has bullets. */
  readonly #lists: (number | null)[] = []

  constructor(warn: (kind: Unsupported) => void) {
    this.#warn = warn
  }

  open(name: string, tag: string): string {
    if (name === 'i' && /\bfa-/.test(tag)) this.#warn('icon')
    if (name === 'ul') this.#lists.push(null)
    if (name === 'ol') this.#lists.push(Number(/\bstart=["']?(\d{1,9})/i.exec(tag)?.[1] ?? 1))
    if (tag.endsWith('/>')) return this.#gap(name)
    const styles = stylesOf(name, tag)
    append(this.#ends, name, styles.map(endOf).join(''))
    return this.#gap(name) + styles.map(startOf).join('') + (name === 'li' ? this.#bullet() : '')
  }

  close(name: string): string {
    if (name === 'ul' || name === 'ol') this.#lists.pop()
    return (this.#ends.get(name)?.pop() ?? '') + this.#gap(name)
  }

  closeAll(): string {
    return [...this.#ends.values()].flat().join('')
  }

  #gap(name: string): string {
    if (name === 'br') return '\n'
    if (name === 'td' || name === 'th') return ' '
    if (BLOCKS.has(name)) return SOFT_BREAK
    if (!INLINES.has(name)) this.#warn(name === 'img' || name === 'svg' ? 'image' : 'tag')
    return ''
  }

  #bullet(): string {
    const depth = this.#lists.length - 1
    const number = this.#lists[depth] ?? null
    if (number !== null) this.#lists[depth] = number + 1
    return '&nbsp;'.repeat(3 * Math.max(0, Math.min(depth, DEEPEST_INDENT))) + (number === null ? '• ' : `${number}. `)
  }
}

function stylesOf(name: string, tag: string): TextStyle[] {
  const own = name === 'li' ? 'left' : name === 'center' ? name : TAG_STYLES.get(SYNONYMS.get(name) ?? name)
  const inline = INLINE_STYLES.filter(([, pattern]) => pattern.test(tag)).map(([style]) => style)
  return own ? [own, ...inline] : inline
}
