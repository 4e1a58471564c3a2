import { ENDINGS, notationOfFile, withoutEnding } from '../../src-shared/files/endings.ts'
import { holdsDiagrams } from '../../src-shared/notations/fence.ts'
import { notationOf } from '../../src-shared/notations/index.ts'
import { likenessTo } from '../../src-shared/notations/recognise.ts'

/** What Save As suggests: the name, with an ending under which the text will be read as what it is. */
export function nameToSave(name: string, hasFile: boolean, text: string): string {
  const named = notationOfFile(name)
  // An ending that names no notation, such as .txt, suits any text.
  if (!named && (hasFile || name.includes('.'))) return name
  if (!named && holdsDiagrams(text)) return `${name}.md`
  const found = notationOf(text)
  // `graph TD` alone also reads as a description, but in a .mmd file it is none.
  const isLikeItsName = named && named !== 'depict' && (text.trim() === '' || likenessTo(named, text) !== 'no')
  return named === found || (isLikeItsName && found === 'depict') ? name : `${withoutEnding(name)}.${ENDINGS[found][0]}`
}
