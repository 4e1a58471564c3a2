import { SHAPES } from '../../../src-shared/drawing.ts'
import type { GuideSection } from './entry.ts'

export const DEPICT_GUIDE: readonly GuideSection[] = [
  {
    title: 'Arrows',
    entries: [
      {
        title: 'An arrow',
        note: 'The first box is above the second. Names and labels may be of several words.',
        example: 'flight crew -> brake unit: arm the brakes',
        keywords: 'edge link action control two multiple multi-word long spaces',
      },
      {
        title: 'Feedback',
        note: '`<-` comes back up, and `<->` goes both ways.',
        example: 'flight crew <- brake unit: fault light',
        keywords: 'reverse',
      },
      {
        title: 'Several labels',
        note: 'Commas part them. A slash or a colon is plain text.',
        example: 'crew -> pump: start, set 5 L/min',
      },
      {
        title: 'Sideways',
        note: 'A dash after the names sets the boxes side by side.',
        example: 'clerk -> archive -: ask\nclerk <- archive -: answer',
        keywords: 'horizontal left right request reply',
      },
      { title: 'A chain', note: 'A label would go on each of its arrows.', example: 'inlet -> filter -> tank' },
      { title: 'A loop', note: 'Name the same box twice.', example: 'pump -> pump: retry', keywords: 'self cycle' },
    ],
  },
  {
    title: 'Boxes and order',
    entries: [
      { title: 'A box', note: 'A box exists from its first mention.', example: 'pump', keywords: 'node' },
      {
        title: 'A name of two words',
        note: 'In a statement with no `->`, put it in quotes. Without them, each word is a box.',
        example: 'controller "blood pump": speed',
        keywords: 'several multiple multi-word long names spaces',
      },
      {
        title: 'Top to bottom',
        note: 'Each box is above the next. With no labels there is no arrow.',
        example: 'crew pump tank',
        keywords: 'below vertical order chain',
      },
      {
        title: 'Left to right',
        note: 'A dash at the end sets the boxes side by side.',
        example: 'inlet filter outlet -',
        keywords: 'horizontal order row level',
      },
    ],
  },
  {
    title: 'Shorthand',
    entries: [
      {
        title: 'An arrow',
        note: 'A label after the colon draws an arrow.',
        example: 'crew pump: start',
        keywords: 'edge link action control',
      },
      {
        title: 'Action and feedback',
        note: 'Labels after `/` go on the arrow back.',
        example: 'crew pump: start stop / alarm',
        keywords: 'reverse both ways',
      },
      {
        title: 'Only feedback',
        note: 'Leave the first side empty.',
        example: 'crew gauge: / pressure',
        keywords: 'reverse up back',
      },
      {
        title: 'Request and reply',
        note: 'The dash goes before the colon.',
        example: 'clerk archive -: ask / answer',
        keywords: 'horizontal sideways left right',
      },
      {
        title: 'No label',
        note: '`_` draws a bare arrow.',
        example: 'tank drain: _',
        keywords: 'unlabelled empty edge',
      },
      {
        title: 'Along a chain',
        note: 'Each link of a chain has its own colon.',
        example: 'crew pump tank: start : fill / level',
      },
      {
        title: 'Labels of several words',
        note: 'Spaces split labels, unless that side has a comma. End a lone label with one.',
        example: 'crew pump: set speed, stop / flow rate,',
        keywords: 'two multiple multi-word',
      },
    ],
  },
  {
    title: 'Containers',
    entries: [
      {
        title: 'A container',
        note: 'Brackets hold statements, on one line or many.',
        example: 'plant [\n  feed pump -> tank: fill\n  meter\n]',
        keywords: 'group nest cluster subgraph inside',
      },
      {
        title: 'Its members',
        note: 'Commas part them, so names of several words need no quotes.',
        example: 'shuttle [ main computer, brake unit, doors ]',
        keywords: 'list group',
      },
      {
        title: 'Alternatives',
        note: 'Braces give a dashed border.',
        example: 'motor { idle; running }',
        keywords: 'states modes',
      },
      {
        title: 'Linking a container',
        note: 'A container can be the end of a link.',
        example: 'office [ clerk ]\noffice -> plant: fund',
      },
    ],
  },
  {
    title: 'Names',
    entries: [
      {
        title: 'Quotes',
        note: 'Anything in quotes is one word. `\\n` breaks the line.',
        example: '"feed pump" tank: "open / shut"',
        keywords: 'spaces escape newline multiline',
      },
      {
        title: 'An abbreviation',
        note: 'A short name for a box with a long text.',
        example: 'cw: cooling water pump\ncrew -> cw: start',
        keywords: 'alias id',
      },
      {
        title: 'The same text twice',
        note: 'Two abbreviations are two boxes.',
        example: 's1: sensor; s2: sensor\ns1 s2 -',
        keywords: 'duplicate',
      },
      {
        title: 'Names within a container',
        note: 'From outside, write `outer.name`.',
        example: 'north [ v: inlet valve ]\nsouth [ v: drain valve ]\nnorth.v south.v: feed',
        keywords: 'scope dotted',
      },
      {
        title: 'No text',
        note: 'A name that starts with `_` is not shown.',
        example: '_pair [ left right - ]',
        keywords: 'blank anonymous spacer',
      },
      {
        title: 'A named chain',
        note: 'Search the log for its name to highlight it.',
        example: 'loop: crew pump: start / alarm',
      },
      {
        title: 'A comment',
        note: '`#` starts one at the start of a line, or standing alone.',
        example: 'crew pump: start # by hand',
        keywords: 'note',
      },
    ],
  },
  {
    title: 'Styles',
    entries: [
      {
        title: 'A box',
        note: '`red`, `orange`, `green`, `blue`, `purple`, `gray`, `bold`, `dashed`, `dotted`, `thick` and `hidden`.',
        example: 'pump @ red bold',
        keywords: 'colour color',
      },
      {
        title: 'An arrow with its labels',
        note: 'The styles follow the labels.',
        example: 'crew -> pump: trip @ red thick',
        keywords: 'colour color line dotted',
      },
      {
        title: 'Any colour',
        note: 'Type its CSS name, or its hex code.',
        example: 'pump @ teal\ntank @ #f80',
        keywords: 'color rgb',
      },
      {
        title: 'A shape',
        note: `${SHAPES.map((shape) => `\`${shape}\``).join(', ')}.`,
        example: 'ready @ diamond',
        keywords: 'decision database round',
      },
      {
        title: 'A whole link',
        note: 'Both boxes, and all that is between them.',
        example: 'pump tank: fill\npump tank @ blue',
        keywords: 'colour color',
      },
      {
        title: 'A label',
        note: 'It is added if it is new.',
        example: 'crew pump: stop @ red',
        keywords: 'colour color',
      },
      {
        title: 'An arrow, in shorthand',
        note: '`>` is both arrows and `/ >` the arrow back. `*` takes their labels too.',
        example: 'crew pump: start / alarm\ncrew pump: / * @ orange',
        keywords: 'colour color',
      },
      {
        title: 'A hidden box',
        note: 'It keeps its place and its arrows.',
        example: 'world pump -: wear\nworld @ hidden',
        keywords: 'invisible',
      },
      {
        title: 'Lanes',
        note: 'Containers with the style `lane` stand side by side at one length, and arrows run through them.',
        example: 'guest [ ask; eat ]; waiter [ serve ]\nguest @ lane; waiter @ lane\nask -> serve -> eat',
        keywords: 'swimlane',
      },
    ],
  },
]
