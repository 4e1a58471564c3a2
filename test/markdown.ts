/** The rows of every table on a page whose first column has this heading. */
export function tableRows(page: string, heading: string): string[][] {
  const cellsOf = (line: string) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim())
  return (page.match(/^(\|.*\n)+/gm) ?? [])
    .map((table) => table.trimEnd().split('\n').map(cellsOf))
    .flatMap(([headings, , ...rows]) => (headings[0] === heading ? rows : []))
}

/** What stands in backticks. */
export function codeIn(text: string): string[] {
  return Array.from(text.matchAll(/`([^`]+)`/g), ([, code]) => code)
}
