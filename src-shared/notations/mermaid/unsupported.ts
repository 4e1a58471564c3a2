/** What a file may ask for and not get. Each kind is warned of once, where it first stands. */
export const UNSUPPORTED = {
  settings: "Mermaid's settings, such as its theme, layout and spacing, are not applied.",
  click: 'Links and callbacks are never followed or run.',
  icon: 'Icons are not drawn.',
  image: 'Images are never loaded or drawn.',
  formula: 'Formulas are shown as they are typed.',
  tag: 'Text between `<` and `>` is taken for HTML and not shown. To show them, write `#lt;` and `#gt;`.',
  property: 'Of styles, only colours, dashes, line widths, hiding, and the emphasis and side of text are drawn.',
  colour: 'This is not a plain colour, so the usual one is used.',
  curve: 'A curve is not read from an edge or its style. The setting `curve` chooses one for all edges.',
  animation: 'Arrows are not animated.',
  collapsed: 'A collapsed subgraph is drawn open.',
  scale: '`scale` is not applied.',
  floatingNote: 'A note that belongs to no state is not drawn. Write `note right of State: text`.',
}

export type Unsupported = keyof typeof UNSUPPORTED
