// A label as its reader sees it: no tags, entities, icons or Markdown, and a newline for each break.
import { characterEntitiesHtml4 } from 'character-entities-html4'
import type { Unsupported } from './unsupported.ts'

/** HTML counts in Markdown too. A `note` is Markdown in which each line stands alone. */
export type Markup = 'literal' | 'html' | 'markdown' | 'note'

const NOT_PLAIN = /[<&#\\*_$\p{Cc}]|:fa-|\s\s/u

const TAG = /<(\/?)([a-z][a-z\d-]*)(?:[\s/:,.[|][^<>]*)?>/gi
const BLOCKS = new Set('p div li ul ol dl dt dd tr table hr h1 h2 h3 h4 h5 h6 center pre blockquote'.split(' '))
const INLINES = new Set(
  'a abbr b big cite code del em font i ins kbd label mark q s samp small span strike strong sub sup tbody thead tt u var wbr'.split(
    ' ',
  ),
)
const UNSEEN = /<!--|<(script|style)\b/gi
/** Ends a line unless one has just ended. Control characters are gone by the time it is used. */
const SOFT_BREAK = '\v'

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

export function plainText(source: string, markup: Markup, warn: (kind: Unsupported) => void): string {
  if (!NOT_PLAIN.test(source)) return source.trim()
  if (markup === 'literal') return source.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  let text = source
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]*%%[^\n]*(?=\n)/g, '')
    .replace(/(?![\n\t])\p{Cc}/gu, ' ')
  if (/\$\$[^$]+\$\$/.test(text)) warn('formula')
  else text = text.replaceAll('\\n', '\n')
  text = withoutUnseen(text)
    .replace(/fa[bklrs]?:fa-[\w-]+/g, () => (warn('icon'), ''))
    .replace(TAG, (tag, _slash, name: string) => standIn(tag, name.toLowerCase(), warn))
  if (markup === 'markdown') text = withoutEmphasis(text)
  if (markup === 'note') text = text.split('\n').map(withoutEmphasis).join('\n')
  return text.replace(/\s+/g, collapse).replace(ENTITY, decode).trim()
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

function standIn(tag: string, name: string, warn: (kind: Unsupported) => void): string {
  if (name === 'br') return '\n'
  if (name === 'td' || name === 'th') return ' '
  if (BLOCKS.has(name)) return /^<li/i.test(tag) ? `${SOFT_BREAK}• ` : SOFT_BREAK
  if (name === 'img' || name === 'svg') warn('image')
  else if (name === 'i' && /\bfa-/.test(tag)) warn('icon')
  else if (!INLINES.has(name)) warn('tag')
  return ''
}

function withoutEmphasis(text: string): string {
  // An escaped sign becomes an entity, which no later pattern takes for Markdown.
  const escaped = text.replace(/\\([!-/:-@[-`{-~])/g, (_, sign: string) => `&#${sign.charCodeAt(0)};`)
  // Twice, for italics within bold.
  return escaped.replace(STARRED, '$2').replace(STARRED, '$2').replace(UNDERSCORED, '$2').replace(UNDERSCORED, '$2')
}

/** As HTML shows a run of blanks, but that one empty line is kept. */
function collapse(blanks: string): string {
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
