// Search on the logs that the engines write.
import { describe, expect, test } from 'vitest'
import { controlStructure } from '../../bench/generate.ts'
import { toText } from '../../bench/graph.ts'
import { draw, type LogRecord, search } from '../../src-shared/index.ts'
import { indexLog, queryLike, termFor } from '../../src-shared/inspect/index.ts'
import { EXAMPLES } from '../examples.ts'

const TEXT = `loop: crew pump: start / alarm
plant [ pump tank: fill; m: level meter; pump m: / depth ]
crew "check valve": open
pump2 tank: "top up"
crew @ shiny`

const texts = (records: LogRecord[]) => records.flatMap((record) => (record.kind === 'string' ? [record.val] : []))
const allIn = (records: LogRecord[]): LogRecord[] =>
  records.flatMap((record) => [record, ...(record.kind === 'group' ? allIn(record.val) : [])])

describe.each(['limner', 'elk'] as const)('with the engine %s', async (engine) => {
  const result = await draw(TEXT, { engine })
  const found = (query: string) => search(result, query).records

  test.each([
    ['pump', ['pump']],
    ['PUMP', ['pump']],
    ['crew pump', ['crew', 'pump', 'crew>pump', 'pump>crew']],
    ['crew; pump', ['crew', 'pump']],
    ['"level meter"', ['m']],
    ['meter', ['m']],
    ['check', ['check valve']],
    ['pump*', ['pump', 'pump2']],
    ['pump* -pump2', ['pump']],
    ['alarm', ['pump>crew']],
    ['"top up"', ['pump2>tank']],
    ['loop', ['crew', 'pump', 'crew>pump', 'pump>crew']],
    ['stage:model line:4', ['tank', 'pump2', 'pump2>tank']],
    ['level:warn stage:model', ['crew']],
  ])('%s matches %j', (query, matched) => {
    expect(search(result, query).matched.toSorted()).toEqual(matched.toSorted())
    expect(found(query)).not.toEqual([])
  })

  test('related are the others that the found records name', () => {
    const { records, related } = search(result, 'pump2')
    expect(related).toEqual(expect.arrayContaining(['tank', 'pump2>tank']))
    const names = records.flatMap(({ names }) => names)
    for (const id of related) expect(names).toContain(id)
    expect(related).not.toContain('pump2')
  })

  test('a box that only shares a row with the match is not related', async () => {
    const result = await draw('crew -> pump; crew -> valve; crew -> fan; crew -> door; crew -> bell', { engine })
    const { records, related } = search(result, 'pump')
    const decisions = records.filter(({ ty }) => ty !== 'Row').flatMap(({ names }) => names)
    expect(related).toContain('crew')
    expect(related.filter((id) => !decisions.includes(id))).toEqual([])
  })

  test('a label stands for its arrow, not for a box of that name', async () => {
    const result = await draw('nurse patient: blood; lab blood: test; blood: plasma', { engine })
    // The two boxes stand side by side, so another record rightly names both.
    expect(search(result, 'patient -type:Neighbours').related).toEqual(['nurse', 'nurse>patient'])
    expect(search(result, 'plasma').related).not.toContain('nurse>patient')
    const end = await draw('lab blood: blood', { engine })
    expect(search(end, 'lab>blood -stage:model').related).toEqual(['lab', 'blood'])
  })

  test('a word matches all that it names, in any case', async () => {
    const result = await draw('nurse patient: blood; lab blood: test; pump; Pump', { engine })
    expect(search(result, 'BLOOD').matched).toEqual(['blood', 'nurse>patient'])
    expect(search(result, 'pump').matched.sort()).toEqual(['Pump', 'pump'])
  })

  test('a minus finds the other records, and never highlights what it names', () => {
    const without = search(result, '-pump')
    expect(without.records.length + found('pump').length).toBe(allIn(result.log).length)
    expect([...without.matched, ...without.related]).not.toContain('pump')
  })

  test('a word that is no name is sought in the text', () => {
    expect(texts(found('"not a style"'))).toEqual([expect.stringContaining('`shiny` is not a style')])
  })

  test('a stage is its group and all that it holds', () => {
    for (const stage of result.log) expect(found(`stage:${stage.name}`)).toEqual(allIn([stage]))
  })

  test('each record is among those like it', () => {
    const index = indexLog(result)
    index.records.forEach((record, at) => {
      const query = queryLike(index, at)
      if (query) expect(found(query), query).toContain(record)
    })
  })

  test.each(EXAMPLES)('in $name, each element is found by its id, beyond the model too', async ({ text }) => {
    const result = await draw(text, { engine })
    for (const { id } of [...result.drawing.boxes, ...result.drawing.arrows]) {
      const { matched, records } = search(result, `${termFor(id)} -stage:parse -stage:model`)
      expect(matched).toContain(id)
      expect(records, id).not.toEqual([])
    }
  })
})

