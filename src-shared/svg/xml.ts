/** Markup, white space that an attribute would lose, and whatever XML forbids or a terminal would obey. */
const UNSAFE = /[&<>"'\p{Cc}\p{Cs}\ufffe\uffff]/gu
/** Nearly all that is written: ASCII without markup. */
const PLAIN = /^[ !#-%(-;=?-~]*$/
const KEPT = /[&<>"'\t\n\r]/
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** `text` as the content of an element or of a quoted attribute. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  if (PLAIN.test(text)) return text
  return text.replace(UNSAFE, (sign) => (KEPT.test(sign) ? (ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`) : '\ufffd'))
}

/** What a parser reads back from `escapeXml(text)`. */
export function asReadFromXml(text: string): string {
  return text.replace(UNSAFE, (sign) => (KEPT.test(sign) ? sign : '\ufffd'))
}
