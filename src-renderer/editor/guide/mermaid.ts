import type { GuideSection } from './entry.ts'

export const MERMAID_GUIDE: readonly GuideSection[] = [
  {
    title: 'Flow charts',
    entries: [
      {
        title: 'A chart',
        note: 'The first line gives the direction: `TD`, `LR`, `BT` or `RL`.',
        example: 'flowchart LR\n  order --> pack --> ship',
        keywords: 'graph header start sideways',
        isWhole: true,
      },
      {
        title: 'A box with a text',
        note: 'The id comes first. `<br>` breaks the line.',
        example: 'pack["Pack the<br>parcel"]',
        keywords: 'node name quotes',
      },
      {
        title: 'Shapes',
        note: 'The brackets choose the shape.',
        example: 'begin([Start]) --> ready{Ready?}\nready --> stock[(Stock)]\nready --> done((Done))',
        keywords: 'diamond decision circle cylinder database round',
      },
      {
        title: 'A container',
        note: 'It may have a direction of its own, and be the end of an arrow.',
        example: 'subgraph depot [The depot]\n  direction LR\n  pick --> wrap\nend',
        keywords: 'group cluster nest',
      },
      { title: 'A comment', note: 'It has a line of its own.', example: '%% by hand\npick --> wrap', keywords: 'note' },
    ],
  },
  {
    title: 'Arrows',
    entries: [
      { title: 'A label', note: 'It stands between bars.', example: 'ready -->|yes| ship', keywords: 'edge link text' },
      {
        title: 'Kinds of line',
        note: 'Dotted, thick, with no head, and with two.',
        example: 'a -.-> b\nb ==> c\nc --- d\nd <--> e',
        keywords: 'edge link dashed both ways',
      },
      {
        title: 'Several at once',
        note: '`&` lists the boxes at one end.',
        example: 'pack --> van & train',
        keywords: 'edge link',
      },
    ],
  },
  {
    title: 'Styles',
    entries: [
      {
        title: 'A box',
        note: 'Colours are adjusted to stay readable in both themes.',
        example: 'late --> refund\nstyle late fill:#fdd,stroke:#c00',
        keywords: 'colour color',
      },
      {
        title: 'A class',
        note: 'Name the style once, and give it with `:::`.',
        example: 'classDef good fill:#dfd\npaid:::good --> sent:::good',
        keywords: 'colour color',
      },
    ],
  },
  {
    title: 'State diagrams',
    entries: [
      {
        title: 'States',
        note: '`[*]` is the start, or the end.',
        example: 'stateDiagram-v2\n  [*] --> Idle\n  Idle --> Running: start\n  Running --> [*]',
        keywords: 'machine transition',
        isWhole: true,
      },
      {
        title: 'A state within a state',
        note: 'Braces hold its own states.',
        example: 'stateDiagram-v2\n  Off --> On\n  state On {\n    [*] --> Warming\n    Warming --> Ready\n  }',
        keywords: 'composite nest container',
        isWhole: true,
      },
    ],
  },
]
