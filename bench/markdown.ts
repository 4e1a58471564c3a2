import { format } from 'prettier'

/** To three significant digits. */
export const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

export const whole = (value: number): string => Math.round(value).toLocaleString('en')

export const percent = (part: number, all: number, digits = 0): string =>
  all === 0 ? '–' : `${((100 * part) / all).toFixed(digits)}%`

/** Prints a table as it stands in docs/performance.md. The first row is its head. */
export async function printTable(title: string, [head, ...body]: string[][]): Promise<void> {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'))
  const lines = [head, rule, ...body].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
  )
  console.log(await format(`### ${title}\n\n${lines.join('\n')}`, { parser: 'markdown' }))
}
