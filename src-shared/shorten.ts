/** A text on one line of at most `longest` characters, with an ellipsis where it was cut. */
export function shorten(text: string, longest: number): string {
  const line = text.replace(/\s+/g, ' ')
  const characters = [...line]
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : line
}
