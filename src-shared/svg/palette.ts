export type Theme = 'light' | 'dark'

/** The colours of one style. */
export interface Ink {
  readonly line: string
  readonly text: string
  readonly fill: string
  /** The fill of a container, paler than a box's so that its contents stand out. */
  readonly wash: string
}

export interface Palette {
  readonly isDark: boolean
  readonly background: string
  /** No container's fill is further from the background than this, so what shows on it shows anywhere. */
  readonly hardestGround: string
  readonly box: Omit<Ink, 'wash'>
  /** The fill of a note that has no colour of its own. */
  readonly note: string
  readonly arrow: { readonly line: string; readonly text: string }
  /** Containers take the fills in turn, from the outermost in. */
  readonly container: { readonly line: string; readonly text: string; readonly fills: readonly string[] }
  readonly highlight: { readonly line: string; readonly glow: string }
  /** The paler highlight of related elements. */
  readonly related: Palette['highlight']
  /** The glow along an arrow: a colour, and how opaque it is for each emphasis. */
  readonly sheen: { readonly colour: string; readonly matched: number; readonly related: number }
  readonly colours: ReadonlyMap<string, Ink>
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    isDark: false,
    background: '#ffffff',
    hardestGround: '#e6e6e6',
    box: { line: '#3f4a5c', text: '#171d28', fill: '#ffffff' },
    note: '#fffbdd',
    arrow: { line: '#556072', text: '#414b5c' },
    container: { line: '#8792a4', text: '#364051', fills: ['#f5f7fa', '#ebeff5'] },
    highlight: { line: '#a85f00', glow: '#ffdf8a' },
    related: { line: '#c4913f', glow: '#fff5dc' },
    sheen: { colour: '#ffb900', matched: 0.36, related: 0.14 },
    colours: new Map([
      ['red', { line: '#cf3434', text: '#a81f1f', fill: '#fdecec', wash: '#fef6f6' }],
      ['orange', { line: '#cc6a0c', text: '#944700', fill: '#fff0de', wash: '#fff9f1' }],
      ['green', { line: '#25894f', text: '#14663a', fill: '#e5f6ec', wash: '#f3fbf6' }],
      ['blue', { line: '#2c6ed5', text: '#1b52ab', fill: '#e7f0fe', wash: '#f4f8ff' }],
      ['purple', { line: '#8550d0', text: '#6633ad', fill: '#f2ebfd', wash: '#f9f6fe' }],
      ['gray', { line: '#8b919b', text: '#61666f', fill: '#eeeff1', wash: '#f7f7f8' }],
    ]),
  },
  dark: {
    isDark: true,
    background: '#14171d',
    hardestGround: '#282828',
    box: { line: '#9ca8bb', text: '#e9edf4', fill: '#272d39' },
    note: '#35321f',
    arrow: { line: '#939fb2', text: '#bcc5d3' },
    container: { line: '#616d80', text: '#ccd4e0', fills: ['#1a1e26', '#20252f'] },
    highlight: { line: '#ffc24d', glow: '#634a14' },
    related: { line: '#a3803a', glow: '#302a1b' },
    sheen: { colour: '#ffb000', matched: 0.3, related: 0.12 },
    colours: new Map([
      ['red', { line: '#f27474', text: '#ffabab', fill: '#3e2226', wash: '#271b20' }],
      ['orange', { line: '#ee9d4b', text: '#ffc58c', fill: '#3d2c1b', wash: '#26201b' }],
      ['green', { line: '#55c285', text: '#96e3b7', fill: '#1b3529', wash: '#172420' }],
      ['blue', { line: '#69a3fa', text: '#a8caff', fill: '#1d2e4b', wash: '#182131' }],
      ['purple', { line: '#b38cf2', text: '#d3baff', fill: '#312649', wash: '#201d30' }],
      ['gray', { line: '#737a86', text: '#9fa5af', fill: '#23262c', wash: '#1a1c21' }],
    ]),
  },
}
