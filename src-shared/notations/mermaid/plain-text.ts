// A label as its reader sees it: no tags, entities, icons or Markdown, a newline for each break, and marks for styles.
import { characterEntitiesHtml4 } from 'character-entities-html4'
import { marked, type TextStyle, withBlanks, withoutMarks } from '../marked-text.ts'
import { SOFT_BREAK, Tags } from './tags.ts'
import type { Unsupported } from './unsupported.ts'

/** HTML counts in Markdown too. A `note` is Markdown in which each line stands alone. */
export type Markup = 'literal' | 'html' | 'markdown' | 'note'

const NOT_PLAIN = /[<&#\\*_$\p{Cc}]|:fa-|\s\s/u

const TAG = /<(\/?)([a-z][a-z\d-]*)(?:[\s/:,.[|][^<>]*)?>/gi
const UNSEEN = /<!--|<(script|style)\b/gi

/** Mermaid writes `#` for HTML's `&`, and takes that too. */
const ENTITY = /&?#(\d{1,7}|x[\da-f]{1,6});|[&#]([a-z][a-z\d]{1,9});|&(nbsp|amp|lt|gt|quot)(?![a-z\d=])/gi
const PUNCTUATION =
  "apos' ast* bsol\\ check✓ colon: comma, commat@ cross✗ dollar$ equals= excl! grave` lbrace{ lbrack[ lcub{ lowbar_ lpar( lsqb[ num# percnt% period. plus+ quest? rbrace} rbrack] rcub} rpar) rsqb] semi; sol/ star☆ starf★ verbar| vert|"
const ENTITIES = new Map([
  ...Object.entries(characterEntitiesHtml4),
  ...PUNCTUATION.split(' ').map((entry): [string, string] => [entry.slice(0, -1), entry.slice(-1)]),
])

/** The stars of `2*x + 3*y` and of `cached*, stored*` are text. */
const STARRED = /(?<![a-z\d)\]]\*{0,2})(\*{1,3})(?![\s*,;)])([^*]*[^\s*])\1/gi
const UNDERSCORED =
  /(?<![\p{L}\p{N}_])(_{1,3})(?![\s_])((?:[^_]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))*[^\s_])\1(?![\p{L}\p{N}_])/gu

const EMPHASES: readonly TextStyle[][] = [['italic'], ['bold'], ['italic', 'bold']]
const LIST_ITEM = /^[ \t]*(?:[-*+]|(\d{1,9}[.)]))[ \t]+(\S.*)/gm

export function plainText(source: string, markup: Markup, warn: (kind: Unsupported) => void): string {
  if (!NOT_PLAIN.test(source)) return source.trim()
  if (markup === 'literal') return source.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  let text = source
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]*%%[^\n]*(?=\n)/g, '')
    .replace(/(?![\n\t])\p{Cc}/gu, ' ')
  if (/\$\$[^$]+\$\$/.test(text)) warn('formula')
  else text = text.replaceAll('\\n', '\n')
  const tags = new Tags(warn)
  text = withoutUnseen(text)
    .replace(/fa[bklrs]?:fa-[\w-]+/g, () => (warn('icon'), ''))
    .replace(TAG, (tag, slash, name: string) =>
      slash ? tags.close(name.toLowerCase()) : tags.open(name.toLowerCase(), tag),
    )
  text += tags.closeAll()
  if (markup !== 'html' && text.trim().includes('\n')) text = text.replace(LIST_ITEM, listItem)
  if (markup === 'markdown') text = withEmphasis(text)
  if (markup === 'note') text = text.split('\n').map(withEmphasis).join('\n')
  text = withBlanks(text, collapse).replace(ENTITY, decode).trim()
  return withoutMarks(text).trim() === '' ? '' : text
}

/** Drops comments, scripts and style sheets, with their contents. */
function withoutUnseen(text: string): string {
  let kept = ''
  let from = 0
  UNSEEN.lastIndex = 0
  for (let found = UNSEEN.exec(text); found; found = UNSEEN.exec(text)) {
    const closer = found[1] ? /<\/(?:script|style)\s*>/gi : /-->/g
    closer.lastIndex = found.index
    kept += text.slice(from, found.index)
    from = UNSEEN.lastIndex = closer.test(text) ? closer.lastIndex : text.length
  }
  return kept + text.slice(from)
}

const listItem = (_: string, number: string | undefined, text: string): string =>
  marked(`${number ?? '•'} ${text}`, ['left'])

function withEmphasis(text: string): string {
  // An escaped sign becomes an entity, which no later pattern takes for Markdown.
  const escaped = text.replace(/\\([!-/:-@[-`{-~])/g, (_, sign: string) => `&#${sign.charCodeAt(0)};`)
  const emphasized = (_: string, signs: string, inner: string): string => marked(inner, EMPHASES[signs.length - 1])
  // Twice, for italics within bold.
  return [STARRED, STARRED, UNDERSCORED, UNDERSCORED].reduce((text, signs) => text.replace(signs, emphasized), escaped)
}

/** As HTML shows a run of blanks, but that one empty line is kept. */
function collapse(blanks: string, isAtEnd: boolean): string {
  if (isAtEnd) return ''
  const first = blanks.indexOf('\n')
  if (first < 0) return blanks.includes(SOFT_BREAK) ? '\n' : ' '
  return first === blanks.lastIndexOf('\n') ? '\n' : '\n\n'
}

function decode(entity: string, number?: string, name?: string, unended?: string): string {
  if (number === undefined) return ENTITIES.get(name ?? unended ?? '') ?? entity
  const code = Number(/^x/i.test(number) ? `0${number}` : number)
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'
  return character === '\n' ? character : character.replace('\t', ' ').replace(/[\p{Cc}\p{Cs}]/u, '\ufffd')
}
