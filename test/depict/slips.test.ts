import { describe, expect, test } from 'vitest'
import { editing } from '../../src-shared/notations/depict/editing.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { read } from './read.ts'

const advise = (text: string) => editing.advise!(text)

function mends(severity: string, cases: [typed: string, mended: string][]) {
  test.each(cases)('%j', (typed, mended) => {
    const advice = advise(typed)
    expect(advice).toMatchObject([{ severity }])
    expect(applyEdits(typed, advice[0].fix!.edits)).toBe(mended)
    expect(advise(mended)).toEqual([])
    expect(read(typed).diagnostics).toEqual(severity === 'hint' ? [] : advice)
  })
}

describe('a slip gets a warning with a fix', () => {
  mends('warning', [
    ['crew => pump', 'crew -> pump'],
    ['crew -start-> pump', 'crew -> pump: start'],
    ['flight crew -- shut down --> feed pump', 'flight crew -> feed pump: shut down'],
    ['crew -->|start| pump', 'crew -> pump: start'],
    ['crew <== pump: low level', 'crew <- pump: low level'],
    ['crew -- pump', 'crew -> pump'],
    ['crew ⇄ pump', 'crew <-> pump'],
    ['crew→pump', 'crew -> pump'],
    ['crew=>pump: start', 'crew -> pump: start'],
    ['flight crew->brake unit: arm', 'flight crew -> brake unit: arm'],
    ['a -> b => c', 'a -> b -> c'],
    ['flight crew => pump: start / alarm', '"flight crew" pump: start / alarm'],
    ['a => b => c: x : y', 'a b c: x : y'],
    ['crew pump =>', 'crew pump'],
    ['crew pump =>: x', 'crew pump: x'],
    ['* crew pump: start', 'crew pump: start'],
    ['  12) crew -> pump', '  crew -> pump'],
    ['- crew -> pump', 'crew -> pump'],
    ['•crew pump', 'crew pump'],
    ['```depict\r\ncrew pump', 'crew pump'],
    ['a\n---\nb', 'a\nb'],
    ['%% a note', '# a note'],
    ["'feed pump' tank", '"feed pump" tank'],
    ['**feed pump** -> tank', '"feed pump" -> tank'],
    ['a b: ‘open it’', 'a b: "open it"'],
    ['a b: set 5 L/min', 'a b: set "5 L/min"'],
    ['a b: on/off', 'a b: "on/off"'],
    ['a b: TCP/IP', 'a b: "TCP/IP"'],
    ['a b: 1,000 rpm', 'a b: "1,000 rpm"'],
    ['crew pump.\npump tank', 'crew pump\npump tank'],
    ['a b: open inlet\na b: never open drain', 'a b: "open inlet"\na b: "never open drain"'],
    ['a b: / too hot\nb a: hot too', 'a b: / "too hot"\nb a: "hot too"'],
    ['a -> b: open\na b: open it', 'a -> b: open\na b: "open it"'],
    ['a -> feed pump\nb feed pump: x', 'a -> feed pump\nb "feed pump": x'],
    ['a -> b, c d: x', 'a -> b: x; a -> c d: x'],
    ['a - b', 'a b -'],
    ['crew -> pump - fill', 'crew -> pump: fill'],
    ['crew -> feed pump — fill it', 'crew -> feed pump: fill it'],
    ['crew -> pump = start', 'crew -> pump: start'],
    ['crew -> pump "start it"', 'crew -> pump: "start it"'],
    ['crew -> pump:: start', 'crew -> pump: start'],
    ['crew -> pump,', 'crew -> pump'],
    ['crew -> pump, pump -> tank', 'crew -> pump; pump -> tank'],
    ['crew -> pump: start -> tank: fill', 'crew -> pump: start; pump -> tank: fill'],
    ['crew -> pump: start, valve -> tank: fill', 'crew -> pump: start; valve -> tank: fill'],
    ['a -> b [label="x"]', 'a -> b: x'],
    ['a -> b [label="x, y" style=dashed]', 'a -> b: "x, y" @ dashed'],
    ['a -> b [label=x, color=red]', 'a -> b: x @ red'],
    ['a b [label="go on"]', 'a b: "go on"'],
    ['a [label="Feed pump" shape=diamond]', 'a: Feed pump @ diamond'],
    ['p = feed pump', 'p: feed pump'],
    ['crew - > pump', 'crew -> pump'],
    ['crew -.-> pump', 'crew -> pump'],
    ['crew ..> pump', 'crew -> pump'],
    ['pump -> a; Pump -> b', 'pump -> a; pump -> b'],
  ])
})

