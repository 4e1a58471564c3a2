import type { Rows } from './index.ts'

/** The boxes that start in each row, in the order of `boxes`, which is that of the text unless given. */
export function boxesByRow({ model, top, count }: Rows, boxes: Iterable<number> = model.boxes.keys()): number[][] {
  const rows: number[][] = Array.from({ length: count }, () => [])
  for (const box of boxes) rows[top[box]].push(box)
  return rows
}
