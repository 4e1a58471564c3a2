import { buildModel, parse } from '../../src-shared/notations/depict/index.ts'
import { type Model, NONE, type Styled } from '../../src-shared/model/model.ts'
import { createLogger, type LogRecord, memory } from '../../src-shared/log/index.ts'

export function read(text: string, levels = 'off') {
  const records: LogRecord[] = []
  const log = createLogger({ levels, drain: memory(records) })
  const syntax = log.stage('parse', (log) => parse(text, log))
  const built = log.stage('model', (log) => buildModel(syntax, log))
  return { ...built, records, ...summaryOf(built.model) }
}

/** The model in short: boxes as `id=text in parent@style`, arrows as `id@style: label|label`, orders as `a/b` or `a|b`. */
export function summaryOf({ boxes, links, orders }: Model) {
  const styled = (text: string, { styles }: Styled) => [text, ...styles].join('@')
  return {
    boxes: boxes.map((box) => {
      const text = box.label === box.id ? '' : `=${box.label}`
      return styled(box.id + text + (box.parent === NONE ? '' : ` in ${boxes[box.parent].id}`), box)
    }),
    arrows: links
      .flatMap(({ forward, reverse }) => [forward, reverse])
      .filter((arrow) => arrow !== null)
      .map((arrow) => `${styled(arrow.id, arrow)}:${arrow.labels.map((label) => styled(label.text, label)).join('|')}`),
    orders: orders.map(({ before, after, axis }) => boxes[before].id + (axis === 'v' ? '/' : '|') + boxes[after].id),
  }
}
