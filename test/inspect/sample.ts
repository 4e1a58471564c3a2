import type { Arrow, Box } from '../../src-shared/drawing.ts'
import { createLogger, type LogRecord, memory } from '../../src-shared/log/index.ts'
import { location } from '../../src-shared/trace/location.ts'

const plain = { styles: [], hidden: false }
const rect = { x: 0, y: 0, width: 40.5, height: 20 }

function box(id: string, label = id): Box {
  return { id, label, lines: [label], parent: null, ...rect, title: null, ...plain }
}

function arrow(from: string, to: string, ...texts: string[]): Arrow {
  const labels = texts.map((text) => ({ text, lines: [text], align: 'left' as const, ...rect, ...plain }))
  const points = [
    { x: 0, y: 0 },
    { x: 0, y: 9 },
  ]
  return { id: `${from}>${to}`, from, to, points, labels, ...plain }
}

/** A small result whose log is written by hand, so that these tests do not move when the engine does. */
export function sample(onDraw = () => {}) {
  const rows = [['crew'], ['pump', 'pump2'], ['t', 'order', '__proto__']]
  const boxes = rows.flat().map((id) => box(id, id === 't' ? 'Feed tank' : id))
  const arrows = [
    arrow('crew', 'pump', 'start', 'stop'),
    arrow('pump', 'crew', 'alarm'),
    arrow('pump', 'pump', 'retry'),
    arrow('pump', 't', 'fill'),
    arrow('crew', 't', 'start'),
  ]
  const records: LogRecord[] = []
  const log = createLogger({ drain: memory(records) })
  log.stage('model', (log) => {
    for (const [i, { id, from, to }] of arrows.entries()) {
      log.debug('an arrow on line {line}', { line: i + 1 }, { ty: 'Arrow', names: [id, from, to] })
    }
    log.debug('a chain', { alias: 'supply', elements: ['crew', 'pump', 't', 'crew>pump', 'pump>t'], lines: [1, 4] })
  })
  log.stage('rank', (log) => {
    rows.forEach((elements, row) => log.debug('row {row}', { row, alias: `${row}v`, elements }, { names: [`${row}v`] }))
    log.warn('nothing holds it', { why: { kind: 'Loose' } }, { names: ['pump2'] })
    log.debug('a band', undefined, { ty: 'RowBand', names: ['1v'] })
  })
  log.stage('order', (log) => {
    log.info('{crossings} crossings remain', { crossings: 3 })
    log.later({ name: 'solved_locs', ty: 'SolvedLocs' }, (log) => {
      rows.forEach((ids, row) =>
        log.group({ name: `solved_locs[${row}v]`, names: [`${row}v`] }, (log) => {
          ids.forEach((id, h) => {
            const s = ids.length - 1 - h
            log.pair({ names: [id, `${h}h`, `${s}s`] }, location(row, h, 'h'), location(row, s, 's'))
          })
        }),
      )
    })
    log.svg('picture', () => {
      onDraw()
      return '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect data-id="pump" width="9" height="9"/></svg>'
    })
  })
  return {
    text: 'crew pump: start stop / alarm\n',
    drawing: { version: 1 as const, width: 200, height: 100, boxes, arrows },
    diagnostics: [{ severity: 'warning' as const, message: 'careful', line: 1, column: 1, from: 0, to: 4 }],
    log: records,
  }
}
