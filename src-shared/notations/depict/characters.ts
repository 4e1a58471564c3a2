// What each character means to the scanner, and how a word is made comparable.

export type Sign = ':' | ',' | '/' | '@' | '[' | ']' | '{' | '}' | ';'

/** A `newline` counts as a line, as it does in editors; a `break` only ends the statement. */
export type CharacterClass = Sign | 'letter' | 'space' | 'invisible' | 'newline' | 'break' | 'quote'

/** Zero-width characters and direction marks, which a paste brings along unseen. */
const INVISIBLE =
  '\u00ad\u061c\u180e\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\ufeff'
const JOINERS = '\u200c\u200d'

const MEMBERS: [CharacterClass, string][] = [
  ['space', ' \t\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000'],
  ['invisible', INVISIBLE + JOINERS],
  ['newline', '\n\r'],
  ['break', '\v\f\u0085\u2028\u2029'],
  ['quote', '"“”„‟'],
  [':', ':：'],
  [';', ';；'],
  [',', ',，'],
  ['/', '/／'],
  ['@', '@'],
  ['[', '['],
  [']', ']'],
  ['{', '{'],
  ['}', '}'],
]

const CLASSES: CharacterClass[] = ['letter', ...MEMBERS.map(([name]) => name)]
const CLASS_BY_CODE = new Uint8Array(0x10000)
MEMBERS.forEach(([, members], index) => {
  for (const member of members) CLASS_BY_CODE[member.charCodeAt(0)] = index + 1
})

export function classOf(code: number): CharacterClass {
  return CLASSES[CLASS_BY_CODE[code]]
}

const INVISIBLES = new RegExp(`[${INVISIBLE}]`, 'g')
const JOINER = /\u200c|\u200d/g
const EMOJI_JOINT = /(?<=\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f)\u200d\p{Extended_Pictographic}/uy
/** Arabic and its kin, the scripts of South and Southeast Asia, and Mongolian: after a mark, or between letters. */
const SCRIPT_JOINT = /(?<=[\u0600-\u109f]|[\u1780-\u18af])(?:(?<=\p{M}).|.(?:\p{L}|\p{M}))/uy

/** Drops what cannot be seen, but for the joiners that change how emoji and some scripts look. */
export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLES, '').replace(JOINER, (joiner: string, at: number, whole: string) => {
    EMOJI_JOINT.lastIndex = SCRIPT_JOINT.lastIndex = at
    return EMOJI_JOINT.test(whole) || SCRIPT_JOINT.test(whole) ? joiner : ''
  })
}