test('a time among the labels of a chain is warned of', () => {
  expect(read('a b c: at 9:30').diagnostics).toMatchObject([{ fix: { title: 'Type `"9:30"`' } }])
})

describe('so does an error that a slip has caused', () => {
  mends('error', [
    ['a b: at 9:30', 'a b: at "9:30"'],
    ['a b: x / 5 L/min', 'a b: x / "5 L/min"'],
    ['<!-- a note -->', '# a note'],
    ['I/O b', '"I/O" b'],
    ['a -> b //note', 'a -> b # note'],
  ])
})

describe('a guess is a hint, and no diagnostic', () => {
  mends('hint', [
    ['hydralics -> a; hydraulics -> b; hydraulics c', 'hydraulics -> a; hydraulics -> b; hydraulics c'],
    ['a -> feed pump; b -> feedpump', 'a -> feed pump; b -> feed pump'],
    ['flight crew brake unit: arm it', 'flight crew -> brake unit: arm it'],
    ['crew; crew brake unit: arm / ok', 'crew; crew "brake unit": arm / ok'],
    ['"feed pump"; a feed pump: x', '"feed pump"; a "feed pump": x'],
    ['brake system [ a ]', '"brake system" [ a ]'],
    ['loop: a -> b', 'loop: a -> b:'],
    ['a b: fwd/rev', 'a b: "fwd/rev"'],
    ['a -> b -: ask / answer', 'a -> b -: ask; a <- b -: answer'],
    ['pump -> b; a -> pump start', 'pump -> b; a -> pump: start'],
    ['crew pump.', 'crew pump'],
    ['crew -> pump: go; then stop', 'crew -> pump: go, then stop'],
    ['crew -> pump; start', 'crew -> pump: start'],
    ['crew -> pump: start,\n  shut down', 'crew -> pump: start, shut down'],
    ['crew -> pump:\n  - start\n  - stop\nspare', 'crew -> pump: start, stop\nspare'],
    ['crew -> pump (start)', 'crew -> pump: start'],
    ['crew -> pump: start <- running', 'crew -> pump: start; crew <- pump: running'],
    ['crew -> pump: fill -', 'crew -> pump -: fill'],
    ['crew -> pump and valve: stop', 'crew -> pump: stop; crew -> valve: stop'],
    ['crew -> pump [dashed]', 'crew -> pump @ dashed'],
    ['p[Feed pump] --> t[Tank]', 'p: Feed pump; t: Tank; p --> t'],
    ['crew -> pump; the crew -> valve', 'crew -> pump; crew -> valve'],
    ['a -> pump; b -> pumps', 'a -> pump; b -> pump'],
    ['a -> b\nplant [ storage tank ]', 'a -> b\nplant [ "storage tank" ]'],
    ['crew to pump: start', 'crew -> pump: start'],
    ['TODO: ask about the valve', '# TODO: ask about the valve'],
    ['plant: pump, feed tank\na -> pump', 'plant [ pump, feed tank ]\na -> pump'],
  ])

  test('where the names could part in two ways, it has no fix', () => {
    const [hint] = advise('crew feed pump: start')
    expect([hint.severity, hint.fix]).toEqual(['hint', undefined])
  })
})

test.each([
  'a b: start stop / alarm; a b: start stop',
  'a b: x y; a b: y x @ red',
  'a b: x y; a b: x',
  'a b: x, y; a b: y, z',
  'a b: 1,2,3',
  '"=>" "*" "```" "pump." pump',
  'temp -5 -> alarm',
  'push --force -> deploy',
  '- a b',
  '"a b"; a b - # hint',
  'pump 1 -> pump 2; valveA; valveB; power; lower; tank A -> x; tank B -> x',
  'sender -> senders',
  'a -> "unit 1 - north"',
  'a -> unit 1 - north\nb -> unit 1 - north',
  'a -> b: idle -> running',
  'a -> b: go; c\nc -> a',
  'a -> b: go\nspare',
  'a -> plant [ pump ]',
  "crew -> pilot's seat: don't, 'go'",
])('%j is left alone', (text) => expect(advise(text)).toEqual([]))

test('what is too long to be one name or label is no slip, and passes no limit', () => {
  const [words, long] = ['w '.repeat(1500), 'x'.repeat(1500)]
  expect(advise(`a b: 'first ${words} last'; c d: 1${long}/${long}`)).toEqual([])
})

test('a fix that would bring a mistake is not offered', () => {
  expect(advise('* a:')).toMatchObject([{ severity: 'warning', fix: undefined }])
})
