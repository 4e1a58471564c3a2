import type { Turned } from '../records/index.ts'

/** How the engine's directions read to someone who looks at the picture. In a turned component, rows are columns. */
export interface Words {
  readonly row: string
  readonly column: string
  readonly above: string
  readonly below: string
  readonly leftOf: string
  readonly rightOf: string
  readonly top: string
  readonly bottom: string
  readonly left: string
  readonly right: string
  /** The row that has none before it. */
  readonly firstRow: string
  readonly down: string
  readonly up: string
  readonly rightward: string
  readonly leftward: string
  readonly wide: string
  readonly tall: string
  readonly width: string
  readonly height: string
  readonly x: string
  readonly y: string
}

const DOWNWARD: Words = {
  row: 'row',
  column: 'column',
  above: 'above',
  below: 'below',
  leftOf: 'left of',
  rightOf: 'right of',
  top: 'top',
  bottom: 'bottom',
  left: 'left',
  right: 'right',
  firstRow: 'top row',
  down: 'down',
  up: 'up',
  rightward: 'right',
  leftward: 'left',
  wide: 'wide',
  tall: 'tall',
  width: 'width',
  height: 'height',
  x: 'x',
  y: 'y',
}

const TURNED: Words = {
  row: 'column',
  column: 'row',
  above: 'left of',
  below: 'right of',
  leftOf: 'above',
  rightOf: 'below',
  top: 'left',
  bottom: 'right',
  left: 'top',
  right: 'bottom',
  firstRow: 'first column',
  down: 'right',
  up: 'left',
  rightward: 'down',
  leftward: 'up',
  wide: 'tall',
  tall: 'wide',
  width: 'height',
  height: 'width',
  x: 'y',
  y: 'x',
}

export const wordsFor = (isTurned: boolean): Words => (isTurned ? TURNED : DOWNWARD)

/** The field that tells the reader of a record which words it uses. */
export const turnedField = (isTurned: boolean): Turned | undefined => (isTurned ? { sideways: true } : undefined)
