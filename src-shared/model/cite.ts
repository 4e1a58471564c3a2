const LONGEST_IN_MESSAGE = 60

/** Notation within a message: in backticks, short, and with no control character for a terminal to obey. */
export function cite(notation: string): string {
  const short = notation.length > LONGEST_IN_MESSAGE ? notation.slice(0, LONGEST_IN_MESSAGE) + '…' : notation
  return `\`${short.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd')}\``
}

/** A box within a message, whatever notation it came from. */
export function citeBox(id: string): string {
  return cite(/^[\p{L}\p{M}\p{N}_.-]+$/u.test(id) ? id : JSON.stringify(id))
}
