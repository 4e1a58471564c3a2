import type { GuideSection } from './entry.ts'

export const DOT_GUIDE: readonly GuideSection[] = [
  {
    title: 'Graphs',
    entries: [
      {
        title: 'A graph',
        note: '`rankdir` gives the direction: `TB`, `LR`, `BT` or `RL`.',
        example: 'digraph {\n  rankdir=LR\n  parse -> check -> emit\n}',
        keywords: 'header start sideways',
        isWhole: true,
      },
      {
        title: 'Lines with no heads',
        note: 'In a `graph`, they are typed `--`.',
        example: 'graph {\n  hub -- north\n  hub -- south\n}',
        keywords: 'undirected',
        isWhole: true,
      },
      {
        title: 'A comment',
        note: '`//` and `/* */` both serve.',
        example: 'parse -> check // twice',
        keywords: 'note',
      },
    ],
  },
  {
    title: 'Boxes',
    entries: [
      {
        title: 'A text and a shape',
        note: '`\\n` breaks the line, and `\\l` sets it to the left.',
        example: 'ok [label="Types\\nagree?", shape=diamond]',
        keywords: 'node name box ellipse circle',
      },
      {
        title: 'A record',
        note: 'Bars part its fields, and braces turn them.',
        example: 'token [shape=record, label="{kind|text}"]',
        keywords: 'table compartments',
      },
      {
        title: 'A container',
        note: 'Its name starts with `cluster`.',
        example: 'subgraph cluster_front {\n  label="Front end"\n  scan -> parse\n}',
        keywords: 'group nest',
      },
      {
        title: 'Side by side',
        note: 'These boxes share a row.',
        example: '{ rank=same; check; lint }',
        keywords: 'level order',
      },
    ],
  },
  {
    title: 'Arrows',
    entries: [
      {
        title: 'A label',
        note: 'Attributes follow in brackets.',
        example: 'check -> emit [label="typed tree"]',
        keywords: 'edge link',
      },
      {
        title: 'Several at once',
        note: 'Braces list the boxes at one end.',
        example: 'emit -> { code map }',
        keywords: 'edge link',
      },
      {
        title: 'An arrow that sets no order',
        note: 'It does not push its end down.',
        example: 'scan -> parse\nparse -> scan [constraint=false]',
        keywords: 'edge back feedback',
      },
    ],
  },
  {
    title: 'Styles',
    entries: [
      {
        title: 'Colours and lines',
        note: 'Colours are adjusted to stay readable in both themes.',
        example: 'fail [style=filled, fillcolor=pink]\ncheck -> fail [style=dashed, color=red]',
        keywords: 'dotted bold',
      },
      {
        title: 'Defaults',
        note: 'They hold for what follows.',
        example: 'node [shape=box]\nlink -> load',
        keywords: 'all every',
      },
    ],
  },
]