describe("Limner's own log", async () => {
  const result = await draw('crew pump: start\ncrew valve: open\nvalve pump -\npump tank: fill')
  const matched = (query: string) => search(result, query).matched

  test('has the stages in order', () => {
    expect(result.log.map(({ name }) => name)).toEqual(['parse', 'model', 'rank', 'order', 'place', 'route', 'check'])
  })

  test('finds a box in `solved_locs`, whose text holds only indices', () => {
    const { records } = search(result, 'pump solved_locs')
    expect(records).toMatchObject([{ val: '1v, 0h -> 1v, 1s', names: expect.arrayContaining(['1v', '0h', '1s']) }])
    expect(search(result, 'pump type:SolvedLocs').records).toEqual(records)
    expect(search(result, 'pump SolvedLocs').records).toEqual(records)
  })

  test.each([
    ['1v', ['pump', 'valve']],
    ['1v 0h', ['pump']],
    ['1v 0s', ['valve']],
    ['0v; 2v', ['crew', 'tank']],
    ['solved_locs[1v]', ['pump', 'valve']],
    ['row=2 stage:order', ['tank']],
    ['9v', []],
  ])('%s matches %j', (query, ids) => expect(matched(query)).toEqual(ids))

  test('a crossing is found by its count, and by the stage that checks', async () => {
    const crossed = await draw('a x: _; a y: _; b x: _; b y: _; a b -; x y -')
    expect(texts(search(crossed, 'crossings>0 level:info').records)).toContainEqual(expect.stringMatching(/^1 cross/))
    expect(search(crossed, 'type:Crossing').matched).toEqual(expect.arrayContaining(['a>y', 'b>x']))
    expect(search(result, 'crossings>0 level:info').records).toEqual([])
  })

  test('levels choose what there is to find, and leave the drawing alone', async () => {
    const text = EXAMPLES.find(({ name }) => name === 'spacecraft.depict')!.text
    const [off, info, mixed] = await Promise.all(['off', 'info', 'info,order=trace'].map((log) => draw(text, { log })))
    expect(off.log).toEqual([])
    expect(search(info, '-level:info').records).toEqual([])
    expect(search(mixed, '-level:debug stage:order').records).not.toEqual([])
    expect(search(mixed, '-level:info -stage:order').records).toEqual([])
    expect([info.drawing, mixed.drawing]).toEqual([off.drawing, off.drawing])
  })

  test('of 1,000 boxes finds each one in `solved_locs`', async () => {
    const large = await draw(toText(controlStructure(1, 1000)))
    for (const { id } of large.drawing.boxes.filter((_, index) => index % 50 === 0)) {
      const { matched, records } = search(large, `${id} type:SolvedLocs`)
      expect(matched).toEqual([id])
      expect(texts(records)).toEqual([expect.stringMatching(/^\d+v, \d+h -> \d+v, \d+s$/)])
    }
  })
})
