// The label of a record: fields parted by `|`, where braces turn the direction.
import { MAX_DEPTH } from '../../model/limits.ts'
import type { Axis, Field } from '../../model/model.ts'
import { group, withPort } from './text.ts'

const PIECES = /\\[^]?|[{}|<>]|[^\\{}|<>]+/g
/** In HTML, angle brackets are tags and never ports. */
const HTML_PIECES = /\\[^]?|[{}|]|[^\\{}|]+/g

const MALFORMED = 'The braces or ports of this record do not match. To show one of `{ } | < >`, put `\\` before it.'
const TOO_DEEP = `This record is nested past the limit of ${MAX_DEPTH} deep. Take some fields out of their braces.`

/** The fields, or else what is wrong with them. `readText` gets each field with its other escapes still in it. */
export function readRecord(
  label: string,
  isHtml: boolean,
  axis: Axis,
  readText: (text: string) => Field,
): Field | string {
  const pieces = label.match(isHtml ? HTML_PIECES : PIECES) ?? []
  let at = 0
  let fault = MALFORMED

  const readFields = (axis: Axis, depth: number): Field | null => {
    const fields: Field[] = []
    let text = ''
    let inner: Field | null = null
    let isInPort = false
    let port = ''
    const finish = (): void => void fields.push(inner ?? withPort(readText(text), port.trim()))
    while (at < pieces.length) {
      const piece = pieces[at++]
      if (isInPort) {
        if (['<', '{', '|', '}'].includes(piece)) return null
        isInPort = piece !== '>'
        if (isInPort) port += piece
      } else if (piece === '|' || piece === '}') {
        finish()
        if (piece === '}') return group(axis, fields)
        text = ''
        port = ''
        inner = null
      } else if (piece === '{') {
        if (depth === MAX_DEPTH) fault = TOO_DEEP
        if (inner || text.trim() !== '' || depth === MAX_DEPTH) return null
        inner = readFields(axis === 'h' ? 'v' : 'h', depth + 1)
        if (!inner) return null
      } else if (piece === '>' || (inner && piece.trim() !== '')) {
        return null
      } else if (piece === '<') {
        isInPort = true
      } else {
        text += /^\\[{}|<> ]/.test(piece) ? piece[1] : piece.replace(/[ \t\r\n]+/g, ' ')
      }
    }
    if (depth > 0 || isInPort) return null
    finish()
    return group(axis, fields)
  }

  return readFields(axis, 0) ?? fault
}
