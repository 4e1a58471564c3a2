import { expect, test } from 'vitest'
import { bunyan, createLogger, duplicate, jsonLines, memory, toEntries, tree } from '../../src-shared/log/index.ts'

class User {
  name = 'ada'
  password = 'hunter2'
  toJSON() {
    return { name: this.name }
  }
}

class Sealed extends User {
  #id = 1
  toJSON() {
    return { name: this.name, id: this.#id }
  }
}

const omitting = (value) => Object.defineProperty(value, 'toJSON', { value: () => ({ name: 'ada' }) })

/** What each drain writes. */
function written(body) {
  const texts = ['', '', '']
  const records = []
  const [a, b, c] = texts.map((_, at) => (text) => (texts[at] += text))
  const source = { name: 'app', hostname: 'here', pid: 1 }
  const drain = duplicate(tree(a), jsonLines(b), bunyan(c, source), memory(records))
  body(createLogger({ drain, onDrainError: expect.unreachable }))
  return [...texts, JSON.stringify(records.flatMap((record) => toEntries(record, { humanReadable: false })))]
}

const WAYS = [
  (log, user) => log.info('{user} came', { user }),
  (log, user) => log.info('came', { all: [{ user }], byId: new Map([[1, user]]) }),
  (log, user) => log.info('came', user),
  (log, user) => log.info(user, 'came'),
  (log, user) => log.info('came', {}, { fields: user }),
  (log, user) => log.child(user).info('came'),
  (log, user) => log.set('users', [user]),
]

test.each([
  ['a class', () => new User()],
  ['a class with private members', () => new Sealed()],
  ['a plain object', () => omitting({ password: 'hunter2' })],
  ['a Map', () => omitting(new Map([['password', 'hunter2']]))],
  ['an error', () => omitting(Object.assign(new Error('ada'), { password: 'hunter2' }))],
  [
    'a spread of itself',
    () => ({
      name: 'ada',
      password: 'hunter2',
      toJSON() {
        return { ...this, password: undefined }
      },
    }),
  ],
])('what the toJSON of %s leaves out is never written', (_, make) => {
  for (const way of WAYS) {
    for (const text of written((log) => way(log, make()))) {
      expect(text).toContain('ada')
      expect(text).not.toMatch(/hunter2|toJSON/)
    }
  }
})

test('a URL is written as its address', () => {
  const url = new URL('https://example.com/a?b=1')
  for (const way of WAYS.slice(0, 4))
    for (const text of written((log) => way(log, url))) expect(text).toContain(url.href)
})

test('toJSON is asked when the record is made, and may throw or lead back to its object', () => {
  const [user, looped] = [new User(), { toJSON: () => ({ self: looped, again: looped }) }]
  const broken = new (class extends Sealed {
    toJSON(): never {
      throw new Error('no way')
    }
  })()
  const [text] = written((log) =>
    log.group('all', (log) => {
      log.info('came', { user, looped, broken })
      user.name = 'ben'
    }),
  )
  expect(text).toContain('user={name: ada} looped={self: …, again: …} broken=(cannot be read: no way)')
})
